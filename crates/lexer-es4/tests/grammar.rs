//! Input elements and conversions: fixed cases, and seeded comparisons with the literal grammars.

use checks::ecmascript::{LANGUAGES, check_conversions, check_grammar, element};
use lexer_es4::{Dialect, Goal, Kind, Options, parse_float, string_to_number, tokenize_with};
use oracle::ecmascript::{Element, Language};
use oracle::generate::source;
use oracle::seeded;
use serde_json::{Value, json};

/// The cases, with lone surrogates made into U+FFFD, which a JSON `Value` can hold.
fn cases(file: &str) -> impl Iterator<Item = Value> {
    file.lines().map(|line| serde_json::from_str(&line.replace("\\ud800", "\\ufffd")).unwrap())
}

fn as_json(element: Element) -> Value {
    let text = |units: Vec<u16>| String::from_utf16_lossy(&units);
    let number = |name, bits: String| json!({"kind": "number", "type": name, "bits": bits});
    match element {
        Element::Keyword(value) => json!({"kind": "keyword", "value": value}),
        Element::Punctuator(value) => json!({"kind": "punctuator", "value": value}),
        Element::Identifier(value) => json!({"kind": "identifier", "value": text(value)}),
        Element::String(value) => json!({"kind": "string", "value": text(value)}),
        Element::RegExp(body, flags) => {
            json!({"kind": "regexp", "body": body, "flags": text(flags)})
        }
        Element::F64(bits) => number("f64", format!("{bits:016X}")),
        Element::F32(bits) => number("f32", format!("{bits:08X}")),
        Element::Long(bits) => number("long", format!("{bits:016X}")),
        Element::Ulong(bits) => number("ulong", format!("{bits:016X}")),
        Element::NegatedMinLong => json!({"kind": "negatedMinLong"}),
        Element::LineBreak => json!({"kind": "lineBreak"}),
        Element::EndOfInput => json!({"kind": "endOfInput"}),
        Element::SyntaxError => json!({"kind": "error", "error": "syntaxError"}),
        Element::RangeError => json!({"kind": "error", "error": "rangeError"}),
        other => panic!("{other:?} is not ES4"),
    }
}

#[test]
fn element_cases() {
    for case in cases(include_str!("cases/es4-elements.jsonl")) {
        let (text, expected) =
            (case["text"].as_str().unwrap(), case["elements"].as_array().unwrap());
        let goal = if case["goal"] == "re" { Goal::Re } else { Goal::Div };
        let mut tokens = tokenize_with(text, Options::new(Dialect::Es4).fixed_goal(goal));
        for expected in expected {
            let token = tokens.next().unwrap();
            let mut found = as_json(element(token, text.as_bytes(), Language::Es4));
            if expected.get("start").is_some() {
                (found["start"], found["end"]) = (token.span.start.into(), token.span.end.into());
            }
            assert_eq!(&found, expected, "{text:?}");
        }
    }
}

#[test]
fn conversion_cases() {
    let show = |value: f64| {
        if value.is_nan() { "nan".into() } else { format!("{:016X}", value.to_bits()) }
    };
    for case in cases(include_str!("cases/es4-conversions.jsonl")) {
        let text = case["text"].as_str().unwrap();
        assert_eq!(case["number"], show(string_to_number(text)), "{text:?}");
        assert_eq!(case["parseFloat"], show(parse_float(text)), "{text:?}");
    }
}

#[test]
fn elements_are_the_grammars() {
    seeded(30_000, |dice| {
        let (language, choices) = (dice.pick(&LANGUAGES), dice.bits() as u64);
        check_grammar(&source::ecmascript(dice, 7), language, choices);
    });
}

#[test]
fn conversions_are_the_grammars() {
    seeded(4_000, |dice| check_conversions(&source::numeric_string(dice)));
}

#[test]
fn each_dialect_has_exactly_its_keywords() {
    let words = "abstract as async await break case catch class const continue debugger default delete \
        do else enum export extends false finally for from function get goto if implements import in \
        instanceof interface is let namespace native new null of package private protected public \
        return set static super switch synchronized this throw throws transient true try typeof use \
        using var void volatile while with yield synchronizes xnstanceof";
    for (dialect, language, count) in
        [(Dialect::Es4, Language::Es4, 54), (Dialect::Js, Language::Script, 38)]
    {
        check_grammar(words, language, 0);
        let keywords =
            tokenize_with(words, dialect).filter(|token| matches!(token.kind, Kind::Keyword(_)));
        assert_eq!(keywords.count(), count);
    }
}

#[test]
fn every_short_run_of_punctuation() {
    let marks = "!%&*+-./:<=>?^|1";
    for (a, b, c) in marks
        .chars()
        .flat_map(|a| marks.chars().flat_map(move |b| marks.chars().map(move |c| (a, b, c))))
    {
        for language in LANGUAGES {
            let text = format!("x{a}{b}{c}=");
            check_grammar(&text, language, 0);
            checks::ecmascript::check_tiling(
                format!("{text} {}", "y ".repeat(40)).as_bytes(),
                language,
            );
        }
    }
}

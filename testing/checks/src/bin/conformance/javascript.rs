//! Kinds, spans and values against those of a full parse by acorn.

use std::io;
use std::path::PathBuf;

use checks::ecmascript::{element, options};
use lexer_es4::{Kind, tokenize, tokenize_with};
use oracle::ecmascript::{Element, Language};
use oracle::generate::program::{Slash, program};

use crate::parsers::{Acorn, Babel, with_slashes_pinned};

pub fn check(mut acorn: Acorn, mut babel: Babel, files: &[PathBuf]) -> io::Result<()> {
    let mut total = 0;
    for path in files {
        let source = std::fs::read_to_string(path)?;
        let name = path
            .strip_prefix(std::env::current_dir()?.join("target/npm"))
            .unwrap_or(path)
            .display();
        let (language, expected) = acorn.parse(&source, None)?.map_err(io::Error::other)?;
        compare(&source, language, &expected);
        total += expected.len();

        // A program that ES4 can read at all is cut in the same places as JavaScript.
        let is_es3 =
            ["underscore@", "jquery@"].iter().any(|package| name.to_string().starts_with(package));
        let spans = tokenize_with(&source, options(language)).map(|token| token.span);
        assert!(!is_es3 || tokenize(&source).all(|token| !matches!(token.kind, Kind::Error(_))));
        assert!(
            !is_es3 || tokenize(&source).map(|token| token.span).eq(spans),
            "ES4 differs on {name}"
        );
        println!(
            "{name}: {} tokens agree{}",
            expected.len(),
            if is_es3 { ", in ES4 too" } else { "" }
        );
    }
    println!("{} files, {total} tokens, no difference", files.len());
    check_generated(&mut acorn, &mut babel);
    Ok(())
}

/// This checks the generator as much as the lexer: what it writes must be valid.
///
/// Acorn misreads some programs, such as `await /=/`, and lacks the newest syntax. V8, Babel or
/// TypeScript must accept those, with every slash read as we read it.
fn check_generated(acorn: &mut Acorn, babel: &mut Babel) {
    let (mut agreed, mut vouched, mut refused) = (0, 0, Vec::new());
    oracle::seeded(4_000, |dice| {
        let language = dice.pick(&[Language::Script, Language::Module]);
        let program = program(dice, language);
        let regexps =
            program.slashes.iter().filter(|(_, slash)| *slash == Slash::RegExp).map(|(at, _)| *at);
        let regexp_start = |line: &String| {
            line.split(' ').next().filter(|_| line.contains(" regexp "))?.parse::<usize>().ok()
        };
        match acorn.parse(&program.text, Some(language)).expect("acorn is running") {
            Ok((_, tokens)) if tokens.iter().filter_map(regexp_start).eq(regexps) => {
                compare(&program.text, language, &tokens);
                agreed += 1;
            }
            _ => {
                checks::ecmascript::check_program(&program, language);
                let text = with_slashes_pinned(&program);
                let verdicts = [acorn.accepts(&text, language), babel.accepts(&text, language)];
                match verdicts.map(|verdict| verdict.expect("Node.js is running")) {
                    [false, false] => refused.push(text),
                    _ => vouched += 1,
                }
            }
        }
    });
    println!(
        "generated programs: {agreed} agree with acorn; another parser vouches for {vouched}, and none for {}",
        refused.len()
    );
    // An older V8 lacks `await using`, import attributes and decorators. Now and then, Babel misreads
    // one of those programs too.
    let is_new =
        |text: &str| ["using", "'json'", "@", "accessor"].iter().any(|word| text.contains(word));
    let invalid = refused.iter().filter(|text| !is_new(text)).min_by_key(|text| text.len());
    assert_eq!(invalid, None, "the generator wrote an invalid program");
    assert!(500 * refused.len() <= agreed + vouched, "no parser vouches for {refused:?}");
}

fn compare(source: &str, language: Language, expected: &[String]) {
    let hex = |units: &[u16]| {
        units.iter().map(|unit| format!("{:04x}", unit.swap_bytes())).collect::<String>()
    };
    let mut expected = expected.iter();
    for token in tokenize_with(source, options(language)) {
        let what = match element(token, source.as_bytes(), language) {
            Element::EndOfInput => "endOfInput".to_owned(),
            Element::Keyword(word) => format!("keyword {word}"),
            Element::Punctuator(mark) => format!("punctuator {mark}"),
            Element::Identifier(name) => format!("identifier {}", hex(&name)),
            Element::PrivateName(name) => format!("privateName {}", hex(&name)),
            Element::String(text) => format!("string {}", hex(&text)),
            Element::F64(bits) => format!("number {bits}"),
            Element::BigInt(value) => format!("bigint {value}"),
            Element::RegExp(body, flags) => {
                format!("regexp {} {}", hex(&body.encode_utf16().collect::<Vec<_>>()), hex(&flags))
            }
            Element::Template(cooked, raw) => {
                format!(
                    "template {} {}",
                    cooked.map_or("invalid".to_owned(), |text| hex(&text)),
                    hex(&raw)
                )
            }
            other => format!("{other:?}"),
        };
        let (start, end) = (token.span.start, token.span.end);
        let found = if token.kind == Kind::LineBreak {
            "lineBreak".to_owned()
        } else {
            format!("{start} {end} {what}")
        };
        let before = || {
            &source[source.floor_char_boundary((start as usize).saturating_sub(400))..end as usize]
        };
        assert_eq!(Some(&found), expected.next(), "at the end of:\n{}", before());
    }
    assert_eq!(expected.next(), None);
}

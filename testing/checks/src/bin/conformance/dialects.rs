//! JSX and TypeScript against a full parse by Babel, and `js_string_to_number` against Node.js.

use std::io;
use std::path::PathBuf;

use checks::ecmascript::options;
use lexer_es4::{Kind, Utf16Locator, js_string_to_number, tokenize_with};
use oracle::ecmascript::Language;
use oracle::generate::program::{Slash, program};
use oracle::generate::source;
use serde_json::{Value, json};

use crate::parsers::{Babel, with_slashes_pinned};

/// The files of JSX and TypeScript under `folders`, in the order of their paths.
pub fn files(folders: &[PathBuf]) -> io::Result<Vec<(PathBuf, Language)>> {
    let (mut paths, mut files) = (folders.to_vec(), Vec::new());
    while let Some(path) = paths.pop() {
        match path.extension().and_then(|extension| extension.to_str()) {
            _ if path.is_dir() => {
                for entry in path.read_dir()? {
                    paths.push(entry?.path());
                }
            }
            Some("jsx") => files.push((path, Language::Jsx)),
            Some("ts") => files.push((path, Language::Ts)),
            Some("tsx") => files.push((path, Language::Tsx)),
            _ => {}
        }
    }
    files.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(files)
}

pub fn check(mut babel: Babel, sources: &[(PathBuf, Language)]) -> io::Result<()> {
    let (mut files, mut tokens) = (0, 0);
    for &(ref path, language) in sources {
        let source = std::fs::read_to_string(path)?;
        let answer = babel.parse(&source, language)?;
        let expected = answer["tokens"].as_array();
        let expected =
            expected.ok_or_else(|| io::Error::other(format!("{}: {answer}", path.display())))?;
        if let Some(difference) = difference(&source, language, expected) {
            return Err(io::Error::other(format!("{}: {difference}", path.display())));
        }
        (files, tokens) = (files + 1, tokens + expected.len());
    }
    assert!(files >= 1_500, "only {files} files were found");
    println!("{files} files of JSX and TypeScript, {tokens} tokens, no difference from Babel");
    check_generated(&mut babel);
    check_numbers(&mut babel);
    Ok(())
}

/// This checks the generator as much as the lexer: what it writes must be valid.
fn check_generated(babel: &mut Babel) {
    let (mut agreed, mut vouched, mut refused) = (0, 0, 0);
    oracle::seeded(4_000, |dice| {
        let language = dice.pick(&[Language::Module, Language::Jsx, Language::Ts, Language::Tsx]);
        let program = program(dice, language);
        let answer = babel.parse(&program.text, language).expect("Node.js is running");
        let regexps = program.slashes.iter().filter(|(_, slash)| *slash == Slash::RegExp);
        let regexps = regexps.map(|&(at, _)| program.text[..at].encode_utf16().count() as u64);
        let regexp_start = |token: &Value| token[0].as_u64().filter(|_| token[2] == "regexp");
        match answer["tokens"].as_array() {
            // Babel divides after `() => {}` and a line break, and recovers from the error.
            Some(tokens) if tokens.iter().filter_map(regexp_start).eq(regexps) => {
                assert_eq!(difference(&program.text, language, tokens), None);
                agreed += 1;
            }
            _ if babel
                .accepts(&with_slashes_pinned(&program), language)
                .expect("it is running") =>
            {
                checks::ecmascript::check_program(&program, language);
                vouched += 1;
            }
            _ => refused += 1,
        }
    });
    println!(
        "generated programs: {agreed} agree with Babel; either parser vouches for the slashes of {vouched} more; neither vouches for {refused}"
    );
    // Each parser has faults of its own, and a long program may meet one of each.
    assert!(agreed > 40 * refused, "the parsers refuse too much of what the generator writes");
}

fn check_numbers(babel: &mut Babel) {
    const PIECES: &[&str] =
        &["0b", "0B", "0o", "0X", "1", "10", "7", "8", "f", "_", "n", "-", "\u{180E}", "\u{2028}"];
    let mut numbers = 0;
    oracle::seeded(20_000, |dice| {
        let text = match dice.below(4) {
            0 => dice.soup(PIECES, 4),
            1 => dice.pick(&PIECES[..4]).to_owned() + &dice.soup(&["0", "1"], 200),
            _ => source::numeric_string(dice),
        };
        let bits = babel.ask(&json!({"number": text})).expect("Node.js is running");
        let expected =
            f64::from_bits(bits.as_str().and_then(|bits| bits.parse().ok()).expect("bits"));
        for found in
            [js_string_to_number(&text), js_string_to_number(&Vec::from_iter(text.encode_utf16()))]
        {
            assert!(
                found.to_bits() == expected.to_bits() || found.is_nan() && expected.is_nan(),
                "{text:?}"
            );
        }
        numbers += usize::from(!expected.is_nan());
    });
    println!("strings convert as in Node.js; {numbers} of them were numbers");
}

/// The first place where our tokens are not the `expected` ones. Offsets count UTF-16, as Babel's do.
fn difference(source: &str, language: Language, expected: &[Value]) -> Option<String> {
    let (mut expected, mut locator) = (expected.iter(), Utf16Locator::new(source));
    for token in tokenize_with(source, options(language)) {
        let range = token.span.range();
        let class = match token.kind {
            Kind::LineBreak => continue,
            Kind::Keyword(_) | Kind::Identifier => "name",
            Kind::Punctuator(_) => "punctuator",
            Kind::Number(_) => "number",
            Kind::BigInt => "bigint",
            Kind::String | Kind::JsxString => "string",
            Kind::RegExp => "regexp",
            Kind::Template(_) => "template",
            Kind::PrivateName => "privateName",
            Kind::JsxText => "jsxText",
            Kind::EndOfInput => "end",
            _ => "error",
        };
        let [start, end] = [range.start, range.end].map(|offset| locator.locate(offset).offset);
        let pieces = if class == "punctuator" && source[range.clone()].starts_with(['<', '>']) {
            (start..end).map(|at| json!([at, at + 1, class])).collect()
        } else {
            vec![json!([start, end, class])]
        };
        for (piece, expected) in pieces.iter().map(|piece| (piece, expected.next())) {
            if Some(piece) != expected {
                let before =
                    &source[source.floor_char_boundary(range.start.saturating_sub(160))..range.end];
                return Some(format!(
                    "{piece} is not {} at the end of {before:?}",
                    json!(expected)
                ));
            }
        }
    }
    None
}

//! How far the tokens change when one character of a real TSX file is deleted.

use std::io;
use std::path::PathBuf;

use checks::ecmascript::{check_tiling, options};
use lexer_es4::{Kind, Token, tokenize_with};
use oracle::ecmascript::Language;

/// An edit has spread if it changes a token that starts more than this many lines further on.
const NEAR_LINES: usize = 20;
/// The percentage of edits that may spread.
const LIMIT: f64 = 8.0;
/// One character in this many is deleted. It is prime, so as to fall in with no pattern of tags.
const STRIDE: usize = 7;
/// The entry points are compared after one edit in this many.
const COMPARED: usize = 11;

const VICTIMS: [&str; 3] = ["`<` or `>`", "a closing quote", "a brace"];

pub fn check(files: &[(PathBuf, Language)]) -> io::Result<()> {
    let (mut seen, mut edits, mut spread) = ([0; 3], [0_usize; 3], [0; 3]);
    for (path, _) in files.iter().filter(|(_, language)| *language == Language::Tsx) {
        let text = std::fs::read_to_string(path)?;
        let tokens: Vec<Token> = tokenize_with(&text, options(Language::Tsx)).collect();
        for (victim, at) in tokens.iter().flat_map(|&token| victims(token, &text)) {
            seen[victim] += 1;
            if seen[victim] % STRIDE == 0 {
                let damaged = [&text[..at], &text[at + 1..]].concat();
                edits[victim] += 1;
                spread[victim] += usize::from(has_spread(&tokens, &damaged, at));
                if edits[victim] % COMPARED == 0 {
                    check_tiling(damaged.as_bytes(), Language::Tsx);
                }
            }
        }
    }
    let percents = [0, 1, 2].map(|victim| 100.0 * spread[victim] as f64 / edits[victim] as f64);
    for ((name, edits), percent) in VICTIMS.into_iter().zip(edits).zip(percents) {
        println!(
            "deleting {name} changes tokens over {NEAR_LINES} lines on in {percent:.1}% of {edits} edits"
        );
    }
    match percents.iter().all(|&percent| percent < LIMIT) {
        true => Ok(()),
        false => Err(io::Error::other(format!("{LIMIT}% or more of some kind of edit spread"))),
    }
}

/// The characters of `token` that may be deleted: which of [`VICTIMS`] each is, and its offset.
fn victims(token: Token, text: &str) -> impl Iterator<Item = (usize, usize)> {
    let range = token.span.range();
    range.clone().filter_map(move |at| match (token.kind, text.as_bytes()[at]) {
        (Kind::Punctuator(_), b'<' | b'>') => Some((0, at)),
        (Kind::String | Kind::JsxString, _) if at + 1 == range.end => Some((1, at)),
        (Kind::Punctuator(_), b'{' | b'}') => Some((2, at)),
        _ => None,
    })
}

/// `damaged` is the text of `tokens`, less the byte that was `at` that offset.
fn has_spread(tokens: &[Token], damaged: &str, at: usize) -> bool {
    let Some((far, _)) = damaged[at..].match_indices('\n').nth(NEAR_LINES) else { return false };
    let later = |shift: usize| {
        move |token: Token| {
            let range = token.span.range();
            (range.start > at + far + shift).then(|| (token.kind, range.start - shift, range.len()))
        }
    };
    let found = tokenize_with(damaged, options(Language::Tsx)).filter_map(later(0));
    !found.eq(tokens.iter().copied().filter_map(later(1)))
}

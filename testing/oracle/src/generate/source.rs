//! Source text that need not be valid.

use super::number;
use super::program::program;
use crate::Dice;
use crate::ecmascript::Language;
use crate::float::Width;

#[rustfmt::skip]
const WORDS: &[&str] = &[
    "a", "$", "_", "x", "u", "e", "f", "L", "ul", "n", "b", "o", "if", "in", "of", "get", "let", "void",
    "function", "functions", "instanceof", "instanceofs", "synchronized", "async", "await", "yield",
    "class", "return", "var", "for", "do", "while", "import", "export", "use", "case", "é", "𝐀", "٣",
    "\u{200D}", "゛",
];
#[rustfmt::skip]
const MARKS: &[&str] = &[
    "(", ")", "[", "]", "{", "}", ";", ",", ".", "...", ":", "?", "?.", "=", "=>", "<", ">", ">>", "!", "+",
    "-", "*", "%", "&", "|", "^", "~", "/", "/", "#", "@", "`", "${", "'", "\"", "€", "\0",
    " as ",
];
#[rustfmt::skip]
const JSX: &[&str] = &[
    "<a", "<a>", "<b.c>", "<>", "</a>", "</b.c>", "</>", "<", "</", "/>", "/", ">", " d=", "=", "\"x\"", "\"", "'", "{",
    "}", "{x}", "\n", "\n", " ", ";", ")", "<T>", "(1)", "`${", "/*", "//",
];
#[rustfmt::skip]
const TRIVIA: &[&str] = &[
    " ", " ", "\t", "\n", "\n", "\r", "\r\n", "//", "/*", "*/", "/**/", "<!--", "-->", "#!", "\u{B}",
    "\u{85}", "\u{A0}", "\u{1680}", "\u{200B}", "\u{2028}", "\u{2014}", "\u{FEFF}",
];
#[rustfmt::skip]
const NUMBERS: &[&str] = &[
    "0", "0", "1", "7", "8", "42", ".5", "0x", "0X1f", "0b1", "0o7", "e+", "E-3", "1_0", "_",
    "9223372036854775808", "9223372036854775809", "18446744073709551616", "0xFFFFFFFFFFFFFFFF",
];
#[rustfmt::skip]
const ESCAPES: &[&str] = &[
    "\\", "\\", "\\_", "\\0", "\\37", "\\n", "\\x69", "\\x2", "\\u0061", "\\u0031", "\\uD835", "\\u{", "\\u{61}",
    "\\u{110000}", "\\U0001D400", "\\U00110000", "\\u005C",
];

/// Pieces of ECMAScript in any order, up to `most` of them.
pub fn ecmascript(dice: &mut Dice<'_>, most: usize) -> String {
    // Favouring one family makes long tokens of it likely.
    let families = [WORDS, MARKS, MARKS, JSX, TRIVIA, NUMBERS, ESCAPES];
    let favourite = dice.pick(&families);
    let piece = |dice: &mut Dice<'_>| {
        let family = if dice.one_in(2) { favourite } else { dice.pick(&families) };
        dice.pick(family)
    };
    let text: String = (0..dice.below(most + 1)).map(|_| piece(dice)).collect();
    let (open, close) = dice.pick(&[
        ("", ""),
        ("", ""),
        ("", ""),
        ("'", "'"),
        ("`", "`"),
        ("/", "/"),
        ("/*", "*/"),
    ]);
    format!("{open}{text}{close}{}", piece(dice))
}

/// Half-typed code: a valid program with some characters deleted or pieces put in. Most end in tokens
/// that only the automaton can read, so that it has to follow all the rest.
pub fn damaged(dice: &mut Dice<'_>, language: Language) -> String {
    let mut text = program(dice, language).text;
    for _ in 0..1 + dice.below(3) {
        let at = text.floor_char_boundary(dice.below(text.len() + 1));
        // A mark does more harm than a letter, so the next one of those goes.
        match text[at..].find(|c: char| c.is_ascii_punctuation()).filter(|_| !dice.one_in(3)) {
            Some(skip) => _ = text.remove(at + skip),
            None => text.insert_str(at, dice.pick(JSX)),
        }
    }
    text + dice.pick(&["", "\n{} /a/g", ";y = <b>(1)</b>", "\n} /a/g"])
}

/// Text for ES4's conversions from strings.
pub fn numeric_string(dice: &mut Dice<'_>) -> String {
    const PIECES: &[&str] = &[
        "", "", " ", "\n", "\u{3000}", "\u{85}", "\u{FEFF}", "-", "+", "0x", "Infinity", "NaN", "f",
    ];
    let number = if dice.one_in(4) { String::new() } else { number::any(dice) };
    dice.soup(PIECES, 2) + &number.chars().take(40).collect::<String>() + &dice.soup(PIECES, 2)
}

/// The suffixes that name Rust's numeric types.
pub const RUST_TYPES: [&str; 16] = [
    "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize", "f16",
    "f32", "f64", "f128",
];

/// A Rust numeric literal, or something like one.
pub fn rust_literal(dice: &mut Dice<'_>) -> String {
    #[rustfmt::skip]
    const PIECES: &[&str] = &[
        "0", "1", "2", "9", "12345678", "_", "_", ".", ".", "e", "E", "+", "-", "0x", "0b", "0o", "f", "F", "x",
        "µ", "·", " ",
    ];
    let mut text = match dice.below(5) {
        0 | 1 => {
            dice.pick(&["0", "1", "0x", "0b", "0o", "7.", ""]).to_owned() + &dice.soup(PIECES, 6)
        }
        2 => number::ordinary(dice, 24, true),
        3 => {
            let width = dice.pick(&[Width::F16, Width::F32, Width::F64]);
            number::near_tie(dice, width)
        }
        _ => {
            let value: num_bigint::BigUint =
                number::integer(dice).trim_start_matches('-').parse().unwrap();
            let (prefix, radix) = dice.pick(&[("", 10), ("0x", 16), ("0o", 8), ("0b", 2)]);
            prefix.to_owned() + &value.to_str_radix(radix)
        }
    };
    text = text.trim_start_matches(['-', '+']).to_owned();
    while dice.one_in(4) {
        text.insert(text.floor_char_boundary(dice.below(text.len() + 1)), '_');
    }
    if dice.one_in(2) {
        text += dice.pick(&RUST_TYPES);
    }
    text
}

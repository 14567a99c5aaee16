//! ES4's and JavaScript's elements, and ES4's conversions, against the literal grammars.
#![no_main]

use checks::ecmascript::{LANGUAGES, check_conversions, check_grammar};
use fuzz::Source;
use oracle::generate::source;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    let (choices, text) = source.split(|dice| source::ecmascript(dice, 7));
    let text: String = String::from_utf8_lossy(&text).chars().take(48).collect();
    match LANGUAGES.get(choices as usize % 4) {
        Some(&language) => check_grammar(&text, language, choices >> 2),
        None => check_conversions(&text),
    }
});

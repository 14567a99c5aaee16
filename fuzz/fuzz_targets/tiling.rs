//! Spans that tile any bytes, and the fast lane against the scanner.
#![no_main]

use checks::ecmascript::{LANGUAGES, check_tiling};
use fuzz::Source;
use oracle::generate::source;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    let (choice, mut text) = source.split(|dice| source::ecmascript(dice, 120));
    // The fast lane leaves a text's end to the scanner.
    text.extend([b' '; 80]);
    check_tiling(&text, LANGUAGES[choice as usize % 3]);
});

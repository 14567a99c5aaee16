//! A stream that is cut anywhere against the whole text.
#![no_main]

use fuzz::Source;
use oracle::generate::number;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    let (cuts, text) = source.split(|dice| number::column(dice, ','));
    checks::column::check_cuts(&text, b',', &cuts.to_le_bytes().map(usize::from));
});

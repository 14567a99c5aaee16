//! A stream that is cut and paused anywhere against the whole text.
#![no_main]

use checks::column::{Shape, check_cuts};
use fuzz::Source;
use oracle::generate::number;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    let (cuts, text) = source.split(|dice| number::column(dice, ','));
    let bytes = cuts.to_le_bytes();
    let shape = Shape::new(if bytes[0] % 4 == 0 { b' ' } else { b',' })
        .vary(&mut oracle::Dice::new(&bytes));
    check_cuts(&text, shape, &bytes.map(usize::from));
});

//! Fixed point at any scale and rounding against exact integers.
#![no_main]

use fuzz::Source;
use oracle::Dice;
use oracle::generate::number;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    let (choice, text) = source.split(number::any);
    let (scale, rounding) = checks::fixed::options(&mut Dice::new(&choice.to_le_bytes()));
    checks::fixed::check(&String::from_utf8_lossy(&text), scale, rounding);
});

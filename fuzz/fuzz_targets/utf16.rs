//! UTF-16 against the same text as bytes.
#![no_main]

use fuzz::Source;
use oracle::generate::number;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    // Each set bit gives one unit a high byte.
    let (wide, text) = source.split(number::any);
    let unit = |(at, &byte): (u32, &u8)| {
        u16::from_le_bytes([byte, (wide.unbounded_shr(at) & 1) as u8 * 0xD8])
    };
    checks::float::check_utf16(&(0..).zip(&text).map(unit).collect::<Vec<_>>());
});

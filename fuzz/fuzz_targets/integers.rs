//! Every integer type and radix against the standard library.
#![no_main]

use fuzz::Source;
use oracle::generate::number;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    let (radix, text) = source.split(number::integer);
    checks::integer::check(&text, 2 + radix as u32 % 35);
});

//! Rust's literals and their values against the literal grammar.
#![no_main]

use fuzz::Source;
use oracle::generate::source;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    let (_, text) = source.split(source::rust_literal);
    checks::rust::check(&text);
});

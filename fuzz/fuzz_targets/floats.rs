//! Every float width against exact integers.
#![no_main]

use checks::float::check_all_widths;
use fuzz::Source;
use oracle::generate::number;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    match source {
        Source::Raw(bytes) => check_all_widths(&bytes[..bytes.len().min(160)]),
        Source::Choices(mut dice) => check_all_widths(number::any_width(&mut dice).as_bytes()),
    }
});

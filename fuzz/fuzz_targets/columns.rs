//! Every kernel and shape of column against single numbers.
#![no_main]

use fuzz::Source;
use numparse::Format;
use oracle::generate::number;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    let (choice, mut text) = source.split(|dice| number::column(dice, ';'));
    // Repeated, a short input reaches the kernels too.
    text = text.repeat(1 + 200 / (text.len() + 1));
    let format = Format::builder().decimal_point(['.', ','][choice as usize % 2]).build().unwrap();
    checks::column::check_all_types(&text, b";\n \t"[choice as usize / 2 % 4], format);
});

//! Every kernel and shape of column against single numbers.
#![no_main]

use checks::column::check;
use fuzz::Source;
use numparse::Format;
use oracle::generate::number;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    let (choice, mut text) = source.split(|dice| number::column(dice, ';'));
    // Repeated, a short input reaches the kernels too.
    text = text.repeat(1 + 200 / (text.len() + 1));
    let format = Format::builder().decimal_point(['.', ','][choice as usize % 2]).build().unwrap();
    let delimiter = b";\n \t"[choice as usize / 2 % 4];
    let types = [check::<f64>, check::<f32>, check::<i64>, check::<u64>, check::<i8>];
    types[choice as usize / 8 % types.len()](&text, delimiter, format);
});

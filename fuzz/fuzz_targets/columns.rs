//! Every kernel and shape of column against single numbers.
#![no_main]

use checks::column::{Shape, check};
use checks::format;
use fuzz::Source;
use numparse::{F16, Format};
use oracle::Dice;
use oracle::generate::number;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    let (choice, text) = source.split(|dice| number::column(dice, ';'));
    let choices = choice.wrapping_mul(0x9E37_79B9_7F4A_7C15).to_be_bytes().repeat(400);
    let dice = &mut Dice::new(&choices);
    let delimiter = dice.pick(b";\n \t");
    let check = dice.pick(&[
        check::<f64>,
        check::<f32>,
        check::<F16>,
        check::<i64>,
        check::<u64>,
        check::<i8>,
    ]);
    let options = format::options(dice);
    let (format, text) = match (format::build(&options), str::from_utf8(&text)) {
        (Some(format), Ok(text)) => (format, number::with_marks(dice, text, &options).into_bytes()),
        _ => (dice.pick(&[Format::STANDARD, Format::JSON]), text),
    };
    // Repeated, a short input reaches the kernels too.
    check(
        &text.repeat(1 + 200 / (text.len() + 1)),
        Shape { format, ..Shape::new(delimiter) }.vary(dice),
    );
});

//! Each kernel against none, on odd columns. `tests/columns.rs` does more, but only a unit test has the
//! model of AVX-512 among its kernels.

use core::fmt::Debug;
use std::format;
use std::string::String;
use std::vec::Vec;

use oracle::float::Width;
use oracle::generate::number;

use crate::column::{Delimited, Kernel};
use crate::route::trace::{COUNTS, Path};
use crate::{Format, Number, Rounding};

/// Returns how many fields the last kernel answered.
fn compare<T: Number + Debug>(layout: Delimited, text: &str) -> usize {
    let run = |kernel| {
        let mut cells = Vec::<Option<T>>::new();
        COUNTS.set([0; 2]);
        let result = layout.with_kernel(kernel).parse(text, &mut cells);
        // As text, zeros differ and NaNs do not.
        (format!("{result:?} {cells:?}"), COUNTS.get()[Path::Alone as usize])
    };
    let ((expected, all), mut answered) = (run(Kernel::PORTABLE), 0);
    for kernel in Kernel::available().filter(|&kernel| kernel != Kernel::PORTABLE) {
        let (found, alone) = run(kernel);
        assert_eq!(found, expected, "{kernel} with {layout:?} on {text:?}");
        answered = all.saturating_sub(alone);
    }
    answered
}

#[test]
fn every_kernel_gives_what_a_plain_loop_gives() {
    let builder = Format::builder();
    let builders = [
        builder,
        builder,
        Format::JSON.to_builder(),
        builder.group(','),
        builder.fixed_point(2),
        builder.fixed_point(-1).rounding(Rounding::NearestEven),
        builder.group(',').fixed_point(6).rounding(Rounding::Down),
    ];
    let (mut cases, mut answered) = (0, 0);
    oracle::seeded(1_000, |dice| {
        let delimiter = dice.pick(b"\n;\t ");
        let layout = Delimited::new(delimiter).with_format(dice.pick(&builders).build().unwrap());
        let layout = (layout.unwrap().invalid_as_missing(true))
            .keep_blank_lines(dice.one_in(2))
            .trim_blanks(!dice.one_in(4))
            .with_missing(dice.pick(&[&[][..], &["NA", "0", "-9999.9999"]]));
        let column: String = match dice.below(6) {
            0 => (0..200).map(|_| number::near_tie(dice, Width::F64) + "\n").collect(),
            1 => (0..200)
                .map(|_| format!("{},{:03}\n", dice.below(2_000), dice.below(1_100)))
                .collect(),
            _ => number::column(dice, delimiter.into()),
        };
        // Kernels take only a long column that starts with numbers.
        let text = format!("{0}{column}\n{0}", "70000000\n".repeat(60));
        let compare = dice.pick(&[compare::<f64>, compare::<f32>, compare::<i64>, compare::<u32>]);
        (cases, answered) = (cases + 1, answered + compare(layout.unwrap(), &text));
    });
    assert!(answered > 100 * cases, "the model answered only {answered} fields");
}

//! Casts of Arrow's string arrays, beside arrow-cast's. Each array is a batch of the usual size.

use std::sync::Arc;

use arrow_array::{ArrayRef, LargeStringArray, StringArray, StringViewArray};
use arrow_schema::{ArrowError, DataType};

use crate::contests::{Selection, on_lines};
use crate::digest::digest;
use crate::inputs::{self, Input};
use crate::{Contest, Purpose};

const ROWS: usize = 8192;

type Layout = fn(&[Option<&str>]) -> ArrayRef;

pub fn contests(all: &mut Selection<'_>) {
    let utf8: Layout = |rows| Arc::new(StringArray::from_iter(rows));
    let large: Layout = |rows| Arc::new(LargeStringArray::from_iter(rows));
    let view: Layout = |rows| Arc::new(StringViewArray::from_iter(rows.iter().copied()));
    let (floats, integers, amounts) = (inputs::floats(), inputs::integers(), inputs::amounts());
    let (f64, i64, cents) = (DataType::Float64, DataType::Int64, DataType::Decimal128(18, 2));
    let works = [
        ("cast Utf8 to Float64", utf8, &f64, &floats),
        ("cast LargeUtf8 to Float64", large, &f64, &floats),
        ("cast Utf8View to Float64", view, &f64, &floats),
        ("cast Utf8 to Float64, half null", utf8, &f64, &floats),
        ("cast Utf8View to Float64, half null", view, &f64, &floats),
        ("cast Utf8 to Int64", utf8, &i64, &integers),
        ("cast Utf8View to Int64", view, &i64, &integers),
        ("cast Utf8 to Decimal128", utf8, &cents, &amounts),
        ("cast Utf8View to Decimal128", view, &cents, &amounts),
    ];
    for (work, layout, to, inputs) in works {
        all.add(work, inputs, |work, input| contest(work, input, layout, to));
    }
}

fn contest(work: &'static str, input: Input, layout: Layout, to: &DataType) -> Contest {
    let ((mut contest, lines), mut rng) = (on_lines(work, input), fastrand::Rng::with_seed(4));
    let row = |line: &&'static str| (!work.ends_with("half null") || rng.bool()).then_some(*line);
    let rows: Vec<_> = lines.iter().map(row).collect();
    let arrays: &[ArrayRef] = rows.chunks(ROWS).map(layout).collect::<Vec<_>>().leak();

    type Cast = fn(&dyn arrow_array::Array, &DataType) -> Result<ArrayRef, ArrowError>;
    let mut enter = |name, cast: Cast| {
        let to = to.clone();
        contest.enter(name, move |purpose| {
            digest(arrays.iter().map(|array| {
                let numbers = cast(array, &to).unwrap().to_data();
                let bytes = numbers.buffers()[0].iter().map(|&byte| byte.into());
                numbers.null_count() as u64
                    + if purpose == Purpose::Check { digest(bytes) } else { 0 }
            }))
        });
    };
    enter("numparse-arrow", numparse_arrow::cast);
    peers! {
        enter("arrow-cast", arrow_cast::cast);
    }
    contest
}

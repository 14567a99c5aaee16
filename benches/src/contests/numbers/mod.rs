//! numparse. Where a peer cannot read a text, such as UTF-16 or `1.234,5`, it gets the same digits
//! in plain bytes.

mod arrow;
mod columns;
mod single;
mod walks;

use numparse::{Format, Number};

use super::Selection;
use crate::digest::{Bits, digest};
use crate::inputs::Input;
use crate::{Contest, Purpose};

pub fn contests(all: &mut Selection<'_>) {
    for family in [single::contests, walks::contests, columns::contests, arrow::contests] {
        family(all);
    }
}

#[cfg(feature = "peers")]
trait Float:
    Number + Bits + std::str::FromStr + fast_float2::FastFloat + lexical_core::FromLexical
{
}
#[cfg(not(feature = "peers"))]
trait Float: Number + Bits {}
impl Float for f64 {}
impl Float for f32 {}

/// The format of `1.234,56`, as a program would have it from its settings: unknown to the compiler.
fn german() -> Format {
    std::hint::black_box(Format::builder().decimal_point(',').group('.').build().unwrap())
}

/// The same for sums of money as whole cents.
fn cents() -> Format {
    std::hint::black_box(Format::builder().fixed_point(2).build().unwrap())
}

/// What a program without fixed point does. It is right for these inputs, but not for all.
#[cfg(feature = "peers")]
fn to_cents(value: f64) -> i64 {
    (value * 100.0 + 0.5_f64.copysign(value)) as i64
}

/// Lines of plain numbers as `german` has them.
fn in_german(text: &str) -> &'static str {
    let rewrite = |line: &str| {
        let mut line = line.replace('.', ",");
        let start = usize::from(line.starts_with('-'));
        let end = line.find([',', 'e']).unwrap_or(line.len());
        (start + 1..end).rev().skip(2).step_by(3).for_each(|at| line.insert(at, '.'));
        line + "\n"
    };
    text.lines().map(rewrite).collect::<String>().leak()
}

/// `inputs`, less any lines that JSON does not allow.
fn only_json(inputs: &[Input]) -> Vec<Input> {
    let is_json = |line: &&str| Format::JSON.parse::<f64>(line.trim_end()).is_ok();
    let lines =
        |text: &str| &*text.split_inclusive('\n').filter(is_json).collect::<String>().leak();
    inputs.iter().map(|&(name, text)| (name, lines(text))).collect()
}

fn utf16(text: &str) -> &'static [u16] {
    text.encode_utf16().collect::<Vec<_>>().leak()
}

impl Contest {
    /// Enters a function that fills a vector, which is kept from run to run.
    pub(crate) fn fill<T: Bits>(
        &mut self,
        name: &'static str,
        mut fill: impl FnMut(&mut Vec<T>) + 'static,
    ) {
        let mut values = Vec::with_capacity(self.items);
        self.enter(name, move |purpose| {
            values.clear();
            fill(&mut values);
            match purpose {
                Purpose::Time => std::hint::black_box(&values).len() as u64,
                Purpose::Check => digest(values.iter().map(|value| value.bits())),
            }
        });
    }
}

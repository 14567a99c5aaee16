//! Settles any number by dividing big integers, in fixed stack space.
//!
//! Digits past [`Layout::max_digits`] cannot carry a number across a midpoint, so they count only
//! as a sticky bit. The arithmetic is therefore bounded, and the time is linear in the text.

use token_core::CodeUnit;

use super::big::Big;
use super::reader::Reader;
use crate::describe::digits::{Decimal, Digits, POWERS, Unrounded};
use crate::describe::float::Width;
use crate::describe::layout::Layout;
use crate::describe::patterns::F128;

/// How many limbs the operands may need: those of the longest digits or of the largest power of
/// five, and two for the quotient. The fractions are log2(10) and log2(5), rounded up. The products
/// are made in a `u64`, since a `usize` may have only 16 bits.
const fn limbs(layout: Layout) -> usize {
    let max_digits = layout.max_digits() as u64;
    let digits = max_digits * 3_322 / 1_000;
    let fives = (max_digits + layout.underflow_power().unsigned_abs()) * 2_322 / 1_000;
    (if digits > fives { digits } else { fives } / 64 + 1 + 2) as usize
}

const NARROW: usize = limbs(f64::LAYOUT);
const WIDE: usize = limbs(F128::LAYOUT);

/// The number in binary, near enough that it rounds to an `F`, in any direction, as the true one does.
#[inline(never)]
pub(crate) fn exact<F: Width, U: CodeUnit>(number: &Decimal<'_, U>) -> Unrounded {
    let layout = F::LAYOUT;
    let reader = Reader::new(number.text, number.digits.count());
    // The number is at least 10^(magnitude - 1), and below 10^magnitude.
    let magnitude = number.exponent.saturating_add(reader.remaining() as i64);
    let far_out =
        |exponent: i32| Unrounded { significand: 1, exponent: exponent.into(), sticky: false };
    if reader.remaining() == 0 {
        Unrounded::default()
    } else if magnitude > layout.overflow_power() {
        far_out(i32::MAX)
    } else if magnitude <= layout.underflow_power() {
        far_out(i32::MIN)
    } else if const { limbs(F::LAYOUT) <= NARROW } {
        divide::<NARROW, U>(reader, magnitude, layout)
    } else {
        divide::<WIDE, U>(reader, magnitude, layout)
    }
}

/// Never inlined, so that only an f128 pays for an f128's stack frame.
#[inline(never)]
fn divide<const LIMBS: usize, U: CodeUnit>(
    mut reader: Reader<'_, U>,
    magnitude: i64,
    layout: Layout,
) -> Unrounded {
    let (mut numerator, mut denominator) = (Big::<LIMBS>::new(0), Big::<LIMBS>::new(1));
    let mut wanted = reader.remaining().min(layout.max_digits());
    let exponent = magnitude - wanted as i64;
    while wanted > 0 {
        let (value, count) = reader.take(wanted.min(Digits::CAPACITY));
        numerator.multiply_add(POWERS[count], value);
        wanted -= count;
    }
    // A power of ten is a power of five and a shift.
    let scaled = if exponent >= 0 { &mut numerator } else { &mut denominator };
    scaled.multiply_by_power_of_five(exponent.unsigned_abs() as u32);

    let quotient = numerator.ratio(&mut denominator);
    Unrounded {
        significand: quotient.significand,
        exponent: quotient.exponent + exponent,
        sticky: quotient.sticky || reader.has_more_than_zeros(),
    }
}

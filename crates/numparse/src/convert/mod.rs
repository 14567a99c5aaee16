//! Decimal to binary, correctly rounded. Each stage either proves its answer or passes:
//!
//! 1. one floating-point operation, where both operands are exact;
//! 2. [`scale`]: nineteen digits times a 64-bit, then a 128-bit, power of ten;
//! 3. for more digits, stage 2 on both ends of the interval that the first nineteen leave;
//! 4. [`exact`](mod@exact): a division of big integers, which always answers.
//!
//! Results are the bits of a non-negative float, in a `u128` whatever the width.

mod big;
mod exact;
#[rustfmt::skip]
pub(crate) mod powers;
mod reader;
mod round;
pub(crate) mod scale;

pub(crate) use exact::exact;
pub(crate) use reader::Reader;
pub(crate) use round::{Rounded, Unrounded};
use token_core::CodeUnit;

use crate::float::Width;
use crate::record::{Decimal, Digits};

/// Rounds any decimal number.
#[inline]
pub(crate) fn decimal<F: Width, U: CodeUnit>(number: &Decimal<'_, U>) -> u128 {
    if let Some(significand) = number.digits.value()
        && let Some(bits) = few_digits::<F>(significand, number.exponent)
    {
        return bits.into();
    }
    many_digits::<F, U>(*number)
}

/// Stages 1 and 2.
#[inline(always)]
pub(crate) fn few_digits<F: Width>(significand: u64, exponent: i64) -> Option<u64> {
    F::in_one_operation(significand, exponent).or_else(|| scale::scale::<F>(significand, exponent))
}

/// Stages 3 and 4.
#[inline(never)]
fn many_digits<F: Width, U: CodeUnit>(number: Decimal<'_, U>) -> u128 {
    let mut reader = Reader::new(number.text, number.digits.count());
    let (leading, _) = reader.take(Digits::CAPACITY);
    let exponent = number.exponent.saturating_add(reader.remaining() as i64);
    // Rounding is monotonic, so where both ends round alike, all that lies between does.
    if let Some(bits) = scale::scale::<F>(leading, exponent)
        && (reader.remaining() == 0 || scale::scale::<F>(leading + 1, exponent) == Some(bits))
    {
        return bits.into();
    }
    exact(&number, F::LAYOUT).bits
}

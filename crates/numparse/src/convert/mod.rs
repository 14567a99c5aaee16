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
#[inline(always)]
pub(crate) fn decimal<F: Width, U: CodeUnit>(number: &Decimal<'_, U>) -> u128 {
    if let Some(significand) = number.digits.value()
        && let Some(bits) = few_digits::<F>(significand, number.exponent)
    {
        return bits.into();
    }
    many_digits::<F, U>(number.digits, number.text, number.exponent)
}

/// Stages 1 and 2.
#[inline(always)]
pub(crate) fn few_digits<F: Width>(significand: u64, exponent: i64) -> Option<u64> {
    F::in_one_operation(significand, exponent).or_else(|| scale::scale::<F>(significand, exponent))
}

/// Stages 3 and 4. The record comes in pieces, so that the caller can keep it in registers.
#[inline(never)]
fn many_digits<F: Width, U: CodeUnit>(digits: Digits, text: &[U], exponent: i64) -> u128 {
    let number = Decimal { digits, text, exponent };
    let mut reader = Reader::new(number.text, number.digits.count());
    let dropped = reader.remaining().saturating_sub(Digits::CAPACITY);
    // If only leading zeros made them many, the scanner's value is still good.
    let leading = if dropped == 0 { number.digits.value } else { reader.take(Digits::CAPACITY).0 };
    let exponent = number.exponent.saturating_add(dropped as i64);
    let bits = if dropped == 0 {
        scale::scale::<F>(leading, exponent)
    } else {
        between::<F>(leading, exponent)
    };
    bits.map_or_else(|| exact(&number, F::LAYOUT).bits, u128::from)
}

/// The bits of every number from `significand` to one more, times `10^exponent`, if all have the
/// same. Rounding is monotonic, so only the ends need trying.
#[inline(always)]
pub(crate) fn between<F: Width>(significand: u64, exponent: i64) -> Option<u64> {
    let bits = scale::scale::<F>(significand, exponent)?;
    (scale::scale::<F>(significand.checked_add(1)?, exponent)? == bits).then_some(bits)
}

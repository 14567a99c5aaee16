//! Decimal to binary, correctly rounded. Each stage either proves its answer or passes:
//!
//! 1. [`one_operation`] of the processor's, where both operands are exact;
//! 2. [`scale`]: nineteen digits times a 64-bit, then a 128-bit, power of ten;
//! 3. for more digits, stage 2 on both ends of the interval that the first nineteen leave;
//! 4. [`exact`](mod@exact): a division of big integers, which always answers.
//!
//! The first two make an f64, and [`narrow`] that if the type is narrower.
//!
//! Results are the bits of a non-negative float, in a `u128` whatever the width.

mod big;
mod exact;
pub(crate) mod fixed;
mod narrow;
mod one_operation;
#[rustfmt::skip]
pub(crate) mod powers;
mod reader;
mod round;
pub(crate) mod scale;

pub(crate) use exact::exact;
pub(crate) use one_operation::EXACT_POWERS;
use reader::Reader;
pub(crate) use round::Rounded;
use token_core::CodeUnit;

use crate::describe::digits::{Decimal, Digits, POWERS, Scaled};
use crate::describe::float::Width;

/// Rounds any decimal number.
#[inline(always)]
pub(crate) fn decimal<F: Width, U: CodeUnit>(number: &Decimal<'_, U>) -> u128 {
    if let Some(significand) = number.digits.value()
        && let Some(bits) = one_operation::any::<F>(significand, number.exponent)
            .or_else(|| scale::scale::<F>(significand, number.exponent))
    {
        return bits.into();
    }
    many_digits::<F, U>(number.digits, number.text, number.exponent)
}

/// Rounds what a fast path read, unless that takes stage 4.
#[inline(always)]
pub(crate) fn scaled<F: Width>(number: Scaled) -> Option<u64> {
    match number {
        Scaled::Short { digits, places } => one_operation::quotient::<F>(digits, places)
            .or_else(|| scale::scale::<F>(digits, -(places as i64))),
        Scaled::Word { digits, power } => scale::scale::<F>(digits, power),
        Scaled::TwoWords { head, tail, tail_len, power } => {
            two_words::<F>(head, tail, tail_len, power)
        }
    }
}

/// The same, unless the number overflows or is too small to be normal.
#[inline(always)]
pub(crate) fn scaled_in_range<F: Width>(number: Scaled) -> Option<u64> {
    let in_range = |bits: &u64| F::LAYOUT.is_normal((*bits).into());
    match number {
        // Between 10^-15 and 10^15.
        Scaled::Short { .. } if F::LAYOUT.overflow_power() > 16 => scaled::<F>(number),
        Scaled::Word { digits, power } if F::LAYOUT == f64::LAYOUT => {
            scale::coarsely(digits, power)
                .map(f64::to_bits)
                .or_else(|| scale::finely::<F>(digits, power).filter(in_range))
        }
        Scaled::Short { digits: 0, .. } | Scaled::Word { digits: 0, .. } => Some(0),
        _ => scaled::<F>(number).filter(in_range),
    }
}

/// Rounds an integer, which an f64 holds exactly.
#[inline(always)]
pub(crate) fn small_integer<F: Width>(value: u32) -> Option<u64> {
    narrow::narrow::<F>(value.into())
}

/// Stage 3 for `(head × 10^tail_len + tail) × 10^power`, whose digits overflow a `u64`.
#[inline(never)]
fn two_words<F: Width>(head: u64, tail: u64, tail_len: usize, power: i64) -> Option<u64> {
    let kept = Digits::CAPACITY - 1 - head.checked_ilog10()? as usize;
    let dropped = tail_len.checked_sub(kept)?;
    between::<F>(head * POWERS[kept] + tail / POWERS.get(dropped)?, power + dropped as i64)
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
    bits.map_or_else(|| exact::<F, U>(&number).round(F::LAYOUT), u128::from)
}

/// The bits of every number from `significand` to one more, times `10^exponent`, if all have the
/// same. Rounding is monotonic, so only the ends need trying.
#[inline(always)]
fn between<F: Width>(significand: u64, exponent: i64) -> Option<u64> {
    let bits = scale::scale::<F>(significand, exponent)?;
    (scale::scale::<F>(significand.checked_add(1)?, exponent)? == bits).then_some(bits)
}

//! Decimal to binary, correctly rounded. Each stage either proves its answer or declines:
//!
//! 1. [`one_operation`](mod@one_operation) of the processor's, where both operands are exact;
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

use exact::exact;
pub(crate) use one_operation::EXACT_POWERS;
use one_operation::one_operation;
use reader::Reader;
pub(crate) use round::Rounded;
use token_core::CodeUnit;

use crate::describe::digits::{Decimal, Digits, Scaled, Unrounded};
use crate::describe::float::Width;
use crate::describe::rounding::Rounding;

/// Rounds any decimal number.
#[inline(always)]
pub(crate) fn decimal<F: Width, U: CodeUnit>(number: &Decimal<'_, U>) -> u128 {
    if let Some(significand) = number.digits.value() {
        if let Some(bits) = quickly::<F>(significand, number.exponent) {
            return bits.into();
        }
    }
    many_digits::<F, U>(number.digits, number.text, number.exponent)
}

/// Rounds `significand × 10^exponent`.
#[inline(always)]
pub(crate) fn parts<F: Width>(significand: u64, exponent: i64) -> u128 {
    /// Stage 4 reads digits, so they are written out for it.
    #[inline(never)]
    fn exactly<F: Width>(value: u64, exponent: i64) -> u128 {
        let (mut text, mut rest) = ([0; 20], value);
        for digit in text.iter_mut().rev() {
            (*digit, rest) = (b'0' + (rest % 10) as u8, rest / 10);
        }
        many_digits::<F, u8>(Digits { value, count: text.len() }, &text, exponent)
    }
    quickly::<F>(significand, exponent)
        .map_or_else(|| exactly::<F>(significand, exponent), u128::from)
}

/// Stages 1 and 2.
#[inline(always)]
fn quickly<F: Width>(significand: u64, exponent: i64) -> Option<u64> {
    let is_exact = significand < 1 << f64::MANTISSA_DIGITS;
    (is_exact.then(|| one_operation::<F>(significand, exponent)).flatten())
        .or_else(|| scale::scale::<F>(significand, exponent))
}

/// Rounds what a fast path read, unless that takes stage 4.
#[inline(always)]
pub(crate) fn scaled<F: Width>(number: Scaled) -> Option<u64> {
    match number {
        Scaled::Short { digits, power } => match one_operation::<F>(digits, power) {
            None => scale::scale::<F>(digits, power),
            bits => bits,
        },
        Scaled::Word { digits, power } => scale::scale::<F>(digits, power),
        Scaled::Wide { digits, power, has_more } => wide::<F>(digits, power, has_more),
    }
}

/// The same, with whether the result is sure to be normal, or an exact zero. That is known on the
/// usual paths, and spares their caller a test.
#[inline(always)]
pub(crate) fn scaled_if_normal<F: Width>(number: Scaled) -> Option<(u64, bool)> {
    if let (Scaled::Word { digits, power }, true) = (number, F::LAYOUT == f64::LAYOUT) {
        return match scale::coarsely(digits, power) {
            Some(value) => Some((value.to_bits(), true)),
            None => Some((scale::finely::<F>(digits, power)?, digits == 0)),
        };
    }
    let is_normal = match number {
        // Between 10^-15 and 10^15.
        Scaled::Short { digits, power: -15..=0 } => F::LAYOUT.overflow_power() > 16 || digits == 0,
        Scaled::Short { digits, .. } | Scaled::Word { digits, .. } => digits == 0,
        Scaled::Wide { digits, has_more, .. } => digits == 0 && !has_more,
    };
    Some((scaled::<F>(number)?, is_normal))
}

/// Any decimal number in binary, near enough that it rounds to an `F`, in any direction, as the
/// true one does.
#[inline(always)]
pub(crate) fn unrounded<F: Width, U: CodeUnit>(number: &Decimal<'_, U>) -> Unrounded {
    let scaled =
        number.digits.value().and_then(|digits| scale::unrounded::<F>(digits, number.exponent));
    scaled.unwrap_or_else(|| exact::<F, U>(number))
}

/// Rounds what a fast path read in any direction and to any width, unless that takes stage 4.
#[inline(always)]
pub(crate) fn scaled_with<F: Width>(
    number: Scaled,
    rounding: Rounding,
    negative: bool,
) -> Option<Rounded> {
    /// The record comes in pieces, so that the caller can keep it in registers.
    #[inline(never)]
    fn in_pieces<F: Width>(
        digits: u128,
        power: i64,
        has_more: bool,
        rounding: Rounding,
        negative: bool,
    ) -> Option<Rounded> {
        let unrounded = match u64::try_from(digits) {
            Ok(_) if has_more => return None,
            Ok(_) if power == 0 => Unrounded { significand: digits, exponent: 0, sticky: false },
            Ok(digits) => scale::unrounded::<F>(digits, power)?,
            Err(_) => scale::unrounded_wide::<F>(digits, power, has_more)?,
        };
        Some(unrounded.round_with(F::LAYOUT, rounding, negative))
    }

    let (digits, power, has_more) = match number {
        Scaled::Short { digits, power } | Scaled::Word { digits, power } => {
            (digits.into(), power, false)
        }
        Scaled::Wide { digits, power, has_more } => (digits, power, has_more),
    };
    in_pieces::<F>(digits, power, has_more, rounding, negative)
}

/// The bits of an integer below 1000, if an `F` holds all of those exactly, and is no wider than an f64.
#[inline(always)]
pub(crate) fn small_integer<F: Width>(value: u32) -> Option<u64> {
    if F::LAYOUT == f32::LAYOUT {
        return Some((value as f32).to_bits().into());
    }
    (F::LAYOUT.precision >= 10).then_some(value.into()).and_then(narrow::narrow::<F>)
}

/// Stages 2 and 3 for [`Scaled::Wide`].
#[inline(never)]
fn wide<F: Width>(digits: u128, power: i64, has_more: bool) -> Option<u64> {
    match u64::try_from(digits) {
        Ok(digits) if has_more => between::<F>(digits, power),
        Ok(digits) => scale::scale::<F>(digits, power),
        Err(_) => scale::coarsely_wide(digits, power).and_then(narrow::narrow::<F>).or_else(|| {
            Some(scale::unrounded_wide::<F>(digits, power, has_more)?.round(F::LAYOUT) as u64)
        }),
    }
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

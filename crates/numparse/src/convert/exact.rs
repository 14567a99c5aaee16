//! Settles any number by dividing big integers, in fixed stack space.
//!
//! Digits past [`Layout::max_digits`] cannot carry a number across a midpoint, so they count only
//! as a sticky bit. The arithmetic is therefore bounded, and the time is linear in the text.

use token_core::CodeUnit;

use super::big::Big;
use super::reader::Reader;
use super::scale::binary_exponent;
use crate::describe::digits::{Decimal, Digits, POWERS, Unrounded};
use crate::describe::float::Width;
use crate::describe::layout::Layout;
use crate::describe::patterns::F128;

/// How many limbs the operands may need: those of so many `digits` or of 5 to the power `fives`, and two
/// for the quotient. The fractions are log2(10) and log2(5), rounded up. The products are made in
/// a `u64`, since a `usize` may have only 16 bits.
const fn limbs(digits: u64, fives: u64) -> usize {
    let (digits, fives) = (digits * 3_322 / 1_000, fives * 2_322 / 1_000);
    (if digits > fives { digits } else { fives } / 64 + 1 + 2) as usize
}

/// The most that any number needs in `layout`.
const fn most_limbs(layout: Layout) -> usize {
    let digits = layout.max_digits() as u64;
    limbs(digits, digits + layout.underflow_power().unsigned_abs())
}

const NARROW: usize = most_limbs(f64::LAYOUT);
const WIDE: usize = most_limbs(F128::LAYOUT);

/// The number in binary, near enough that it rounds to an `F`, in any direction, as the true one does.
#[inline(never)]
pub(super) fn exact<F: Width, U: CodeUnit>(number: &Decimal<'_, U>) -> Unrounded {
    let layout = F::LAYOUT;
    let reader = Reader::new(number.text, number.digits.count());
    let digits = reader.remaining() as i64;
    if digits == 0 {
        return Unrounded::default();
    }
    if let Some(far_out) = Unrounded::far_out(layout, number.exponent, digits..=digits) {
        return far_out;
    }
    // The number is at least 10^(magnitude - 1), and below 10^magnitude.
    let magnitude = number.exponent + digits;
    // From 2^b up, a float or a midpoint has at most `precision − b` bits after the point, and so at
    // most as many decimal places. The estimate of b may be one too high.
    let places = (i64::from(layout.precision) - binary_exponent(magnitude - 1) + 1).max(0);
    let wanted = digits.min(magnitude + places).min(layout.max_digits() as i64);
    let exponent = magnitude - wanted;
    // Clearing the wide operands would take longer than dividing most numbers.
    let needed = limbs(wanted.max(magnitude) as u64, (-exponent).max(0) as u64);
    if const { most_limbs(F::LAYOUT) <= NARROW } || needed <= NARROW {
        divide::<NARROW, U>(reader, wanted as usize, exponent)
    } else {
        divide::<WIDE, U>(reader, wanted as usize, exponent)
    }
}

/// The first `wanted` digits times `10^exponent`. Never inlined, so that only an f128 pays for an f128's stack frame.
#[inline(never)]
fn divide<const LIMBS: usize, U: CodeUnit>(
    mut reader: Reader<'_, U>,
    mut wanted: usize,
    exponent: i64,
) -> Unrounded {
    let (mut numerator, mut denominator) = (Big::<LIMBS>::new(0), Big::<LIMBS>::new(1));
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

//! Multiplies a 64-bit significand by a power of ten.
//!
//! The method is Eisel and Lemire's, in the form that Russ Cox calls unrounded scaling: the powers
//! are rounded *up*, and an approximate product serves whenever it provably lies between the same
//! two midpoints as the true one.

use crate::arch::hint::select_unpredictable;

use super::narrow::narrow;
use super::powers::{EXCESS, HIGH, SMALLEST};
use crate::describe::digits::Unrounded;
use crate::describe::float::Width;

/// log2(10) × 2^16, near enough for the table's range.
pub(crate) const LOG2_10: i64 = 217_706;

/// `floor(log2(10^exponent))`.
#[inline(always)]
pub(crate) const fn binary_exponent(exponent: i64) -> i64 {
    (exponent * LOG2_10) >> 16
}

/// The bits of `significand × 10^exponent`, or `None` if it takes big integers to tell.
#[inline(always)]
pub(super) fn scale<F: Width>(significand: u64, exponent: i64) -> Option<u64> {
    if !F::LAYOUT.is_within_f64() {
        return None;
    }
    coarsely(significand, exponent).and_then(narrow::<F>).or_else(|| {
        crate::arch::hint::cold_path();
        finely::<F>(significand, exponent)
    })
}

/// The f64, from 64 bits of the power, if it is zero or normal and not near a tie.
#[inline(always)]
pub(super) fn coarsely(significand: u64, exponent: i64) -> Option<f64> {
    let power = HIGH[index(exponent)?];
    let shift = (significand | 1).leading_zeros();
    // Unless zero, this is in [2^61, 2^63). The power is less than 1 too large, so the true product
    // is within 1 of it, exclusive. Unless it is a midpoint, none lies between them.
    let product = ((u128::from(significand << shift) * u128::from(power)) >> 65) as i64;
    // An f64 drops 9 or 10 of its bits, and a midpoint has only the highest of those set.
    let may_be_midpoint = matches!(product.trailing_zeros(), 8 | 9);
    let twos = binary_exponent(exponent) + 2 - i64::from(shift);
    // The processor rounds the product, to at most 2^63. The power of two goes into its exponent.
    let bits = (product as f64).to_bits().wrapping_add_signed(twos << 52);
    if may_be_midpoint || !(-1022 - 61..=1023 - 63).contains(&twos) {
        crate::arch::hint::cold_path();
        return None;
    }
    Some(f64::from_bits(select_unpredictable(significand == 0, 0, bits)))
}

#[inline(always)]
fn index(exponent: i64) -> Option<usize> {
    usize::try_from(exponent.wrapping_sub(SMALLEST) as u64).ok().filter(|&index| index < HIGH.len())
}

/// The bits, from all 128 bits of the power, for near ties and for the ends of the range.
#[inline(never)]
pub(super) fn finely<F: Width>(significand: u64, exponent: i64) -> Option<u64> {
    if significand == 0 {
        return Some(0);
    }
    let index = index(exponent)?;
    let shift = significand.leading_zeros();
    let normal = u128::from(significand << shift);
    // The top 128 bits of the 192-bit product. The true value is within 1 of this, exclusive.
    let product =
        normal * u128::from(HIGH[index]) - (normal * u128::from(EXCESS[index])).div_ceil(1 << 64);

    // Every float and every midpoint is a multiple of 2^64, so only such a product is in doubt.
    // From 10^0 to 10^27, `HIGH` is exact. Down to 10^-27, the true value differs from a multiple
    // of 2^64 by a multiple of 2^64 / 5^27 > 1, so by nothing. With any other power, a doubtful
    // product is left to the big integers. That is rare, but 3669318633912595257e-337 is one.
    let sticky = product as u64 != 0;
    if !sticky && exponent.abs() > 27 {
        return None;
    }
    let exponent = binary_exponent(exponent) + 1 - i64::from(shift);
    Some(Unrounded { significand: product >> 64, exponent, sticky }.round(F::LAYOUT) as u64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_doubtful_product_with_an_inexact_power_is_passed_on() {
        assert_eq!(scale::<f64>(3_669_318_633_912_595_257, -337), None);
    }

    #[test]
    fn binary_exponent_is_exact_across_the_table() {
        for exponent in SMALLEST..SMALLEST + HIGH.len() as i64 {
            let log = exponent as f64 * core::f64::consts::LOG2_10;
            let floor = binary_exponent(exponent) as f64;
            assert!(floor <= log && log < floor + 1.0, "10^{exponent}");
        }
    }
}

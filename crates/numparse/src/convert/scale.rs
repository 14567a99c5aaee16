//! Multiplies a 64-bit significand by a power of ten.
//!
//! The method is Eisel and Lemire's, in the form that Russ Cox calls unrounded scaling: the powers
//! are rounded *up*, and an approximate product serves whenever it provably lies between the same
//! two midpoints as the true one.

use super::narrow::narrow;
use super::powers::{EXCESS, HIGH, SMALLEST};
use crate::arch::hint::{cold_path, select_unpredictable};
use crate::arch::word::high_product;
use crate::describe::digits::Unrounded;
use crate::describe::float::Width;

/// log2(10) × 2^16, near enough for the table's range.
const LOG2_10: i64 = 217_706;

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
    if let Some(bits) = coarsely(significand, exponent).and_then(narrow::<F>) {
        return Some(bits);
    }
    cold_path();
    finely::<F>(significand, exponent)
}

/// The f64, from 64 bits of the power, if it is zero or normal and not near a tie.
#[inline(always)]
pub(super) fn coarsely(significand: u64, exponent: i64) -> Option<f64> {
    let shift = (significand | 1).leading_zeros();
    let estimate = Estimate::new(significand << shift, -i64::from(shift), exponent)?;
    let bits = estimate.to_bits(may_be_midpoint(estimate.product))?;
    Some(f64::from_bits(select_unpredictable(significand == 0, 0, bits)))
}

/// The same for a significand of over 64 bits, to which less than 1 may be added. Its top 64 are
/// used. The rest add less than a half to the product, so the true one may also lie beyond the next
/// integer.
#[inline(always)]
pub(super) fn coarsely_wide(significand: u128, exponent: i64) -> Option<f64> {
    let dropped = 64 - ((significand >> 64) as u64).leading_zeros();
    let estimate = Estimate::new((significand >> dropped) as u64, dropped.into(), exponent)?;
    let is_in_doubt =
        may_be_midpoint(estimate.product) | may_be_midpoint(estimate.product.wrapping_add(1));
    estimate.to_bits(is_in_doubt).map(f64::from_bits)
}

/// `product × 2^twos`, from one multiplication. Unless zero, the product is in [2^61, 2^63).
#[derive(Clone, Copy)]
struct Estimate {
    product: i64,
    twos: i64,
}

impl Estimate {
    /// Of `normal × 2^twos × 10^exponent`. The power is less than 1 too large, so the true product is
    /// within 1 of this one, exclusive. Unless this one is a midpoint, none lies between them.
    #[inline(always)]
    fn new(normal: u64, twos: i64, exponent: i64) -> Option<Self> {
        let product = (high_product(normal, HIGH[index(exponent)?]) >> 1) as i64;
        Some(Self { product, twos: binary_exponent(exponent) + 2 + twos })
    }

    /// The processor rounds the product, to at most 2^63. The power of two goes into its exponent.
    #[inline(always)]
    fn to_bits(self, is_in_doubt: bool) -> Option<u64> {
        let bits = (self.product as f64).to_bits().wrapping_add_signed(self.twos << 52);
        if is_in_doubt || !(-1022 - 61..=1023 - 63).contains(&self.twos) {
            cold_path();
            return None;
        }
        Some(bits)
    }
}

/// An f64 drops 9 or 10 of a product's bits, and a midpoint has only the highest of those set.
#[inline(always)]
fn may_be_midpoint(product: i64) -> bool {
    matches!(product.trailing_zeros(), 8 | 9)
}

#[inline(always)]
fn index(exponent: i64) -> Option<usize> {
    usize::try_from(exponent.wrapping_sub(SMALLEST) as u64).ok().filter(|&index| index < HIGH.len())
}

/// The bits, for near ties and for the ends of the range.
#[inline(never)]
pub(super) fn finely<F: Width>(significand: u64, exponent: i64) -> Option<u64> {
    if let Some(bits) = subnormal(significand, exponent) {
        // It is far too small for any narrower type.
        return Some(if F::LAYOUT == f64::LAYOUT { bits } else { 0 });
    }
    Some(unrounded::<F>(significand, exponent)?.round(F::LAYOUT) as u64)
}

/// The bits of an f64 that is too small for [`coarsely`], and not near a tie. Those count steps of
/// 2^-1074, up to 2^53 of them.
#[inline(always)]
fn subnormal(significand: u64, exponent: i64) -> Option<u64> {
    let shift = (significand | 1).leading_zeros();
    let Estimate { product, twos } =
        Estimate::new(significand << shift, -i64::from(shift), exponent)?;
    let half_step = -1075 - twos;
    ((9..63).contains(&half_step) && i64::from(product.trailing_zeros()) < half_step)
        .then(|| (product as u64 >> half_step).div_ceil(2))
}

/// The number in binary, from all 128 bits of the power, if that is near enough for it to round to
/// an `F`, in any direction, as the true one does.
#[inline(always)]
pub(super) fn unrounded<F: Width>(significand: u64, exponent: i64) -> Option<Unrounded> {
    if significand == 0 {
        return Some(Unrounded::default());
    }
    let Some(index) = index(exponent) else {
        return Unrounded::far_out(F::LAYOUT, exponent, 1..=20);
    };
    let shift = significand.leading_zeros();
    let normal = u128::from(significand << shift);
    // The top 128 bits of the 192-bit product, which has 127 at least. The true value is within 1
    // of this, exclusive.
    let product =
        normal * u128::from(HIGH[index]) - (normal * u128::from(EXCESS[index])).div_ceil(1 << 64);

    // Only a product that is a multiple of 2^`spare` is in doubt.
    // From 10^0 to 10^27, `HIGH` is exact. Down to 10^-27, the true value differs from a multiple
    // of 2^64 by a multiple of 2^64 / 5^27 > 1, so by nothing. Any other doubtful product is left to
    // the big integers. That is rare, but 3669318633912595257e-337 is one.
    let spare = spare_bits::<F>();
    let sticky = (product as u64).trailing_zeros() < spare;
    if !sticky && !(if product as u64 == 0 { -27 } else { 0 }..=27).contains(&exponent) {
        return None;
    }
    let exponent = binary_exponent(exponent) + 1 + i64::from(spare) - 64 - i64::from(shift);
    Some(Unrounded { significand: product >> spare, exponent, sticky })
}

/// The same for a significand of up to 128 bits, which is not zero. If it `has_more`, less than 1 is
/// to be added to it.
#[inline(never)]
pub(super) fn unrounded_wide<F: Width>(
    significand: u128,
    exponent: i64,
    has_more: bool,
) -> Option<Unrounded> {
    let (index, shift) = (index(exponent)?, significand.leading_zeros());
    let (high, low) = (significand << shift >> 64, u128::from((significand << shift) as u64));
    let (power, excess) = (u128::from(HIGH[index]), u128::from(EXCESS[index]));
    // The top half of the 256-bit product. Each shift drops less than 1. So do leaving out
    // `low × excess`, and the power's own rounding. Only the first of those four makes it smaller.
    let product = high * power + ((low * power) >> 64) - ((high * excess) >> 64);
    let (least, most) = (product - 3, product.checked_add(u128::from(has_more) << shift)?);
    let spare = spare_bits::<F>();
    let exponent = binary_exponent(exponent) + 1 + i64::from(spare) - i64::from(shift);
    (least >> spare == most >> spare).then_some(Unrounded {
        significand: product >> spare,
        exponent,
        sticky: true,
    })
}

/// In a product of 127 bits or more, every `F` and every midpoint is a multiple of 2 to this power.
#[inline(always)]
fn spare_bits<F: Width>() -> u32 {
    (126 - F::LAYOUT.precision).min(64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_doubtful_product_with_an_inexact_power_is_declined() {
        assert!(unrounded::<f64>(3_669_318_633_912_595_257, -337).is_none());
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

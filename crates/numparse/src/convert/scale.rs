//! Multiplies a 64-bit significand by a power of ten.
//!
//! The method is Eisel and Lemire's, in the form that Russ Cox calls unrounded scaling: the powers
//! are rounded *up*, and the product keeps a half bit and a sticky bit. An approximate product
//! serves whenever it provably lies between the same two midpoints as the true one.

use core::hint::select_unpredictable;

use super::Unrounded;
use super::powers::{EXCESS, HIGH, SMALLEST};
use crate::float::Width;

/// The widest precision that leaves a half bit and one more in a 63-bit product.
const MAX_PRECISION: u32 = 61;

/// log2(10) × 2^16, near enough for the table's range.
pub(crate) const LOG2_10: i64 = 217_706;

/// `floor(log2(10^exponent))`.
#[inline(always)]
pub(crate) const fn binary_exponent(exponent: i64) -> i64 {
    (exponent * LOG2_10) >> 16
}

/// The bits of `significand × 10^exponent`, or `None` if it takes big integers to tell.
#[inline(always)]
pub(crate) fn scale<F: Width>(significand: u64, exponent: i64) -> Option<u64> {
    let layout = F::LAYOUT;
    if layout.precision > MAX_PRECISION {
        return None;
    }
    let power = *HIGH.get(usize::try_from(exponent.wrapping_sub(SMALLEST) as u64).ok()?)?;
    let shift = (significand | 1).leading_zeros();
    // Unless zero, `top` is in [2^62, 2^64).
    let top = ((u128::from(significand << shift) * u128::from(power)) >> 64) as u64;
    let carry = (top >> 63) as u32;
    let magnitude = binary_exponent(exponent) + 63 - i64::from(shift) + i64::from(carry);

    // The power is less than 1 too large, so the true product is within 1 of `top`, exclusive.
    // Unless `top` is a midpoint, none lies between them, and they round alike.
    let (aligned, half) = (top >> carry, 1 << (62 - layout.precision));
    let is_normal = (layout.min_exponent()..=layout.max_exponent()).contains(&magnitude);
    if aligned % (2 * half) == half || !is_normal {
        core::hint::cold_path();
        // Far outside the range, the magnitude alone decides.
        let overflows = (magnitude > layout.max_exponent()) & (significand != 0);
        if overflows | (magnitude < layout.min_exponent() - i64::from(layout.precision) - 1) {
            return Some(u64::from(overflows) * layout.infinity() as u64);
        }
        return scale_finely::<F>(significand, exponent);
    }
    // The hidden bit adds 1 to the exponent field, and so does a carry out of the rounding.
    let field = ((magnitude - layout.min_exponent()) as u64) << (layout.precision - 1);
    Some(select_unpredictable(significand == 0, 0, field + (aligned + half) / (2 * half)))
}

/// The same with all 128 bits of the power, for near ties and for subnormals.
#[inline(never)]
fn scale_finely<F: Width>(significand: u64, exponent: i64) -> Option<u64> {
    if significand == 0 {
        return Some(0);
    }
    let index = (exponent - SMALLEST) as usize;
    let shift = significand.leading_zeros();
    let normal = u128::from(significand << shift);
    // The top 128 bits of the 192-bit product. The true value is within 1 of this, exclusive.
    let product =
        normal * u128::from(HIGH[index]) - (normal * u128::from(EXCESS[index])).div_ceil(1 << 64);

    // Every float and every midpoint is a multiple of 2^64, so only such a product is in doubt. From 10^0 to
    // 10^27, `HIGH` is exact. Down to 10^-27, the true value differs from a multiple of 2^64 by a
    // multiple of 2^64 / 5^27 > 1, so by nothing. Cox proves that no other case arises; were there
    // one, it would only be slow.
    let sticky = product as u64 != 0;
    if !sticky && exponent.abs() > 27 {
        return None;
    }
    let exponent = binary_exponent(exponent) + 1 - i64::from(shift);
    Some(Unrounded { significand: product >> 64, exponent, sticky }.round(F::LAYOUT).bits as u64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn binary_exponent_is_exact_across_the_table() {
        for exponent in SMALLEST..SMALLEST + HIGH.len() as i64 {
            let log = exponent as f64 * core::f64::consts::LOG2_10;
            let floor = binary_exponent(exponent) as f64;
            assert!(floor <= log && log < floor + 1.0, "10^{exponent}");
        }
    }
}

//! From a correctly rounded f64 to a narrower float.
//!
//! Every midpoint between narrower floats is an f64, so the first rounding can move a number onto
//! one but never across one. Anywhere else, rounding twice is the same as rounding once.

use crate::describe::float::Width;

/// The bits of the `F` nearest to the number that `wide` came from, unless `wide` is on a midpoint
/// or among the subnormals, or `F` is wider. `wide` is not negative.
#[inline(always)]
pub(super) fn narrow<F: Width>(wide: f64) -> Option<u64> {
    let (layout, bits) = (F::LAYOUT, wide.to_bits());
    let dropped = f64::MANTISSA_DIGITS.checked_sub(layout.precision)?;
    if dropped == 0 {
        return Some(bits);
    }
    let half = 1 << (dropped - 1);
    // One unsigned comparison, since a branch between zero and the normal numbers would be missed.
    let below_normal = (layout.min_exponent() + 1022 - (bits >> 52) as i64) as u64;
    if bits % (2 * half) == half || below_normal < layout.precision.into() {
        crate::arch::hint::cold_path();
        return None;
    }
    if layout == f32::LAYOUT {
        return Some((wide as f32).to_bits().into());
    }
    let rounded = ((bits + half) >> dropped).saturating_sub(layout.change_of_bias());
    Some(rounded.min(layout.infinity() as u64))
}

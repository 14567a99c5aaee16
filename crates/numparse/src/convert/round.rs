//! Rounds a binary number to any width, in any direction, with ties, subnormals and overflow.
//!
//! The quick stages round their own ordinary results, in a few instructions. Whatever they cannot
//! settle comes here, as does every hexadecimal float.

use core::ops::RangeInclusive;

use crate::describe::digits::Unrounded;
use crate::describe::layout::Layout;
use crate::describe::rounding::{Dropped, Rounding};

/// The bits of a non-negative float, and how it relates to the number that it was made from.
#[derive(Clone, Copy)]
pub(crate) struct Rounded {
    pub(crate) bits: u128,
    pub(crate) is_exact: bool,
    /// Whether an exponent without bounds would have made it larger than the largest finite value.
    pub(crate) overflows: bool,
}

impl Rounded {
    pub(crate) const fn exact(bits: u128) -> Self {
        Self { bits, is_exact: true, overflows: false }
    }
}

impl Unrounded {
    /// A stand-in for any integer of so many `digits` times `10^exponent`, if all of those are too
    /// large for `layout`, or all too small.
    #[inline(always)]
    pub(super) fn far_out(
        layout: Layout,
        exponent: i64,
        digits: RangeInclusive<i64>,
    ) -> Option<Self> {
        let exponent = if exponent.saturating_add(*digits.start()) > layout.overflow_power() {
            i32::MAX
        } else if exponent.saturating_add(*digits.end()) <= layout.underflow_power() {
            i32::MIN
        } else {
            return None;
        };
        Some(Self { significand: 1, exponent: exponent.into(), sticky: false })
    }

    /// Rounds to nearest, ties to even.
    #[inline]
    pub(crate) fn round(self, layout: Layout) -> u128 {
        self.round_with(layout, Rounding::NearestEven, false).bits
    }

    /// Rounds the magnitude of a number that may be `negative`.
    #[inline(always)]
    pub(crate) fn round_with(self, layout: Layout, rounding: Rounding, negative: bool) -> Rounded {
        if self.significand == 0 {
            return Rounded::exact(0);
        }
        let shift = self.significand.leading_zeros();
        let significand = self.significand << shift;
        let magnitude = self.exponent + 127 - i64::from(shift);
        // A subnormal keeps the smallest exponent and gives up precision instead.
        let exponent = magnitude.max(layout.min_exponent());
        let is_too_large = magnitude > layout.max_exponent();

        let (below, dropped) =
            match u32::try_from(i64::from(layout.precision) - (exponent - magnitude)) {
                _ if is_too_large => (layout.infinity() - 1, Dropped::from_bits(true, true)),
                Err(_) => (0, Dropped::from_bits(false, true)),
                Ok(precision) => {
                    let (kept, rest) =
                        (significand >> 1 >> (127 - precision), significand << precision);
                    // The hidden bit adds 1 to the exponent field, and so does a carry out of rounding.
                    let field = (exponent - layout.min_exponent()) as u128 * layout.min_normal();
                    (
                        field + kept,
                        Dropped::from_bits(rest >> 127 == 1, rest << 1 != 0 || self.sticky),
                    )
                }
            };
        let bits = below + u128::from(rounding.goes_up(negative, below % 2 == 1, dropped));
        let overflows = is_too_large || bits == layout.infinity();
        Rounded { bits, is_exact: dropped == Dropped::NOTHING, overflows }
    }
}

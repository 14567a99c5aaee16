//! Rounds a binary number to any width, with ties, subnormals and overflow.
//!
//! The quick stages round their own ordinary results, in a few instructions. Whatever they cannot
//! settle comes here, as does every hexadecimal float.

use crate::describe::digits::Unrounded;
use crate::describe::layout::Layout;

/// The bits of a float, and whether it equals the number that it was made from.
#[derive(Clone, Copy)]
pub(crate) struct Rounded {
    pub(crate) bits: u128,
    pub(crate) exact: bool,
}

impl Rounded {
    pub(crate) const ZERO: Self = Self { bits: 0, exact: true };
    pub(crate) const UNDERFLOW: Self = Self { bits: 0, exact: false };

    pub(crate) const fn overflow(layout: Layout) -> Self {
        Self { bits: layout.infinity(), exact: false }
    }
}

impl Unrounded {
    /// Rounds to nearest, ties to even.
    #[inline]
    pub(crate) fn round(self, layout: Layout) -> Rounded {
        if self.significand == 0 {
            return Rounded::ZERO;
        }
        let shift = self.significand.leading_zeros();
        let significand = self.significand << shift;
        let magnitude = self.exponent + 127 - i64::from(shift);
        if magnitude > layout.max_exponent() {
            return Rounded::overflow(layout);
        }
        // A subnormal keeps the smallest exponent and gives up precision instead.
        let exponent = magnitude.max(layout.min_exponent());
        let Ok(precision) = u32::try_from(i64::from(layout.precision) - (exponent - magnitude))
        else {
            return Rounded::UNDERFLOW;
        };

        let kept = significand.unbounded_shr(128 - precision);
        let dropped = significand << precision;
        const HALF: u128 = 1 << 127;
        let round_up = dropped > HALF || dropped == HALF && (self.sticky || kept & 1 == 1);
        // The hidden bit adds 1 to the exponent field, and so does a carry out of the rounding.
        let field = (exponent - layout.min_exponent()) as u128 * layout.min_normal();
        Rounded { bits: field + kept + u128::from(round_up), exact: dropped == 0 && !self.sticky }
    }
}

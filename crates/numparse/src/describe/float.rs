//! The float types, described so that one algorithm serves them all.

use super::layout::Layout;
use super::patterns::{Bf16, F16, F128};

/// What conversion needs to know of a float type.
pub(crate) trait Width: Copy + Default {
    const LAYOUT: Layout;

    fn from_pattern(bits: u128) -> Self;

    #[inline(always)]
    fn with_sign(negative: bool, magnitude: u128) -> Self {
        Self::from_pattern(magnitude | u128::from(negative) << Self::LAYOUT.sign_position())
    }
}

macro_rules! widths {
    ($($(#[$condition:meta])? $type:ty: $exponent_bits:literal, $precision:literal;)*) => {$(
        $(#[$condition])?
        impl Width for $type {
            const LAYOUT: Layout = Layout::new($exponent_bits, $precision);

            #[inline(always)]
            fn from_pattern(bits: u128) -> Self {
                Self::from_bits(bits as _)
            }
        }
    )*};
}

widths! {
    F16: 5, 11;
    Bf16: 8, 8;
    f32: 8, 24;
    f64: 11, 53;
    F128: 15, 113;
    #[cfg(feature = "half")] half::f16: 5, 11;
    #[cfg(feature = "half")] half::bf16: 8, 8;
}

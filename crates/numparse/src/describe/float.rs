//! The float types, described so that one algorithm serves them all.

use super::layout::Layout;

/// What conversion needs to know of a float type.
pub(crate) trait Width: Copy + Default {
    const LAYOUT: Layout;

    fn from_pattern(bits: u128) -> Self;

    #[inline(always)]
    fn with_sign(negative: bool, magnitude: u128) -> Self {
        Self::from_pattern(magnitude | u128::from(negative) << Self::LAYOUT.sign_position())
    }
}

impl Width for f64 {
    const LAYOUT: Layout = Layout::new(11, 53);

    #[inline(always)]
    fn from_pattern(bits: u128) -> Self {
        Self::from_bits(bits as u64)
    }
}

impl Width for f32 {
    const LAYOUT: Layout = Layout::new(8, 24);

    #[inline(always)]
    fn from_pattern(bits: u128) -> Self {
        Self::from_bits(bits as u32)
    }
}

//! For any processor. Without a vector unit the scanner reads every token.

use core::ops::RangeInclusive;

use super::Job;

/// There is none.
#[derive(Clone, Copy)]
pub(crate) enum VectorUnit {}

impl VectorUnit {
    /// The units that this processor has, the fastest first.
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        core::iter::empty()
    }

    pub(crate) fn run(self, _: impl Job) {
        match self {}
    }
}

/// How many bytes of `block` come before the first that is one of the `stops`.
#[inline(always)]
pub(crate) fn len_before<const N: usize>(block: &[u8; 32], stops: [u8; N]) -> usize {
    block.iter().take_while(|byte| !stops.contains(byte)).count()
}

/// How many bytes of `block` come before the first that is in none of the `ranges`.
#[inline(always)]
pub(crate) fn len_within<const N: usize>(
    block: &[u8; 16],
    ranges: [RangeInclusive<u8>; N],
) -> usize {
    block.iter().take_while(|byte| ranges.iter().any(|range| range.contains(byte))).count()
}

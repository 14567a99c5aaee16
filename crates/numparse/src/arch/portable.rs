//! For any processor, whatever its byte order and pointer width.

use token_core::CodeUnit;

use super::block::Register;
use super::lanes::Job;
use super::word::{self, each};

pub(crate) type Block = TwoWords;

/// There is none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum VectorUnit {}

impl VectorUnit {
    /// The units that this processor has, the fastest first.
    pub(super) fn detect() -> impl Iterator<Item = Self> {
        core::iter::empty()
    }

    pub(crate) fn name(self) -> &'static str {
        match self {}
    }

    pub(crate) fn run<J: Job>(self, _: J) -> J::Output {
        match self {}
    }
}

/// Sixteen bytes as two words, the first byte lowest.
#[derive(Clone, Copy)]
pub(crate) struct TwoWords([u64; 2]);

impl TwoWords {
    #[inline(always)]
    fn zip(self, other: Self, join: impl Fn(u64, u64) -> u64) -> Self {
        Self([join(self.0[0], other.0[0]), join(self.0[1], other.0[1])])
    }
}

impl Register for TwoWords {
    #[inline(always)]
    fn load<U: CodeUnit>(units: &[U; 16]) -> Self {
        let halves = [units.first_chunk(), units.last_chunk()];
        Self(halves.map(|half| half.map_or(0, Self::load_eight)))
    }

    #[inline(always)]
    fn from_words(low: u64, high: u64) -> Self {
        Self([low, high])
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        self.zip(other, |a, b| a & b)
    }

    #[inline(always)]
    fn and_not(self, other: Self) -> Self {
        self.zip(other, |a, b| a & !b)
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        self.zip(other, |a, b| a ^ b)
    }

    #[inline(always)]
    fn shift_up(self) -> Self {
        let [low, high] = self.0;
        Self([low << 8, high << 8 | low >> 56])
    }

    #[inline(always)]
    fn digit_values(self) -> Self {
        // Digits have bit 4 set, and signs do not.
        Self(self.0.map(|bytes| bytes & ((bytes >> 4 & each(1)) * 0x0F)))
    }

    #[inline(always)]
    fn matches(self, byte: u8) -> u32 {
        self.xor(Self([each(byte); 2])).above(0) ^ 0xFFFF
    }

    #[inline(always)]
    fn above(self, limit: u8) -> u32 {
        let [low, high] = self.0.map(|bytes| {
            // Without their top bits, the bytes cannot carry into each other.
            let flags = (((bytes & each(0x7F)) + each(0x7F - limit)) | bytes) & each(0x80);
            // The multiplication lines the eight flags up in the top byte.
            ((flags >> 7).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u32
        });
        high << 8 | low
    }

    #[inline(always)]
    fn join_eights(self) -> [u64; 2] {
        self.0.map(word::combine)
    }
}

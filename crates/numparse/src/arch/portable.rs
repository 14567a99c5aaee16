//! For any processor, whatever its byte order and pointer width.

use crate::column::kernel::lanes::Job;
use crate::scan::word::{self, each};

/// There is none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(dead_code, reason = "an architecture with a vector unit borrows only the functions")]
pub(crate) enum VectorUnit {}

#[allow(dead_code, reason = "as above")]
impl VectorUnit {
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        core::iter::empty()
    }

    pub(crate) fn name(self) -> &'static str {
        match self {}
    }

    pub(crate) fn run(self, _: impl Job) {
        match self {}
    }
}

/// The numbers that two words of digit values make, if they hold only digits.
#[inline(always)]
pub(crate) fn combine_two(first: u64, second: u64) -> Option<(u64, u64)> {
    (word::non_digits(first) | word::non_digits(second) == 0)
        .then(|| (word::combine(first), word::combine(second)))
}

/// One bit for each byte of `block` that is not a digit.
#[inline(always)]
pub(crate) fn non_digits(block: &[u8; 32]) -> u32 {
    block.as_chunks().0.iter().rev().fold(0, |bits, bytes| {
        let values = word::values(bytes);
        // Without their top bits, the bytes cannot carry into each other.
        let flags = word::non_digits(values & each(0x7F)) | values & each(0x80);
        // The multiplication lines the eight flags up in the top byte.
        bits << 8 | ((flags >> 7).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u32
    })
}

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

/// The two halves of a sixteen-digit number: the `count` digits that `text` starts with, and then
/// zeros. One byte after the first `whole` digits is passed over. Both counts are below 16.
#[inline(always)]
pub(crate) fn padded_digits(text: &[u8; 17], whole: usize, count: usize) -> (u64, u64) {
    let ([bytes @ .., _], [_, later @ ..]) = (*text, *text);
    let first = |count: usize| (1 << (8 * count)) - 1;
    let closed =
        u128::from_le_bytes(bytes) & first(whole) | u128::from_le_bytes(later) & !first(whole);
    let values = closed & u128::from_le_bytes([0x0F; 16]) & first(count);
    (word::combine(values as u64), word::combine((values >> 64) as u64))
}

/// One bit for each byte of `block` that is not a digit.
#[inline(always)]
pub(crate) fn non_digits(block: &[u8; 32]) -> u32 {
    above(block, b'0', 9)
}

/// One bit for each byte of `block` that is `byte`.
#[inline(always)]
pub(crate) fn matches(block: &[u8; 32], byte: u8) -> u32 {
    !above(block, byte, 0)
}

/// One bit for each byte that is above `limit` after an exclusive or with `base`.
#[inline(always)]
fn above(block: &[u8; 32], base: u8, limit: u8) -> u32 {
    block.as_chunks().0.iter().rev().fold(0, |bits, &bytes| {
        let values = u64::from_le_bytes(bytes) ^ each(base);
        // Without their top bits, the bytes cannot carry into each other.
        let flags = (((values & each(0x7F)) + each(0x7F - limit)) | values) & each(0x80);
        // The multiplication lines the eight flags up in the top byte.
        bits << 8 | ((flags >> 7).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u32
    })
}

//! For any processor. Without a vector unit the scanner reads every token.

use core::ops::RangeInclusive;

use super::Job;

/// There is none.
#[derive(Clone, Copy)]
pub(crate) enum VectorUnit {}

impl VectorUnit {
    /// The units that this processor has, the fastest first.
    pub(super) fn detect() -> impl Iterator<Item = Self> {
        core::iter::empty()
    }

    pub(super) fn name(self) -> &'static str {
        match self {}
    }

    pub(crate) fn run(self, _: impl Job) {
        match self {}
    }
}

/// How many bytes of `block` come before the first that is one of the `stops`.
#[inline(always)]
pub(crate) fn len_before<const N: usize>(block: &[u8; 32], stops: [u8; N]) -> usize {
    first_flagged(block, |word| {
        // Subtracting one sets the top bit of a zero byte. Its borrow spoils only later bytes.
        let zeros = |word: u64| word.wrapping_sub(each(1)) & !word;
        stops.iter().fold(0, |found, &stop| found | zeros(word ^ each(stop)))
    })
}

/// How many bytes of `block` come before the first that is in none of the `ranges` of ASCII.
#[inline(always)]
pub(crate) fn len_within<const N: usize>(
    block: &[u8; 16],
    ranges: [RangeInclusive<u8>; N],
) -> usize {
    first_flagged(block, |word| {
        // Only a byte beyond ASCII, which is flagged anyway, can carry into the next.
        let from = |least: u8| word.wrapping_add(each(0x80 - least));
        let within = |range: &RangeInclusive<u8>| from(*range.start()) ^ from(range.end() + 1);
        word | !ranges.iter().map(within).fold(0, |found, within| found | within)
    })
}

/// The place of the first byte whose top bit `flag` sets, eight bytes at a time; or else `LEN`.
#[inline(always)]
fn first_flagged<const LEN: usize>(block: &[u8; LEN], flag: impl Fn(u64) -> u64) -> usize {
    for (nth, &bytes) in block.as_chunks().0.iter().enumerate() {
        let flags = flag(u64::from_le_bytes(bytes)) & each(0x80);
        if flags != 0 {
            return 8 * nth + flags.trailing_zeros() as usize / 8;
        }
    }
    LEN
}

const fn each(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

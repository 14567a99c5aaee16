//! What a kernel works on: a few hundred fields, small enough to stay in the first-level cache.

use token_core::Span;

use crate::arch::Rows;
use crate::arch::lanes::{Cpu, Lanes};

/// The most fields in a batch.
pub(crate) const FIELDS: usize = 512;

/// Room for those, for one more block's worth, and for a vector store that starts at the last.
const SLOTS: usize = FIELDS + 128;

/// Spans of a text, and what has become of each.
///
/// Entries from `len` on are stale. Kernels may read and write them, so that a last vector needs no
/// special case.
#[repr(C, align(64))]
pub(crate) struct Batch {
    pub(crate) starts: Offsets,
    pub(crate) ends: Offsets,
    /// Where each field's exponent starts, once exponents have been read.
    pub(super) mantissa_ends: Offsets,
    /// Each field's value, or zero if it is declined or missing. Before that, its exponent.
    pub(crate) lanes: [u64; FIELDS + 8],
    /// The fields that are left to be converted alone.
    pub(crate) declined: Bits,
    /// The fields that are known to have no value.
    pub(crate) missing: Bits,
    pub(crate) len: usize,
}

impl Batch {
    pub(crate) const EMPTY: Self = Self {
        starts: Offsets([0; SLOTS]),
        ends: Offsets([0; SLOTS]),
        mantissa_ends: Offsets([0; SLOTS]),
        lanes: [0; FIELDS + 8],
        declined: Bits::NONE,
        missing: Bits::NONE,
        len: 0,
    };

    #[inline]
    pub(crate) fn span(&self, index: usize) -> Span {
        Span::new(self.starts.0[index] as usize, self.ends.0[index] as usize)
    }

    /// The index of the first field of each vector.
    #[inline(always)]
    pub(super) fn firsts<C: Cpu>(&self) -> impl Iterator<Item = usize> + use<C> {
        (0..self.len.min(FIELDS).div_ceil(C::LANES)).map(|vector| vector * C::LANES)
    }

    /// Fills the last vector with copies of the last field, so that nothing stale holds it back.
    pub(crate) fn pad(&mut self) {
        if let Some(last) = self.len.checked_sub(1) {
            for Offsets(offsets) in [&mut self.starts, &mut self.ends] {
                let offset = offsets[last];
                offsets[last..last + 8].fill(offset);
            }
        }
    }
}

/// One offset into the text for each field. The methods take one vector's worth, from `first` on.
#[derive(Clone)]
pub(crate) struct Offsets(pub(crate) [u32; SLOTS]);

impl Offsets {
    #[inline(always)]
    pub(super) fn load<C: Cpu>(&self, cpu: C, first: usize) -> C::Lanes {
        cpu.widen(&self.0[first..])
    }

    #[inline(always)]
    pub(super) fn store<C: Cpu>(&mut self, first: usize, lanes: C::Lanes) {
        lanes.store_halves(&mut self.0[first..]);
    }

    /// `None` if one of them is too near an end of `text` for the loads to stay inside it.
    #[inline(always)]
    pub(super) fn rows<'a, C: Cpu, const BEFORE: usize, const AFTER: usize>(
        &'a self,
        text: &'a [u8],
        first: usize,
    ) -> Option<Rows<'a, BEFORE, AFTER>> {
        Rows::new(text, &self.0[first..first + C::LANES])
    }
}

/// A set of a batch's fields.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Bits(pub(crate) [u64; FIELDS / 64]);

impl Bits {
    pub(crate) const NONE: Self = Self([0; FIELDS / 64]);

    /// The first `count` fields.
    #[inline]
    pub(crate) fn first(count: usize) -> Self {
        let in_word = |word: usize| count.saturating_sub(64 * word) as u32;
        Self(core::array::from_fn(|word| !u64::MAX.checked_shl(in_word(word)).unwrap_or(0)))
    }

    /// Adds fields from `first` on, by one bit for each. They do not cross a multiple of 64.
    #[inline(always)]
    pub(crate) fn insert(&mut self, first: usize, bits: u64) {
        self.0[first / 64] |= bits << (first % 64);
    }

    #[inline]
    pub(crate) fn len(self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    #[inline]
    pub(crate) fn and(self, other: Self) -> Self {
        Self(core::array::from_fn(|word| self.0[word] & other.0[word]))
    }

    #[inline]
    pub(crate) fn or(self, other: Self) -> Self {
        Self(core::array::from_fn(|word| self.0[word] | other.0[word]))
    }

    #[inline]
    pub(crate) fn without(self, other: Self) -> Self {
        Self(core::array::from_fn(|word| self.0[word] & !other.0[word]))
    }

    #[inline]
    pub(crate) fn indices(self) -> impl Iterator<Item = usize> {
        let (mut word, mut bits) = (0, self.0[0]);
        core::iter::from_fn(move || {
            while bits == 0 {
                word += 1;
                bits = *self.0.get(word)?;
            }
            let index = 64 * word + bits.trailing_zeros() as usize;
            bits &= bits - 1;
            Some(index)
        })
    }
}

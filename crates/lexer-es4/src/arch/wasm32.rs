//! WebAssembly with simd128. A module cannot ask for it at run time, so the build decides.
#![allow(unsafe_code)]

use core::arch::wasm32::*;
use core::ops::RangeInclusive;

use super::{AsciiSet, Cpu, Job, Window};

/// The one vector unit of this architecture.
#[derive(Clone, Copy)]
pub(crate) struct VectorUnit;

impl VectorUnit {
    pub(super) fn detect() -> impl Iterator<Item = Self> {
        core::iter::once(Self)
    }

    pub(super) fn name(self) -> &'static str {
        "simd128"
    }

    #[inline(never)]
    pub(crate) fn run(self, job: impl Job) {
        assert!(
            const { token_core::allows_vector_unit("simd128") },
            "the build leaves this unit out"
        );
        job.run(self);
    }
}

impl Cpu for VectorUnit {
    #[inline(always)]
    fn members(self, window: &Window, set: AsciiSet) -> u64 {
        // A byte beyond ASCII picks no bit.
        const BIT_OF_NIBBLE: v128 = u64x2(0x8040_2010_0804_0201, 0);
        !top_bits(window, |bytes| {
            let row = u8x16_swizzle(load(&set.0), v128_and(bytes, u8x16_splat(0x0F)));
            let bit = u8x16_swizzle(BIT_OF_NIBBLE, u8x16_shr(bytes, 4));
            u8x16_eq(v128_and(row, bit), u8x16_splat(0))
        })
    }

    #[inline(always)]
    fn matches(self, window: &Window, byte: u8) -> u64 {
        top_bits(window, |bytes| u8x16_eq(bytes, u8x16_splat(byte)))
    }
}

#[inline(always)]
pub(crate) fn len_before<const N: usize>(block: &[u8; 32], stops: [u8; N]) -> usize {
    let found = top_bits(block, |bytes| {
        let or_stop = |found, &stop| v128_or(found, u8x16_eq(bytes, u8x16_splat(stop)));
        stops.iter().fold(u8x16_splat(0), or_stop)
    });
    (found as u32).trailing_zeros() as usize
}

#[inline(always)]
pub(crate) fn len_within<const N: usize>(
    block: &[u8; 16],
    ranges: [RangeInclusive<u8>; N],
) -> usize {
    let (bytes, mut found) = (load(block), u8x16_splat(0));
    for (low, high) in ranges.map(RangeInclusive::into_inner) {
        // The addition makes the range the highest signed bytes.
        let raised = u8x16_add(bytes, u8x16_splat(0x7F - high));
        found = v128_or(found, i8x16_gt(raised, u8x16_splat(0x7E - (high - low))));
    }
    u32::from(u8x16_bitmask(found)).trailing_ones() as usize
}

/// The top bit of each byte that `test` makes of the block's.
#[inline(always)]
fn top_bits<const LEN: usize>(block: &[u8; LEN], test: impl Fn(v128) -> v128) -> u64 {
    let mut bits = 0;
    for (nth, bytes) in block.as_chunks().0.iter().enumerate() {
        bits |= u64::from(u8x16_bitmask(test(load(bytes)))) << (16 * nth);
    }
    bits
}

#[inline(always)]
fn load(bytes: &[u8; 16]) -> v128 {
    // SAFETY: The load reads exactly the array, and needs no alignment.
    unsafe { v128_load(bytes.as_ptr().cast()) }
}

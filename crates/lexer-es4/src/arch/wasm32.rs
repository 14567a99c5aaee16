//! WebAssembly with simd128. A module cannot ask for it at run time, so the build decides.
#![allow(unsafe_code)]

use core::arch::wasm32::*;
use core::mem::transmute;
use core::ops::RangeInclusive;

use super::pack::{self, Eights};
use super::{AsciiSet, Cpu, Job, Marks, Packed, Table, Window};

/// The one vector unit of this architecture.
#[derive(Clone, Copy)]
pub(crate) struct VectorUnit;

/// Byte `i` has bit `i`, and from 8 on none. So a byte beyond ASCII picks no bit.
const BIT_OF_NIBBLE: v128 = u64x2(0x8040_2010_0804_0201, 0);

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

    /// A swizzle looks up one row of the table, and gives zero for an index beyond it.
    #[inline(always)]
    fn table_bits(self, table: &Table, bytes: &Window, nths: &Window) -> u64 {
        let mut misses = 0;
        for (quarter, (bytes, nths)) in
            bytes.as_chunks().0.iter().zip(nths.as_chunks().0).enumerate()
        {
            let mut entries = u8x16_splat(0);
            for (nth, row) in table.0.as_chunks().0.iter().enumerate() {
                let index = u8x16_sub(load(bytes), u8x16_splat(16 * nth as u8));
                entries = v128_or(entries, u8x16_swizzle(load(row), index));
            }
            let bit = u8x16_swizzle(BIT_OF_NIBBLE, load(nths));
            misses |= u64::from(u8x16_bitmask(u8x16_eq(v128_and(entries, bit), u8x16_splat(0))))
                << (16 * quarter);
        }
        !misses
    }

    #[inline(always)]
    fn differences(self, a: &[u32; 64], b: &[u32; 64]) -> Window {
        let mut all = [u8x16_splat(0); 4];
        let (a, b) = (a.as_chunks::<16>().0, b.as_chunks::<16>().0);
        for (out, (&a, &b)) in all.iter_mut().zip(a.iter().zip(b)) {
            // SAFETY: Any integers make valid vectors of the same size.
            let [a, b] = unsafe { transmute::<[[u32; 16]; 2], [[v128; 4]; 2]>([a, b]) };
            let low = u16x8_narrow_i32x4(u32x4_sub(a[0], b[0]), u32x4_sub(a[1], b[1]));
            let high = u16x8_narrow_i32x4(u32x4_sub(a[2], b[2]), u32x4_sub(a[3], b[3]));
            *out = u8x16_narrow_i16x8(low, high);
        }
        // SAFETY: Any vectors make valid bytes.
        unsafe { transmute::<[v128; 4], Window>(all) }
    }

    #[inline(always)]
    fn pack<T: From<u8>>(self, window: &Window, marks: Marks, base: u32, out: Packed<'_, T>) {
        pack::pack(self, window, marks, base, out);
    }
}

impl Eights for VectorUnit {
    #[inline(always)]
    fn shuffle(self, bytes: &[u8; 8], places: &[u8; 8]) -> [u8; 8] {
        u64x2_extract_lane::<0>(u8x16_swizzle(low_half(bytes), low_half(places))).to_le_bytes()
    }

    #[inline(always)]
    fn widen(self, places: &[u8; 8], group: u8, base: u32) -> [u32; 8] {
        let places = u16x8_extend_low_u8x16(low_half(places));
        let base = u32x4_splat(base.wrapping_add(8 * u32::from(group)));
        let (low, high) = (u32x4_extend_low_u16x8(places), u32x4_extend_high_u16x8(places));
        // SAFETY: Any vectors make valid integers of the same size.
        unsafe { transmute::<[v128; 2], [u32; 8]>([u32x4_add(low, base), u32x4_add(high, base)]) }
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

#[inline(always)]
fn low_half(bytes: &[u8; 8]) -> v128 {
    // SAFETY: The load reads exactly the array, and needs no alignment.
    unsafe { v128_load64_zero(bytes.as_ptr().cast()) }
}

//! Single numbers, with SSE2. It needs no detection, so these can be inlined into a caller. The
//! `portable` module says what each function does.
//!
//! # Safety
//!
//! Every `unsafe` block here rests on the same two facts. The module is compiled only for targets
//! that always have SSE2. And any sixteen bytes are a valid vector.
#![allow(clippy::undocumented_unsafe_blocks, reason = "the module's comment covers them all")]

use core::arch::x86_64::*;
use core::mem::transmute;

#[inline(always)]
pub(crate) fn combine_two(first: u64, second: u64) -> Option<(u64, u64)> {
    let values = unsafe { _mm_set_epi64x(second as i64, first as i64) };
    (above_nine(values) == 0).then(|| combine(values))
}

#[inline(always)]
pub(crate) fn padded_digits(text: &[u8; 17], whole: usize, count: usize) -> (u64, u64) {
    /// Sixteen bytes from index `16 - n` are a mask of the first `n`.
    const MASKS: &[u8] = [[0xFF; 16], [0; 16]].as_flattened();
    let (before_point, digits) = (load(MASKS, 16 - whole % 16), load(MASKS, 16 - count % 16));
    unsafe {
        let closed = _mm_or_si128(
            _mm_and_si128(before_point, load(text, 0)),
            _mm_andnot_si128(before_point, load(text, 1)),
        );
        combine(_mm_and_si128(values(closed), digits))
    }
}

#[inline(always)]
pub(crate) fn non_digits(block: &[u8; 32]) -> u32 {
    above_nine(values(load(block, 16))) << 16 | above_nine(values(load(block, 0)))
}

#[inline(always)]
pub(crate) fn matches(block: &[u8; 32], byte: u8) -> u32 {
    let half = |at| unsafe {
        _mm_movemask_epi8(_mm_cmpeq_epi8(load(block, at), _mm_set1_epi8(byte as i8))) as u32
    };
    half(16) << 16 | half(0)
}

#[inline(always)]
fn load(bytes: &[u8], at: usize) -> __m128i {
    let bytes: [u8; 16] = *bytes[at..].first_chunk().expect("the caller's array is long enough");
    unsafe { transmute(bytes) }
}

#[inline(always)]
fn values(bytes: __m128i) -> __m128i {
    unsafe { _mm_xor_si128(bytes, _mm_set1_epi8(b'0' as i8)) }
}

#[inline(always)]
fn above_nine(values: __m128i) -> u32 {
    unsafe { _mm_movemask_epi8(_mm_adds_epu8(values, _mm_set1_epi8(0x7F - 9))) as u32 }
}

#[inline(always)]
fn combine(values: __m128i) -> (u64, u64) {
    unsafe {
        let pairs = _mm_srli_epi16::<8>(_mm_mullo_epi16(values, _mm_set1_epi16(10 << 8 | 1)));
        let fours = _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100));
        let eights =
            _mm_madd_epi16(_mm_packs_epi32(fours, fours), _mm_set1_epi32(1 << 16 | 10_000));
        let both = _mm_cvtsi128_si64(eights) as u64;
        (both & 0xFFFF_FFFF, both >> 32)
    }
}

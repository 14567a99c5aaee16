//! Single numbers, with SSE2.
//!
//! # Safety
//!
//! Every `unsafe` block here rests on the same two facts. The module is compiled only for targets
//! that always have SSE2. And every load reads within the array that a reference points to, whose
//! units are `u8` or `u16` because `CodeUnit` is sealed.
#![allow(clippy::undocumented_unsafe_blocks, reason = "the module's comment covers them all")]

use core::arch::x86_64::*;

use token_core::CodeUnit;

use crate::arch::block::Register;
use crate::arch::lanes::instructions;

#[derive(Clone, Copy)]
pub(crate) struct Sse2(__m128i);

impl Sse2 {
    /// Four numbers of four digits each.
    #[inline(always)]
    fn join_fours(self) -> __m128i {
        unsafe {
            let pairs = _mm_srli_epi16::<8>(_mm_mullo_epi16(self.0, _mm_set1_epi16(10 << 8 | 1)));
            _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100))
        }
    }
}

/// Four numbers of eight digits each, from two results of [`Sse2::join_fours`].
#[inline(always)]
fn join_pairs(first: __m128i, second: __m128i) -> __m128i {
    unsafe { _mm_madd_epi16(_mm_packs_epi32(first, second), _mm_set1_epi32(1 << 16 | 10_000)) }
}

// UTF-16 is narrowed by a pack that takes its units as signed, so that those from 0x100 saturate
// to 0xFF, and those from 0x8000 to zero.
impl Register for Sse2 {
    #[inline(always)]
    fn load_eight<U: CodeUnit>(units: &[U; 8]) -> u64 {
        unsafe {
            if size_of::<U>() == 1 {
                return units.as_ptr().cast::<u64>().read_unaligned();
            }
            let wide = _mm_loadu_si128(units.as_ptr().cast());
            _mm_cvtsi128_si64(_mm_packus_epi16(wide, wide)) as u64
        }
    }

    #[inline(always)]
    fn load_four<U: CodeUnit>(units: &[U; 4]) -> u32 {
        unsafe {
            if size_of::<U>() == 1 {
                return units.as_ptr().cast::<u32>().read_unaligned();
            }
            let wide = _mm_loadu_si64(units.as_ptr().cast());
            _mm_cvtsi128_si32(_mm_packus_epi16(wide, wide)) as u32
        }
    }

    #[inline(always)]
    fn load<U: CodeUnit>(units: &[U; 16]) -> Self {
        unsafe {
            let first = _mm_loadu_si128(units.as_ptr().cast());
            if size_of::<U>() == 1 {
                return Self(first);
            }
            Self(_mm_packus_epi16(first, _mm_loadu_si128(units[8..].as_ptr().cast())))
        }
    }

    #[inline(always)]
    fn from_words(low: u64, high: u64) -> Self {
        unsafe { Self(_mm_set_epi64x(high as i64, low as i64)) }
    }

    #[inline(always)]
    fn from_overlapping<U: CodeUnit>(first: &[U; 8], last: &[U; 8], overlap: usize) -> Self {
        let [first, last] =
            [first, last].map(|eight| Self::from_words(Self::load_eight(eight), 0).0);
        unsafe {
            Self(_mm_unpacklo_epi64(
                first,
                _mm_srl_epi64(last, _mm_cvtsi32_si128(8 * overlap as i32)),
            ))
        }
    }

    instructions! {
        and(a, b) = _mm_and_si128(a, b);
        and_not(a, b) = _mm_andnot_si128(b, a);
        xor(a, b) = _mm_xor_si128(a, b);
        shift_up(a) = _mm_slli_si128::<1>(a);
        digit_values(a) = _mm_subs_epu8(a, _mm_set1_epi8(b'0' as i8));
    }

    #[inline(always)]
    fn matches(self, byte: u8) -> u32 {
        unsafe { _mm_movemask_epi8(_mm_cmpeq_epi8(self.0, _mm_set1_epi8(byte as i8))) as u32 }
    }

    #[inline(always)]
    fn above(self, limit: u8) -> u32 {
        unsafe {
            _mm_movemask_epi8(_mm_adds_epu8(self.0, _mm_set1_epi8(0x7F - limit as i8))) as u32
        }
    }

    #[inline(always)]
    fn digits(self) -> u32 {
        // The addition makes the digits the ten highest signed bytes.
        unsafe {
            let raised = _mm_add_epi8(self.0, _mm_set1_epi8(i8::MAX - b'9' as i8));
            _mm_movemask_epi8(_mm_cmpgt_epi8(raised, _mm_set1_epi8(i8::MAX - 10))) as u32
        }
    }

    #[inline(always)]
    fn join_eights(self) -> [u64; 2] {
        let fours = self.join_fours();
        let both = unsafe { _mm_cvtsi128_si64(join_pairs(fours, fours)) } as u64;
        [both & 0xFFFF_FFFF, both >> 32]
    }

    #[inline(always)]
    fn join_sixteen_each(self, other: Self) -> [u64; 2] {
        let eights = join_pairs(self.join_fours(), other.join_fours());
        unsafe {
            let upper = _mm_mul_epu32(eights, _mm_set1_epi64x(100_000_000));
            core::mem::transmute(_mm_add_epi64(upper, _mm_srli_epi64::<32>(eights)))
        }
    }
}

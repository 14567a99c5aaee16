//! x86-64. Single numbers use SSE2, which needs no detection and so can be inlined into a caller.
#![allow(unsafe_code)]

/// Whether the processor has all of these. The standard library asks it once, and remembers.
#[cfg(feature = "std")]
macro_rules! has_features {
    ($($feature:tt),*) => { $(std::is_x86_feature_detected!($feature))&&* };
}
#[cfg(not(feature = "std"))]
macro_rules! has_features {
    ($($feature:tt),*) => { cfg!(all($(target_feature = $feature),*)) };
}

mod avx2;
mod avx512;

use core::arch::x86_64::*;

use crate::column::kernel::lanes::Job;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum VectorUnit {
    Avx512(avx512::Avx512),
    Avx2(avx2::Avx2),
}

impl VectorUnit {
    /// The fastest first.
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        [avx512::Avx512::detect().map(Self::Avx512), avx2::Avx2::detect().map(Self::Avx2)]
            .into_iter()
            .flatten()
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Avx512(_) => "avx512",
            Self::Avx2(_) => "avx2",
        }
    }

    #[inline]
    pub(crate) fn run(self, job: impl Job) {
        match self {
            Self::Avx512(cpu) => cpu.run(job),
            Self::Avx2(cpu) => cpu.run(job),
        }
    }
}

#[inline(always)]
pub(crate) fn combine_two(first: u64, second: u64) -> Option<(u64, u64)> {
    // SAFETY: The module is compiled only with SSE2, and nothing here touches memory.
    unsafe {
        let values = _mm_set_epi64x(second as i64, first as i64);
        if _mm_movemask_epi8(_mm_adds_epu8(values, _mm_set1_epi8(0x7F - 9))) != 0 {
            return None;
        }
        let pairs = _mm_srli_epi16::<8>(_mm_mullo_epi16(values, _mm_set1_epi16(10 << 8 | 1)));
        let fours = _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100));
        let eights =
            _mm_madd_epi16(_mm_packs_epi32(fours, fours), _mm_set1_epi32(1 << 16 | 10_000));
        let both = _mm_cvtsi128_si64(eights) as u64;
        Some((both & 0xFFFF_FFFF, both >> 32))
    }
}

#[inline(always)]
pub(crate) fn non_digits(block: &[u8; 32]) -> u32 {
    // SAFETY: The module is compiled only with SSE2, and any 32 bytes are two valid vectors.
    let [low, high] = unsafe {
        core::mem::transmute::<[u8; 32], [__m128i; 2]>(*block).map(|half| {
            let values = _mm_xor_si128(half, _mm_set1_epi8(b'0' as i8));
            _mm_movemask_epi8(_mm_adds_epu8(values, _mm_set1_epi8(0x7F - 9))) as u32
        })
    };
    high << 16 | low
}

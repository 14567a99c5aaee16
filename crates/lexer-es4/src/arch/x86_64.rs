//! x86-64: AVX2 for the fast lane, chosen at run time, and SSE2 for searches.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::mem::transmute;

use super::{AsciiSet, Classifier, Job, portable};

/// Proof that the processor has AVX2 and both sets of bit instructions.
#[derive(Clone, Copy)]
struct Avx2(());

impl Avx2 {
    #[inline]
    fn detect() -> Option<Self> {
        #[cfg(feature = "std")]
        let found = std::is_x86_feature_detected!("avx2")
            && std::is_x86_feature_detected!("bmi1")
            && std::is_x86_feature_detected!("bmi2");
        #[cfg(not(feature = "std"))]
        let found =
            cfg!(all(target_feature = "avx2", target_feature = "bmi1", target_feature = "bmi2"));
        found.then_some(Self(()))
    }
}

#[inline]
pub(crate) fn run(job: impl Job) {
    #[target_feature(enable = "avx2,bmi1,bmi2")]
    fn enabled(cpu: Avx2, job: impl Job) {
        job.run(Some(cpu));
    }
    match Avx2::detect() {
        // SAFETY: `cpu` proves the features.
        Some(cpu) => unsafe { enabled(cpu, job) },
        None => portable::run(job),
    }
}

impl Classifier for Avx2 {
    #[inline(always)]
    fn members<const N: usize>(self, window: &[u8; 64], sets: &[AsciiSet; N]) -> [u64; N] {
        let mut masks = [0; N];
        // SAFETY: `self` proves the features, and any bytes make valid vectors of the same size.
        unsafe {
            let bit_of_nibble = _mm256_set1_epi64x(0x8040_2010_0804_0201_u64 as i64);
            for (half, bytes) in
                transmute::<[u8; 64], [__m256i; 2]>(*window).into_iter().enumerate()
            {
                let nibbles =
                    _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(0x0F));
                let bit = _mm256_shuffle_epi8(bit_of_nibble, nibbles);
                for (mask, set) in masks.iter_mut().zip(sets) {
                    // A byte beyond ASCII shuffles to an empty row.
                    let row =
                        _mm256_shuffle_epi8(transmute::<[[u8; 16]; 2], __m256i>([set.0; 2]), bytes);
                    let found = _mm256_cmpeq_epi8(_mm256_and_si256(row, bit), bit);
                    *mask |= u64::from(_mm256_movemask_epi8(found) as u32) << (32 * half);
                }
            }
        }
        masks
    }
}

#[inline(always)]
pub(crate) fn len_before<const N: usize>(block: &[u8; 32], stops: [u8; N]) -> usize {
    let mut mask = 0;
    // SAFETY: The module is compiled only with SSE2, and any 32 bytes are two valid vectors.
    unsafe {
        for (half, bytes) in transmute::<[u8; 32], [__m128i; 2]>(*block).into_iter().enumerate() {
            let mut found = _mm_setzero_si128();
            for stop in stops {
                found = _mm_or_si128(found, _mm_cmpeq_epi8(bytes, _mm_set1_epi8(stop as i8)));
            }
            mask |= (_mm_movemask_epi8(found) as u32) << (16 * half);
        }
    }
    mask.trailing_zeros() as usize
}

//! x86-64: AVX2 for the fast lane, chosen at run time, and SSE2 for searches. AVX-512 gains nothing,
//! because the time goes into the tokens and not into the masks.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::mem::transmute;

use super::{AsciiSet, Classifier, Job};

/// Proof that the processor has the features which [`run`](Self::run) enables.
#[derive(Clone, Copy)]
pub(crate) struct VectorUnit(());

impl VectorUnit {
    pub(crate) fn detect() -> Option<Self> {
        #[cfg(feature = "std")]
        use std::is_x86_feature_detected as has;
        #[cfg(not(feature = "std"))]
        macro_rules! has {
            ($feature:tt) => {
                cfg!(target_feature = $feature)
            };
        }
        let features = [has!("avx2"), has!("bmi1"), has!("bmi2"), has!("pclmulqdq")];
        (!features.contains(&false)).then_some(Self(()))
    }

    #[inline(always)]
    pub(crate) fn run(self, job: impl Job) {
        #[target_feature(enable = "avx2,bmi1,bmi2,pclmulqdq")]
        fn enabled(unit: VectorUnit, job: impl Job) {
            job.run(unit);
        }
        // SAFETY: `self` proves the features.
        unsafe { enabled(self, job) }
    }
}

/// Byte `i` of each eight has bit `i`.
const BIT_OF_NIBBLE: i64 = 0x8040_2010_0804_0201_u64.cast_signed();

impl Classifier for VectorUnit {
    #[inline(always)]
    fn members<const N: usize>(self, window: &[u8; 64], sets: &[AsciiSet; N]) -> [u64; N] {
        let mut masks = [0; N];
        // SAFETY: `self` proves the features, and any bytes make valid vectors of the same size.
        unsafe {
            for (half, bytes) in
                transmute::<[u8; 64], [__m256i; 2]>(*window).into_iter().enumerate()
            {
                let nibbles =
                    _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(0x0F));
                let bit = _mm256_shuffle_epi8(_mm256_set1_epi64x(BIT_OF_NIBBLE), nibbles);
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

    #[inline(always)]
    fn running_parity(self, bits: u64) -> u64 {
        // SAFETY: `self` proves the features, and nothing here touches memory.
        unsafe {
            let product =
                _mm_clmulepi64_si128::<0>(_mm_cvtsi64_si128(bits as i64), _mm_set1_epi8(-1));
            _mm_cvtsi128_si64(product) as u64
        }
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

//! x86-64: AVX-512 or AVX2 for the fast lane, chosen at run time, and SSE2 for searches.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::mem::transmute;

use super::{AsciiSet, Classifier, Job};

/// Whether the processor has all of these. The standard library asks it once, and remembers.
#[cfg(feature = "std")]
macro_rules! has_features {
    ($($feature:tt),*) => { $(std::is_x86_feature_detected!($feature))&&* };
}
#[cfg(not(feature = "std"))]
macro_rules! has_features {
    ($($feature:tt),*) => { cfg!(all($(target_feature = $feature),*)) };
}

/// Proof that the processor has the features which [`VectorUnit::run`] enables for it.
#[derive(Clone, Copy)]
pub(crate) struct Avx2(());

/// The same for AVX-512. It asks for VBMI2 only to leave out processors that wide vectors slow down.
#[derive(Clone, Copy)]
pub(crate) struct Avx512(Avx2);

#[derive(Clone, Copy)]
pub(crate) enum VectorUnit {
    Avx512(Avx512),
    Avx2(Avx2),
}

impl VectorUnit {
    /// The fastest first.
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        let avx2 = has_features!("avx2", "bmi1", "bmi2", "pclmulqdq").then_some(Avx2(()));
        let avx512 = avx2.filter(|_| has_features!("avx512bw", "avx512vbmi2")).map(Avx512);
        [avx512.map(Self::Avx512), avx2.map(Self::Avx2)].into_iter().flatten()
    }

    #[inline(always)]
    pub(crate) fn run(self, job: impl Job) {
        #[target_feature(enable = "avx512bw,bmi1,bmi2,pclmulqdq")]
        fn with_avx512(cpu: Avx512, job: impl Job) {
            job.run(cpu);
        }
        #[target_feature(enable = "avx2,bmi1,bmi2,pclmulqdq")]
        fn with_avx2(cpu: Avx2, job: impl Job) {
            job.run(cpu);
        }
        // SAFETY: `cpu` proves the features.
        unsafe {
            match self {
                Self::Avx512(cpu) => with_avx512(cpu, job),
                Self::Avx2(cpu) => with_avx2(cpu, job),
            }
        }
    }
}

/// Byte `i` of each eight has bit `i`.
const BIT_OF_NIBBLE: i64 = 0x8040_2010_0804_0201_u64.cast_signed();

impl Classifier for Avx512 {
    #[inline(always)]
    fn members<const N: usize>(self, window: &[u8; 64], sets: &[AsciiSet; N]) -> [u64; N] {
        let mut masks = [0; N];
        // SAFETY: `self` proves the features, and any bytes make a valid vector of the same size.
        unsafe {
            let bytes = transmute::<[u8; 64], __m512i>(*window);
            let nibbles = _mm512_and_si512(_mm512_srli_epi16::<4>(bytes), _mm512_set1_epi8(0x0F));
            let bit = _mm512_shuffle_epi8(_mm512_set1_epi64(BIT_OF_NIBBLE), nibbles);
            for (mask, set) in masks.iter_mut().zip(sets) {
                let row =
                    _mm512_shuffle_epi8(transmute::<[[u8; 16]; 4], __m512i>([set.0; 4]), bytes);
                *mask = _mm512_test_epi8_mask(row, bit);
            }
        }
        masks
    }

    #[inline(always)]
    fn running_parity(self, bits: u64) -> u64 {
        self.0.running_parity(bits)
    }
}

impl Classifier for Avx2 {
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

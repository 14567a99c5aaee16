//! x86-64: AVX-512 or AVX2 for the kernel, chosen at run time, and SSE2 for searches.
#![allow(unsafe_code)]

mod avx2;
mod avx512;

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;
use core::ops::RangeInclusive;

use token_core::allows_vector_unit;

use super::Job;

#[derive(Clone, Copy)]
pub(crate) enum VectorUnit {
    Avx512(Avx512),
    Avx2(Avx2),
}

/// Proof that the processor has the features which `with_avx2` enables.
#[derive(Clone, Copy)]
pub(crate) struct Avx2(());

/// The same for `with_avx512`.
#[derive(Clone, Copy)]
pub(crate) struct Avx512(Avx2);

impl VectorUnit {
    #[inline]
    pub(super) fn detect() -> impl Iterator<Item = Self> {
        #[cfg(feature = "std")]
        use std::is_x86_feature_detected as has;
        #[cfg(not(feature = "std"))]
        macro_rules! has {
            ($feature:tt) => {
                cfg!(target_feature = $feature)
            };
        }
        let features = [
            has!("avx2"),
            has!("bmi1"),
            has!("bmi2"),
            has!("lzcnt"),
            has!("popcnt"),
            has!("pclmulqdq"),
        ];
        let avx2 = (!features.contains(&false)).then_some(Avx2(()));
        let features = [has!("avx512bw"), has!("avx512vbmi"), has!("avx512vbmi2")];
        let avx512 = avx2.filter(|_| !features.contains(&false)).map(Avx512);
        avx512.map(Self::Avx512).into_iter().chain(avx2.map(Self::Avx2))
    }

    #[inline]
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Avx512(_) => "avx512",
            Self::Avx2(_) => "avx2",
        }
    }

    #[inline(always)]
    pub(crate) fn run(self, job: impl Job) {
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt,pclmulqdq")]
        fn with_avx2(cpu: Avx2, job: impl Job) {
            job.run(cpu);
        }
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt,pclmulqdq")]
        #[target_feature(enable = "avx512bw,avx512vbmi,avx512vbmi2")]
        fn with_avx512(cpu: Avx512, job: impl Job) {
            job.run_with_shuffles(cpu);
        }
        match self {
            // SAFETY: `cpu` proves the features.
            Self::Avx2(cpu) if const { allows_vector_unit("avx2") } => unsafe {
                with_avx2(cpu, job);
            },
            // SAFETY: `cpu` proves the features.
            Self::Avx512(cpu) if const { allows_vector_unit("avx512") } => unsafe {
                with_avx512(cpu, job);
            },
            _ => unreachable!("the build leaves this unit out, so it is not available"),
        }
    }
}

/// Byte `i` of each eight has bit `i`.
const BIT_OF_NIBBLE: i64 = 0x8040_2010_0804_0201_u64.cast_signed();

/// `mask` itself, but the compiler cannot see where it came from. It would otherwise redo each
/// operation on masks in vectors, or even bit by bit.
#[inline(always)]
fn opaque(mut mask: u64) -> u64 {
    // SAFETY: There is no instruction.
    unsafe { asm!("/* {} */", inout(reg) mask, options(pure, nomem, nostack, preserves_flags)) };
    mask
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

#[inline(always)]
pub(crate) fn len_within<const N: usize>(
    block: &[u8; 16],
    ranges: [RangeInclusive<u8>; N],
) -> usize {
    // SAFETY: The module is compiled only with SSE2, and any 16 bytes are a valid vector.
    unsafe {
        let (bytes, mut found) = (transmute::<[u8; 16], __m128i>(*block), _mm_setzero_si128());
        for (low, high) in ranges.map(RangeInclusive::into_inner) {
            // The addition makes the range the highest signed bytes.
            let raised = _mm_add_epi8(bytes, _mm_set1_epi8(i8::MAX - high as i8));
            let below = _mm_set1_epi8(i8::MAX - 1 - (high - low) as i8);
            found = _mm_or_si128(found, _mm_cmpgt_epi8(raised, below));
        }
        _mm_movemask_epi8(found).trailing_ones() as usize
    }
}

//! Four lanes, with AVX2 and FMA.
//!
//! # Safety
//!
//! Every `unsafe` block here rests on the same two facts. The processor has the features, because
//! an `Avx2` or a value made from one is at hand. And every load reads exactly the array that a
//! reference points to, with no demand on its alignment. A table's index is bounded just before its use.
#![allow(clippy::undocumented_unsafe_blocks, reason = "the module's comment covers them all")]

use core::arch::x86_64::*;

use super::{EIGHTS, lane};
use crate::arch::lanes::{Closure, Cpu, Job, Lanes, instructions, last_row};

/// Proof that the processor has the features.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Avx2(());

impl Avx2 {
    #[inline]
    pub(super) fn detect() -> Option<Self> {
        has_features!("avx2", "bmi1", "fma", "popcnt").then_some(Self(()))
    }

    #[inline]
    pub(super) fn run<J: Job>(self, job: J) -> J::Output {
        #[inline]
        #[target_feature(enable = "avx2,bmi1,fma,popcnt")]
        unsafe fn enabled<J: Job>(cpu: Avx2, job: J) -> J::Output {
            job.run(cpu)
        }
        unsafe { enabled(self, job) }
    }
}

impl Cpu for Avx2 {
    type Lanes = Vector;
    const LANES: usize = 4;

    #[inline(always)]
    fn in_own_frame<T>(self, work: impl FnOnce() -> T) -> T {
        self.run(Closure(work))
    }

    #[inline]
    fn splat(self, value: u64) -> Vector {
        unsafe { Vector(_mm256_set1_epi64x(value as i64)) }
    }

    #[inline(always)]
    fn load(self, values: &[u64]) -> Vector {
        unsafe { Vector(_mm256_loadu_si256(values[..4].as_ptr().cast())) }
    }

    #[inline(always)]
    fn widen(self, values: &[u32]) -> Vector {
        unsafe { Vector(_mm256_cvtepu32_epi64(_mm_loadu_si128(values[..4].as_ptr().cast()))) }
    }

    #[inline(always)]
    fn gather<'a>(self, row: impl Fn(usize) -> &'a [u8; 16]) -> [Vector; 2] {
        unsafe {
            let even = _mm256_loadu2_m128i(row(2).as_ptr().cast(), row(0).as_ptr().cast());
            let odd = _mm256_loadu2_m128i(row(3).as_ptr().cast(), row(1).as_ptr().cast());
            [Vector(_mm256_unpacklo_epi64(even, odd)), Vector(_mm256_unpackhi_epi64(even, odd))]
        }
    }

    #[inline(always)]
    fn look_up(self, table: &[u64; 16], index: Vector) -> Vector {
        // The gather instruction is slower than this on most processors.
        let index = index.and(self.splat(15));
        unsafe {
            let entry = |at| *table.get_unchecked(lane(&index, at)) as i64;
            Vector(_mm256_setr_epi64x(entry(0), entry(1), entry(2), entry(3)))
        }
    }

    #[inline(always)]
    fn look_up_rows<const N: usize>(self, table: &[[u8; 16]; N], index: Vector) -> [Vector; 2] {
        unsafe {
            let offset = Vector(_mm256_min_epu32(index.0, self.splat(last_row::<N>()).0)).shl(4);
            self.gather(|at| &*table.as_ptr().byte_add(lane(&offset, at)))
        }
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn bytes_where(self, block: &[u8; 64], test: impl Fn(Vector) -> Vector) -> u64 {
        unsafe {
            let [low, high] = core::mem::transmute::<[u8; 64], [Vector; 2]>(*block);
            u64::from(_mm256_movemask_epi8(test(low).0) as u32)
                | u64::from(_mm256_movemask_epi8(test(high).0) as u32) << 32
        }
    }
}

/// Only an `Avx2` makes one, so it proves the same features.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Vector(__m256i);

impl Lanes for Vector {
    instructions! {
        and(a, b) = _mm256_and_si256(a, b);
        or(a, b) = _mm256_or_si256(a, b);
        xor(a, b) = _mm256_xor_si256(a, b);
        and_not(a, b) = _mm256_andnot_si256(b, a);
        add(a, b) = _mm256_add_epi64(a, b);
        sub(a, b) = _mm256_sub_epi64(a, b);
        mul_low(a, b) = _mm256_mul_epu32(a, b);
        shl(a; bits) = _mm256_sll_epi64(a, _mm_cvtsi32_si128(bits as i32));
        shr(a; bits) = _mm256_srl_epi64(a, _mm_cvtsi32_si128(bits as i32));
        shl_each(a, bits) = _mm256_sllv_epi64(a, bits);
        eq(a, b) = _mm256_cmpeq_epi64(a, b);
        gt(a, b) = _mm256_cmpgt_epi64(a, b);
        eq_bytes(a, b) = _mm256_cmpeq_epi8(a, b);
        gt_bytes(a, b) = _mm256_cmpgt_epi8(a, b);
        select(mask, set, clear) = _mm256_blendv_epi8(clear, set, mask);
        spread(a) = _mm256_shuffle_epi8(a, _mm256_setr_epi64x(0, EIGHTS, 0, EIGHTS));
        saturating_sub_bytes(a, b) = _mm256_subs_epu8(a, b);
        sum_bytes(a) = _mm256_sad_epu8(a, _mm256_setzero_si256());
        float_add(a, b) = _mm256_add_pd(a, b);
        float_sub(a, b) = _mm256_sub_pd(a, b);
        float_mul(a, b) = _mm256_mul_pd(a, b);
        float_div(a, b) = _mm256_div_pd(a, b);
        mul_add(a, b, c) = _mm256_fmadd_pd(a, b, c);
        mul_sub(a, b, c) = _mm256_fmsub_pd(a, b, c);
    }

    #[inline(always)]
    fn combine_digits(self) -> Self {
        unsafe {
            let pairs = _mm256_maddubs_epi16(self.0, _mm256_set1_epi16(1 << 8 | 10));
            let fours = _mm256_madd_epi16(pairs, _mm256_set1_epi32(1 << 16 | 100));
            // Each lane's two fours move side by side, and zeros follow them.
            const FIRST: i64 = 0x0504_0100 - (1 << 32);
            const SECOND: i64 = FIRST + 0x0808_0808;
            let fours =
                _mm256_shuffle_epi8(fours, _mm256_setr_epi64x(FIRST, SECOND, FIRST, SECOND));
            Self(_mm256_madd_epi16(fours, _mm256_set1_epi32(1 << 16 | 10_000)))
        }
    }

    #[inline(always)]
    fn to_float(self) -> Self {
        // Each becomes the fraction bits of 2^52.
        let unit = Avx2(()).splat(((1_u64 << 52) as f64).to_bits());
        self.or(unit).float_sub(unit)
    }

    #[inline(always)]
    fn bits(self) -> u8 {
        unsafe { _mm256_movemask_pd(_mm256_castsi256_pd(self.0)) as u8 }
    }

    #[inline(always)]
    fn store(self, out: &mut [u64]) {
        unsafe { _mm256_storeu_si256(out[..4].as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn store_halves(self, out: &mut [u32]) {
        unsafe {
            let halves =
                _mm256_permutevar8x32_epi32(self.0, _mm256_setr_epi32(0, 2, 4, 6, 0, 0, 0, 0));
            _mm_storeu_si128(out[..4].as_mut_ptr().cast(), _mm256_castsi256_si128(halves));
        }
    }
}

//! Eight lanes, with the AVX-512 of Ice Lake, Zen 4 and later.
//!
//! # Safety
//!
//! Every `unsafe` block here rests on the same two facts. The processor has the features, because
//! an `Avx512` or a value made from one is at hand. And every load or store touches exactly the array that a
//! reference points to, with no demand on its alignment. A table's index is bounded just before its use.
#![allow(clippy::undocumented_unsafe_blocks, reason = "the module's comment covers them all")]
#![allow(clippy::incompatible_msrv, reason = "the build script has checked")]

use core::arch::x86_64::*;
use core::mem::transmute;

use super::{EIGHTS, lane};
use crate::arch::lanes::{Closure, Cpu, Job, Lanes, instructions, last_row};

/// Proof that the processor has the features.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Avx512(());

impl Avx512 {
    #[inline]
    pub(super) fn detect() -> Option<Self> {
        has_features!("avx512bw", "avx512dq", "avx512vbmi2", "bmi1", "popcnt").then_some(Self(()))
    }

    #[inline]
    pub(super) fn run<J: Job>(self, job: J) -> J::Output {
        #[inline]
        #[target_feature(enable = "avx512bw,avx512dq,avx512vbmi2,bmi1,popcnt")]
        unsafe fn enabled<J: Job>(cpu: Avx512, job: J) -> J::Output {
            job.run(cpu)
        }
        unsafe { enabled(self, job) }
    }
}

impl Cpu for Avx512 {
    type Lanes = Vector;
    const LANES: usize = 8;

    #[inline(always)]
    fn in_own_frame<T>(self, work: impl FnOnce() -> T) -> T {
        self.run(Closure(work))
    }

    #[inline]
    fn splat(self, value: u64) -> Vector {
        unsafe { Vector(_mm512_set1_epi64(value as i64)) }
    }

    #[inline(always)]
    fn load(self, values: &[u64]) -> Vector {
        unsafe { Vector(_mm512_loadu_si512(values[..8].as_ptr().cast())) }
    }

    #[inline(always)]
    fn widen(self, values: &[u32]) -> Vector {
        unsafe { Vector(_mm512_cvtepu32_epi64(_mm256_loadu_si256(values[..8].as_ptr().cast()))) }
    }

    #[inline(always)]
    fn gather<'a>(self, row: impl Fn(usize) -> &'a [u8; 16]) -> [Vector; 2] {
        unsafe {
            let even = transmute::<[[u8; 16]; 4], __m512i>([*row(0), *row(2), *row(4), *row(6)]);
            let odd = transmute::<[[u8; 16]; 4], __m512i>([*row(1), *row(3), *row(5), *row(7)]);
            [Vector(_mm512_unpacklo_epi64(even, odd)), Vector(_mm512_unpackhi_epi64(even, odd))]
        }
    }

    #[inline(always)]
    fn look_up(self, table: &[u64; 16], index: Vector) -> Vector {
        unsafe {
            let [low, high]: [__m512i; 2] = transmute(*table);
            Vector(_mm512_permutex2var_epi64(low, index.0, high))
        }
    }

    #[inline(always)]
    fn look_up_rows<const N: usize>(self, table: &[[u8; 16]; N], index: Vector) -> [Vector; 2] {
        unsafe {
            let offset = Vector(_mm512_min_epu32(index.0, self.splat(last_row::<N>()).0)).shl(4);
            self.gather(|at| &*table.as_ptr().byte_add(lane(&offset, at)))
        }
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn bytes_where(self, block: &[u8; 64], test: impl Fn(Vector) -> Vector) -> u64 {
        unsafe { _mm512_movepi8_mask(test(transmute::<[u8; 64], Vector>(*block)).0) }
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn positions(self, bits: u64, base: u32, out: &mut [u32; 64]) {
        let indices: [u8; 64] = core::array::from_fn(|index| index as u8);
        unsafe {
            // The zeroing form waits for its destination on Zen 4, which chains the blocks together.
            let indices = transmute::<[u8; 64], __m512i>(indices);
            let mut packed = _mm512_mask_compress_epi8(indices, bits, indices);
            for (round, sixteen) in (1..).zip(out.chunks_exact_mut(16)) {
                let wide = _mm512_cvtepu8_epi32(_mm512_castsi512_si128(packed));
                _mm512_storeu_si512(
                    sixteen.as_mut_ptr().cast(),
                    _mm512_add_epi32(wide, _mm512_set1_epi32(base as i32)),
                );
                if bits.count_ones() <= 16 * round {
                    break;
                }
                packed = _mm512_alignr_epi32::<4>(packed, packed);
            }
        }
    }
}

/// Only an `Avx512` makes one, so it proves the same features.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Vector(__m512i);

impl Lanes for Vector {
    instructions! {
        and(a, b) = _mm512_and_si512(a, b);
        or(a, b) = _mm512_or_si512(a, b);
        xor(a, b) = _mm512_xor_si512(a, b);
        and_not(a, b) = _mm512_andnot_si512(b, a);
        add(a, b) = _mm512_add_epi64(a, b);
        sub(a, b) = _mm512_sub_epi64(a, b);
        mul_low(a, b) = _mm512_mul_epu32(a, b);
        shl(a; bits) = _mm512_sll_epi64(a, _mm_cvtsi32_si128(bits as i32));
        shr(a; bits) = _mm512_srl_epi64(a, _mm_cvtsi32_si128(bits as i32));
        shl_each(a, bits) = _mm512_sllv_epi64(a, bits);
        eq(a, b) = _mm512_movm_epi64(_mm512_cmpeq_epi64_mask(a, b));
        gt(a, b) = _mm512_movm_epi64(_mm512_cmpgt_epi64_mask(a, b));
        eq_bytes(a, b) = _mm512_movm_epi8(_mm512_cmpeq_epi8_mask(a, b));
        gt_bytes(a, b) = _mm512_movm_epi8(_mm512_cmpgt_epi8_mask(a, b));
        spread(a) = _mm512_shuffle_epi8(a, _mm512_setr4_epi64(0, EIGHTS, 0, EIGHTS));
        to_float(a) = _mm512_cvtepi64_pd(a);
        saturating_sub_bytes(a, b) = _mm512_subs_epu8(a, b);
        sum_bytes(a) = _mm512_sad_epu8(a, _mm512_setzero_si512());
        float_add(a, b) = _mm512_add_pd(a, b);
        float_sub(a, b) = _mm512_sub_pd(a, b);
        float_mul(a, b) = _mm512_mul_pd(a, b);
        float_div(a, b) = _mm512_div_pd(a, b);
        mul_add(a, b, c) = _mm512_fmadd_pd(a, b, c);
        mul_sub(a, b, c) = _mm512_fmsub_pd(a, b, c);
    }

    #[inline(always)]
    fn combine_digits(self) -> Self {
        unsafe {
            let pairs = _mm512_maddubs_epi16(self.0, _mm512_set1_epi16(1 << 8 | 10));
            let fours = _mm512_madd_epi16(pairs, _mm512_set1_epi32(1 << 16 | 100));
            let upper = _mm512_mul_epu32(fours, _mm512_set1_epi64(10_000));
            Self(_mm512_add_epi64(upper, _mm512_srli_epi64::<32>(fours)))
        }
    }

    #[inline(always)]
    fn bits(self) -> u8 {
        unsafe { _mm512_movepi64_mask(self.0) }
    }

    #[inline(always)]
    fn store(self, out: &mut [u64]) {
        unsafe { _mm512_storeu_si512(out[..8].as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn store_halves(self, out: &mut [u32]) {
        unsafe { _mm256_storeu_si256(out[..8].as_mut_ptr().cast(), _mm512_cvtepi64_epi32(self.0)) }
    }
}

//! AVX2. A window is two vectors.

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;

use super::{Avx2, BIT_OF_NIBBLE, opaque};
use crate::arch::pack::{self, Eights};
use crate::arch::{AsciiSet, Cpu, Marks, Packed, Table, Window};

impl Avx2 {
    /// The top bit of each byte that `test` makes of the window's.
    #[inline(always)]
    fn top_bits(self, window: &Window, test: impl Fn(__m256i) -> __m256i) -> u64 {
        // SAFETY: `self` proves the features, and any bytes make valid vectors of the same size.
        unsafe {
            let [low, high] = transmute::<Window, [__m256i; 2]>(*window);
            opaque(
                u64::from(_mm256_movemask_epi8(test(low)) as u32)
                    | u64::from(_mm256_movemask_epi8(test(high)) as u32) << 32,
            )
        }
    }
}

impl Cpu for Avx2 {
    #[inline(always)]
    fn members(self, window: &Window, set: AsciiSet) -> u64 {
        // SAFETY: `self` proves the features, and any bytes make a valid vector of the same size.
        self.top_bits(
            window,
            #[inline(always)]
            |bytes| unsafe {
                let nibbles =
                    _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(0x0F));
                let bit = _mm256_shuffle_epi8(_mm256_set1_epi64x(BIT_OF_NIBBLE), nibbles);
                // A byte beyond ASCII shuffles to an empty row.
                let row =
                    _mm256_shuffle_epi8(transmute::<[[u8; 16]; 2], __m256i>([set.0; 2]), bytes);
                _mm256_cmpeq_epi8(_mm256_and_si256(row, bit), bit)
            },
        )
    }

    #[inline(always)]
    fn matches(self, window: &Window, byte: u8) -> u64 {
        // SAFETY: `self` proves the features, and nothing here touches memory.
        self.top_bits(
            window,
            #[inline(always)]
            |bytes| unsafe { _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(byte as i8)) },
        )
    }

    /// A shuffle looks up one row of the table, and gives zero for an index above 127. So each row
    /// has its turn, with a saturating addition that leaves only its own bytes below that.
    #[inline(always)]
    fn table_bits(self, table: &Table, bytes: &Window, nths: &Window) -> u64 {
        // SAFETY: `self` proves the features, and any bytes make valid vectors of the same size.
        unsafe {
            let [bytes, nths] = [bytes, nths].map(|all| transmute::<Window, [__m256i; 2]>(*all));
            let mut misses = 0;
            for half in 0..2 {
                let mut entries = _mm256_setzero_si256();
                for (nth, &row) in table.0.as_chunks().0.iter().enumerate() {
                    let in_row = _mm256_xor_si256(bytes[half], _mm256_set1_epi8(16 * nth as i8));
                    let index = _mm256_adds_epu8(in_row, _mm256_set1_epi8(0x70));
                    let row = transmute::<[[u8; 16]; 2], __m256i>([row; 2]);
                    entries = _mm256_or_si256(entries, _mm256_shuffle_epi8(row, index));
                }
                let bit = _mm256_shuffle_epi8(_mm256_set1_epi64x(BIT_OF_NIBBLE), nths[half]);
                let lacks =
                    _mm256_cmpeq_epi8(_mm256_and_si256(entries, bit), _mm256_setzero_si256());
                misses |= u64::from(_mm256_movemask_epi8(lacks) as u32) << (32 * half);
            }
            !misses
        }
    }

    #[inline(always)]
    fn differences(self, a: &[u32; 64], b: &[u32; 64]) -> Window {
        // SAFETY: `self` proves the features, and any integers make valid vectors, and the other way round.
        unsafe {
            let [a, b] = [a, b].map(|all| transmute::<[u32; 64], [__m256i; 8]>(*all));
            let mut halves = [_mm256_setzero_si256(); 2];
            for (half, at) in halves.iter_mut().zip([0, 4]) {
                let low = _mm256_packus_epi32(
                    _mm256_sub_epi32(a[at], b[at]),
                    _mm256_sub_epi32(a[at + 1], b[at + 1]),
                );
                let high = _mm256_packus_epi32(
                    _mm256_sub_epi32(a[at + 2], b[at + 2]),
                    _mm256_sub_epi32(a[at + 3], b[at + 3]),
                );
                *half = _mm256_permutevar8x32_epi32(
                    _mm256_packus_epi16(low, high),
                    _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7),
                );
            }
            transmute::<[__m256i; 2], Window>(halves)
        }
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

    #[inline(always)]
    fn pack<T: From<u8>>(self, window: &Window, marks: Marks, base: u32, out: Packed<'_, T>) {
        pack::pack(self, window, marks, base, out);
    }
}

impl Eights for Avx2 {
    #[inline(always)]
    fn shuffle(self, bytes: &[u8; 8], places: &[u8; 8]) -> [u8; 8] {
        // SAFETY: `self` proves the features, and nothing here touches memory.
        unsafe {
            _mm_cvtsi128_si64(_mm_shuffle_epi8(low_half(bytes), low_half(places))).to_le_bytes()
        }
    }

    #[inline(always)]
    fn widen(self, places: &[u8; 8], group: u8, base: u32) -> [u32; 8] {
        // SAFETY: `self` proves the features, and any vector makes valid integers of the same size.
        unsafe {
            let base =
                _mm256_add_epi32(opaque_splat(base), _mm256_set1_epi32(8 * i32::from(group)));
            transmute::<__m256i, [u32; 8]>(_mm256_add_epi32(
                _mm256_cvtepu8_epi32(low_half(places)),
                base,
            ))
        }
    }
}

/// Eight of `value`, as with [`opaque`]. The compiler would otherwise splat each sum anew.
#[inline]
#[target_feature(enable = "avx2")]
fn opaque_splat(value: u32) -> __m256i {
    let mut all = _mm256_set1_epi32(value as i32);
    // SAFETY: There is no instruction.
    unsafe { asm!("/* {} */", inout(ymm_reg) all, options(pure, nomem, nostack, preserves_flags)) };
    all
}

#[inline(always)]
fn low_half(bytes: &[u8; 8]) -> __m128i {
    // SAFETY: The module is compiled only with SSE2, and the load reads exactly the array.
    unsafe { _mm_loadl_epi64(bytes.as_ptr().cast()) }
}

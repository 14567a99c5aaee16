//! AVX-512 with VBMI2. A window is one vector.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::{Avx512, BIT_OF_NIBBLE, opaque};
use crate::arch::{AsciiSet, Cpu, Marks, Packed, Shuffles, Table, Window};

impl Cpu for Avx512 {
    #[inline(always)]
    fn members(self, window: &Window, set: AsciiSet) -> u64 {
        // SAFETY: `self` proves the features, and any bytes make a valid vector of the same size.
        unsafe {
            let bytes = transmute::<Window, __m512i>(*window);
            let nibbles = _mm512_and_si512(_mm512_srli_epi16::<4>(bytes), _mm512_set1_epi8(0x0F));
            let bit = _mm512_shuffle_epi8(_mm512_set1_epi64(BIT_OF_NIBBLE), nibbles);
            let row = _mm512_shuffle_epi8(transmute::<[[u8; 16]; 4], __m512i>([set.0; 4]), bytes);
            opaque(_mm512_test_epi8_mask(row, bit))
        }
    }

    #[inline(always)]
    fn matches(self, window: &Window, byte: u8) -> u64 {
        // SAFETY: `self` proves the features, and any bytes make a valid vector of the same size.
        unsafe {
            _mm512_cmpeq_epi8_mask(
                transmute::<Window, __m512i>(*window),
                _mm512_set1_epi8(byte as i8),
            )
        }
    }

    #[inline(always)]
    fn table_bits(self, table: &Table, bytes: &Window, nths: &Window) -> u64 {
        let (bytes, nths) = (self.load(bytes), self.load(nths));
        // SAFETY: `self` proves the features, and nothing here touches memory.
        unsafe {
            let bit = _mm512_shuffle_epi8(_mm512_set1_epi64(BIT_OF_NIBBLE), nths);
            _mm512_mask_test_epi8_mask(
                !_mm512_movepi8_mask(bytes),
                self.translate(bytes, table),
                bit,
            )
        }
    }

    #[inline(always)]
    fn differences(self, a: &[u32; 64], b: &[u32; 64]) -> Window {
        self.0.differences(a, b)
    }

    #[inline(always)]
    fn running_parity(self, bits: u64) -> u64 {
        self.0.running_parity(bits)
    }

    #[inline(always)]
    fn pack<T: From<u8>>(self, window: &Window, marks: Marks, base: u32, out: Packed<'_, T>) {
        let (starts, ends) = (self.places(marks.starts), self.places(marks.ends));
        *out.firsts = self.store(self.pick(self.load(window), starts)).map(T::from);
        self.widen(starts, base, out.starts);
        self.widen(ends, base, out.ends);
    }
}

impl Avx512 {
    /// Writes `base` plus each of the `places`.
    #[inline(always)]
    fn widen(self, places: __m512i, base: u32, out: &mut [u32; 64]) {
        // SAFETY: `self` proves the features, and any bits make valid vectors and integers.
        unsafe {
            for (out, places) in
                out.as_chunks_mut().0.iter_mut().zip(transmute::<__m512i, [__m128i; 4]>(places))
            {
                let sums =
                    _mm512_add_epi32(_mm512_cvtepu8_epi32(places), _mm512_set1_epi32(base as i32));
                *out = transmute::<__m512i, [u32; 16]>(sums);
            }
        }
    }
}

/// Any bytes are a valid vector, and the other way round, so each `transmute` is sound.
impl Shuffles for Avx512 {
    type Bytes = __m512i;

    #[inline(always)]
    fn load(self, bytes: &Window) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe { transmute::<Window, __m512i>(*bytes) }
    }

    #[inline(always)]
    fn store(self, bytes: __m512i) -> Window {
        // SAFETY: `self` proves the features.
        unsafe { transmute::<__m512i, Window>(bytes) }
    }

    #[inline(always)]
    fn splat(self, byte: u8) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_set1_epi8(byte as i8) }
    }

    #[inline(always)]
    fn add(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_add_epi8(a, b) }
    }

    #[inline(always)]
    fn subtract(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_sub_epi8(a, b) }
    }

    #[inline(always)]
    fn differ(self, a: __m512i, b: __m512i, so_far: __m512i) -> __m512i {
        // The formula, applied to the three columns of a truth table. Written as two operations, it
        // is compiled to a slow chain of masked comparisons.
        const TRUTH: i32 = (0xF0 ^ 0xCC) | 0xAA;
        // SAFETY: `self` proves the features.
        unsafe { _mm512_ternarylogic_epi64::<TRUTH>(a, b, so_far) }
    }

    #[inline(always)]
    fn select(self, mask: u64, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_mask_blend_epi8(mask, b, a) }
    }

    #[inline(always)]
    fn places_of(self, bytes: __m512i, byte: u8) -> u64 {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_cmpeq_epi8_mask(bytes, self.splat(byte)) }
    }

    #[inline(always)]
    fn places_from(self, bytes: __m512i, least: u8) -> u64 {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_cmpge_epu8_mask(bytes, self.splat(least)) }
    }

    #[inline(always)]
    fn places(self, mask: u64) -> __m512i {
        // The form that gives zeros after the places waits for its destination on Zen 4.
        // SAFETY: `self` proves the features.
        unsafe { _mm512_mask_compress_epi8(self.load(&PLACES), mask, self.load(&PLACES)) }
    }

    #[inline(always)]
    fn pick(self, bytes: __m512i, places: __m512i) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe { _mm512_permutexvar_epi8(places, bytes) }
    }

    #[inline(always)]
    fn translate(self, bytes: __m512i, table: &Table) -> __m512i {
        // SAFETY: `self` proves the features.
        unsafe {
            let [low, high] = transmute::<[u8; 128], [__m512i; 2]>(table.0);
            _mm512_permutex2var_epi8(low, bytes, high)
        }
    }
}

/// Each byte is its own index.
const PLACES: Window = {
    let (mut places, mut at) = ([0; _], 0);
    while at < places.len() {
        places[at] = at as u8;
        at += 1;
    }
    places
};

//! x86-64: AVX-512 or AVX2 for the kernel, chosen at run time, and SSE2 for searches.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::mem::transmute;
use core::ops::RangeInclusive;

use token_core::allows_vector_unit;

use super::{AsciiSet, Cpu, Job, Shuffles, Table, Window};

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

impl Avx2 {
    /// The top bit of each byte that `test` makes of the window's.
    #[inline(always)]
    fn top_bits(self, window: &Window, test: impl Fn(__m256i) -> __m256i) -> u64 {
        // SAFETY: `self` proves the features, and any bytes make valid vectors of the same size.
        unsafe {
            let [low, high] = transmute::<Window, [__m256i; 2]>(*window);
            u64::from(_mm256_movemask_epi8(test(low)) as u32)
                | u64::from(_mm256_movemask_epi8(test(high)) as u32) << 32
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

impl Cpu for Avx512 {
    #[inline(always)]
    fn members(self, window: &Window, set: AsciiSet) -> u64 {
        // SAFETY: `self` proves the features, and any bytes make a valid vector of the same size.
        unsafe {
            let bytes = transmute::<Window, __m512i>(*window);
            let nibbles = _mm512_and_si512(_mm512_srli_epi16::<4>(bytes), _mm512_set1_epi8(0x0F));
            let bit = _mm512_shuffle_epi8(_mm512_set1_epi64(BIT_OF_NIBBLE), nibbles);
            let row = _mm512_shuffle_epi8(transmute::<[[u8; 16]; 4], __m512i>([set.0; 4]), bytes);
            _mm512_test_epi8_mask(row, bit)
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
    fn running_parity(self, bits: u64) -> u64 {
        self.0.running_parity(bits)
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

    #[inline(always)]
    fn pairs(self, a: __m512i, b: __m512i, group: usize, base: u32) -> [[u32; 2]; 8] {
        // SAFETY: `self` proves the features.
        unsafe {
            // Of each eight bytes, the first comes from `a`, the fifth from `b`, and the rest are zero.
            let nth = _mm512_add_epi64(
                _mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7),
                _mm512_set1_epi64(8 * group as i64),
            );
            let places = _mm512_or_si512(
                _mm512_or_si512(nth, _mm512_slli_epi64::<32>(nth)),
                _mm512_set1_epi64(64 << 32),
            );
            let pairs = _mm512_maskz_permutex2var_epi8(0x1111_1111_1111_1111, a, places, b);
            transmute::<__m512i, [[u32; 2]; 8]>(_mm512_add_epi32(
                pairs,
                _mm512_set1_epi32(base as i32),
            ))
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

//! Two lanes, with simd128.

use core::arch::wasm32::*;

use super::{join_fours, join_pairs, load};
use crate::arch::lanes::{Cpu, Job, Lanes, Plain, last_row};
use crate::arch::twice::Twice;

/// The one vector unit of this architecture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct VectorUnit;

impl VectorUnit {
    pub(in crate::arch) fn detect() -> impl Iterator<Item = Self> {
        core::iter::once(Self)
    }

    pub(crate) fn name(self) -> &'static str {
        "simd128"
    }

    #[inline]
    pub(crate) fn run<J: Job>(self, job: J) -> J::Output {
        job.run(Twice(self))
    }
}

impl Cpu for VectorUnit {
    type Lanes = Vector;
    const LANES: usize = 2;

    #[inline(always)]
    fn in_own_frame<T>(self, work: impl FnOnce() -> T) -> T {
        self.run(Plain(work))
    }

    #[inline]
    fn splat(self, value: u64) -> Vector {
        Vector(u64x2_splat(value))
    }

    #[inline(always)]
    fn load(self, values: &[u64]) -> Vector {
        Vector(load(values))
    }

    #[inline(always)]
    fn widen(self, values: &[u32]) -> Vector {
        // SAFETY: The slice is as long as the load, which needs no alignment.
        Vector(unsafe { u64x2_load_extend_u32x2(values[..2].as_ptr()) })
    }

    #[inline(always)]
    fn gather<'a>(self, row: impl Fn(usize) -> &'a [u8; 16]) -> [Vector; 2] {
        let (first, second) = (load(row(0)), load(row(1)));
        [Vector(u64x2_shuffle::<0, 2>(first, second)), Vector(u64x2_shuffle::<1, 3>(first, second))]
    }

    #[inline(always)]
    fn look_up(self, table: &[u64; 16], index: Vector) -> Vector {
        let [first, second] = index.low_halves().map(|index| table[index as usize % 16]);
        Vector(u64x2(first, second))
    }

    #[inline(always)]
    fn look_up_rows<const N: usize>(self, table: &[[u8; 16]; N], index: Vector) -> [Vector; 2] {
        let rows = index.low_halves().map(|index| index.min(last_row::<N>() as u32));
        self.gather(|lane| &table[rows[lane] as usize])
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn bytes_where(self, block: &[u8; 64], test: impl Fn(Vector) -> Vector) -> u64 {
        let mut bits = 0;
        for at in [0, 16, 32, 48] {
            bits |= u64::from(u8x16_bitmask(test(Vector(load(&block[at..]))).0)) << at;
        }
        bits
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Vector(v128);

impl Vector {
    #[inline]
    fn low_halves(self) -> [u32; 2] {
        [u32x4_extract_lane::<0>(self.0), u32x4_extract_lane::<2>(self.0)]
    }

    /// The low halves, as the first two of four.
    #[inline]
    fn packed(self) -> v128 {
        u32x4_shuffle::<0, 2, 0, 2>(self.0, self.0)
    }

    /// Two floats of 26 bits that add up to each. The first is the nearest such.
    #[inline(always)]
    fn split(self) -> (Self, Self) {
        let high = self.add(Self(u64x2_splat(1 << 26))).shr(27).shl(27);
        (high, self.float_sub(high))
    }
}

/// Defines methods that are one instruction each.
macro_rules! instructions {
    ($($name:ident: $instruction:ident,)*) => {$(
        #[inline]
        fn $name(self, other: Self) -> Self {
            Self($instruction(self.0, other.0))
        }
    )*};
}

impl Lanes for Vector {
    instructions! {
        and: v128_and,
        or: v128_or,
        xor: v128_xor,
        and_not: v128_andnot,
        add: u64x2_add,
        sub: u64x2_sub,
        eq: u64x2_eq,
        gt: i64x2_gt,
        eq_bytes: u8x16_eq,
        gt_bytes: i8x16_gt,
        saturating_sub_bytes: u8x16_sub_sat,
        float_add: f64x2_add,
        float_sub: f64x2_sub,
        float_mul: f64x2_mul,
        float_div: f64x2_div,
    }

    #[inline(always)]
    fn mul_low(self, other: Self) -> Self {
        Self(u64x2_extmul_low_u32x4(self.packed(), other.packed()))
    }

    #[inline]
    fn shl(self, bits: u32) -> Self {
        Self(u64x2_shl(self.0, bits))
    }

    #[inline]
    fn shr(self, bits: u32) -> Self {
        Self(u64x2_shr(self.0, bits))
    }

    #[inline(always)]
    fn shl_each(self, bits: Self) -> Self {
        // The instruction has one count for both lanes, and takes it modulo 64.
        let [first, second] = bits.low_halves().map(|bits| u64x2_shl(self.0, bits));
        Self(u64x2_shuffle::<0, 3>(first, second)).and(Self(u64x2_splat(64)).gt(bits))
    }

    #[inline(always)]
    fn spread(self) -> Self {
        Self(u8x16_swizzle(self.0, u64x2(0, 0x0808_0808_0808_0808)))
    }

    #[inline(always)]
    fn sum_bytes(self) -> Self {
        let fours = i32x4_extadd_pairwise_i16x8(u16x8_extadd_pairwise_u8x16(self.0));
        Self(i32x4_add(fours, u64x2_shl(fours, 32))).shr(32)
    }

    #[inline(always)]
    fn combine_digits(self) -> Self {
        let fours = join_fours(self.0);
        Self(u64x2_extend_low_u32x4(join_pairs(fours, fours)))
    }

    #[inline(always)]
    fn to_float(self) -> Self {
        Self(f64x2_convert_low_i32x4(self.packed()))
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self.float_mul(factor).float_add(addend)
    }

    /// There is no fused instruction. But products of halves are exact, and so give what the
    /// rounding of the whole product has lost (Dekker, 1971).
    #[inline(always)]
    fn mul_sub(self, factor: Self, subtrahend: Self) -> Self {
        let (product, (a, b), (c, d)) = (self.float_mul(factor), self.split(), factor.split());
        let crossed = a.mul_add(d, b.float_mul(c));
        let lost = b.mul_add(d, a.float_mul(c).float_sub(product).float_add(crossed));
        product.float_sub(subtrahend).float_add(lost)
    }

    #[inline(always)]
    fn bits(self) -> u8 {
        u64x2_bitmask(self.0)
    }

    #[inline(always)]
    fn store(self, out: &mut [u64]) {
        // SAFETY: The slice is as long as the store, which needs no alignment.
        unsafe { v128_store(out[..2].as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn store_halves(self, out: &mut [u32]) {
        out[..2].copy_from_slice(&self.low_halves());
    }
}

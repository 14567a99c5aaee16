//! Two lanes, with simd128.

use core::arch::wasm32::*;

use super::{join_fours, join_pairs, load};
use crate::arch::lanes::{Cpu, Lanes, instructions, last_row};

#[derive(Clone, Copy)]
pub(in crate::arch) struct TwoLanes;

impl Cpu for TwoLanes {
    type Lanes = Vector;
    const LANES: usize = 2;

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

impl Lanes for Vector {
    instructions! {
        and(a, b) = v128_and(a, b);
        or(a, b) = v128_or(a, b);
        xor(a, b) = v128_xor(a, b);
        and_not(a, b) = v128_andnot(a, b);
        add(a, b) = u64x2_add(a, b);
        sub(a, b) = u64x2_sub(a, b);
        shl(a; bits) = u64x2_shl(a, bits);
        shr(a; bits) = u64x2_shr(a, bits);
        eq(a, b) = u64x2_eq(a, b);
        gt(a, b) = i64x2_gt(a, b);
        eq_bytes(a, b) = u8x16_eq(a, b);
        gt_bytes(a, b) = i8x16_gt(a, b);
        spread(a) = u8x16_swizzle(a, u64x2(0, 0x0808_0808_0808_0808));
        saturating_sub_bytes(a, b) = u8x16_sub_sat(a, b);
        float_add(a, b) = f64x2_add(a, b);
        float_sub(a, b) = f64x2_sub(a, b);
        float_mul(a, b) = f64x2_mul(a, b);
        float_div(a, b) = f64x2_div(a, b);
    }

    #[inline(always)]
    fn mul_low(self, other: Self) -> Self {
        Self(u64x2_extmul_low_u32x4(self.packed(), other.packed()))
    }

    #[inline(always)]
    fn shl_each(self, bits: Self) -> Self {
        // The instruction has one count for both lanes, and takes it modulo 64.
        let [first, second] = bits.low_halves().map(|bits| u64x2_shl(self.0, bits));
        Self(u64x2_shuffle::<0, 3>(first, second)).and(Self(u64x2_splat(64)).gt(bits))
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

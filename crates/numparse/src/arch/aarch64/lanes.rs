//! Two lanes, with NEON, and two such vectors at a time.

use core::arch::aarch64::*;

use crate::arch::lanes::{Cpu, Lanes, instructions, last_row};

#[derive(Clone, Copy)]
pub(in crate::arch) struct TwoLanes;

impl Cpu for TwoLanes {
    type Lanes = Vector;
    const LANES: usize = 2;

    #[inline]
    fn splat(self, value: u64) -> Vector {
        unsafe { Vector(vdupq_n_u64(value)) }
    }

    #[inline(always)]
    fn load(self, values: &[u64]) -> Vector {
        unsafe { Vector(vld1q_u64(values[..2].as_ptr())) }
    }

    #[inline(always)]
    fn widen(self, values: &[u32]) -> Vector {
        unsafe { Vector(vmovl_u32(vld1_u32(values[..2].as_ptr()))) }
    }

    #[inline(always)]
    fn gather<'a>(self, row: impl Fn(usize) -> &'a [u8; 16]) -> [Vector; 2] {
        unsafe {
            let first = vreinterpretq_u64_u8(vld1q_u8(row(0).as_ptr()));
            let second = vreinterpretq_u64_u8(vld1q_u8(row(1).as_ptr()));
            [Vector(vzip1q_u64(first, second)), Vector(vzip2q_u64(first, second))]
        }
    }

    #[inline(always)]
    fn look_up(self, table: &[u64; 16], index: Vector) -> Vector {
        let entries = index.to_array().map(|index| table[index as usize % 16]);
        self.load(&entries)
    }

    #[inline(always)]
    fn look_up_rows<const N: usize>(self, table: &[[u8; 16]; N], index: Vector) -> [Vector; 2] {
        let rows = index.to_array().map(|index| (index as u32).min(last_row::<N>() as u32));
        self.gather(|lane| &table[rows[lane] as usize])
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn bytes_where(self, block: &[u8; 64], test: impl Fn(Vector) -> Vector) -> u64 {
        unsafe {
            // Each vector has every fourth byte. Shifts stack their masks as `dcbadcba`, and
            // narrowing keeps half of each such byte (Geoff Langdale's method).
            let uint8x16x4_t(a, b, c, d) = vld4q_u8(block.as_ptr());
            let mask = |bytes| vreinterpretq_u8_u64(test(Vector(vreinterpretq_u64_u8(bytes))).0);
            let (low, high) =
                (vsriq_n_u8::<1>(mask(b), mask(a)), vsriq_n_u8::<1>(mask(d), mask(c)));
            let all = vsriq_n_u8::<2>(high, low);
            let twice = vreinterpretq_u16_u8(vsriq_n_u8::<4>(all, all));
            vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(twice)))
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Vector(uint64x2_t);

impl Vector {
    #[inline]
    fn to_array(self) -> [u64; 2] {
        unsafe { [vgetq_lane_u64::<0>(self.0), vgetq_lane_u64::<1>(self.0)] }
    }
}

impl Lanes for Vector {
    instructions! {
        and(a, b) = vandq_u64(a, b);
        or(a, b) = vorrq_u64(a, b);
        xor(a, b) = veorq_u64(a, b);
        and_not(a, b) = vbicq_u64(a, b);
        add(a, b) = vaddq_u64(a, b);
        sub(a, b) = vsubq_u64(a, b);
        mul_low(a, b) = vmull_u32(vmovn_u64(a), vmovn_u64(b));
        shl(a; bits) = vshlq_u64(a, vdupq_n_s64(bits.into()));
        shr(a; bits) = vshlq_u64(a, vdupq_n_s64(-i64::from(bits)));
        // The instruction reads its count as a signed byte.
        shl_each(a, bits) = vshlq_u64(a, vreinterpretq_s64_u8(vminq_u8(bits, vdupq_n_u8(64))));
        eq(a, b) = vceqq_u64(a, b);
        gt(a, b) = vcgtq_s64(a, b);
        eq_bytes(a, b) = vceqq_u8(a, b);
        gt_bytes(a, b) = vcgtq_s8(a, b);
        select(mask, set, clear) = vbslq_u64(mask, set, clear);
        spread(a) = vqtbl1q_u8(a, vcombine_u8(vdup_n_u8(0), vdup_n_u8(8)));
        saturating_sub_bytes(a, b) = vqsubq_u8(a, b);
        sum_bytes(a) = vpaddlq_u32(vpaddlq_u16(vpaddlq_u8(a)));
        combine_digits(a) = combine_digits(a);
        to_float(a) = vcvtq_f64_u64(a);
        float_add(a, b) = vaddq_f64(a, b);
        float_sub(a, b) = vsubq_f64(a, b);
        float_mul(a, b) = vmulq_f64(a, b);
        float_div(a, b) = vdivq_f64(a, b);
        mul_add(a, b, c) = vfmaq_f64(c, a, b);
        mul_sub(a, b, c) = vfmaq_f64(vnegq_f64(c), a, b);
    }

    #[inline(always)]
    fn bits(self) -> u8 {
        unsafe { vaddvq_u64(vandq_u64(self.0, vld1q_u64([1, 2].as_ptr()))) as u8 }
    }

    #[inline(always)]
    fn store(self, out: &mut [u64]) {
        unsafe { vst1q_u64(out[..2].as_mut_ptr(), self.0) }
    }

    #[inline(always)]
    fn store_halves(self, out: &mut [u32]) {
        unsafe { vst1_u32(out[..2].as_mut_ptr(), vmovn_u64(self.0)) }
    }
}

/// The number that each half's eight digit values make. Each step multiplies the earlier of two
/// neighbours, and adds the two into a lane of twice the width.
#[inline(always)]
pub(super) fn combine_digits(values: uint8x16_t) -> uint64x2_t {
    unsafe {
        let pairs = vpaddlq_u8(vmulq_u8(values, vreinterpretq_u8_u16(vdupq_n_u16(1 << 8 | 10))));
        let fours =
            vpaddlq_u16(vmulq_u16(pairs, vreinterpretq_u16_u32(vdupq_n_u32(1 << 16 | 100))));
        vpaddlq_u32(vmulq_u32(fours, vreinterpretq_u32_u64(vdupq_n_u64(1 << 32 | 10_000))))
    }
}

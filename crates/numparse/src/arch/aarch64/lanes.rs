//! Two lanes, with NEON, and two such vectors at a time.

use core::arch::aarch64::*;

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
        "neon"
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
            let mask = |bytes| test(Vector(vreinterpretq_u64_u8(bytes))).bytes();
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

    #[inline]
    fn bytes(self) -> uint8x16_t {
        unsafe { vreinterpretq_u8_u64(self.0) }
    }

    #[inline]
    fn floats(self) -> float64x2_t {
        unsafe { vreinterpretq_f64_u64(self.0) }
    }

    #[inline]
    fn from_floats(floats: float64x2_t) -> Self {
        unsafe { Self(vreinterpretq_u64_f64(floats)) }
    }
}

impl Lanes for Vector {
    #[inline]
    fn and(self, other: Self) -> Self {
        unsafe { Self(vandq_u64(self.0, other.0)) }
    }

    #[inline]
    fn or(self, other: Self) -> Self {
        unsafe { Self(vorrq_u64(self.0, other.0)) }
    }

    #[inline]
    fn xor(self, other: Self) -> Self {
        unsafe { Self(veorq_u64(self.0, other.0)) }
    }

    #[inline]
    fn and_not(self, other: Self) -> Self {
        unsafe { Self(vbicq_u64(self.0, other.0)) }
    }

    #[inline]
    fn add(self, other: Self) -> Self {
        unsafe { Self(vaddq_u64(self.0, other.0)) }
    }

    #[inline]
    fn sub(self, other: Self) -> Self {
        unsafe { Self(vsubq_u64(self.0, other.0)) }
    }

    #[inline]
    fn mul_low(self, other: Self) -> Self {
        unsafe { Self(vmull_u32(vmovn_u64(self.0), vmovn_u64(other.0))) }
    }

    #[inline]
    fn shl(self, bits: u32) -> Self {
        unsafe { Self(vshlq_u64(self.0, vdupq_n_s64(bits.into()))) }
    }

    #[inline]
    fn shr(self, bits: u32) -> Self {
        unsafe { Self(vshlq_u64(self.0, vdupq_n_s64(-i64::from(bits)))) }
    }

    #[inline]
    fn shl_each(self, bits: Self) -> Self {
        unsafe {
            // The instruction reads its count as a signed byte.
            Self(vshlq_u64(self.0, vreinterpretq_s64_u8(vminq_u8(bits.bytes(), vdupq_n_u8(64)))))
        }
    }

    #[inline]
    fn eq(self, other: Self) -> Self {
        unsafe { Self(vceqq_u64(self.0, other.0)) }
    }

    #[inline]
    fn gt(self, other: Self) -> Self {
        unsafe { Self(vcgtq_s64(vreinterpretq_s64_u64(self.0), vreinterpretq_s64_u64(other.0))) }
    }

    #[inline]
    fn eq_bytes(self, other: Self) -> Self {
        unsafe { Self(vreinterpretq_u64_u8(vceqq_u8(self.bytes(), other.bytes()))) }
    }

    #[inline]
    fn gt_bytes(self, other: Self) -> Self {
        unsafe {
            let (first, second) = (vreinterpretq_s8_u64(self.0), vreinterpretq_s8_u64(other.0));
            Self(vreinterpretq_u64_u8(vcgtq_s8(first, second)))
        }
    }

    #[inline(always)]
    fn spread(self) -> Self {
        unsafe {
            let places = vcombine_u8(vdup_n_u8(0), vdup_n_u8(8));
            Self(vreinterpretq_u64_u8(vqtbl1q_u8(self.bytes(), places)))
        }
    }

    #[inline]
    fn select(self, set: Self, clear: Self) -> Self {
        unsafe { Self(vbslq_u64(self.0, set.0, clear.0)) }
    }

    #[inline]
    fn saturating_sub_bytes(self, other: Self) -> Self {
        unsafe { Self(vreinterpretq_u64_u8(vqsubq_u8(self.bytes(), other.bytes()))) }
    }

    #[inline(always)]
    fn sum_bytes(self) -> Self {
        unsafe { Self(vpaddlq_u32(vpaddlq_u16(vpaddlq_u8(self.bytes())))) }
    }

    #[inline(always)]
    fn combine_digits(self) -> Self {
        Self(combine_digits(self.bytes()))
    }

    #[inline]
    fn to_float(self) -> Self {
        unsafe { Self::from_floats(vcvtq_f64_u64(self.0)) }
    }

    #[inline(always)]
    fn float_add(self, other: Self) -> Self {
        unsafe { Self::from_floats(vaddq_f64(self.floats(), other.floats())) }
    }

    #[inline(always)]
    fn float_sub(self, other: Self) -> Self {
        unsafe { Self::from_floats(vsubq_f64(self.floats(), other.floats())) }
    }

    #[inline(always)]
    fn float_mul(self, other: Self) -> Self {
        unsafe { Self::from_floats(vmulq_f64(self.floats(), other.floats())) }
    }

    #[inline(always)]
    fn float_div(self, other: Self) -> Self {
        unsafe { Self::from_floats(vdivq_f64(self.floats(), other.floats())) }
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        unsafe { Self::from_floats(vfmaq_f64(addend.floats(), self.floats(), factor.floats())) }
    }

    #[inline(always)]
    fn mul_sub(self, factor: Self, subtrahend: Self) -> Self {
        unsafe {
            Self::from_floats(vfmaq_f64(
                vnegq_f64(subtrahend.floats()),
                self.floats(),
                factor.floats(),
            ))
        }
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

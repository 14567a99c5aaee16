//! Single numbers, with NEON.

use core::arch::aarch64::*;

use token_core::CodeUnit;

use crate::arch::block::Register;
use crate::arch::lanes::instructions;

#[derive(Clone, Copy)]
pub(crate) struct Neon(uint8x16_t);

impl Register for Neon {
    #[inline(always)]
    fn load<U: CodeUnit>(units: &[U; 16]) -> Self {
        unsafe {
            if size_of::<U>() == 1 {
                return Self(vld1q_u8(units.as_ptr().cast()));
            }
            let uint16x8x2_t(first, second) = vld1q_u16_x2(units.as_ptr().cast());
            Self(vqmovn_high_u16(vqmovn_u16(first), second))
        }
    }

    #[inline(always)]
    fn from_words(low: u64, high: u64) -> Self {
        unsafe { Self(vcombine_u8(vcreate_u8(low), vcreate_u8(high))) }
    }

    instructions! {
        and(a, b) = vandq_u8(a, b);
        and_not(a, b) = vbicq_u8(a, b);
        xor(a, b) = veorq_u8(a, b);
        shift_up(a) = vextq_u8::<15>(vdupq_n_u8(0), a);
        digit_values(a) = vqsubq_u8(a, vdupq_n_u8(b'0'));
    }

    #[inline(always)]
    fn matches(self, byte: u8) -> u32 {
        unsafe { bits(vceqq_u8(self.0, vdupq_n_u8(byte))) }
    }

    #[inline(always)]
    fn above(self, limit: u8) -> u32 {
        unsafe { bits(vcgtq_u8(self.0, vdupq_n_u8(limit))) }
    }

    #[inline(always)]
    fn join_eights(self) -> [u64; 2] {
        unsafe {
            let eights = super::lanes::combine_digits(self.0);
            [vgetq_lane_u64::<0>(eights), vgetq_lane_u64::<1>(eights)]
        }
    }
}

/// One bit for each byte of a mask: each byte keeps a bit of its own, and each half is summed.
#[inline(always)]
fn bits(mask: uint8x16_t) -> u32 {
    unsafe {
        let own = vandq_u8(mask, vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201)));
        u32::from(vaddv_u8(vget_low_u8(own))) | u32::from(vaddv_u8(vget_high_u8(own))) << 8
    }
}

//! Single numbers, with simd128.

use core::arch::wasm32::*;

use token_core::CodeUnit;

use super::{join_fours, join_pairs, load, repeat, stored};
use crate::arch::block::Register;
use crate::arch::lanes::instructions;

const ONE_EARLIER: v128 = u8x16(0x80, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14);

#[derive(Clone, Copy)]
pub(crate) struct Simd128(v128);

impl Register for Simd128 {
    /// UTF-16 is taken as signed, so that units from 0x100 saturate to 0xFF, and from 0x8000 to zero.
    #[inline(always)]
    fn load<U: CodeUnit>(units: &[U; 16]) -> Self {
        if size_of::<U>() == 1 {
            return Self(load(units));
        }
        Self(u8x16_narrow_i16x8(load(units), load(&units[8..])))
    }

    #[inline(always)]
    fn from_words(low: u64, high: u64) -> Self {
        Self(u64x2(low, high))
    }

    instructions! {
        and(a, b) = v128_and(a, b);
        and_not(a, b) = v128_andnot(a, b);
        xor(a, b) = v128_xor(a, b);
        shift_up(a) = u8x16_swizzle(a, stored(&ONE_EARLIER));
        digit_values(a) = u8x16_sub_sat(a, stored(&const { each(b'0') }));
    }

    #[inline(always)]
    fn matches(self, byte: u8) -> u32 {
        u8x16_bitmask(u8x16_eq(self.0, u8x16_splat(byte))).into()
    }

    #[inline(always)]
    fn above(self, limit: u8) -> u32 {
        u8x16_bitmask(u8x16_add_sat(self.0, u8x16_splat(0x7F - limit))).into()
    }

    #[inline(always)]
    fn digits(self) -> u32 {
        // The addition makes the digits the ten highest signed bytes.
        let raised = u8x16_add(self.0, stored(&const { each(0x7F - b'9') }));
        u8x16_bitmask(i8x16_gt(raised, stored(&const { each(0x7F - 10) }))).into()
    }

    #[inline(always)]
    fn join_eights(self) -> [u64; 2] {
        let fours = join_fours(self.0);
        let both = u64x2_extract_lane::<0>(join_pairs(fours, fours));
        [both & 0xFFFF_FFFF, both >> 32]
    }
}

const fn each(byte: u8) -> v128 {
    repeat(u32::from_ne_bytes([byte; 4]))
}

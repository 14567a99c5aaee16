//! 64-bit ARM, which always has NEON.
#![allow(unsafe_code)]

use core::arch::aarch64::*;
use core::mem::transmute;
use core::ops::RangeInclusive;

use super::pack::{self, Eights};
use super::{AsciiSet, Cpu, Job, Marks, Packed, Table, Window};

/// The one vector unit of this architecture.
#[derive(Clone, Copy)]
pub(crate) struct VectorUnit;

/// Byte `i` of each eight has bit `i`.
const BIT_OF_PLACE: u64 = 0x8040_2010_0804_0201;

impl VectorUnit {
    pub(super) fn detect() -> impl Iterator<Item = Self> {
        core::iter::once(Self)
    }

    pub(super) fn name(self) -> &'static str {
        "neon"
    }

    #[inline(never)]
    pub(crate) fn run(self, job: impl Job) {
        assert!(const { token_core::allows_vector_unit("neon") }, "the build leaves this unit out");
        job.run(self);
    }
}

impl Cpu for VectorUnit {
    #[inline(always)]
    fn members(self, window: &Window, set: AsciiSet) -> u64 {
        // SAFETY: The module is compiled only with NEON, and the load reads exactly its array.
        unsafe {
            // A byte beyond ASCII picks no bit.
            let bit_of_nibble = vcombine_u8(vcreate_u8(BIT_OF_PLACE), vdup_n_u8(0));
            bits(quarters(window).map(|bytes| {
                let row = vqtbl1q_u8(vld1q_u8(set.0.as_ptr()), vandq_u8(bytes, vdupq_n_u8(0x0F)));
                vtstq_u8(row, vqtbl1q_u8(bit_of_nibble, vshrq_n_u8::<4>(bytes)))
            }))
        }
    }

    #[inline(always)]
    fn matches(self, window: &Window, byte: u8) -> u64 {
        // SAFETY: The module is compiled only with NEON, and nothing here touches memory.
        bits(quarters(window).map(|bytes| unsafe { vceqq_u8(bytes, vdupq_n_u8(byte)) }))
    }

    #[inline(always)]
    fn table_bits(self, table: &Table, bytes: &Window, nths: &Window) -> u64 {
        let (bytes, nths) = (quarters(bytes), quarters(nths));
        // SAFETY: The module is compiled only with NEON, and any bytes make valid vectors of the same size.
        unsafe {
            let [low, high] = transmute::<[u8; 128], [uint8x16x4_t; 2]>(table.0);
            let bit_of_place = vcombine_u8(vcreate_u8(BIT_OF_PLACE), vdup_n_u8(0));
            bits([0, 1, 2, 3].map(
                #[inline(always)]
                |at| {
                    let entries = vqtbx4q_u8(
                        vqtbl4q_u8(low, bytes[at]),
                        high,
                        vsubq_u8(bytes[at], vdupq_n_u8(64)),
                    );
                    vtstq_u8(entries, vqtbl1q_u8(bit_of_place, nths[at]))
                },
            ))
        }
    }

    #[inline(always)]
    fn differences(self, a: &[u32; 64], b: &[u32; 64]) -> Window {
        // SAFETY: The module is compiled only with NEON, each load reads 16 integers of its array, and any
        // vectors make valid bytes.
        unsafe {
            let lowest_bytes =
                |all: &[u32; 64], first: usize| vld4q_u8(all[first..].as_ptr().cast()).0;
            let all = [0, 16, 32, 48].map(
                #[inline(always)]
                |first| vsubq_u8(lowest_bytes(a, first), lowest_bytes(b, first)),
            );
            transmute::<[uint8x16_t; 4], Window>(all)
        }
    }

    #[inline(always)]
    fn pack<T: From<u8>>(self, window: &Window, marks: Marks, base: u32, out: Packed<'_, T>) {
        pack::pack(self, window, marks, base, out);
    }
}

impl Eights for VectorUnit {
    #[inline(always)]
    fn shuffle(self, bytes: &[u8; 8], places: &[u8; 8]) -> [u8; 8] {
        // SAFETY: The module is compiled only with NEON, each load reads exactly its array, and any vector
        // makes valid bytes.
        unsafe {
            transmute::<uint8x8_t, [u8; 8]>(vtbl1_u8(
                vld1_u8(bytes.as_ptr()),
                vld1_u8(places.as_ptr()),
            ))
        }
    }

    #[inline(always)]
    fn widen(self, places: &[u8; 8], group: u8, base: u32) -> [u32; 8] {
        // SAFETY: As above.
        unsafe {
            let (places, base) =
                (vaddl_u8(vld1_u8(places.as_ptr()), vdup_n_u8(8 * group)), vdupq_n_u32(base));
            transmute::<[uint32x4_t; 2], [u32; 8]>([
                vaddw_u16(base, vget_low_u16(places)),
                vaddw_high_u16(base, places),
            ])
        }
    }
}

/// Every fourth byte, from each of the first four.
#[inline(always)]
fn quarters(window: &Window) -> [uint8x16_t; 4] {
    // SAFETY: The module is compiled only with NEON, and the load reads exactly the window.
    let uint8x16x4_t(a, b, c, d) = unsafe { vld4q_u8(window.as_ptr()) };
    [a, b, c, d]
}

#[inline(always)]
pub(crate) fn len_before<const N: usize>(block: &[u8; 32], stops: [u8; N]) -> usize {
    // SAFETY: The module is compiled only with NEON, and the load reads exactly the block.
    unsafe {
        let uint8x16x2_t(low, high) = vld1q_u8_x2(block.as_ptr());
        let [low, high] = [low, high].map(|bytes| {
            nibbles(stops.iter().fold(vdupq_n_u8(0), |found, &stop| {
                vorrq_u8(found, vceqq_u8(bytes, vdupq_n_u8(stop)))
            }))
        });
        (u128::from(high) << 64 | u128::from(low)).trailing_zeros() as usize / 4
    }
}

#[inline(always)]
pub(crate) fn len_within<const N: usize>(
    block: &[u8; 16],
    ranges: [RangeInclusive<u8>; N],
) -> usize {
    // SAFETY: The module is compiled only with NEON, and the load reads exactly the block.
    unsafe {
        let (bytes, mut found) = (vld1q_u8(block.as_ptr()), vdupq_n_u8(0));
        for (low, high) in ranges.map(RangeInclusive::into_inner) {
            found =
                vorrq_u8(found, vcleq_u8(vsubq_u8(bytes, vdupq_n_u8(low)), vdupq_n_u8(high - low)));
        }
        nibbles(found).trailing_ones() as usize / 4
    }
}

/// One bit for each byte of the masks of four [`quarters`]. Each step shifts one operand right, under
/// the top bits of the other (Geoff Langdale's method):
///
/// ```text
/// bbbbbbbb aaaaaaaa → baaaaaaa     dddddddd cccccccc → dccccccc     both → dcbaaaaa → dcbadcba
/// ```
#[inline(always)]
fn bits([a, b, c, d]: [uint8x16_t; 4]) -> u64 {
    // SAFETY: The module is compiled only with NEON, and nothing here touches memory.
    unsafe {
        let all = vsriq_n_u8::<2>(vsriq_n_u8::<1>(d, c), vsriq_n_u8::<1>(b, a));
        nibbles(vsriq_n_u8::<4>(all, all))
    }
}

/// Four bits of each byte: the high ones of the first, the low ones of the second, and so on.
#[inline(always)]
fn nibbles(bytes: uint8x16_t) -> u64 {
    // SAFETY: The module is compiled only with NEON, and nothing here touches memory.
    unsafe {
        vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(bytes))))
    }
}

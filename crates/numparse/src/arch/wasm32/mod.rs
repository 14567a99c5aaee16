//! WebAssembly with simd128. A module cannot ask for it at run time, so the build decides.
#![allow(unsafe_code)]

mod lanes;
mod register;

use core::arch::wasm32::*;

pub(super) use lanes::TwoLanes;
pub(crate) use register::Simd128 as Block;

pub(crate) use super::twice::VectorUnit;

pub(super) const NAME: &str = "simd128";

/// The first sixteen bytes of `values`, whose type has no padding.
#[inline(always)]
fn load<T: Copy>(values: &[T]) -> v128 {
    // SAFETY: The slice is as long as the load, which needs no alignment.
    unsafe { v128_load(values[..16 / size_of::<T>()].as_ptr().cast()) }
}

/// Four numbers of four digits each, from sixteen digit values.
#[inline(always)]
fn join_fours(values: v128) -> v128 {
    let pairs =
        u16x8_shr(i16x8_mul(values, stored(&const { repeat((10 << 8 | 1) * 0x1_0001) })), 8);
    i32x4_dot_i16x8(pairs, stored(&const { repeat(1 << 16 | 100) }))
}

/// Four numbers of eight digits each, from two results of [`join_fours`].
#[inline(always)]
fn join_pairs(first: v128, second: v128) -> v128 {
    i32x4_dot_i16x8(i16x8_narrow_i32x4(first, second), stored(&const { repeat(1 << 16 | 10_000) }))
}

/// Keeps a constant in memory. V8 would build it anew at each use, in three instructions or four.
#[inline(always)]
fn stored(constant: &v128) -> v128 {
    // SAFETY: It is read through a reference.
    unsafe { core::ptr::read_volatile(constant) }
}

const fn repeat(four_bytes: u32) -> v128 {
    u32x4(four_bytes, four_bytes, four_bytes, four_bytes)
}

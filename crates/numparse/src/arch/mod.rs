//! Code for one kind of processor, behind safe functions. All of the crate's `unsafe` is here.
//!
//! | For | The interface | Its versions |
//! |---|---|---|
//! | Eight bytes, anywhere | [`word`] | |
//! | One number | [`Register`], whose version here is [`Block`] | SSE2, NEON, simd128, `portable` |
//! | A column | [`lanes`], run by a [`VectorUnit`] | AVX-512, AVX2, NEON, simd128; and `model`, their definition |

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod aarch64;
mod block;
pub(crate) mod hint;
pub(crate) mod lanes;
#[cfg(test)]
mod model;
#[allow(dead_code, reason = "a processor with a vector unit needs this only in a test")]
mod portable;
mod rows;
#[cfg(any(
    all(target_arch = "wasm32", target_feature = "simd128"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
))]
mod twice;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod wasm32;
pub(crate) mod word;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86_64;

pub(crate) use block::Register;
pub(crate) use rows::Rows;

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
use aarch64 as native;
#[cfg(test)]
pub(crate) use model::VectorUnit;
pub(crate) use native::Block;
#[cfg(not(test))]
pub(crate) use native::VectorUnit;
#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "wasm32", target_feature = "simd128"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
)))]
use portable as native;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
use wasm32 as native;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use x86_64 as native;

#[allow(unused_qualifications, reason = "in tests, the short name is the model's")]
impl native::VectorUnit {
    /// The units that this processor has and this build allows, the fastest first.
    #[inline]
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        Self::detect().filter(|unit| token_core::allows_vector_unit(unit.name()))
    }
}

/// The whole arrays that `slice` starts with.
#[inline(always)]
pub(crate) fn chunks<T, const N: usize>(slice: &[T]) -> impl Iterator<Item = &[T; N]> {
    slice.chunks_exact(N).map(|chunk| chunk.try_into().expect("it has that length"))
}

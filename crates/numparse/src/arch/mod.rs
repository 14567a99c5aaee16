//! Code for one kind of processor, behind safe functions. All of the crate's `unsafe` is here.
//!
//! | For | The interface | Its versions |
//! |---|---|---|
//! | Eight bytes, anywhere | [`word`] | |
//! | One number | [`Block`] | SSE2, NEON, `portable` |
//! | A column | [`lanes`], run by a [`VectorUnit`] | AVX-512, AVX2, NEON |

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod aarch64;
mod block;
pub(crate) mod lanes;
#[allow(dead_code, reason = "a processor with a vector unit needs this only in a test")]
mod portable;
mod rows;
pub(crate) mod word;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86_64;

pub(crate) use block::{Block, load_eight, load_four};
pub(crate) use rows::Rows;

cfg_select! {
    all(target_arch = "x86_64", target_feature = "sse2") => {
        pub(crate) use x86_64::VectorUnit;
        use x86_64::sse2::Sse2 as Native;
    }
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little") => {
        pub(crate) use aarch64::lanes::VectorUnit;
        use aarch64::register::Neon as Native;
    }
    _ => {
        pub(crate) use portable::VectorUnit;
        use portable::Words as Native;
    }
}

//! 64-bit ARM.
//!
//! # Safety
//!
//! Every `unsafe` block below rests on the same two facts. The module is compiled only for targets
//! that always have NEON. And every load or store is within the array that a reference points to, whose
//! units are `u8` or `u16` because `CodeUnit` is sealed.
#![allow(unsafe_code)]
#![allow(clippy::undocumented_unsafe_blocks, reason = "the module's comment covers them all")]

mod lanes;
mod register;

pub(super) use lanes::TwoLanes;
pub(crate) use register::Neon as Block;

pub(crate) use super::twice::VectorUnit;

pub(super) const NAME: &str = "neon";

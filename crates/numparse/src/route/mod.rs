#![doc = include_str!("paths.md")]

pub(crate) mod batch;
pub(crate) mod float;
mod int_or_float;
pub(crate) mod integer;
pub(crate) mod single;
pub(crate) mod trace;

#![doc = include_str!("paths.md")]

pub(crate) mod batch;
pub(crate) mod float;
mod integer;
pub(crate) mod single;
pub(crate) mod trace;

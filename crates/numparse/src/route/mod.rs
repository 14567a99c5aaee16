#![doc = include_str!("paths.md")]

pub(crate) mod column;
mod float;
mod int_or_float;
pub(crate) mod integer;
pub(crate) mod single;
pub(crate) mod strtod;
pub(crate) mod trace;

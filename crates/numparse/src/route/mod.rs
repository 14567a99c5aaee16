#![doc = include_str!("paths.md")]

mod any_format;
pub(crate) mod column;
mod float;
mod int_or_float;
pub(crate) mod integer;
pub(crate) mod single;
pub(crate) mod strtod;
#[cfg(test)]
mod tests;
pub(crate) mod trace;

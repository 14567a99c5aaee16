//! The whole syntax of numbers, in any format and either code unit.

mod digits;
pub(crate) mod float;
pub(crate) mod integer;
mod runs;

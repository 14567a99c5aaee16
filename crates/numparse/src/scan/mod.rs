//! Text to digits. Nothing here rounds.
//!
//! [`short`] reads the common shapes without a loop, and passes on anything else. [`float`] and
//! [`integer`] are the whole grammar, in any format and either code unit.

pub(crate) mod float;
pub(crate) mod integer;
mod runs;
pub(crate) mod short;
pub(crate) mod word;

//! Text to digits. Nothing here rounds.
//!
//! [`short`] and [`prefix`] read the common shapes without a loop, and pass on anything else.
//! [`float`] and [`integer`] are the whole grammar, in any format and either code unit.

pub(crate) mod float;
pub(crate) mod integer;
pub(crate) mod prefix;
mod runs;
pub(crate) mod short;
mod sized;
pub(crate) mod word;

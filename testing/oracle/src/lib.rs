//! Slow, plain answers to compare lexkit's with, and generators of inputs worth comparing them on.
//! Nothing here shares code or tables with the crates that it judges.

mod dice;
pub mod ecmascript;
pub mod float;
pub mod format;
pub mod generate;
pub mod rust;
pub mod unicode;

pub use dice::{Dice, seeded};

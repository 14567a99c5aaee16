//! Slow, plain answers to compare lexkit's with. Nothing here shares code or tables with the crates
//! that it judges.

pub mod unicode;

//! Inputs that are likely to tell right from nearly right.

pub mod number;
pub mod program;
pub mod source;
pub mod table;

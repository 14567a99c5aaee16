//! The public ways to read a whole text, and to decode what was read.

pub(crate) mod conversions;
#[cfg(feature = "alloc")]
pub(crate) mod list;
#[cfg(feature = "alloc")]
pub(crate) mod resume;
pub(crate) mod text;
pub(crate) mod tokens;
pub(crate) mod value;

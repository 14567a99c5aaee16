//! The public ways to read a whole text, and to decode what was read.

mod batches;
pub(crate) mod conversions;
#[cfg(feature = "alloc")]
pub(crate) mod list;
#[cfg(feature = "alloc")]
pub(crate) mod module;
#[cfg(feature = "alloc")]
pub(crate) mod resume;
#[cfg(feature = "alloc")]
pub(crate) mod roles;
pub(crate) mod text;
pub(crate) mod tokens;
pub(crate) mod value;

//! The entry points. Each knows its own contract, and leaves the reading of digits to `route`.

pub mod column;
#[cfg(all(test, feature = "std"))]
mod kernel_tests;
#[cfg(all(test, feature = "std"))]
mod path_tests;
pub mod record;
pub(crate) mod single;
pub(crate) mod strtod;
pub(crate) mod traits;

//! Text to digits, one number at a time.
//!
//! [`grammar`] is the definition: it reads every shape in every format, and finds every error.
//! [`fast`] reads the common shapes without a loop, and declines anything else.

pub(crate) mod fast;
pub(crate) mod grammar;
#[cfg(feature = "alloc")]
pub(crate) mod split;

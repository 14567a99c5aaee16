//! Text to digits, one number at a time.
//!
//! [`grammar`] is the definition: it reads every shape in every format, and finds every error.
//! [`fast`] reads the common shapes without a loop, and declines anything else.

pub(crate) mod fast;
pub(crate) mod grammar;
#[cfg(feature = "alloc")]
pub(crate) mod split;

/// Whether `unit` is what a column passes over around a field.
#[inline]
pub(crate) fn is_blank<U: token_core::CodeUnit>(unit: U) -> bool {
    fast::is_any_of(unit, b" \t")
}

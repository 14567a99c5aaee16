//! Descriptions: of the types, of the formats, of errors, and of digits on their way to conversion.
//!
//! This is plain data, which every other layer shares. Nothing here scans or rounds.

pub(crate) mod builder;
pub(crate) mod digits;
pub(crate) mod error;
pub(crate) mod field_error;
pub(crate) mod float;
pub(crate) mod format;
pub(crate) mod int_or_float;
pub(crate) mod integer;
pub(crate) mod layout;
pub(crate) mod marks;
pub(crate) mod patterns;
pub(crate) mod rounding;
pub(crate) mod words;

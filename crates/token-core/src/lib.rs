#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

mod class;
mod cursor;
mod diagnostic;
mod position;
mod span;
mod token;
mod unit;
mod utf16;
mod vector_unit;

pub use class::CharClass;
pub use cursor::Cursor;
pub use diagnostic::Diagnostic;
pub use position::Position;
pub use span::Span;
pub use token::Token;
pub use unit::{CodeUnit, Input};
pub use utf16::{Utf16Locator, Utf16Position};
#[doc(hidden)]
pub use vector_unit::allows_vector_unit;

//! Many numbers at once, several to a vector instruction.
//!
//! | The text is | Use | Needs |
//! |---|---|---|
//! | One buffer of delimited fields | [`parse_column`](crate::parse_column), or [`Delimited`] for options | `alloc` |
//! | Values and offsets, as in an Arrow string array | [`Strings`] | nothing |
//! | Delimited fields from an `io::Read` | [`Delimited::stream`] | `std` |
//!
//! Every shape gives each field the value that [`Format::parse`] gives it, once spaces and tabs
//! around it are set aside. `f64`, `f32` and the integers up to 64 bits go through a vector
//! [`Kernel`]. A field that the kernel cannot vouch for is converted alone, so it does not slow its
//! neighbours. No input needs padding.

mod batch;
#[cfg(feature = "alloc")]
mod delimited;
pub(crate) mod kernel;
#[cfg(feature = "alloc")]
mod split;
#[cfg(feature = "std")]
mod stream;
mod strings;

#[cfg(feature = "alloc")]
pub use delimited::{Cell, Delimited};
pub use kernel::Kernel;
pub(crate) use kernel::Target;
#[cfg(feature = "std")]
pub use stream::{MAX_FIELD_LEN, Stream, StreamError};
pub use strings::{Offset, Strings, StringsError};
use token_core::{CodeUnit, Diagnostic, Span};

use crate::{ErrorKind, Format, Number};

/// A field that is not a number. A stream counts in `u64`, and the other shapes in `usize`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("{kind} in field {index}, which starts at offset {}", span.start)]
pub struct FieldError<Count: core::fmt::Display = usize> {
    kind: ErrorKind,
    index: Count,
    span: Span<Count>,
}

impl<Count: Copy + core::fmt::Display> FieldError<Count> {
    /// The cause.
    #[must_use]
    pub const fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// How many fields come before this one. Blank lines are not fields.
    #[must_use]
    pub const fn index(&self) -> Count {
        self.index
    }

    /// The field, less the blanks around it.
    #[must_use]
    pub const fn span(&self) -> Span<Count> {
        self.span
    }
}

impl Diagnostic for FieldError {
    fn span(&self) -> Span {
        self.span
    }
}

/// Converts one field without a kernel. An empty one fails with [`ErrorKind::Empty`].
#[inline]
fn convert_field<T: Number, U: CodeUnit>(
    text: &[U],
    mut span: Span,
    index: usize,
    format: &Format,
) -> Result<T, FieldError> {
    let is_blank = |at: usize| matches!(text[at].narrow(), b' ' | b'\t');
    while span.start < span.end && is_blank(span.start) {
        span.start += 1;
    }
    while span.start < span.end && is_blank(span.end - 1) {
        span.end -= 1;
    }
    let field = &text[span.range()];
    let value = if *format == Format::STANDARD { crate::parse(field) } else { format.parse(field) };
    value.map_err(|error| FieldError { kind: error.kind(), index, span })
}

//! Which field is not a number, and why.

use token_core::{Diagnostic, Span};

use crate::describe::error::ErrorKind;

/// A field that is not a number. A stream counts in `u64`, and the other shapes in `usize`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("{kind} in field {index}, which starts at offset {}", span.start)]
pub struct FieldError<Count: core::fmt::Display = usize> {
    pub(super) kind: ErrorKind,
    pub(super) index: Count,
    pub(super) span: Span<Count>,
}

impl<Count: Copy + core::fmt::Display> FieldError<Count> {
    /// The cause.
    #[must_use]
    pub const fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// How many fields come before this one. Blank lines are not fields, unless they are kept.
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

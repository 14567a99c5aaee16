//! Which field is not a number, and why.

use core::fmt;

use token_core::{Diagnostic, Span};

use super::error::ErrorKind;

/// A field that is not a number. A stream counts in `u64`, and the other shapes in `usize`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FieldError<Count: fmt::Display = usize> {
    pub(crate) kind: ErrorKind,
    pub(crate) index: Count,
    pub(crate) span: Span<Count>,
}

impl<Count: Copy + fmt::Display> FieldError<Count> {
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

impl<Count: fmt::Display> fmt::Display for FieldError<Count> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { kind, index, span } = self;
        write!(f, "{kind} in field {index}, which starts at offset {}", span.start)
    }
}

impl<Count: fmt::Debug + fmt::Display> core::error::Error for FieldError<Count> {}

impl Diagnostic for FieldError {
    fn span(&self) -> Span {
        self.span
    }
}

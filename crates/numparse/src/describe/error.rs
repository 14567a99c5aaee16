//! Why a text is not a number.

use token_core::{CodeUnit, Diagnostic, Span};

/// Why a text is not a number, and where.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("{kind} at offset {}", span.start)]
pub struct Error {
    kind: ErrorKind,
    span: Span,
}

/// The cause of an [`Error`] or a [`FieldError`](crate::column::FieldError).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text or field is empty.
    #[error("expected a number, found nothing")]
    Empty,
    /// No digit comes where the number must start.
    #[error("expected a digit")]
    ExpectedDigit,
    /// Something follows the number.
    #[error("unexpected character in a number")]
    UnexpectedCharacter,
    /// A group mark is neither between thousands nor placed in the Indian style.
    #[error("misplaced digit group mark")]
    MisplacedGroup,
    /// An integer is above its type's maximum.
    #[error("integer too large for its type")]
    TooLarge,
    /// An integer is below its type's minimum.
    #[error("integer too small for its type")]
    TooSmall,
    /// The radix is not from 2 to 36.
    #[error("radix is not from 2 to 36")]
    InvalidRadix,
    /// The start offset given to [`strtod`](crate::strtod()) is past the end of the text.
    #[error("start is past the end of the text")]
    StartOutOfBounds,
    /// A [fixed-point](crate::FormatBuilder::fixed_point) number has more places than the scale,
    /// and the format names no rounding.
    #[error("digits would be lost at this scale")]
    Inexact,
    /// An [accounting](crate::FormatBuilder::accounting) negative has no `)`.
    #[error("expected `)`")]
    UnclosedParenthesis,
    /// A field is one of the words for missing, in a column whose type is not an `Option`.
    #[error("expected a number, found a missing value")]
    Missing,
    /// In a column of floats, the delimiter is also the decimal point or an exponent's letter.
    #[error("the delimiter could be part of a number")]
    AmbiguousDelimiter,
    /// A span given to [`Fields::parse_spans`](crate::column::Fields::parse_spans) runs backwards
    /// or past the end of the text.
    #[error("the span is not within the text")]
    SpanOutOfBounds,
    /// The slice that a column is written to has no room for this field.
    #[error("the output is full")]
    OutputFull,
}

impl Error {
    pub(crate) const fn new(kind: ErrorKind, span: Span) -> Self {
        Self { kind, span }
    }

    /// An error about the character at `offset`, or about the end if there is none.
    #[cold]
    pub(crate) fn at_character<U: CodeUnit>(kind: ErrorKind, units: &[U], offset: usize) -> Self {
        let kind = if units.is_empty() { ErrorKind::Empty } else { kind };
        let (_, len) = U::decode(&units[offset..]);
        Self::new(kind, Span::new(offset, offset + len))
    }

    /// The cause.
    #[must_use]
    pub const fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The character at fault, or the whole of a number that does not fit its type.
    #[must_use]
    pub const fn span(&self) -> Span {
        self.span
    }
}

impl Diagnostic for Error {
    fn span(&self) -> Span {
        self.span
    }
}

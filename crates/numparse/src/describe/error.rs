//! Why a text is not a number.

use core::fmt;

use token_core::{CodeUnit, Diagnostic, Span};

/// Why a text is not a number, and where.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Error {
    kind: ErrorKind,
    span: Span,
}

/// The cause of an [`Error`] or a [`FieldError`](crate::column::FieldError).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text or field is empty.
    Empty,
    /// No digit comes where the number must start.
    ExpectedDigit,
    /// Something follows the number.
    UnexpectedCharacter,
    /// A group mark is neither between thousands nor placed in the Indian style.
    MisplacedGroup,
    /// An integer is above its type's maximum.
    TooLarge,
    /// An integer is below its type's minimum.
    TooSmall,
    /// The radix is not from 2 to 36.
    InvalidRadix,
    /// The start offset given to [`strtod`](crate::strtod()) is past the end of the text.
    StartOutOfBounds,
    /// A [fixed-point](crate::FormatBuilder::fixed_point) number has more places than the scale,
    /// and the format names no rounding.
    Inexact,
    /// An [accounting](crate::FormatBuilder::accounting) negative has no `)`.
    UnclosedParenthesis,
    /// A field is one of the words for missing, in a column whose type is not an `Option`.
    Missing,
    /// In a column of floats, the delimiter is also the decimal point or an exponent's letter.
    AmbiguousDelimiter,
    /// A span given to [`Fields::parse_spans`](crate::column::Fields::parse_spans) runs backwards
    /// or past the end of the text.
    SpanOutOfBounds,
    /// The slice that a column is written to has no room for this field.
    OutputFull,
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Empty => "expected a number, found nothing",
            Self::ExpectedDigit => "expected a digit",
            Self::UnexpectedCharacter => "unexpected character in a number",
            Self::MisplacedGroup => "misplaced digit group mark",
            Self::TooLarge => "integer too large for its type",
            Self::TooSmall => "integer too small for its type",
            Self::InvalidRadix => "radix is not from 2 to 36",
            Self::StartOutOfBounds => "start is past the end of the text",
            Self::Inexact => "digits would be lost at this scale",
            Self::UnclosedParenthesis => "expected `)`",
            Self::Missing => "expected a number, found a missing value",
            Self::AmbiguousDelimiter => "the delimiter could be part of a number",
            Self::SpanOutOfBounds => "the span is not within the text",
            Self::OutputFull => "the output is full",
        })
    }
}

impl core::error::Error for ErrorKind {}

impl Error {
    #[inline]
    pub(crate) const fn new(kind: ErrorKind, span: Span) -> Self {
        Self { kind, span }
    }

    /// The error of a reader that stopped at `offset`. It is about the number before that, if that
    /// does not fit its type. Otherwise it is about the character there, or about the end.
    ///
    /// This is inlined so that a caller who drops the error does not pay for it.
    #[inline(always)]
    pub(crate) fn at<U: CodeUnit>(kind: ErrorKind, units: &[U], offset: usize) -> Self {
        if matches!(kind, ErrorKind::TooLarge | ErrorKind::TooSmall | ErrorKind::Inexact) {
            return Self::new(kind, Span::new(0, offset));
        }
        let len = match units.get(offset) {
            None if units.is_empty() => return Self::new(ErrorKind::Empty, Span::new(0, 0)),
            None => 0,
            Some(unit) if unit.narrow().is_ascii() => 1,
            Some(_) => character_len(units, offset),
        };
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

#[cold]
#[inline]
fn character_len<U: CodeUnit>(units: &[U], offset: usize) -> usize {
    U::decode(units.get(offset..).unwrap_or_default()).1
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at offset {}", self.kind, self.span.start)
    }
}

impl core::error::Error for Error {}

impl Diagnostic for Error {
    fn span(&self) -> Span {
        self.span
    }
}

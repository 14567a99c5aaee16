//! Why a text is not a number.

use core::fmt;

use token_core::{CodeUnit, Diagnostic, Span};

/// Why a text is not a number, and where.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Error {
    kind: ErrorKind,
    span: Span,
    niche: Niche,
}

/// A byte of padding in which a `Result` keeps its tag. Without it, the tag would be a spare value of
/// the kind, and `is_ok` would have to wait until the kind was worked out.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(u8)]
enum Niche {
    Zero,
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
        Self { kind, span, niche: Niche::Zero }
    }

    /// An error about the character at `offset`, or about the end if there is none.
    ///
    /// This is inlined and cannot fail or loop, so a caller who drops the error does not pay for it.
    #[inline(always)]
    pub(crate) fn at<U: CodeUnit>(kind: ErrorKind, units: &[U], offset: usize) -> Self {
        let kind = if units.is_empty() { ErrorKind::Empty } else { kind };
        let len = match units.get(offset..).unwrap_or_default() {
            [] => 0,
            [unit, ..] if unit.narrow().is_ascii() => 1,
            rest => U::as_bytes(rest).map_or_else(|| U::decode(rest).1, utf8_len),
        };
        Self::new(kind, Span::new(offset, offset + len))
    }

    /// Where reading stopped: at the character at fault, or after a number that does not fit.
    #[inline(always)]
    pub(crate) const fn stop(&self) -> usize {
        match self.kind {
            ErrorKind::TooLarge | ErrorKind::TooSmall | ErrorKind::Inexact => self.span.end,
            _ => self.span.start,
        }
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

/// The length that [`CodeUnit::decode`] gives, without its loop, which the compiler would not drop.
#[cold]
#[inline]
fn utf8_len(bytes: &[u8]) -> usize {
    let at = |index: usize| bytes.get(index).copied().unwrap_or(0);
    let full_len = match (at(0), at(1)) {
        (0xC2..=0xDF, 0x80..=0xBF) => return 2,
        (0xE0, 0xA0..=0xBF) | (0xED, 0x80..=0x9F) | (0xE1..=0xEC | 0xEE | 0xEF, 0x80..=0xBF) => 3,
        (0xF0, 0x90..=0xBF) | (0xF4, 0x80..=0x8F) | (0xF1..=0xF3, 0x80..=0xBF) => 4,
        _ => return 1,
    };
    match (at(2), at(3)) {
        (0x80..=0xBF, 0x80..=0xBF) => full_len,
        (0x80..=0xBF, _) => 3,
        _ => 2,
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error").field("kind", &self.kind).field("span", &self.span).finish()
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_character_is_as_long_as_it_decodes() {
        let later = [0x41, 0x80, 0xBF, 0xC0];
        for (pair, rest) in (0..=u16::MAX).flat_map(|pair| (0..16).map(move |rest| (pair, rest))) {
            let bytes = [(pair >> 8) as u8, pair as u8, later[rest / 4], later[rest % 4]];
            for bytes in (1..=4).map(|len| &bytes[..len]) {
                assert_eq!(utf8_len(bytes), u8::decode(bytes).1, "{bytes:X?}");
            }
        }
    }
}

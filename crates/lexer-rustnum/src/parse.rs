//! A whole text as one literal, with its sign.

use core::fmt;

use token_core::{Diagnostic, Span};

use crate::{Literal, Reason, lex};

/// Reads all of `text` as one numeric literal, after an optional `-`.
///
/// That is the form in which a procedural macro's `Literal` prints. The spans of all errors count
/// from the start of `text`.
///
/// # Errors
///
/// Fails if `text` is no number, is a malformed one, or goes on after it.
///
/// ```
/// use lexer_rustnum::{ParseErrorKind, Value, parse};
///
/// assert_eq!(parse("-128i8")?.value(), Ok(Value::I8(-128)));
/// assert_eq!(parse("10px")?.number::<u32>(), Ok(10));
/// assert_eq!(parse("1 + 2").unwrap_err().kind(), ParseErrorKind::TrailingText);
/// # Ok::<(), lexer_rustnum::ParseError>(())
/// ```
#[inline]
pub fn parse(text: &str) -> Result<Literal<'_>, ParseError> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let start = text.len() - unsigned.len();
    let (kind, span) = match lex(unsigned) {
        Some(Ok(literal)) if literal.as_str().len() == unsigned.len() => {
            return Ok(if start == 0 { literal } else { literal.after_written_minus() });
        }
        Some(Ok(literal)) => {
            (ParseErrorKind::TrailingText, Span::new(literal.as_str().len(), unsigned.len()))
        }
        Some(Err(rejection)) => (ParseErrorKind::Malformed(rejection.reason()), rejection.span()),
        None => (ParseErrorKind::NotANumber, Span::new(0, unsigned.len())),
    };
    Err(ParseError { kind, span: Span::new(start + span.start, start + span.end) })
}

/// Why a text is not one numeric literal, from [`parse`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ParseError {
    kind: ParseErrorKind,
    span: Span,
}

/// The cause of a [`ParseError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// No digit comes first, as in `"text"`, `+1` and `.5`.
    NotANumber,
    /// The literal is malformed, as `0b12` is.
    Malformed(Reason),
    /// More follows the literal, as in `1..2`.
    TrailingText,
}

impl ParseError {
    /// The cause.
    #[must_use]
    pub const fn kind(&self) -> ParseErrorKind {
        self.kind
    }

    /// The part of the text at fault.
    #[must_use]
    pub const fn span(&self) -> Span {
        self.span
    }
}

impl fmt::Display for ParseErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotANumber => f.write_str("expected a number"),
            Self::Malformed(reason) => reason.fmt(f),
            Self::TrailingText => f.write_str("unexpected text after the number"),
        }
    }
}

impl core::error::Error for ParseErrorKind {}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind.fmt(f)
    }
}

impl core::error::Error for ParseError {}

impl Diagnostic for ParseError {
    fn span(&self) -> Span {
        self.span
    }
}

use core::fmt;

use token_core::{Diagnostic, Span};

/// A malformed literal, such as `0b12` or `1e+`.
///
/// ```
/// let rejection = lexer_rustnum::lex("0o18_u8;").unwrap().unwrap_err();
/// assert_eq!((rejection.span().range(), rejection.end()), (3..4, 7));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Rejection {
    pub(crate) reason: Reason,
    pub(crate) span: Span,
    pub(crate) end: usize,
}

/// The cause of a [`Rejection`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Reason {
    /// As in `1e+` and `2.0em`.
    EmptyExponent,
    /// As in `0x1.0` and `0b1e2`.
    BasedFloat,
    /// As in `0x` and `0b_`.
    NoDigits,
    /// As in `0b12` and `0o8`.
    InvalidDigit,
}

impl Rejection {
    /// The cause.
    #[must_use]
    pub const fn reason(&self) -> Reason {
        self.reason
    }

    /// The part at fault.
    #[must_use]
    pub const fn span(&self) -> Span {
        self.span
    }

    /// Where the malformed literal ends, and a lexer can go on.
    #[must_use]
    pub const fn end(&self) -> usize {
        self.end
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::EmptyExponent => f.write_str("the exponent has no digits"),
            Self::BasedFloat => {
                f.write_str("only a decimal literal can have a point or an exponent")
            }
            Self::NoDigits => f.write_str("no digits follow the base prefix"),
            Self::InvalidDigit => f.write_str("this digit is too large for the base"),
        }
    }
}

impl core::error::Error for Reason {}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.reason.fmt(f)
    }
}

impl core::error::Error for Rejection {}

impl Diagnostic for Rejection {
    fn span(&self) -> Span {
        self.span
    }
}

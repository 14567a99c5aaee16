use token_core::{Diagnostic, Span};

/// What is wrong with a malformed token, such as an unclosed string, and where.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[error("{kind}")]
pub struct Error {
    kind: ErrorKind,
    span: Span<u32>,
}

/// The cause of an [`Error`].
// A stored form may hold a variant's index, so a new one goes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum ErrorKind {
    /// No token starts with this character.
    #[error("unexpected character")]
    UnexpectedCharacter,
    /// The bytes are not UTF-8.
    #[error("invalid UTF-8")]
    InvalidUtf8,
    /// A string does not close on its line.
    #[error("unterminated string")]
    UnterminatedString,
    /// A regular expression does not close on its line.
    #[error("unterminated regular expression")]
    UnterminatedRegExp,
    /// A block comment never closes.
    #[error("unterminated comment")]
    UnterminatedComment,
    /// A template never closes.
    #[error("unterminated template")]
    UnterminatedTemplate,
    /// What follows a backslash is no escape that is allowed here.
    #[error("invalid escape")]
    InvalidEscape,
    /// An escape stands for a code point above 10FFFF.
    #[error("escape beyond U+10FFFF")]
    EscapeTooLarge,
    /// An escape in a name stands for a character that a name cannot have there.
    #[error("escaped character is not allowed here in a name")]
    EscapeNotInName,
    /// A letter, digit or backslash touches the end of a number, as in `3in` or ES4's `08`.
    #[error("a letter or digit cannot directly follow this number")]
    AfterNumber,
    /// A `long` is above 2^63.
    #[error("literal out of range for long")]
    LongOutOfRange,
    /// A `ulong` is above 2^64 − 1.
    #[error("literal out of range for ulong")]
    UlongOutOfRange,
    /// The input has more than [`MAX_INPUT_LEN`](crate::MAX_INPUT_LEN) bytes, and is not read.
    #[error("input is 4 GiB or longer")]
    InputTooLong,
    /// More than 1,024 constructs are open at once. With the `alloc` feature there is no such limit.
    #[error("nested too deeply")]
    NestingTooDeep,
    /// A JSX element, or a brace in one, is still open. This and the next two have no length: they
    /// stand where something is found to be missing.
    #[error("an element, or a brace in one, is not closed")]
    UnterminatedElement,
    /// A JSX tag cannot hold what comes next.
    #[error("a tag is not complete")]
    MalformedTag,
    /// A JSX closing tag does not name the innermost element.
    #[error("this closing tag does not match the open element")]
    MismatchedTag,
}

/// Which exception the ES4 specification throws for an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Exception {
    /// `syntaxError`.
    SyntaxError,
    /// `rangeError`, which also stands for this crate's own limits.
    RangeError,
}

impl Error {
    /// `span` lies within the input, so it fits 32 bits.
    pub(crate) const fn new(kind: ErrorKind, span: Span) -> Self {
        Self { kind, span: Span::new(span.start as u32, span.end as u32) }
    }

    /// The cause.
    #[must_use]
    pub const fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The fault itself, such as one escape in a long string. It lies within the error token.
    #[must_use]
    pub fn span(&self) -> Span {
        self.span.into()
    }

    /// Which of the specification's exceptions this is.
    #[must_use]
    pub const fn exception(&self) -> Exception {
        use ErrorKind::{InputTooLong, LongOutOfRange, NestingTooDeep, UlongOutOfRange};
        match self.kind {
            LongOutOfRange | UlongOutOfRange | InputTooLong | NestingTooDeep => {
                Exception::RangeError
            }
            _ => Exception::SyntaxError,
        }
    }
}

impl Diagnostic for Error {
    fn span(&self) -> Span {
        self.span.into()
    }
}

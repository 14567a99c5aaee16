use crate::{Error, Keyword, Punctuator};

/// A token's [`Kind`] and its span in bytes. It borrows nothing; [`Value`](crate::Value) decodes it.
pub type Token = token_core::Token<Kind>;

const _: () = assert!(size_of::<Token>() <= 24);

/// What a token is. The specifications call tokens, line breaks and the end *input elements*.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Kind {
    /// A reserved word of the dialect, spelled without escapes, even where it names a property.
    Keyword(Keyword),
    /// Any other name.
    Identifier,
    /// An operator or other punctuation.
    Punctuator(Punctuator),
    /// A numeric literal, with its value.
    Number(Number),
    /// ES4's `9223372036854775808L`, which fits a `long` only after a minus.
    NegatedMinLong,
    /// A string literal.
    String,
    /// A regular expression literal, with its flags.
    RegExp,
    /// A JavaScript BigInt literal.
    BigInt,
    /// A JavaScript `#name`.
    PrivateName,
    /// A piece of a JavaScript template, with its delimiters.
    Template(TemplatePart),
    /// One or more line breaks, with the comments and white space between them. With trivia, it is
    /// one line terminator or one CRLF.
    LineBreak,
    /// White space or a leading byte-order mark. Only with trivia.
    WhiteSpace,
    /// A comment, without the line terminator after it. Only with trivia.
    Comment(Comment),
    /// Malformed text, such as an unclosed string. The token spans all that was skipped, and the error spans
    /// the fault.
    Error(Error),
    /// The end, with an empty span.
    EndOfInput,
    /// All that lies between two JSX tags or braces, even if it is blank.
    JsxText,
    /// A JSX attribute's value in quotes. It has no escapes, and may span lines.
    JsxString,
}

/// The value of a numeric literal. JavaScript has only the first kind.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Number {
    /// No suffix.
    F64(f64),
    /// The suffix `F`.
    F32(f32),
    /// The suffix `L`.
    Long(i64),
    /// The suffix `UL`.
    Ulong(u64),
}

/// Which delimiters a piece of a template has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum TemplatePart {
    /// From `` ` `` to `` ` ``.
    NoSubstitution,
    /// From `` ` `` to `${`.
    Head,
    /// From `}` to `${`.
    Middle,
    /// From `}` to `` ` ``.
    Tail,
}

/// The form of a comment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Comment {
    /// From `//` to the end of the line.
    Line,
    /// From `/*` to `*/`, on one line.
    SingleLineBlock,
    /// From `/*` to `*/`, over several lines. It counts as a line break.
    MultiLineBlock,
    /// A JavaScript file's first line, if that starts with `#!`.
    Hashbang,
    /// In a JavaScript script, from `<!--`, or from a `-->` that starts a line, to the line's end.
    Html,
}

// The README links these to their source. The first definition wins, so here they lead to the items.
//! [`Dialect`]: Dialect
//! [`Lexer`]: Lexer
//! [`Module`]: Module
//! [`Options`]: Options
//! [`Resumable`]: Resumable
//! [`Role`]: Role
//! [`Roles`]: Roles
//! [`State`]: State
//! [`Text`]: Text
//! [`Text::to_str`]: Text::to_str
//! [`TokenList`]: TokenList
//! [`Value`]: Value
//! [`js_string_to_number`]: js_string_to_number
//! [`parse_float`]: parse_float
//! [`string_to_number`]: string_to_number
//! [`tokenize`]: tokenize
//! [`tokenize_bytes`]: tokenize_bytes
//! [`tokenize_with`]: tokenize_with
#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(
    not(all(target_arch = "x86_64", target_feature = "sse2")),
    allow(dead_code, reason = "other processors run only some of the vector algorithms, or none")
)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod arch;
mod describe;
mod entry;
mod kernel;
mod route;
mod scan;
mod syntax;
mod vocabulary;

pub use describe::error::{Error, ErrorKind, Exception};
pub use describe::options::{Dialect, Goal, Options};
#[cfg(feature = "alloc")]
pub use describe::role::Role;
pub use describe::spelling::{Keyword, Punctuator};
pub use describe::token::{Comment, Kind, Number, TemplatePart, Token};
pub use entry::conversions::{
    js_string_to_number, parse_float, string_to_number, without_format_controls,
};
#[cfg(feature = "alloc")]
pub use entry::list::TokenList;
#[cfg(feature = "alloc")]
pub use entry::module::{Export, Import, ImportKind, Module, Phase};
#[cfg(feature = "alloc")]
pub use entry::resume::{Resumable, State};
#[cfg(feature = "alloc")]
pub use entry::roles::Roles;
pub use entry::text::{CodeUnits, Text};
pub use entry::tokens::Tokens;
pub use entry::value::Value;
pub use scan::lexer::{Lexer, MAX_INPUT_LEN};
pub use token_core::{Diagnostic, Position, Span, Utf16Locator, Utf16Position};

/// The tokens of an ECMAScript 4 program. For today's languages, see [`tokenize_with`].
///
/// Each slash is read as a parser would read it: as a division or as a regular expression.
///
/// An error is a token, and lexing goes on after it. The last token is [`Kind::EndOfInput`].
///
/// ```
/// use lexer_es4::{Kind, tokenize};
///
/// let regexps = |text| tokenize(text).filter(|token| token.kind == Kind::RegExp).count();
/// assert_eq!(regexps("if (ok) /a/g.test(s)"), 1);
/// assert_eq!(regexps("fn (ok) /a/g.test(s)"), 0);
/// ```
#[inline(always)]
pub fn tokenize(text: &str) -> Tokens<'_> {
    tokenize_with(text, Dialect::Es4)
}

/// The tokens of a program in any [`Dialect`], or with [`Options`]. It is otherwise as [`tokenize`].
///
/// ```
/// use lexer_es4::{Dialect, tokenize_with};
///
/// let text = "x => `${x ** 2n}`";
/// let pieces: Vec<_> = tokenize_with(text, Dialect::Js).map(|t| &text[t.span.range()]).collect();
/// assert_eq!(pieces, ["x", "=>", "`${", "x", "**", "2n", "}`", ""]);
/// ```
#[inline(always)]
pub fn tokenize_with(text: &str, options: impl Into<Options>) -> Tokens<'_> {
    Tokens::of(Lexer::new(text, options))
}

/// [`tokenize_with`] for bytes. A token or comment that is not UTF-8 becomes an error token.
///
/// ```
/// use lexer_es4::{Dialect, ErrorKind, Kind, tokenize_bytes};
///
/// let token = tokenize_bytes(b"'caf\xE9'", Dialect::Es4).next().unwrap();
/// assert!(matches!(token.kind, Kind::Error(error) if error.kind() == ErrorKind::InvalidUtf8));
/// ```
#[inline(always)]
pub fn tokenize_bytes(bytes: &[u8], options: impl Into<Options>) -> Tokens<'_> {
    Tokens::of(Lexer::from_bytes(bytes, options))
}

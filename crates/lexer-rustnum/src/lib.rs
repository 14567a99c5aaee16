// The README links these to their source. The first definition wins, so here they lead to the items.
//! [`Literal::number`]: Literal::number
//! [`Literal::on_target`]: Literal::on_target
//! [`Literal::tuple_indices`]: Literal::tuple_indices
//! [`Literal::value`]: Literal::value
//! [`Literal::value_as`]: Literal::value_as
//! [`lex`]: lex()
//! [`lex_bytes`]: lex_bytes
//! [`parse`]: parse()
#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![forbid(unsafe_code)]

mod literal;
mod parse;
mod rejection;
mod scan;
mod tuple;
mod types;
mod value;

pub use literal::{Base, Kind, Literal};
pub use numparse::{F16, F128};
pub use parse::{ParseError, ParseErrorKind, parse};
pub use rejection::{Reason, Rejection};
pub use token_core::{Diagnostic, Span, Token};
pub use tuple::TuplePart;
pub use types::{PointerWidth, Primitive, Type, Value};
pub use value::{ValueError, ValueErrorKind};

/// Reads the numeric literal at the start of `text`, for a lexer. It gives `None` if no digit comes
/// first. For a text that is one whole literal, see [`parse`].
///
/// As in rustc, any identifier is a valid suffix of the *token*. [`Literal::value`] checks it.
///
/// ```
/// use lexer_rustnum::{Reason, Value, lex};
///
/// let literal = lex("0xFF_u8 + 1").unwrap()?;
/// assert_eq!((literal.as_str(), literal.value()), ("0xFF_u8", Ok(Value::U8(255))));
///
/// assert_eq!(lex("1.max(2)").unwrap()?.as_str(), "1");
/// assert_eq!(lex("0b12").unwrap().unwrap_err().reason(), Reason::InvalidDigit);
/// assert!(lex(".5").is_none());
/// # Ok::<(), lexer_rustnum::Rejection>(())
/// ```
#[inline(always)]
#[must_use]
pub fn lex(text: &str) -> Option<Result<Literal<'_>, Rejection>> {
    scan::literal(text)
}

/// [`lex`] for bytes. What is not UTF-8 ends the literal, as any other foreign character does.
///
/// ```
/// assert_eq!(lexer_rustnum::lex_bytes(b"7px\xFF").unwrap().unwrap().suffix(), "px");
/// ```
#[must_use]
pub fn lex_bytes(bytes: &[u8]) -> Option<Result<Literal<'_>, Rejection>> {
    // Only what could bear on the literal is checked, so that lexing a file stays linear.
    let mut reach = 32;
    loop {
        let text = bytes[..reach.min(bytes.len())].utf8_chunks().next()?.valid();
        let found = lex(text)?;
        let len = found.map_or_else(|rejection| rejection.end(), |literal| literal.as_str().len());
        // Only an exponent's underscores are looked past without limit.
        if text[len..].trim_start_matches('_').len() > 8 || text.len() + 4 <= reach {
            return Some(found);
        }
        reach = reach.saturating_mul(2);
    }
}

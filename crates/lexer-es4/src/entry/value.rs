//! The values of tokens, decoded on request.

use crate::entry::text::{Form, Text};
use crate::{Dialect, Kind, TemplatePart, Token};

/// What a token's text means. Keywords, punctuators and numbers need no decoding: see [`Kind`].
///
/// ```
/// use lexer_es4::{Dialect, Value, tokenize};
///
/// let source = r"'caf\xE9'";
/// let token = tokenize(source).next().unwrap();
/// let Some(Value::String(text)) = Value::of(token, source, Dialect::Es4) else { panic!() };
/// assert_eq!(text.code_units().collect::<Vec<_>>(), [0x63, 0x61, 0x66, 0xE9]);
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Value<'a> {
    /// An identifier, or a private name without its `#`.
    Name(Text<'a>),
    /// A string, without its quotes, or the text between JSX tags. JSX's entities are not decoded.
    String(Text<'a>),
    /// A regular expression.
    RegExp {
        /// The pattern as written, without its slashes.
        body: &'a str,
        /// The flags.
        flags: Text<'a>,
    },
    /// A piece of a template, without its delimiters. In both forms, CR and CRLF read as LF.
    Template {
        /// With its escapes decoded, unless one is of a form that only a tagged template allows.
        cooked: Option<Text<'a>>,
        /// With its escapes as written.
        raw: Text<'a>,
    },
    /// A BigInt.
    BigInt {
        /// 2, 8, 10 or 16.
        radix: u32,
        /// The digits, without prefix, separators or `n`.
        digits: Text<'a>,
    },
}

impl<'a> Value<'a> {
    /// The value of a `token` that was lexed from `source` in `dialect`, if its kind has one. With
    /// another source or dialect, the result is unspecified.
    #[must_use]
    pub fn of(
        token: Token,
        source: &'a (impl AsRef<[u8]> + ?Sized),
        dialect: Dialect,
    ) -> Option<Self> {
        let written = str::from_utf8(source.as_ref().get(token.span.range())?).ok()?;
        let inside = |end_len: usize| written.get(1..written.len().checked_sub(end_len)?);
        let escaped = |written| Text { written, form: Form::Escaped(dialect) };
        Some(match token.kind {
            Kind::Identifier => Self::Name(escaped(written)),
            Kind::PrivateName => Self::Name(escaped(inside(0)?)),
            Kind::String => Self::String(escaped(inside(1)?)),
            Kind::JsxString => Self::String(Text { written: inside(1)?, form: Form::Verbatim }),
            Kind::JsxText => Self::String(Text { written, form: Form::Verbatim }),
            Kind::RegExp => {
                let (body, flags) = inside(0)?.rsplit_once('/')?;
                Self::RegExp { body, flags: escaped(flags) }
            }
            Kind::Template(part) => {
                let is_open = matches!(part, TemplatePart::Head | TemplatePart::Middle);
                let written = inside(if is_open { 2 } else { 1 })?;
                let cooked =
                    Some(escaped(written)).filter(|text| text.suits_an_untagged_template());
                Self::Template { cooked, raw: Text { written, form: Form::Raw } }
            }
            Kind::BigInt => {
                let number = written.strip_suffix('n')?;
                let (radix, written) = match number.split_at_checked(2) {
                    Some(("0x" | "0X", digits)) => (16, digits),
                    Some(("0o" | "0O", digits)) => (8, digits),
                    Some(("0b" | "0B", digits)) => (2, digits),
                    _ => (10, number),
                };
                Self::BigInt { radix, digits: Text { written, form: Form::Digits } }
            }
            _ => return None,
        })
    }
}

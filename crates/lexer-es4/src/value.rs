//! The values of tokens, decoded on request.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, string::String};
use core::iter::FusedIterator;

use token_core::Cursor;

use crate::scan::grammar::{Escape, Grammar, with_grammar};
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

/// A sequence of UTF-16 code units that is decoded from the source as it is read. It may hold lone
/// surrogates, which a `str` cannot.
///
/// ```
/// use lexer_es4::{Dialect, Value, tokenize};
///
/// let source = r"plain \x69f";
/// let names: Vec<_> = tokenize(source).filter_map(|t| Value::of(t, source, Dialect::Es4)).collect();
/// let [Value::Name(plain), Value::Name(escaped)] = names[..] else { panic!() };
/// assert_eq!((plain.as_str(), escaped.as_str()), (Some("plain"), None));
/// assert_eq!(escaped.to_str().unwrap(), "if");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Text<'a> {
    written: &'a str,
    form: Form,
}

#[derive(Clone, Copy, Debug)]
enum Form {
    /// A name's escapes mean what they do in a string.
    Escaped(Dialect),
    Raw,
    Digits,
    /// JSX, whose line ends and entities are left as they are.
    Verbatim,
}

impl<'a> Text<'a> {
    /// The text as it stands in the source, if it needs no decoding.
    #[must_use]
    pub fn as_str(self) -> Option<&'a str> {
        let bytes = self.written.as_bytes();
        let special = match self.form {
            Form::Escaped(_) => memchr::memchr2(b'\\', b'\r', bytes),
            Form::Raw => memchr::memchr(b'\r', bytes),
            Form::Digits => memchr::memchr(b'_', bytes),
            Form::Verbatim => None,
        };
        special.is_none().then_some(self.written)
    }

    /// The decoded text, exactly.
    pub fn code_units(self) -> CodeUnits<'a> {
        CodeUnits {
            cursor: Cursor::new(self.written.as_bytes()),
            form: self.form,
            low_surrogate: None,
        }
    }

    /// The decoded text, unless it has a lone surrogate. It is borrowed if it needs no decoding.
    #[cfg(feature = "alloc")]
    #[must_use]
    pub fn to_str(self) -> Option<Cow<'a, str>> {
        let decode = || char::decode_utf16(self.code_units()).collect::<Result<String, _>>().ok();
        self.as_str().map(Cow::Borrowed).or_else(|| decode().map(Cow::Owned))
    }

    fn suits_an_untagged_template(self) -> bool {
        let mut units = self.code_units();
        self.as_str().is_some()
            || core::iter::from_fn(|| units.next_piece())
                .all(|piece| matches!(piece, Some(Escape::Code(_) | Escape::Nothing)))
    }
}

/// The code units of a [`Text`].
#[derive(Clone, Debug)]
#[must_use]
pub struct CodeUnits<'a> {
    cursor: Cursor<'a>,
    form: Form,
    low_surrogate: Option<u16>,
}

impl CodeUnits<'_> {
    /// The next character or escape; `Some(None)` is a malformed escape.
    fn next_piece(&mut self) -> Option<Option<Escape>> {
        let cursor = &mut self.cursor;
        Some(match (cursor.next_char()?, self.form) {
            ('\\', Form::Escaped(dialect)) => {
                with_grammar!(dialect, G => G::string_escape(cursor).ok())
            }
            ('_', Form::Digits) => Some(Escape::Nothing),
            // Only a template can hold one.
            ('\r', Form::Escaped(_) | Form::Raw) => {
                cursor.eat(b'\n');
                Some(Escape::Code('\n'.into()))
            }
            (c, _) => Some(Escape::Code(c.into())),
        })
    }
}

impl Iterator for CodeUnits<'_> {
    type Item = u16;

    fn next(&mut self) -> Option<u16> {
        if let Some(unit) = self.low_surrogate.take() {
            return Some(unit);
        }
        loop {
            let Some(Escape::Code(code) | Escape::Legacy(code)) = self.next_piece()? else {
                continue;
            };
            let Some(above) = code.checked_sub(0x1_0000) else { return Some(code as u16) };
            self.low_surrogate = Some(0xDC00 | (above & 0x3FF) as u16);
            return Some(0xD800 | (above >> 10) as u16);
        }
    }
}

impl FusedIterator for CodeUnits<'_> {}

//! The text of a name, string or template, decoded as it is read.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, string::String};
use core::fmt::{self, Write};
use core::iter::FusedIterator;

use token_core::Cursor;

use crate::Dialect;
use crate::scan::grammar::{Escape, Grammar, with_grammar};

/// The text of a name, string or template, with its escapes decoded.
///
/// Compare it with a `str`, display it, or convert it; only [`to_str`](Self::to_str) may allocate. It
/// can hold a lone surrogate, such as `\uD800`, which equals no `str` and displays as U+FFFD.
///
/// ```
/// use lexer_es4::{Dialect, Value, tokenize};
///
/// let source = r"plain \x69f";
/// let names: Vec<_> = tokenize(source).filter_map(|t| Value::of(t, source, Dialect::Es4)).collect();
/// let [Value::Name(plain), Value::Name(escaped)] = names[..] else { panic!() };
/// assert_eq!((plain.as_str(), escaped.as_str()), (Some("plain"), None));
/// assert!(plain == "plain" && escaped == "if");
/// assert_eq!(format!("{escaped:>4}"), "  if");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Text<'a> {
    pub(crate) written: &'a str,
    pub(crate) form: Form,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Form {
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

    pub(crate) fn suits_an_untagged_template(self) -> bool {
        let mut units = self.code_units();
        self.as_str().is_some()
            || core::iter::from_fn(|| units.next_piece())
                .all(|piece| matches!(piece, Some(Escape::CodePoint(_) | Escape::Nothing)))
    }
}

impl PartialEq<str> for Text<'_> {
    fn eq(&self, other: &str) -> bool {
        match self.as_str() {
            Some(text) => text == other,
            None => self.code_units().eq(other.encode_utf16()),
        }
    }
}

impl PartialEq<&str> for Text<'_> {
    fn eq(&self, other: &&str) -> bool {
        self == *other
    }
}

impl PartialEq<Text<'_>> for &str {
    fn eq(&self, other: &Text<'_>) -> bool {
        other == self
    }
}

/// Two texts are equal if they decode alike, however they are written.
impl PartialEq<Text<'_>> for Text<'_> {
    fn eq(&self, other: &Text<'_>) -> bool {
        match other.as_str() {
            Some(other) => self == other,
            None => self.code_units().eq(other.code_units()),
        }
    }
}

impl Eq for Text<'_> {}

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(text) = self.as_str() {
            return f.pad(text);
        }
        // What `pad` does, since there is no `str` to give it.
        let chars = char::decode_utf16(self.code_units())
            .map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER))
            .take(f.precision().unwrap_or(usize::MAX));
        let spare = f.width().map_or(0, |width| width.saturating_sub(chars.clone().count()));
        let before = match f.align() {
            None | Some(fmt::Alignment::Left) => 0,
            Some(fmt::Alignment::Center) => spare / 2,
            Some(fmt::Alignment::Right) => spare,
        };
        let [before, after] =
            [before, spare - before].map(|len| core::iter::repeat_n(f.fill(), len));
        before.chain(chars).chain(after).try_for_each(|c| f.write_char(c))
    }
}

/// The UTF-16 code units of a [`Text`].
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
                Some(Escape::CodePoint('\n'.into()))
            }
            (c, _) => Some(Escape::CodePoint(c.into())),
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
            let Some(Escape::CodePoint(code) | Escape::Legacy(code)) = self.next_piece()? else {
                continue;
            };
            let Some(above) = code.checked_sub(0x1_0000) else { return Some(code as u16) };
            self.low_surrogate = Some(0xDC00 | (above & 0x3FF) as u16);
            return Some(0xD800 | (above >> 10) as u16);
        }
    }
}

impl FusedIterator for CodeUnits<'_> {}

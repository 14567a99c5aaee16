//! The lexical grammar of ECMA-262, with Annex B. What only strict mode forbids is accepted.

use numparse::record::Digits;
use token_core::Cursor;

use super::{Escape, Grammar, Place, checked, control_escape, hex_digits};
use crate::describe::terminal::Terminal;
use crate::scan::number::{self, Separators};
use crate::scan::{self, name, template};
use crate::vocabulary::Vocabulary;
use crate::{Comment, ErrorKind, Kind, Number};

pub(crate) struct Js;

#[rustfmt::skip]
static VOCABULARY: Vocabulary = Vocabulary::new(
    &[
        "abstract", "as", "get", "goto", "implements", "interface", "is", "namespace", "native",
        "package", "private", "protected", "public", "set", "synchronized", "throws", "transient",
        "use", "volatile", "::", "^^", "^^=",
    ],
    // Identifiers that have a meaning in some places.
    &[
        ("async", Terminal::Async), ("from", Terminal::From), ("let", Terminal::Let), ("of", Terminal::Of),
        ("using", Terminal::Using),
    ],
);

impl Grammar for Js {
    const VOCABULARY: &'static Vocabulary = &VOCABULARY;
    const WIDE_BREAKS_STRING: bool = false;
    const REGEXP_CLASSES: bool = true;
    const ESCAPED_FLAGS: bool = false;

    #[inline]
    fn is_white_space(c: char) -> bool {
        matches!(c, '\t' | '\x0B' | '\x0C' | '\u{FEFF}') || charclass::is_space_separator(c)
    }

    #[inline]
    fn is_line_terminator(c: char) -> bool {
        matches!(c, '\n' | '\r' | '\u{2028}' | '\u{2029}')
    }

    #[inline]
    fn starts_name(c: char) -> bool {
        charclass::is_id_start(c) | matches!(c, '$' | '_')
    }

    #[inline]
    fn continues_name(c: char) -> bool {
        charclass::is_id_continue(c) | (c == '$')
    }

    fn name_escape(cursor: &mut Cursor<'_>) -> Option<Escape> {
        if cursor.eat(b'u') { unicode_escape(cursor).map(Escape::CodePoint) } else { None }
    }

    fn string_escape(cursor: &mut Cursor<'_>) -> Result<Escape, ErrorKind> {
        Ok(match cursor.next_char().ok_or(ErrorKind::InvalidEscape)? {
            'x' => checked(hex_digits(cursor, 2))?,
            'u' => checked(unicode_escape(cursor))?,
            '0' if !matches!(cursor.peek(), Some(b'0'..=b'9')) => Escape::CodePoint(0),
            first @ '0'..='7' => {
                // As many digits as keep the value within a byte.
                let more =
                    (0..if first <= '3' { 2 } else { 1 }).map_while(|_| scan::digit(cursor, 8));
                Escape::Legacy(
                    more.fold(first as u32 & 7, |code, digit| code << 3 | u32::from(digit)),
                )
            }
            c @ ('8' | '9') => Escape::Legacy(c.into()),
            '\r' => {
                cursor.eat(b'\n');
                Escape::Nothing
            }
            c if Self::is_line_terminator(c) => Escape::Nothing,
            c => Escape::CodePoint(control_escape(c).unwrap_or(c.into())),
        })
    }

    #[inline]
    fn number(cursor: &mut Cursor<'_>) -> Kind {
        let start = cursor.offset();
        if cursor.peek() == Some(b'0')
            && let Some(kind) = after_zero(cursor)
        {
            return kind;
        }
        let whole = number::without_leading_zeros(cursor, Separators::Allowed);
        if cursor.eat(b'n') {
            return Kind::BigInt;
        }
        float(number::decimal(cursor, start, whole, Separators::Allowed).to_float())
    }

    #[inline]
    fn other_comment(cursor: &Cursor<'_>, place: Place) -> Option<Comment> {
        let has_html = !place.in_module && !place.has_types;
        match cursor.rest() {
            [b'#', b'!', ..] if matches!(cursor.since(0), b"" | b"\xEF\xBB\xBF") => {
                Some(Comment::Hashbang)
            }
            [b'<', b'!', b'-', b'-', ..] if has_html => Some(Comment::Html),
            [b'-', b'-', b'>', ..] if has_html && place.at_line_start => Some(Comment::Html),
            _ => None,
        }
    }

    fn other_token(cursor: &mut Cursor<'_>) -> Option<Kind> {
        let start = cursor.offset();
        cursor.attempt(|cursor| match cursor.next_char()? {
            '`' => Some(template::scan(cursor, start)),
            '#' => {
                Some(name::scan::<Self>(cursor)?.map_or_else(Kind::Error, |()| Kind::PrivateName))
            }
            _ => None,
        })
    }
}

fn float(value: f64) -> Kind {
    Kind::Number(Number::F64(value))
}

/// Reads a literal that starts with a zero and another digit or a radix letter.
fn after_zero(cursor: &mut Cursor<'_>) -> Option<Kind> {
    if let Some(value) = number::non_decimal(cursor, Separators::Allowed) {
        return Some(if cursor.eat(b'n') { Kind::BigInt } else { float(value.to_float()) });
    }
    let start = cursor.offset();
    cursor.peek_at(1).filter(u8::is_ascii_digit)?;
    let mut whole = Digits::new();
    whole.scan(cursor);
    // `017` is octal, but `019` is decimal and may have a fraction.
    let mut again = Cursor::new(cursor.since(start));
    let octal = number::power_of_two(&mut again, 3, Separators::Forbidden);
    Some(float(match octal {
        Some(octal) if again.peek().is_none() => octal.to_float(),
        _ => number::decimal(cursor, start, whole, Separators::Allowed).to_float(),
    }))
}

/// Reads what follows `\u`. A value that is out of range saturates.
fn unicode_escape(cursor: &mut Cursor<'_>) -> Option<u32> {
    if !cursor.eat(b'{') {
        return hex_digits(cursor, 4);
    }
    let value = number::power_of_two(cursor, 4, Separators::Forbidden)?.to_integer();
    cursor.eat(b'}').then(|| value.and_then(|value| value.try_into().ok()).unwrap_or(u32::MAX))
}

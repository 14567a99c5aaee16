//! The lexical grammar of the ECMAScript 4 proposal.

use token_core::Cursor;

use super::{Escape, Grammar, checked, control_escape, hex_digits};
use crate::describe::terminal::Terminal;
use crate::scan::number::{self, Separators};
use crate::vocabulary::Vocabulary;
use crate::{Error, ErrorKind, Kind, Number};

pub(crate) struct Es4;

static VOCABULARY: Vocabulary = Vocabulary::new(
    &["await", "void", "yield", "**", "**=", "=>", "?.", "??", "??=", "@"],
    &[
        // Not a keyword in the lexical semantics, but an operator in the grammar.
        ("void", Terminal::Prefix),
        ("class", Terminal::BlockClass),
        ("interface", Terminal::BlockClass),
        ("extends", Terminal::Binary),
        ("import", Terminal::Directive),
        ("export", Terminal::Directive),
    ],
);

impl Grammar for Es4 {
    const VOCABULARY: &'static Vocabulary = &VOCABULARY;
    const WIDE_BREAKS_STRING: bool = true;
    const REGEXP_CLASSES: bool = false;
    const ESCAPED_FLAGS: bool = true;

    #[inline]
    fn is_white_space(c: char) -> bool {
        charclass::is_es4_white_space(c)
    }

    #[inline]
    fn is_line_terminator(c: char) -> bool {
        charclass::is_es4_line_terminator(c)
    }

    #[inline]
    fn starts_name(c: char) -> bool {
        charclass::is_es4_initial(c)
    }

    #[inline]
    fn continues_name(c: char) -> bool {
        charclass::is_es4_continuing(c)
    }

    fn name_escape(cursor: &mut Cursor<'_>) -> Option<Escape> {
        match cursor.next_char()? {
            '_' => Some(Escape::Nothing),
            letter => hex_digits(cursor, hex_escape_len(letter)?).map(Escape::CodePoint),
        }
    }

    fn string_escape(cursor: &mut Cursor<'_>) -> Result<Escape, ErrorKind> {
        match cursor.next_char().ok_or(ErrorKind::InvalidEscape)? {
            '_' => Ok(Escape::Nothing),
            '0' if !cursor.eat_if(charclass::is_ascii_digit) => Ok(Escape::CodePoint(0)),
            c if let Some(code) = control_escape(c) => Ok(Escape::CodePoint(code)),
            c if let Some(len) = hex_escape_len(c) => checked(hex_digits(cursor, len)),
            '\r' => {
                cursor.eat(b'\n');
                Err(ErrorKind::InvalidEscape)
            }
            c if Self::is_line_terminator(c) || charclass::is_es4_alphanumeric(c) => {
                Err(ErrorKind::InvalidEscape)
            }
            c => Ok(Escape::CodePoint(c.into())),
        }
    }

    #[inline]
    fn number(cursor: &mut Cursor<'_>) -> Kind {
        let start = cursor.offset();
        if let Some(hex) = number::prefixed(cursor, b'x', 4, Separators::Forbidden) {
            return long(cursor, start, || hex.to_integer())
                .unwrap_or_else(|| Kind::Number(Number::F64(hex.to_float())));
        }
        let whole = number::without_leading_zeros(cursor, Separators::Forbidden);
        let text = cursor.since(start);
        if let Some(kind) = long(cursor, start, || whole.to_integer(text)) {
            return kind;
        }
        let decimal = number::decimal(cursor, start, whole, Separators::Forbidden);
        Kind::Number(if cursor.eat_letter(b'f') {
            Number::F32(decimal.to_float())
        } else {
            Number::F64(decimal.to_float())
        })
    }
}

/// How many digits the `HexEscape` with this letter has.
fn hex_escape_len(letter: char) -> Option<usize> {
    match letter {
        'x' => Some(2),
        'u' => Some(4),
        'U' => Some(8),
        _ => None,
    }
}

/// Reads an `L` or `UL` after the `IntegerLiteral` that began at `start`.
#[inline]
fn long(
    cursor: &mut Cursor<'_>,
    start: usize,
    value: impl FnOnce() -> Option<u128>,
) -> Option<Kind> {
    let unsigned = cursor.attempt(|cursor| {
        let unsigned = cursor.eat_letter(b'u');
        cursor.eat_letter(b'l').then_some(unsigned)
    })?;
    let out_of_range = |kind| Kind::Error(Error::new(kind, cursor.span_from(start)));
    Some(match (unsigned, value().and_then(|value| u64::try_from(value).ok())) {
        (true, Some(value)) => Kind::Number(Number::Ulong(value)),
        (true, None) => out_of_range(ErrorKind::UlongOutOfRange),
        (false, Some(value)) if let Ok(value) = value.try_into() => {
            Kind::Number(Number::Long(value))
        }
        (false, Some(0x8000_0000_0000_0000)) => Kind::NegatedMinLong,
        (false, _) => out_of_range(ErrorKind::LongOutOfRange),
    })
}

//! What the specifications define beside tokens: strings as numbers, and format controls.

use numparse::Format;
use numparse::record::Digits;
use token_core::{CodeUnit, Cursor, Input};

use crate::scan::grammar::{Grammar, Js};
use crate::scan::number::{self, Separators};

/// Converts a string to a number as ES4's `Number(text)` does, from UTF-8 or UTF-16. The
/// specification calls this `StringNumericLiteral`.
///
/// The text is a decimal or hexadecimal number or `Infinity`, with an optional sign, between
/// optional white space. Blank text is zero, and anything else is NaN.
///
/// ```
/// use lexer_es4::string_to_number;
///
/// assert_eq!(string_to_number(" -0x10\n"), -16.0);
/// assert_eq!(string_to_number(""), 0.0);
/// assert!(string_to_number("12px").is_nan());
/// ```
#[must_use]
pub fn string_to_number(text: &(impl Input + ?Sized)) -> f64 {
    whole_text(text.units(), is_string_white_space, |cursor| {
        signed(cursor, |cursor| {
            let hex = number::prefixed(cursor, b'x', 4, Separators::Forbidden);
            hex.map(|hex| hex.to_float()).or_else(|| unsigned_decimal(cursor))
        })
    })
}

/// Converts a string to a number as today's JavaScript's `Number(text)` does, from UTF-8 or UTF-16.
///
/// Unlike [`string_to_number`], it reads binary and octal too, and allows a sign only before a
/// decimal number or `Infinity`.
///
/// ```
/// use lexer_es4::js_string_to_number;
///
/// assert_eq!(js_string_to_number(" 0b101\n"), 5.0);
/// assert!(js_string_to_number("-0x10").is_nan());
/// ```
#[must_use]
pub fn js_string_to_number(text: &(impl Input + ?Sized)) -> f64 {
    let is_blank = |c| Js::is_white_space(c) || Js::is_line_terminator(c);
    whole_text(text.units(), is_blank, |cursor| {
        let prefixed = number::non_decimal(cursor, Separators::Forbidden);
        prefixed.map_or_else(|| signed(cursor, unsigned_decimal), |value| value.to_float())
    })
}

/// What `number` reads, if only blanks are around it. Blank text is zero, and any other NaN.
fn whole_text<'a, U: CodeUnit>(
    units: &'a [U],
    is_blank: impl Fn(char) -> bool + Copy,
    number: impl FnOnce(&mut Cursor<'a, U>) -> f64,
) -> f64 {
    // JSON's numbers mean the same here, and numparse has a fast path for them.
    if let Ok(value) = Format::JSON.parse(units) {
        return value;
    }
    let mut cursor = Cursor::new(units);
    cursor.eat_while(is_blank);
    if cursor.peek().is_none() {
        return 0.0;
    }
    let value = number(&mut cursor);
    cursor.eat_while(is_blank);
    if cursor.peek().is_none() { value } else { f64::NAN }
}

/// Converts the start of a string to a number as ES4's `parseFloat` does, from UTF-8 or UTF-16. The
/// specification calls this `StringDecimalLiteral`.
///
/// It gives the longest decimal number or `Infinity` that follows optional white space, or NaN.
///
/// ```
/// assert_eq!(lexer_es4::parse_float(" 12.5px"), 12.5);
/// assert_eq!(lexer_es4::parse_float("0x10"), 0.0);
/// ```
#[must_use]
pub fn parse_float(text: &(impl Input + ?Sized)) -> f64 {
    let mut cursor = Cursor::new(text.units());
    cursor.eat_while(is_string_white_space);
    signed(&mut cursor, unsigned_decimal)
}

/// Removes invisible format controls (category Cf), as the ES4 proposal does before it lexes. It
/// gives the pieces of `text` between them. U+200B stays, because it is white space.
///
/// The lexer itself reads what it is given, so that spans fit the caller's text.
///
/// ```
/// let clean: String = lexer_es4::without_format_controls("i\u{200D}f\u{200B}").collect();
/// assert_eq!(clean, "if\u{200B}");
/// ```
#[must_use]
pub fn without_format_controls(text: &str) -> impl core::iter::FusedIterator<Item = &str> + Clone {
    text.split(|c| charclass::is_format_control(c) && !charclass::is_es4_white_space(c))
}

fn is_string_white_space(c: char) -> bool {
    charclass::is_es4_white_space(c) || charclass::is_es4_line_terminator(c)
}

/// The text `NaN` needs no rule of its own, since no match gives NaN too.
fn signed<'a, U: CodeUnit>(
    cursor: &mut Cursor<'a, U>,
    magnitude: impl FnOnce(&mut Cursor<'a, U>) -> Option<f64>,
) -> f64 {
    let negative = number::sign(cursor);
    magnitude(cursor).map_or(f64::NAN, |value| if negative { -value } else { value })
}

fn unsigned_decimal<U: CodeUnit>(cursor: &mut Cursor<'_, U>) -> Option<f64> {
    match (cursor.peek()?, cursor.peek_at(1)) {
        (b'0'..=b'9', _) | (b'.', Some(b'0'..=b'9')) => {
            let (start, mut whole) = (cursor.offset(), Digits::new());
            whole.scan(cursor);
            Some(number::decimal(cursor, start, whole, Separators::Forbidden).to_float())
        }
        _ => b"Infinity".iter().all(|&letter| cursor.eat(letter)).then_some(f64::INFINITY),
    }
}

//! The grammar of integers.

use token_core::{CodeUnit, Cursor, Span};

use super::runs;
use crate::describe::error::{Error, ErrorKind};
use crate::describe::format::Format;
use crate::describe::integer::Bounded;

/// The value and length of the longest decimal integer that `units` starts with.
#[inline(always)]
pub(crate) fn decimal<T: Bounded, U: CodeUnit>(
    units: &[U],
    format: &Format,
) -> Result<(T, usize), Error> {
    signed(units, format, |cursor| {
        let start = cursor.offset();
        runs::whole_part(cursor, format).to_integer(cursor.since(start))
    })
}

/// The same in any radix.
#[inline]
pub(crate) fn in_radix<T: Bounded, U: CodeUnit>(
    units: &[U],
    radix: u32,
) -> Result<(T, usize), Error> {
    if !(2..=36).contains(&radix) {
        return Err(Error::new(ErrorKind::InvalidRadix, Span::default()));
    }
    let next_digit = |cursor: &Cursor<'_, U>| char::from(cursor.peek()?).to_digit(radix);
    signed(units, &Format::STANDARD, |cursor| {
        // Narrow arithmetic while no digit can overflow it.
        let mut narrow = 0;
        while narrow < u64::MAX / 64
            && let Some(digit) = next_digit(cursor)
        {
            narrow = narrow * u64::from(radix) + u64::from(digit);
            cursor.advance(1);
        }
        let mut wide = Some(u128::from(narrow));
        while let Some(digit) = next_digit(cursor) {
            wide = wide.and_then(|wide| wide.checked_mul(radix.into())?.checked_add(digit.into()));
            cursor.advance(1);
        }
        wide
    })
}

/// Reads a sign and then calls `magnitude`, which moves past the digits even if they overflow.
#[inline(always)]
fn signed<T: Bounded, U: CodeUnit>(
    units: &[U],
    format: &Format,
    magnitude: impl FnOnce(&mut Cursor<'_, U>) -> Option<u128>,
) -> Result<(T, usize), Error> {
    let mut cursor = Cursor::new(units);
    let negative = runs::sign(&mut cursor, format);
    if negative && !T::SIGNED {
        return Err(Error::at_character(ErrorKind::ExpectedDigit, units, 0));
    }
    let start = cursor.offset();
    let magnitude = magnitude(&mut cursor);
    if cursor.offset() == start {
        return Err(Error::at_character(ErrorKind::ExpectedDigit, units, start));
    }
    match magnitude.and_then(|magnitude| T::from_magnitude(negative, magnitude)) {
        Some(value) => Ok((value, cursor.offset())),
        None if negative => Err(Error::new(ErrorKind::TooSmall, cursor.span_from(0))),
        None => Err(Error::new(ErrorKind::TooLarge, cursor.span_from(0))),
    }
}

//! The grammar of floats. The longest match wins, so `1e+` is `1` and `0x` is `0`.

use token_core::{CodeUnit, Cursor};

use super::non_finite::{self, NonFinite};
use super::runs;
use crate::describe::digits::{Binary, Decimal, Exponent, Unrounded};
use crate::describe::format::Format;

/// A float as written, less its sign.
pub(crate) enum Magnitude<'a, U> {
    /// It `is_integer` if it has neither a point nor an exponent.
    Decimal {
        number: Decimal<'a, U>,
        is_integer: bool,
    },
    Hex(Unrounded),
    NonFinite(NonFinite),
}

/// Reads a float in any of the format's notations. Without one, the cursor stays.
#[inline(always)]
pub(crate) fn magnitude<'a, U: CodeUnit>(
    cursor: &mut Cursor<'a, U>,
    format: &Format,
) -> Option<Magnitude<'a, U>> {
    if format.hex_floats {
        if let Some(number) = cursor.attempt(|cursor| hex(cursor, format)) {
            return Some(Magnitude::Hex(number));
        }
    }
    if format.microsoft_non_finite {
        if let Some(found) = cursor.attempt(|cursor| non_finite::microsoft(cursor, format)) {
            return Some(Magnitude::NonFinite(found));
        }
    }
    match decimal(cursor, format) {
        Some((number, is_integer)) => Some(Magnitude::Decimal { number, is_integer }),
        None if format.non_finite => non_finite::word(cursor).map(Magnitude::NonFinite),
        None => None,
    }
}

/// The same for decimal notation, and whether it is written as an integer.
#[inline(always)]
pub(crate) fn decimal<'a, U: CodeUnit>(
    cursor: &mut Cursor<'a, U>,
    format: &Format,
) -> Option<(Decimal<'a, U>, bool)> {
    let start = cursor.offset();
    let mut digits = runs::whole_part(cursor, format);
    let (has_whole_part, whole_end) = (digits.count() > 0, cursor.offset());
    let mut places = 0;
    let mut ahead = *cursor;
    if (has_whole_part || !format.json) && point(&mut ahead, format) {
        places = runs::separated(&mut ahead, format, &mut digits);
        if places > 0 || has_whole_part && !format.json {
            *cursor = ahead;
        }
    }
    if digits.count() == 0 {
        return None;
    }
    let has_point = cursor.offset() > whole_end;
    let number = Decimal::new(digits, cursor.since(start)).with_places(places);
    let exponent = cursor.attempt(|cursor| {
        // Digits cannot come next, so without a letter, only a sign can start the exponent.
        let may_start = cursor.eat_letter(b'e')
            || (format.fortran_exponent || format.fortran_any_exponent) && cursor.eat_letter(b'd')
            || format.fortran_any_exponent && (cursor.eat_letter(b'q') || has_point);
        if may_start { exponent(cursor, format) } else { None }
    });
    Some((number.with_exponent(exponent.unwrap_or_default()), cursor.offset() == whole_end))
}

fn hex<U: CodeUnit>(cursor: &mut Cursor<'_, U>, format: &Format) -> Option<Unrounded> {
    if !(cursor.eat(b'0') && cursor.eat_letter(b'x')) {
        return None;
    }
    let mut number = Binary::new();
    let mut run =
        |cursor: &mut Cursor<'_, U>| runs::each_digit(cursor, format, 16, |d| number.push(d, 4));
    let whole = run(cursor);
    let places = if point(cursor, format) { run(cursor) } else { 0 };
    if whole + places == 0 {
        return None;
    }
    let exponent = cursor
        .attempt(|cursor| if cursor.eat_letter(b'p') { exponent(cursor, format) } else { None });
    Some(number.into_hex_float(places, exponent.unwrap_or_default()))
}

#[inline(always)]
pub(super) fn point<U: CodeUnit>(cursor: &mut Cursor<'_, U>, format: &Format) -> bool {
    match format.ascii_point() {
        Some(byte) => cursor.eat(byte),
        None => cursor.eat_if(|c| c == format.point),
    }
}

/// Reads what follows an exponent's letter.
#[inline(always)]
fn exponent<U: CodeUnit>(cursor: &mut Cursor<'_, U>, format: &Format) -> Option<Exponent> {
    let negative = !cursor.eat(b'+') && runs::minus(cursor, format);
    let mut exponent = Exponent::new();
    let count = runs::each_digit(cursor, format, 10, |digit| exponent.push(digit));
    (count > 0).then_some(if negative { -exponent } else { exponent })
}

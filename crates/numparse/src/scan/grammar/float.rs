//! The grammar of floats. The longest match wins, so `1e+` is `1` and `0x` is `0`.

use token_core::{CodeUnit, Cursor};

use super::runs;
use crate::describe::digits::{Binary, Decimal, Exponent, Unrounded};
use crate::describe::format::Format;

/// A float as written, less its sign.
pub(crate) enum Magnitude<'a, U> {
    Decimal(Decimal<'a, U>),
    Hex(Unrounded),
    Infinity,
    Nan,
}

/// Reads whether a float is negative, and its magnitude. Without one, the cursor is past the sign.
#[inline(always)]
pub(crate) fn signed<'a, U: CodeUnit>(
    cursor: &mut Cursor<'a, U>,
    format: &Format,
) -> Option<(bool, Magnitude<'a, U>)> {
    let negative = runs::sign(cursor, format);
    let magnitude = if format.hex_floats
        && let Some(number) = cursor.attempt(|cursor| hex(cursor, format))
    {
        Magnitude::Hex(number)
    } else if let Some(number) = decimal(cursor, format) {
        Magnitude::Decimal(number)
    } else if format.non_finite {
        non_finite(cursor)?
    } else {
        return None;
    };
    Some((negative, magnitude))
}

/// Without a number, the cursor stays.
#[inline(always)]
fn decimal<'a, U: CodeUnit>(cursor: &mut Cursor<'a, U>, format: &Format) -> Option<Decimal<'a, U>> {
    let start = cursor.offset();
    let mut digits = runs::whole_part(cursor, format);
    let has_whole_part = digits.count() > 0;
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
    let number = Decimal::new(digits, cursor.since(start)).with_places(places);
    let exponent = cursor.attempt(|cursor| {
        let marked = cursor.eat_letter(b'e') || format.fortran_exponent && cursor.eat_letter(b'd');
        if marked { exponent(cursor, format) } else { None }
    });
    Some(number.with_exponent(exponent.unwrap_or_default()))
}

fn hex<U: CodeUnit>(cursor: &mut Cursor<'_, U>, format: &Format) -> Option<Unrounded> {
    if !(cursor.eat(b'0') && cursor.eat_letter(b'x')) {
        return None;
    }
    let mut number = Binary::new();
    let mut run =
        |cursor: &mut Cursor<'_, U>| each_digit(cursor, format, 16, |d| number.push(d, 4));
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
fn point<U: CodeUnit>(cursor: &mut Cursor<'_, U>, format: &Format) -> bool {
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
    let count = each_digit(cursor, format, 10, |digit| exponent.push(digit));
    (count > 0).then_some(if negative { -exponent } else { exponent })
}

/// Passes the value of each digit in a run to `push`, and returns how many there were.
#[inline(always)]
fn each_digit<U: CodeUnit>(
    cursor: &mut Cursor<'_, U>,
    format: &Format,
    radix: u32,
    mut push: impl FnMut(u8),
) -> usize {
    let mut count = 0;
    while let Some(digit) = cursor.peek().and_then(|byte| char::from(byte).to_digit(radix)) {
        push(digit as u8);
        count += 1;
        cursor.advance(1);
        runs::separator(cursor, format, radix);
    }
    count
}

/// Moves past the `(chars)` that C allows after `nan`.
pub(crate) fn nan_payload<U: CodeUnit>(cursor: &mut Cursor<'_, U>) {
    cursor.attempt(|cursor| {
        cursor
            .eat(b'(')
            .then(|| cursor.eat_while(|c: char| c.is_ascii_alphanumeric() || c == '_'))?;
        cursor.eat(b')').then_some(())
    });
}

#[cold]
fn non_finite<'a, U: CodeUnit>(cursor: &mut Cursor<'a, U>) -> Option<Magnitude<'a, U>> {
    let mut eat = |word: &str| {
        cursor.attempt(|cursor| word.bytes().all(|letter| cursor.eat_letter(letter)).then_some(()))
    };
    if eat("infinity").or_else(|| eat("inf")).is_some() {
        Some(Magnitude::Infinity)
    } else {
        eat("nan").map(|()| Magnitude::Nan)
    }
}

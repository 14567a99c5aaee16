//! The three rules of the grammar, in one pass.
//!
//! The grammar tries `Float_literal`, `Reserved_float` and `Integer_literal` in turn. They all begin
//! with the same digits, so reading those once and branching on what follows gives the same verdict.

use charclass::Class;
use numparse::record::{Decimal, Digits, Exponent};
use token_core::{Cursor, Span};

use crate::literal::Record;
use crate::{Base, Literal, Reason, Rejection};

#[inline(always)]
pub(crate) fn literal(text: &str) -> Option<Result<Literal<'_>, Rejection>> {
    let mut cursor = Cursor::new(text.as_bytes());
    let record = match text.as_bytes() {
        [b'0', b'x', ..] => based::<4>(&mut cursor, Base::Hexadecimal),
        [b'0', b'o', ..] => based::<3>(&mut cursor, Base::Octal),
        [b'0', b'b', ..] => based::<1>(&mut cursor, Base::Binary),
        [b'0'..=b'9', ..] => decimal(&mut cursor),
        _ => return None,
    };
    Some(record.map(|record| {
        let suffix_start = cursor.offset();
        suffix(&mut cursor);
        Literal { text: &text[..cursor.offset()], suffix_start, record, negated: false }
    }))
}

#[inline(always)]
fn decimal<'a>(cursor: &mut Cursor<'a>) -> Result<Record<'a>, Rejection> {
    let mut digits = Digits::new();
    decimal_digits(cursor, &mut digits);
    let places = match cursor.peek() {
        Some(b'.') if matches!(cursor.peek_at(1), Some(b'0'..=b'9')) => {
            cursor.advance(1);
            decimal_digits(cursor, &mut digits)
        }
        // Nothing that could start an exponent or a suffix follows such a dot.
        Some(b'.') if final_dot(cursor) => 0,
        Some(b'e' | b'E') => 0,
        _ => return Ok(Record::Decimal(digits)),
    };
    let number = Decimal::new(digits, cursor.since(0)).with_places(places);
    if cursor.eat_letter(b'e') {
        return Ok(Record::Float(number.with_exponent(exponent(cursor)?)));
    }
    Ok(Record::Float(number))
}

/// `DECIMAL_DIGITS`. Returns how many were not underscores.
#[inline(always)]
fn decimal_digits(cursor: &mut Cursor<'_>, digits: &mut Digits) -> usize {
    let before = digits.count();
    loop {
        match cursor.peek() {
            Some(byte @ b'0'..=b'9') => digits.push(byte - b'0'),
            Some(b'_') => {}
            _ => return digits.count() - before,
        }
        cursor.advance(1);
    }
}

/// Reads what follows an exponent's letter.
#[inline(always)]
fn exponent(cursor: &mut Cursor<'_>) -> Result<Exponent, Rejection> {
    let letter = cursor.offset() - 1;
    let negative = !cursor.eat(b'+') && cursor.eat(b'-');
    let (marker, mut exponent, mut is_empty) = (cursor.span_from(letter), Exponent::new(), true);
    loop {
        match cursor.peek() {
            Some(byte @ b'0'..=b'9') => {
                exponent.push(byte - b'0');
                is_empty = false;
            }
            Some(b'_') => {}
            _ if is_empty => {
                return Err(Rejection {
                    reason: Reason::EmptyExponent,
                    span: marker,
                    end: marker.end,
                });
            }
            _ => return Ok(if negative { -exponent } else { exponent }),
        }
        cursor.advance(1);
    }
}

/// Reads a prefix and digits of `WIDTH` bits each.
#[inline(always)]
fn based<const WIDTH: u32>(
    cursor: &mut Cursor<'_>,
    base: Base,
) -> Result<Record<'static>, Rejection> {
    // Binary and octal tokens take in every decimal digit, and are rejected for it afterwards.
    let token_radix = (base as u8).max(10);
    let (mut value, mut count, mut all_bits) = (0_u64, 0_usize, 0);
    cursor.advance(2);
    while let Some(byte) = cursor.peek() {
        if let Some(digit) = charclass::digit_value(byte, token_radix) {
            (value, count, all_bits) =
                (value << WIDTH | u64::from(digit), count + 1, all_bits | digit);
        } else if byte != b'_' {
            break;
        }
        cursor.advance(1);
    }
    if (count == 0 || all_bits >= base as u8 || matches!(cursor.peek(), Some(b'.' | b'e' | b'E')))
        && let Some(rejection) = reject_based(*cursor, base)
    {
        return Err(rejection);
    }
    Ok(Record::Based(base, (count <= (64 / WIDTH) as usize).then_some(value)))
}

/// The fault, if any, in a based literal whose digits end at `cursor`.
#[cold]
fn reject_based(mut cursor: Cursor<'_>, base: Base) -> Option<Rejection> {
    let (body, digits) = (cursor.span_from(0), &cursor.since(0)[2..]);
    let is_invalid =
        |&byte: &u8| byte != b'_' && charclass::digit_value(byte, base as u8).is_none();
    if cursor.eat_letter(b'e') || final_dot(&mut cursor) {
        return Some(Rejection {
            reason: Reason::BasedFloat,
            span: cursor.span_from(0),
            end: cursor.offset(),
        });
    }
    let (reason, span) = match digits.iter().position(is_invalid) {
        Some(at) => (Reason::InvalidDigit, Span::new(2 + at, 3 + at)),
        None if digits.iter().all(|&byte| byte == b'_') => (Reason::NoDigits, body),
        None => return None,
    };
    suffix(&mut cursor);
    Some(Rejection { reason, span, end: cursor.offset() })
}

/// Moves past a dot, unless it starts `..` or a field or method name follows it.
#[inline]
fn final_dot(cursor: &mut Cursor<'_>) -> bool {
    let found = cursor.attempt(|cursor| {
        (cursor.eat(b'.')
            && cursor.peek() != Some(b'.')
            && !cursor.peek_char().is_some_and(is_ident_start))
        .then_some(())
    });
    found.is_some()
}

#[inline(always)]
fn suffix(cursor: &mut Cursor<'_>) {
    if cursor.eat_if(is_ident_start) {
        cursor.eat_while(Class::XidContinue);
    }
}

#[inline(always)]
fn is_ident_start(c: char) -> bool {
    charclass::is_xid_start(c) || c == '_'
}

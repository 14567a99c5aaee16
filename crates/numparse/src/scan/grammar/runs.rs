//! Signs, and runs of digits with a format's separators and groups: what floats and integers share.

use token_core::{CodeUnit, Cursor};

use crate::describe::digits::Digits;
use crate::describe::format::{Format, UNICODE_MINUS};

/// Moves past a minus sign.
#[inline(always)]
pub(super) fn minus<U: CodeUnit>(cursor: &mut Cursor<'_, U>, format: &Format) -> bool {
    cursor.eat(b'-') || format.unicode_minus && cursor.eat_if(|c| c == UNICODE_MINUS)
}

/// Moves past a digit separator, if a digit in `radix` follows it.
#[inline(always)]
fn separator<U: CodeUnit>(cursor: &mut Cursor<'_, U>, format: &Format, radix: u32) -> bool {
    let Some(mark) = format.separator else { return false };
    let found = cursor.attempt(|cursor| {
        cursor.eat_if(|c| c == mark).then_some(())?;
        char::from(cursor.peek()?).to_digit(radix)
    });
    found.is_some()
}

/// Appends digits that may have separators between them, and returns how many.
#[inline(always)]
pub(super) fn separated<U: CodeUnit>(
    cursor: &mut Cursor<'_, U>,
    format: &Format,
    digits: &mut Digits,
) -> usize {
    let mut count = digits.scan(cursor);
    while count > 0 && separator(cursor, format, 10) {
        count += digits.scan(cursor);
    }
    count
}

/// Passes the value of each digit in a run to `push`, and returns how many there were.
#[inline(always)]
pub(super) fn each_digit<U: CodeUnit>(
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
        separator(cursor, format, radix);
    }
    count
}

/// Reads an integer, or the digits before a float's point. There may be none.
#[inline(always)]
pub(super) fn whole_part<U: CodeUnit>(cursor: &mut Cursor<'_, U>, format: &Format) -> Digits {
    let mut digits = Digits::new();
    if format.json && cursor.eat(b'0') {
        digits.push(0);
    } else if let Some(grouped) = format.group.and_then(|_| grouped(cursor, format)) {
        digits = grouped;
    } else {
        separated(cursor, format, &mut digits);
    }
    digits
}

/// Reads the longest run of two or more groups that is in threes (`1,234,567`) or in the Indian
/// style, which has twos before a last three (`12,34,567`). Without one, the cursor stays.
fn grouped<U: CodeUnit>(cursor: &mut Cursor<'_, U>, format: &Format) -> Option<Digits> {
    let (mut ahead, mut digits) = (*cursor, Digits::new());
    let first = if ahead.peek() == Some(b'0') { 0 } else { digits.scan(&mut ahead) };
    let (mut threes, mut indian) = ((1..=3).contains(&first), (1..=2).contains(&first));
    let mut longest = None;
    while (threes || indian) && ahead.eat_if(|c| format.is_group(c)) {
        let len = digits.scan(&mut ahead);
        if len == 3 {
            (*cursor, longest) = (ahead, Some(digits));
        }
        threes &= len == 3;
        indian &= len == 2;
    }
    longest
}

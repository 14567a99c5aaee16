//! The grammar of integers.

use token_core::{CodeUnit, Cursor};

use super::runs;
use crate::describe::format::Format;

/// Reads decimal digits, and returns their value unless it overflows. `None` if there are none.
#[inline(always)]
pub(crate) fn decimal<U: CodeUnit>(
    cursor: &mut Cursor<'_, U>,
    format: &Format,
) -> Option<Option<u128>> {
    let start = cursor.offset();
    let digits = runs::whole_part(cursor, format);
    (digits.count() > 0).then(|| digits.to_integer(cursor.since(start)))
}

/// The same in any radix from 2 to 36.
#[inline(always)]
pub(crate) fn in_radix<U: CodeUnit>(
    cursor: &mut Cursor<'_, U>,
    radix: u32,
) -> Option<Option<u128>> {
    let next_digit = |cursor: &Cursor<'_, U>| char::from(cursor.peek()?).to_digit(radix);
    next_digit(cursor)?;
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
    Some(wide)
}

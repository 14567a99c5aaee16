//! The grammar of integers.

use token_core::{CodeUnit, Cursor};

use super::runs;
use crate::describe::format::Format;
use crate::describe::marks::radix_of_prefix;

/// Reads digits, and returns their value unless it overflows. `None` if there are none.
#[inline(always)]
pub(crate) fn magnitude<U: CodeUnit>(
    cursor: &mut Cursor<'_, U>,
    format: &Format,
) -> Option<Option<u128>> {
    if format.radix_prefixes {
        if let Some(value) = cursor.attempt(|cursor| prefixed(cursor, format)) {
            return Some(value);
        }
    }
    let start = cursor.offset();
    let digits = runs::whole_part(cursor, format);
    (digits.count() > 0).then(|| digits.to_integer(cursor.since(start)))
}

/// The same after `0x`, `0o` or `0b`.
fn prefixed<U: CodeUnit>(cursor: &mut Cursor<'_, U>, format: &Format) -> Option<Option<u128>> {
    cursor.eat(b'0').then_some(())?;
    let radix = radix_of_prefix(cursor.peek()?)?;
    cursor.advance(1);
    let mut value = Some(0_u128);
    let count = runs::each_digit(cursor, format, radix, |digit| {
        value = value.and_then(|value| Some(value.checked_mul(radix.into())? | u128::from(digit)));
    });
    (count > 0).then_some(value)
}

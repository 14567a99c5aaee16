//! Digits in any radix from 2 to 36.

use token_core::{CodeUnit, Cursor};

use super::integer::Run;
use super::{WINDOW, sign_len};
use crate::describe::marks::radix_of_prefix;

/// Reads `[sign] 0x digits`, or the same with `0o` or `0b`, if that fits a `u64` and ends inside the window.
#[inline(always)]
pub(crate) fn prefixed<U: CodeUnit>(units: &[U]) -> Option<Run> {
    /// Each radix gets a loop of its own, which shifts and need not multiply.
    #[inline(never)]
    fn after_zero<U: CodeUnit>(letter: U, digits: &[U]) -> Option<(u64, usize)> {
        let (mut cursor, limit) = (Cursor::new(digits), u64::MAX.into());
        let value = match radix_of_prefix(letter.narrow())? {
            16 => magnitude(&mut cursor, 16, limit),
            8 => magnitude(&mut cursor, 8, limit),
            _ => magnitude(&mut cursor, 2, limit),
        };
        Some((value?? as u64, cursor.offset()))
    }

    let first = units.first()?.narrow();
    let (&[zero, letter], digits) = units.get(sign_len(first)..)?.split_first_chunk()?;
    if zero != b'0'.into() || letter.narrow() <= b'9' {
        return None;
    }
    let (start, (value, len)) = (units.len() - digits.len(), after_zero(letter, digits)?);
    let (negative, end) = (first == b'-', start + len);
    (end < WINDOW).then_some(Run { negative, start, end, magnitude: Some(value.into()) })
}

/// Reads digits, and returns their value unless it is above `limit`. `None` if there are none.
#[inline(always)]
pub(crate) fn magnitude<U: CodeUnit>(
    cursor: &mut Cursor<'_, U>,
    radix: u32,
    limit: u128,
) -> Option<Option<u128>> {
    let units = cursor.rest();
    let (mut value, mut len) = (u128::from(digit(units.first()?, radix)?), 1);
    while let Some(next) = units.get(len).and_then(|unit| digit(unit, radix)) {
        // Every type but the widest two needs only 64-bit arithmetic.
        let more = if limit <= u64::MAX.into() {
            let shifted = (value as u64).checked_mul(radix.into());
            shifted.and_then(|shifted| shifted.checked_add(next.into())).map(u128::from)
        } else {
            value.checked_mul(radix.into()).and_then(|shifted| shifted.checked_add(next.into()))
        };
        let Some(more) = more.filter(|&more| more <= limit) else {
            cursor.advance(units.iter().map_while(|unit| digit(unit, radix)).count());
            return Some(None);
        };
        (value, len) = (more, len + 1);
    }
    cursor.advance(len);
    Some(Some(value))
}

#[inline(always)]
fn digit<U: CodeUnit>(unit: &U, radix: u32) -> Option<u32> {
    /// A table, since a branch between digits and letters would be missed.
    const VALUES: &[u8; 256] = &{
        let (mut values, mut byte) = ([u8::MAX; 256], 0);
        while byte < values.len() {
            if let Some(value) = (byte as u8 as char).to_digit(36) {
                values[byte] = value as u8;
            }
            byte += 1;
        }
        values
    };
    Some(VALUES[usize::from(unit.narrow())].into()).filter(|&value| value < radix)
}

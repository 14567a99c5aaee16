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

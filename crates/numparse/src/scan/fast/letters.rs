//! A text that has no digit where its digits would start. It is a word for infinity or NaN, or no number.

use token_core::{CodeUnit, Cursor};

use crate::arch::hint::cold_path;
use crate::describe::format::Format;
use crate::scan::grammar::non_finite::{self, NonFinite};

/// A sign, if there is one, and then no digit.
pub(crate) struct Letters {
    pub(crate) negative: bool,
    /// Where a digit was expected.
    pub(crate) start: usize,
    /// The word that is there instead, if the format has it, and where that ends.
    pub(crate) word: Option<NonFinite>,
    pub(crate) end: usize,
}

/// `None` if the format, which has no affixes, might find digits after all.
#[inline(always)]
pub(crate) fn instead_of_digits<U: CodeUnit>(
    units: &[U],
    format: &Format,
    takes_minus: bool,
) -> Option<Letters> {
    let mut cursor = Cursor::new(units);
    let first = cursor.peek().unwrap_or(0);
    let negative = takes_minus && first == b'-';
    if negative || first == b'+' && !format.json {
        // Keeps this a branch, so that a caller who walks a buffer need not wait for the length.
        cold_path();
        cursor.advance(1);
    }
    let (start, next) = (cursor.offset(), cursor.peek().unwrap_or(0));
    if next.is_ascii_digit() || format.places_of_unit(next).leads {
        return None;
    }
    let word = if format.non_finite { non_finite::word(&mut cursor) } else { None };
    Some(Letters { negative, start, word, end: cursor.offset() })
}

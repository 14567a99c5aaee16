//! The words for infinity and NaN.

use token_core::{CodeUnit, Cursor};

use super::float::{self, Magnitude};
use crate::describe::format::Format;

/// `inf`, `infinity` or `nan`, in any case.
#[cold]
pub(super) fn word<'a, U: CodeUnit>(cursor: &mut Cursor<'a, U>) -> Option<Magnitude<'a, U>> {
    if eat(cursor, "infinity") || eat(cursor, "inf") {
        Some(Magnitude::Infinity)
    } else {
        eat(cursor, "nan").then_some(Magnitude::Nan)
    }
}

/// What Microsoft's `printf` writes: `nan(ind)`, or before 2015, `1.#INF` and its kin. Those are
/// padded like any number, as in `1.#INF00` and `1.#QNAN0e+000`.
pub(super) fn microsoft<'a, U: CodeUnit>(
    cursor: &mut Cursor<'a, U>,
    format: &Format,
) -> Option<Magnitude<'a, U>> {
    if eat(cursor, "nan") {
        return nan_payload(cursor).then_some(Magnitude::Nan);
    }
    (cursor.eat(b'1') && float::point(cursor, format) && cursor.eat(b'#')).then_some(())?;
    let magnitude = if eat(cursor, "inf") {
        Magnitude::Infinity
    } else {
        ["ind", "qnan", "snan"].iter().any(|word| eat(cursor, word)).then_some(Magnitude::Nan)?
    };
    cursor.eat_while(|c| c == '0');
    cursor.attempt(|cursor| {
        (cursor.eat_letter(b'e') && cursor.eat(b'+') && cursor.eat(b'0'))
            .then(|| cursor.eat_while(|c| c == '0'))
    });
    Some(magnitude)
}

/// Moves past the `(chars)` that C allows after `nan`.
pub(crate) fn nan_payload<U: CodeUnit>(cursor: &mut Cursor<'_, U>) -> bool {
    let found = cursor.attempt(|cursor| {
        cursor
            .eat(b'(')
            .then(|| cursor.eat_while(|c: char| c.is_ascii_alphanumeric() || c == '_'))?;
        cursor.eat(b')').then_some(())
    });
    found.is_some()
}

fn eat<U: CodeUnit>(cursor: &mut Cursor<'_, U>, word: &str) -> bool {
    let mut ahead = *cursor;
    let found = word.bytes().all(|letter| ahead.eat_letter(letter));
    if found {
        *cursor = ahead;
    }
    found
}

//! The words for infinity and NaN.

use token_core::{CodeUnit, Cursor};

use super::float;
use crate::describe::format::Format;
use crate::describe::layout::Layout;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum NonFinite {
    Infinity,
    Nan,
}

impl NonFinite {
    #[inline(always)]
    pub(crate) const fn bits(self, layout: Layout) -> u128 {
        match self {
            Self::Infinity => layout.infinity(),
            Self::Nan => layout.quiet_nan(),
        }
    }
}

/// `inf`, `infinity` or `nan`, in any case.
#[inline(always)]
pub(crate) fn word<U: CodeUnit>(cursor: &mut Cursor<'_, U>) -> Option<NonFinite> {
    if eat(cursor, b"nan") {
        return Some(NonFinite::Nan);
    }
    eat(cursor, b"inf").then(|| {
        eat(cursor, b"inity");
        NonFinite::Infinity
    })
}

/// What Microsoft's `printf` writes: `nan(ind)`, or before 2015, `1.#INF` and its kin. Those are
/// padded like any number, as in `1.#INF00` and `1.#QNAN0e+000`.
pub(super) fn microsoft<U: CodeUnit>(
    cursor: &mut Cursor<'_, U>,
    format: &Format,
) -> Option<NonFinite> {
    if eat(cursor, b"nan") {
        return nan_payload(cursor).then_some(NonFinite::Nan);
    }
    (cursor.eat(b'1') && float::point(cursor, format) && cursor.eat(b'#')).then_some(())?;
    let found = if eat(cursor, b"inf") {
        NonFinite::Infinity
    } else {
        (eat(cursor, b"ind") || eat(cursor, b"qnan") || eat(cursor, b"snan"))
            .then_some(NonFinite::Nan)?
    };
    cursor.eat_while(|c| c == '0');
    cursor.attempt(|cursor| {
        (cursor.eat_letter(b'e') && cursor.eat(b'+') && cursor.eat(b'0'))
            .then(|| cursor.eat_while(|c| c == '0'))
    });
    Some(found)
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

/// Moves past `word`, which is in lower case. It compares all the letters at once, so that a word
/// which only starts alike costs no missed branch.
#[inline(always)]
fn eat<U: CodeUnit, const N: usize>(cursor: &mut Cursor<'_, U>, word: &[u8; N]) -> bool {
    let Some(units) = cursor.rest().first_chunk::<N>() else { return false };
    let difference = |at: usize| (units[at].narrow() | 0x20) ^ word[at];
    let found = (0..N).fold(0, |differences, at| differences | difference(at)) == 0;
    if found {
        cursor.advance(N);
    }
    found
}

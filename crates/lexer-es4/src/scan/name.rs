//! Identifiers, keywords, and the flags of regular expressions.

use core::ops::RangeInclusive;

use token_core::Cursor;

use crate::scan::grammar::{Escape, Grammar};
use crate::{Error, ErrorKind};

/// Reads an `IdentifierName`, if one or a backslash is at the cursor.
#[inline]
pub(crate) fn scan<G: Grammar>(cursor: &mut Cursor<'_>) -> Option<Result<(), Error>> {
    if cursor.eat_if(G::starts_name) {
        Some(continuation::<G>(cursor))
    } else if cursor.peek() == Some(b'\\') {
        Some(with_escapes::<G>(cursor, false))
    } else {
        None
    }
}

/// Reads the characters and escapes that continue a name. There may be none.
#[inline]
pub(super) fn continuation<G: Grammar>(cursor: &mut Cursor<'_>) -> Result<(), Error> {
    skip_ascii(cursor);
    cursor.eat_while(G::continues_name);
    if cursor.peek() == Some(b'\\') { with_escapes::<G>(cursor, true) } else { Ok(()) }
}

/// The ASCII characters that continue a name, in every dialect.
pub(super) const ASCII: [RangeInclusive<u8>; 5] =
    [b'a'..=b'z', b'A'..=b'Z', b'0'..=b'9', b'_'..=b'_', b'$'..=b'$'];

#[inline(always)]
pub(super) fn skip_ascii(cursor: &mut Cursor<'_>) {
    cursor.advance(super::len_within(cursor.rest(), ASCII));
}

/// Goes on from a backslash. The longest match wins, so a malformed escape ends a name that has
/// `begun` and is left for the next token. A well-formed one of the wrong character spoils the name.
#[cold]
fn with_escapes<G: Grammar>(cursor: &mut Cursor<'_>, mut begun: bool) -> Result<(), Error> {
    let (start, mut result) = (cursor.offset(), Ok(()));
    loop {
        let (at, allowed) =
            (cursor.offset(), if begun { G::continues_name } else { G::starts_name });
        if cursor.eat_if(allowed) {
            begun = true;
            continue;
        }
        match cursor.attempt(|cursor| cursor.eat(b'\\').then(|| G::name_escape(cursor))?) {
            Some(Escape::Nothing) => {}
            Some(Escape::CodePoint(code) | Escape::Legacy(code)) => {
                if !char::from_u32(code).is_some_and(allowed) {
                    result = result
                        .and(Err(Error::new(ErrorKind::EscapeNotInName, cursor.span_from(at))));
                }
                begun = true;
            }
            None if begun => return result,
            None => {
                skip_debris::<G>(cursor);
                return Err(Error::new(ErrorKind::InvalidEscape, cursor.span_from(start)));
            }
        }
    }
}

/// Moves past what looks like the rest of a broken name or number, so that it makes one error.
#[inline]
pub(crate) fn skip_debris<G: Grammar>(cursor: &mut Cursor<'_>) {
    cursor.eat_while(|c| c == '\\' || G::continues_name(c));
}

//! String literals.

use token_core::Cursor;

use super::{WIDE_TERMINATOR_STARTS, error, skip_to};
use crate::scan::grammar::Grammar;
use crate::{ErrorKind, Kind};

/// Reads a string from its opening `quote`. A bad escape spoils the string but does not end it.
#[inline]
pub(super) fn scan<G: Grammar>(cursor: &mut Cursor<'_>, quote: u8) -> Kind {
    let [wide, wider] = WIDE_TERMINATOR_STARTS;
    let (start, mut first_error) = (cursor.offset(), None);
    cursor.advance(1);
    loop {
        match skip_to(cursor, [quote, b'\\', b'\n', b'\r', wide, wider]) {
            Some(byte) if byte == quote => {
                cursor.advance(1);
                return first_error.unwrap_or(Kind::String);
            }
            Some(b'\\') => {
                let at = cursor.offset();
                cursor.advance(1);
                if let Err(kind) = G::string_escape(cursor) {
                    first_error = first_error.or(Some(error(kind, cursor, at)));
                }
            }
            Some(_) if !cursor.peek_char().is_some_and(G::breaks_string) => cursor.advance(1),
            _ => return error(ErrorKind::UnterminatedString, cursor, start),
        }
    }
}

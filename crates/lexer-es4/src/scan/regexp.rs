//! Regular expression literals. Only their extent is lexical; the pattern is not checked.

use token_core::Cursor;

use super::{WIDE_TERMINATOR_STARTS, error, name, skip_to};
use crate::scan::grammar::Grammar;
use crate::{ErrorKind, Kind};

/// Reads a literal from its opening slash, which starts no comment.
pub(super) fn scan<G: Grammar>(cursor: &mut Cursor<'_>) -> Kind {
    let [wide, wider] = WIDE_TERMINATOR_STARTS;
    let at_line_end = |cursor: &Cursor<'_>| cursor.peek_char().is_some_and(G::is_line_terminator);
    let (start, mut in_class) = (cursor.offset(), false);
    cursor.advance(1);
    while let Some(byte) = skip_to(cursor, [b'/', b'\\', b'[', b']', b'\n', b'\r', wide, wider])
        && !at_line_end(cursor)
    {
        cursor.advance(1);
        match byte {
            b'/' if !in_class => return flags::<G>(cursor),
            b'\\' if !at_line_end(cursor) => _ = cursor.next_char(),
            b'[' => in_class = G::REGEXP_CLASSES,
            b']' => in_class = false,
            _ => {}
        }
    }
    error(ErrorKind::UnterminatedRegExp, cursor, start)
}

fn flags<G: Grammar>(cursor: &mut Cursor<'_>) -> Kind {
    if G::ESCAPED_FLAGS {
        return name::continuation::<G>(cursor).map_or_else(Kind::Error, |()| Kind::RegExp);
    }
    cursor.eat_while(G::continues_name);
    Kind::RegExp
}

//! The pieces of JavaScript's templates. A bad escape is no error here, since a tag allows it.

use token_core::Cursor;

use super::{error, skip_to};
use crate::{ErrorKind, Kind, TemplatePart};

/// Reads the rest of a piece. Its opening `` ` `` or `}` is at `start`, just before the cursor.
pub(crate) fn scan(cursor: &mut Cursor<'_>, start: usize) -> Kind {
    let (closed, open) = match cursor.since(start) {
        b"`" => (TemplatePart::NoSubstitution, TemplatePart::Head),
        _ => (TemplatePart::Tail, TemplatePart::Middle),
    };
    while let Some(byte) = skip_to(cursor, *b"`$\\") {
        cursor.advance(1);
        match byte {
            b'`' => return Kind::Template(closed),
            b'$' if cursor.eat(b'{') => return Kind::Template(open),
            b'\\' => _ = cursor.next_char(),
            _ => {}
        }
    }
    error(ErrorKind::UnterminatedTemplate, cursor, start)
}

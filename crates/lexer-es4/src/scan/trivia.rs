//! White space, line terminators and comments.

use token_core::{Cursor, Span};

use super::{WIDE_TERMINATOR_STARTS, skip_to, skip_within};
use crate::scan::grammar::{Grammar, Place};
use crate::{Comment, Error, ErrorKind, Kind};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// Whether `byte` is certainly no trivia's first, in any dialect.
#[inline(always)]
pub(crate) const fn cannot_start_with(byte: u8) -> bool {
    byte.is_ascii_graphic() && !matches!(byte, b'/' | b'#' | b'<' | b'-')
}

/// Reads one run of white space, one line terminator or one comment, if one is at the cursor.
#[inline(always)]
pub(crate) fn scan<G: Grammar>(cursor: &mut Cursor<'_>, place: Place) -> Option<Kind> {
    match cursor.rest() {
        [b'\r', b'\n', ..] => {
            cursor.advance(2);
            Some(Kind::LineBreak)
        }
        [b'\r' | b'\n', ..] => {
            cursor.advance(1);
            Some(Kind::LineBreak)
        }
        [b' ' | b'\t' | 0x0B | 0x0C, ..] => Some(white_space::<G>(cursor, place)),
        [b'/', b'/', ..] => Some(line_comment::<G>(cursor, Comment::Line)),
        [b'/', b'*', ..] => Some(block_comment::<G>(cursor)),
        [0x80..=0xFF, ..] => beyond_ascii::<G>(cursor, place),
        _ => G::other_comment(cursor, place).map(|form| line_comment::<G>(cursor, form)),
    }
}

/// Moves past spaces and tabs. Indentation varies too much for a loop over bytes to be predicted.
#[inline(always)]
pub(crate) fn skip_blanks(cursor: &mut Cursor<'_>) {
    skip_within(cursor, [b' '..=b' ', b'\t'..=b'\t']);
}

/// The white space that TypeScript has and JavaScript has not.
pub(crate) const fn is_typescript_space(c: char) -> bool {
    matches!(c, '\u{85}' | '\u{200B}')
}

fn is_white_space<G: Grammar>(c: char, place: Place) -> bool {
    G::is_white_space(c) || place.has_types && is_typescript_space(c)
}

#[inline(always)]
fn white_space<G: Grammar>(cursor: &mut Cursor<'_>, place: Place) -> Kind {
    skip_blanks(cursor);
    if let Some(0x0B | 0x0C | 0x80..) = cursor.peek() {
        core::hint::cold_path();
        cursor.eat_while(|c| is_white_space::<G>(c, place));
    }
    Kind::WhiteSpace
}

#[cold]
fn beyond_ascii<G: Grammar>(cursor: &mut Cursor<'_>, place: Place) -> Option<Kind> {
    let is_first = cursor.offset() == 0;
    if cursor.eat_if(G::is_line_terminator) {
        Some(Kind::LineBreak)
    } else if is_first && cursor.eat_if(|c| c == BYTE_ORDER_MARK) {
        Some(Kind::WhiteSpace)
    } else {
        cursor.eat_if(|c| is_white_space::<G>(c, place)).then(|| white_space::<G>(cursor, place))
    }
}

#[inline]
fn line_comment<G: Grammar>(cursor: &mut Cursor<'_>, form: Comment) -> Kind {
    let [wide, wider] = WIDE_TERMINATOR_STARTS;
    while let Some(0x80..) = skip_to(cursor, [b'\n', b'\r', wide, wider])
        && !cursor.peek_char().is_some_and(G::is_line_terminator)
    {
        cursor.advance(1);
    }
    Kind::Comment(form)
}

#[inline(never)]
fn block_comment<G: Grammar>(cursor: &mut Cursor<'_>) -> Kind {
    let [wide, wider] = WIDE_TERMINATOR_STARTS;
    let start = cursor.offset();
    cursor.advance(2);
    // Search for the slash, which is rarer than the star in comments. The first line end counts too.
    let (body, mut form) = (cursor.offset(), Comment::SingleLineBlock);
    while let Some(byte) = match form {
        Comment::SingleLineBlock => skip_to(cursor, [b'/', b'\n', b'\r', wide, wider]),
        _ => {
            let rest = cursor.rest();
            cursor.advance(memchr::memchr(b'/', rest).unwrap_or(rest.len()));
            cursor.peek()
        }
    } {
        if byte != b'/' && cursor.peek_char().is_some_and(G::is_line_terminator) {
            form = Comment::MultiLineBlock;
        }
        cursor.advance(1);
        if cursor.since(body).ends_with(b"*/") {
            return Kind::Comment(form);
        }
    }
    Kind::Error(Error::new(ErrorKind::UnterminatedComment, Span::new(start, body)))
}

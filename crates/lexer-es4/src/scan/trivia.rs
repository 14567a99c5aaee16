//! White space, line terminators and comments.

use token_core::Cursor;

use super::{WIDE_TERMINATOR_STARTS, error, skip_to};
use crate::grammar::{Grammar, Place};
use crate::{Comment, ErrorKind, Kind};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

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
        [b' ' | b'\t' | 0x0B | 0x0C, ..] => Some(white_space::<G>(cursor)),
        [b'/', b'/', ..] => Some(line_comment::<G>(cursor, Comment::Line)),
        [b'/', b'*', ..] => Some(block_comment::<G>(cursor)),
        [0x80..=0xFF, ..] => beyond_ascii::<G>(cursor),
        _ => G::other_comment(cursor, place).map(|form| line_comment::<G>(cursor, form)),
    }
}

#[inline(always)]
fn white_space<G: Grammar>(cursor: &mut Cursor<'_>) -> Kind {
    while let Some(b' ' | b'\t') = cursor.peek() {
        cursor.advance(1);
    }
    if let Some(0x0B | 0x0C | 0x80..) = cursor.peek() {
        core::hint::cold_path();
        cursor.eat_while(G::is_white_space);
    }
    Kind::WhiteSpace
}

#[cold]
fn beyond_ascii<G: Grammar>(cursor: &mut Cursor<'_>) -> Option<Kind> {
    let is_first = cursor.offset() == 0;
    if cursor.eat_if(G::is_line_terminator) {
        Some(Kind::LineBreak)
    } else if is_first && cursor.eat_if(|c| c == BYTE_ORDER_MARK) {
        Some(Kind::WhiteSpace)
    } else {
        cursor.eat_if(G::is_white_space).then(|| white_space::<G>(cursor))
    }
}

#[inline]
fn line_comment<G: Grammar>(cursor: &mut Cursor<'_>, form: Comment) -> Kind {
    skip_to_line_end::<G>(cursor);
    Kind::Comment(form)
}

#[inline(never)]
fn block_comment<G: Grammar>(cursor: &mut Cursor<'_>) -> Kind {
    let (start, body) = (cursor.offset(), &cursor.rest()[2..]);
    // Slashes are rarer than stars in comments.
    let Some(end) = memchr::memchr_iter(b'/', body).find(|&at| body[..at].ends_with(b"*")) else {
        cursor.advance(2);
        let unterminated = error(ErrorKind::UnterminatedComment, cursor, start);
        cursor.advance(body.len());
        return unterminated;
    };
    cursor.advance(2 + end + 1);
    let mut inside = Cursor::new(&body[..end]);
    skip_to_line_end::<G>(&mut inside);
    Kind::Comment(match inside.peek() {
        Some(_) => Comment::MultiLineBlock,
        None => Comment::SingleLineBlock,
    })
}

#[inline(always)]
fn skip_to_line_end<G: Grammar>(cursor: &mut Cursor<'_>) {
    let [wide, wider] = WIDE_TERMINATOR_STARTS;
    while let Some(0x80..) = skip_to(cursor, [b'\n', b'\r', wide, wider])
        && !cursor.peek_char().is_some_and(G::is_line_terminator)
    {
        cursor.advance(1);
    }
}

//! White space, line terminators and comments.

use token_core::Cursor;

use super::{WIDE_TERMINATOR_STARTS, len_within, skip_to};
use crate::scan::grammar::{Grammar, Place};
use crate::{Comment, Error, ErrorKind, Kind, Span};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// One run of white space, one line terminator or one comment. It fits a register, as no `Kind` does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Piece {
    WhiteSpace,
    LineBreak,
    Comment(Comment),
    UnterminatedComment,
}

impl Piece {
    /// Its kind as a token that starts at `start`.
    #[inline(always)]
    pub(super) const fn kind_at(self, start: usize) -> Kind {
        match self {
            Self::WhiteSpace => Kind::WhiteSpace,
            Self::LineBreak => Kind::LineBreak,
            Self::Comment(form) => Kind::Comment(form),
            Self::UnterminatedComment => {
                Kind::Error(Error::new(ErrorKind::UnterminatedComment, Span::new(start, start + 2)))
            }
        }
    }
}

/// Whether `byte` is certainly no trivia's first, in any dialect.
#[inline(always)]
pub(crate) const fn cannot_start_with(byte: u8) -> bool {
    byte.is_ascii_graphic() && !matches!(byte, b'/' | b'#' | b'<' | b'-')
}

/// Reads a piece, if one is at the cursor.
#[inline(always)]
pub(crate) fn scan<G: Grammar>(cursor: &mut Cursor<'_>, place: Place) -> Option<Piece> {
    match cursor.rest() {
        [b'\r', b'\n', ..] => {
            cursor.advance(2);
            Some(Piece::LineBreak)
        }
        [b'\r' | b'\n', ..] => {
            cursor.advance(1);
            Some(Piece::LineBreak)
        }
        [b' ' | b'\t' | 0x0B | 0x0C, ..] => Some(white_space::<G>(cursor, place)),
        [b'/', b'/', ..] => Some(line_comment::<G>(cursor, Comment::Line)),
        [b'/', b'*', ..] => Some(on_copy(cursor, block_comment::<G>)),
        [0x80..=0xFF, ..] => on_copy(cursor, |cursor| beyond_ascii::<G>(cursor, place)),
        _ => G::other_comment(cursor, place).map(|form| line_comment::<G>(cursor, form)),
    }
}

/// Makes a call that is not inlined. Given the cursor itself, that would keep it out of registers.
#[inline(always)]
fn on_copy<'a, T>(cursor: &mut Cursor<'a>, read: impl FnOnce(&mut Cursor<'a>) -> T) -> T {
    let mut copy = *cursor;
    let found = read(&mut copy);
    cursor.advance(copy.offset() - cursor.offset());
    found
}

/// How many spaces and tabs `text` starts with. Indentation varies too much for a loop over bytes to
/// be predicted.
#[inline(always)]
pub(crate) fn blanks(text: &[u8]) -> usize {
    len_within(text, [b' '..=b' ', b'\t'..=b'\t'])
}

/// The white space that TypeScript has and JavaScript has not.
pub(crate) const fn is_typescript_space(c: char) -> bool {
    matches!(c, '\u{85}' | '\u{200B}')
}

fn is_white_space<G: Grammar>(c: char, place: Place) -> bool {
    G::is_white_space(c) || place.has_types && is_typescript_space(c)
}

#[inline(always)]
fn white_space<G: Grammar>(cursor: &mut Cursor<'_>, place: Place) -> Piece {
    cursor.advance(blanks(cursor.rest()));
    if let Some(0x0B | 0x0C | 0x80..) = cursor.peek() {
        core::hint::cold_path();
        on_copy(cursor, |cursor| cursor.eat_while(|c| is_white_space::<G>(c, place)));
    }
    Piece::WhiteSpace
}

#[cold]
fn beyond_ascii<G: Grammar>(cursor: &mut Cursor<'_>, place: Place) -> Option<Piece> {
    let is_first = cursor.offset() == 0;
    if cursor.eat_if(G::is_line_terminator) {
        Some(Piece::LineBreak)
    } else if is_first && cursor.eat_if(|c| c == BYTE_ORDER_MARK) {
        Some(Piece::WhiteSpace)
    } else {
        cursor.eat_if(|c| is_white_space::<G>(c, place)).then(|| white_space::<G>(cursor, place))
    }
}

#[inline(always)]
fn line_comment<G: Grammar>(cursor: &mut Cursor<'_>, form: Comment) -> Piece {
    let [wide, wider] = WIDE_TERMINATOR_STARTS;
    while let Some(0x80..) = skip_to(cursor, [b'\n', b'\r', wide, wider])
        && !cursor.peek_char().is_some_and(G::is_line_terminator)
    {
        cursor.advance(1);
    }
    Piece::Comment(form)
}

#[inline(never)]
fn block_comment<G: Grammar>(cursor: &mut Cursor<'_>) -> Piece {
    let [wide, wider] = WIDE_TERMINATOR_STARTS;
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
            return Piece::Comment(form);
        }
    }
    Piece::UnterminatedComment
}

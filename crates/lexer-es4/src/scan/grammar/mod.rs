//! The two lexical grammars, over which the scanner is generic. TypeScript and JSX use JavaScript's.

mod es4;
mod js;

pub(crate) use es4::Es4;
pub(crate) use js::Js;
use token_core::Cursor;

use crate::vocabulary::Vocabulary;
use crate::{Comment, ErrorKind, Kind};

/// Evaluates `$body` with `$grammar` naming the [`Grammar`] of `$dialect`.
macro_rules! with_grammar {
    ($dialect:expr, $grammar:ident => $body:expr) => {
        match $dialect {
            $crate::Dialect::Es4 => {
                type $grammar = $crate::scan::grammar::Es4;
                $body
            }
            _ => {
                type $grammar = $crate::scan::grammar::Js;
                $body
            }
        }
    };
}
pub(crate) use with_grammar;

/// What an escape stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Escape {
    /// A code point, which may be a surrogate. In a name it may also be out of range.
    CodePoint(u32),
    /// The same in a form that a template does not allow.
    Legacy(u32),
    /// ES4's null escape, or a line continuation.
    Nothing,
}

/// Where trivia might start.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub(crate) in_module: bool,
    pub(crate) has_types: bool,
    /// Only trivia lies between here and the start of a line.
    pub(crate) at_line_start: bool,
}

pub(crate) trait Grammar: Sized {
    /// Its keywords and punctuators, and what each means for the goal.
    const VOCABULARY: &'static Vocabulary;

    fn is_white_space(c: char) -> bool;
    fn is_line_terminator(c: char) -> bool;
    fn starts_name(c: char) -> bool;
    fn continues_name(c: char) -> bool;

    /// Reads what follows a backslash in a name, if that has the form of an escape.
    fn name_escape(cursor: &mut Cursor<'_>) -> Option<Escape>;
    /// Reads what follows a backslash in a string. On failure, the cursor is past the fault.
    fn string_escape(cursor: &mut Cursor<'_>) -> Result<Escape, ErrorKind>;

    /// Reads a numeric literal. The cursor is at a digit, or at a point before one.
    fn number(cursor: &mut Cursor<'_>) -> Kind;

    /// Whether a line terminator beyond ASCII is an error in a string, as the others are.
    const WIDE_BREAKS_STRING: bool;
    /// Whether a slash in `[…]` is part of a regular expression.
    const REGEXP_CLASSES: bool;
    /// Whether a regular expression's flags may have escapes.
    const ESCAPED_FLAGS: bool;

    /// The kind of comment, other than `//`, that starts at the cursor and runs to the line's end.
    fn other_comment(_cursor: &Cursor<'_>, _place: Place) -> Option<Comment> {
        None
    }

    /// Reads a token that the other grammar has nothing like.
    fn other_token(_cursor: &mut Cursor<'_>) -> Option<Kind> {
        None
    }
}

/// The value of `\b`, `\f`, `\n`, `\r`, `\t` or `\v`.
fn control_escape(letter: char) -> Option<u32> {
    Some(match letter {
        'b' => 0x08,
        't' => 0x09,
        'n' => 0x0A,
        'v' => 0x0B,
        'f' => 0x0C,
        'r' => 0x0D,
        _ => return None,
    })
}

/// Reads exactly `count` hex digits, at most eight. On failure, the cursor is past those it found.
fn hex_digits(cursor: &mut Cursor<'_>, count: usize) -> Option<u32> {
    (0..count).try_fold(0, |code, _| Some(code << 4 | u32::from(crate::scan::digit(cursor, 16)?)))
}

/// The escape of a string that gave `code`, if its digits were well formed.
fn checked(code: Option<u32>) -> Result<Escape, ErrorKind> {
    match code {
        Some(code @ ..=0x10_FFFF) => Ok(Escape::CodePoint(code)),
        Some(_) => Err(ErrorKind::EscapeTooLarge),
        None => Err(ErrorKind::InvalidEscape),
    }
}

//! The scanner: one file for each family of tokens, generic over the [`Grammar`].
//!
//! It finds where a token ends and whether it is well formed. Only numbers get their value here; the
//! rest is left to [`Value`](crate::Value). Bytes that are not UTF-8 pass as ordinary text inside
//! strings and comments, and the lexer checks for them after.

pub(crate) mod ahead;
pub(crate) mod grammar;
pub(crate) mod jsx;
pub(crate) mod lexer;
pub(crate) mod name;
pub(crate) mod number;
mod plain;
mod regexp;
pub(crate) mod scanner;
mod string;
pub(crate) mod template;
pub(crate) mod trivia;

use core::ops::RangeInclusive;

use token_core::{CodeUnit, Cursor};

use crate::scan::grammar::Grammar;
use crate::{Error, ErrorKind, Goal, Kind, arch};

/// Reads the token at the cursor, which is not at trivia.
#[inline(always)]
pub(crate) fn token<G: Grammar>(cursor: &mut Cursor<'_>, goal: Goal) -> Kind {
    match cursor.rest() {
        [] => Kind::EndOfInput,
        &[quote @ (b'"' | b'\''), ..] => string::scan::<G>(cursor, quote),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => G::number(cursor),
        _ => other::<G>(cursor, goal),
    }
}

#[inline(always)]
fn other<G: Grammar>(cursor: &mut Cursor<'_>, goal: Goal) -> Kind {
    let (start, text) = (cursor.offset(), cursor.rest());
    if goal == Goal::Re && cursor.peek() == Some(b'/') {
        regexp::scan::<G>(cursor)
    } else if let Some(name) = name::scan::<G>(cursor) {
        let word = |()| G::VOCABULARY.word(text, cursor.offset() - start).kind();
        name.map(word).map_or_else(Kind::Error, |kind| kind.unwrap_or(Kind::Identifier))
    } else if let Some(punctuator) = G::VOCABULARY.punctuator(cursor.rest()) {
        cursor.advance(punctuator.as_str().len());
        Kind::Punctuator(punctuator)
    } else if let Some(kind) = G::other_token(cursor) {
        kind
    } else {
        cursor.next_char();
        error(ErrorKind::UnexpectedCharacter, cursor, start)
    }
}

/// An error about the text from `start` to the cursor.
#[cold]
fn error(kind: ErrorKind, cursor: &Cursor<'_>, start: usize) -> Kind {
    Kind::Error(Error::new(kind, cursor.span_from(start)))
}

/// Reads one digit in `radix`.
#[inline]
pub(crate) fn digit<U: CodeUnit>(cursor: &mut Cursor<'_, U>, radix: u8) -> Option<u8> {
    charclass::digit_value(cursor.peek()?, radix).inspect(|_| cursor.advance(1))
}

/// The first bytes of U+0085, and of U+2028 and U+2029: the line terminators beyond ASCII.
const WIDE_TERMINATOR_STARTS: [u8; 2] = [0xC2, 0xE2];

/// Moves to the next of the `stops`, or to the end, and returns that byte.
#[inline(always)]
fn skip_to<const N: usize>(cursor: &mut Cursor<'_>, stops: [u8; N]) -> Option<u8> {
    let rest = cursor.rest();
    let len = search(rest, |block| arch::len_before(block, stops), |byte| stops.contains(byte));
    cursor.advance(len);
    rest.get(len).copied()
}

/// How many bytes `text` starts with that are in any of the `ranges` of ASCII.
#[inline(always)]
fn len_within<const N: usize>(text: &[u8], ranges: [RangeInclusive<u8>; N]) -> usize {
    let is_outside = |byte: &u8| !ranges.iter().any(|range| range.contains(byte));
    search(text, |block| arch::len_within(block, ranges.clone()), is_outside)
}

/// Where `text` has its first stop, or else its length. Whole blocks need no branch for each byte.
#[inline(always)]
fn search<const LEN: usize>(
    text: &[u8],
    in_block: impl Fn(&[u8; LEN]) -> usize,
    is_stop: impl Fn(&u8) -> bool,
) -> usize {
    let mut rest = text;
    while let Some((block, later)) = rest.split_first_chunk() {
        let len = in_block(block);
        if len < LEN {
            return text.len() - rest.len() + len;
        }
        rest = later;
    }
    core::hint::cold_path();
    text.len() - rest.len() + rest.iter().position(is_stop).unwrap_or(rest.len())
}

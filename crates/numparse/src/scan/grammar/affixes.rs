//! What stands around a magnitude: a sign, a currency, and accounting's marks for a negative.
//!
//! ```text
//! number    before magnitude after
//! before    mark? currency?  |  currency mark       mark: `+`, `-`, or in accounting `(`
//! after     close? currency? |  currency close      close: `)` after `(`, or in accounting `-`
//! ```
//!
//! A number has at most one currency and one sign. Spaces may stand on either side of the currency,
//! but not at an end of the number. Two forms are errors, even as a prefix, since people mean other
//! things by them: `kr.500` is not a half, and `12.-` may be negative or not.

use token_core::{CodeUnit, Cursor};

use super::runs;
use crate::describe::error::ErrorKind;
use crate::describe::format::Format;
use crate::describe::words;

/// What has been read around a magnitude.
#[derive(Clone, Copy, Default)]
pub(crate) struct Affixes {
    mark: Option<Mark>,
    has_currency: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Plus,
    Minus,
    Parenthesis,
}

impl Affixes {
    /// Moves past what comes before a magnitude.
    #[inline(always)]
    pub(crate) fn before<U: CodeUnit>(cursor: &mut Cursor<'_, U>, format: &Format) -> Self {
        let mut found = Self { mark: mark(cursor, format), has_currency: false };
        let has_currency = cursor.attempt(
            #[inline(always)]
            |cursor| {
                let is_there =
                    !format.currency.is_empty() && currency(cursor, format, found.mark.is_some());
                (is_there
                    && !(cursor.peek() == Some(b'.') && ends_in_letter(format.currency.first())))
                .then_some(())
            },
        );
        if has_currency.is_some() {
            spaces(cursor);
            found = Self { mark: found.mark.or_else(|| mark(cursor, format)), has_currency: true };
        }
        found
    }

    /// Moves past what comes after it, and returns whether the number is negative. After an error,
    /// the cursor is at the fault.
    #[inline(always)]
    pub(crate) fn after<U: CodeUnit>(
        self,
        cursor: &mut Cursor<'_, U>,
        format: &Format,
    ) -> Result<bool, ErrorKind> {
        if !format.has_affixes() {
            return Ok(self.mark == Some(Mark::Minus));
        }
        // A magnitude ends in a digit, a letter, the `)` of `nan(ind)`, or else its point.
        let last = cursor.since(0).last().map(|last| last.narrow());
        let is_after_point = last.is_some_and(|last| !last.is_ascii_alphanumeric() && last != b')');
        let may_have_currency = !self.has_currency && !format.currency.is_empty();
        let has_currency = may_have_currency && currency(cursor, format, true);
        let before_close = *cursor;
        let closes = cursor.attempt(
            #[inline(always)]
            |cursor| {
                if has_currency {
                    spaces(cursor);
                }
                match self.mark {
                    Some(Mark::Parenthesis) => cursor.eat(b')'),
                    None => format.accounting && runs::minus(cursor, format),
                    Some(_) => false,
                }
                .then_some(())
            },
        );
        if closes.is_some() && self.mark.is_none() && is_after_point {
            *cursor = before_close;
            return Err(ErrorKind::UnexpectedCharacter);
        }
        if closes.is_some() && may_have_currency && !has_currency {
            currency(cursor, format, true);
        }
        match self.mark {
            Some(Mark::Parenthesis) => closes.map(|()| true).ok_or(ErrorKind::UnclosedParenthesis),
            mark => Ok(mark == Some(Mark::Minus) || closes.is_some()),
        }
    }

    /// Whether the number is known to be negative before its magnitude is read.
    #[inline(always)]
    pub(crate) fn is_negative(self) -> bool {
        matches!(self.mark, Some(Mark::Minus | Mark::Parenthesis))
    }
}

#[inline(always)]
fn mark<U: CodeUnit>(cursor: &mut Cursor<'_, U>, format: &Format) -> Option<Mark> {
    if runs::minus(cursor, format) {
        Some(Mark::Minus)
    } else if !format.json && cursor.eat(b'+') {
        Some(Mark::Plus)
    } else {
        (format.accounting && cursor.eat(b'(')).then_some(Mark::Parenthesis)
    }
}

#[cold]
fn ends_in_letter(word: &[u8]) -> bool {
    core::str::from_utf8(word).is_ok_and(|word| word.ends_with(char::is_alphabetic))
}

/// Moves past the currency, and if `after_spaces`, any spaces before it. Without one, the cursor stays.
#[inline(always)]
fn currency<U: CodeUnit>(cursor: &mut Cursor<'_, U>, format: &Format, after_spaces: bool) -> bool {
    let found = cursor.attempt(
        #[inline(always)]
        |cursor| {
            if after_spaces {
                spaces(cursor);
            }
            cursor.advance(words::len_at_start(format.currency.first(), cursor.rest())?);
            Some(())
        },
    );
    found.is_some()
}

#[inline(always)]
fn spaces<U: CodeUnit>(cursor: &mut Cursor<'_, U>) {
    // Most often there are none, which one byte shows.
    if cursor.peek().is_some_and(|byte| !byte.is_ascii_graphic()) {
        cursor.advance(spaces_len(cursor.rest()));
    }
}

/// It takes no cursor, so that the caller's can stay in registers.
#[inline(never)]
fn spaces_len<U: CodeUnit>(units: &[U]) -> usize {
    let mut cursor = Cursor::new(units);
    cursor.eat_while(|c| matches!(c, ' ' | '\u{A0}' | '\u{2009}' | '\u{202F}'));
    cursor.offset()
}

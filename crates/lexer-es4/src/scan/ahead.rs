//! The one way to read beyond the token at hand. It records how far it went, because a state is no good
//! for resuming if the tokens before it depend on the text after it.

use core::cell::Cell;

use token_core::Cursor;

use super::lexer::Lexer;
use crate::describe::kind_id::KindId;
use crate::{Goal, Kind, TemplatePart};

/// The end of all that has been read ahead.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Horizon(usize);

impl Horizon {
    #[inline(always)]
    pub(crate) const fn offset(self) -> usize {
        self.0
    }

    /// Lets `read` read on from `start`.
    #[inline(always)]
    pub(crate) fn look<'a, T>(
        &mut self,
        lexer: &Lexer<'a>,
        start: usize,
        read: impl FnOnce(&mut Ahead<'a, '_>) -> T,
    ) -> T {
        self.look_within(lexer, start, usize::MAX, read)
    }

    /// The same, in a text that ends after `len` bytes.
    #[inline(always)]
    pub(crate) fn look_within<'a, T>(
        &mut self,
        lexer: &Lexer<'a>,
        start: usize,
        len: usize,
        read: impl FnOnce(&mut Ahead<'a, '_>) -> T,
    ) -> T {
        let horizon = Cell::from_mut(&mut self.0);
        read(&mut Ahead { lexer: lexer.ahead(start, len), horizon })
    }
}

/// A place in the text ahead. Each method moves on, and takes the horizon along.
#[derive(Clone)]
pub(crate) struct Ahead<'a, 'h> {
    lexer: Lexer<'a>,
    horizon: &'h Cell<usize>,
}

impl<'a> Ahead<'a, '_> {
    /// The id and the text of the next token. A slash divides, and there is no trivia.
    #[inline(always)]
    pub(crate) fn next_token(&mut self) -> (KindId, &'a [u8]) {
        let (id, span) = match self.lexer.plain_token() {
            Some((id, span)) => self.lexer.take(id, span),
            None => {
                let token = self.lexer.any_token(Goal::Div);
                (self.lexer.id(token), token.span)
            }
        };
        self.record(usize::from(!id.is_final()));
        (id, self.lexer.written(span))
    }

    /// Reads on from the `}` of a `${`, and says whether another `${` follows.
    pub(crate) fn resume_template(&mut self) -> bool {
        let piece = self.lexer.resume_template();
        self.record(1);
        piece.is_some_and(|piece| piece.kind == Kind::Template(TemplatePart::Middle))
    }

    /// Moves past one byte, and returns it.
    #[inline]
    pub(crate) fn next_byte(&mut self) -> Option<u8> {
        let byte = self.lexer.text.get(self.lexer.offset).copied();
        self.record(1);
        byte.inspect(|_| self.lexer.offset += 1)
    }

    /// Moves past the characters that are `wanted`, and returns them.
    #[inline]
    pub(crate) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a [u8] {
        let (start, mut cursor) =
            (self.lexer.offset, Cursor::at(self.lexer.text, self.lexer.offset));
        cursor.eat_while(wanted);
        self.lexer.offset = cursor.offset();
        self.record(1);
        cursor.since(start)
    }

    /// Moves up to the next of the `stops`, or to the end, and returns what lay before it.
    #[inline]
    pub(crate) fn take_until<const N: usize>(&mut self, stops: [u8; N]) -> &'a [u8] {
        let (start, mut cursor) =
            (self.lexer.offset, Cursor::at(self.lexer.text, self.lexer.offset));
        super::skip_to(&mut cursor, stops);
        self.lexer.offset = cursor.offset();
        self.record(1);
        cursor.since(start)
    }

    /// Records the text so far, and the `more` bytes that it took to see where that ends.
    #[inline(always)]
    fn record(&self, more: usize) {
        self.horizon.set(self.horizon.get().max(self.lexer.offset + more));
    }
}

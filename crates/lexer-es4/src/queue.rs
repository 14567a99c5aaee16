//! Tokens that are lexed but not yet given out.

use token_core::Span;

use crate::{Kind, Token};

/// The most tokens that are added between two looks at the room that is left.
pub(crate) const BURST: usize = 64;
const CAPACITY: usize = 2 * BURST;

#[derive(Clone)]
pub(crate) struct Queue {
    tokens: [Token; CAPACITY],
    len: usize,
    given: usize,
}

impl Queue {
    pub(crate) const fn new() -> Self {
        let filler = Token { kind: Kind::EndOfInput, span: Span::new(0, 0) };
        Self { tokens: [filler; CAPACITY], len: 0, given: 0 }
    }

    pub(crate) const fn clear(&mut self) {
        (self.len, self.given) = (0, 0);
    }

    /// Whether a [`BURST`] of tokens would fit.
    #[inline]
    pub(crate) const fn has_room(&self) -> bool {
        Self::has_room_after(self.len)
    }

    #[inline(always)]
    pub(crate) const fn has_room_after(len: usize) -> bool {
        len < CAPACITY - BURST
    }

    /// A place for a token, so that a caller can keep the length in a register for a while.
    #[inline(always)]
    pub(crate) const fn slot(&mut self, index: usize) -> &mut Token {
        &mut self.tokens[index % CAPACITY]
    }

    #[inline(always)]
    pub(crate) const fn set_len(&mut self, len: usize) {
        self.len = len;
    }

    #[inline]
    pub(crate) const fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub(crate) fn since(&self, len: usize) -> &[Token] {
        &self.tokens[len..self.len]
    }

    #[inline]
    pub(crate) const fn push(&mut self, token: Token) {
        self.tokens[self.len] = token;
        self.len += 1;
    }

    /// The tokens that are yet to be given out.
    #[inline]
    pub(crate) fn waiting(&self) -> &[Token] {
        self.since(self.given)
    }

    #[inline]
    pub(crate) fn pop(&mut self) -> Option<Token> {
        let token = (self.given < self.len).then(|| self.tokens[self.given % CAPACITY])?;
        self.given += 1;
        Some(token)
    }
}

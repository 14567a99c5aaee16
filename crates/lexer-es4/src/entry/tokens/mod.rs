//! The iterator over the tokens of a whole text.

use core::fmt;
use core::iter::FusedIterator;

use crate::entry::batches::Batches;
use crate::kernel::batch::Batch;
use crate::route::goal_finder::ForWholeText;
use crate::route::reader::Reader;
use crate::{Lexer, Token};

/// The tokens of a text, from [`tokenize`](crate::tokenize) and its kin.
///
/// It lexes a few hundred tokens ahead, which keeps its inner loop in registers. It allocates only
/// when more than 256 constructs are open at once.
#[derive(Clone)]
#[must_use]
pub struct Tokens<'a>(pub(super) Batches<'a, ForWholeText<'a>, Fill>);

/// [`Reader::fill`], for one family of dialects.
pub(crate) type Fill = for<'a> fn(&mut Reader<'a>, &mut ForWholeText<'a>, &mut Batch);

/// Inlined up to the public call, so that a program that names its dialect links no other family.
#[inline(always)]
pub(crate) fn fill_for(lexer: &Lexer<'_>) -> Fill {
    if lexer.options.dialect.is_extended() { fill_extended } else { fill_basic }
}

fn fill_basic<'a>(reader: &mut Reader<'a>, finder: &mut ForWholeText<'a>, batch: &mut Batch) {
    reader.fill::<false, _>(finder, batch, usize::MAX);
}

fn fill_extended<'a>(reader: &mut Reader<'a>, finder: &mut ForWholeText<'a>, batch: &mut Batch) {
    reader.fill::<true, _>(finder, batch, usize::MAX);
}

impl<'a> Tokens<'a> {
    #[inline]
    pub(crate) fn new(lexer: Lexer<'a>, fill: Fill) -> Self {
        Self(Batches::new(lexer, ForWholeText::new, fill))
    }

    /// The tokens that `lexer` has yet to read.
    #[inline(always)]
    pub(crate) fn of(lexer: Lexer<'a>) -> Self {
        Self::new(lexer, fill_for(&lexer))
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    #[inline]
    fn next(&mut self) -> Option<Token> {
        let index = self.0.next_index()?;
        let (&kind, span) = self.0.parts(index);
        Some(Token { kind, span })
    }

    #[inline]
    fn fold<B, F: FnMut(B, Token) -> B>(mut self, mut total: B, mut combine: F) -> B {
        loop {
            for index in self.0.left() {
                let (&kind, span) = self.0.parts(index);
                total = combine(total, Token { kind, span });
            }
            if self.0.next_batch().is_none() {
                return total;
            }
        }
    }
}

impl FusedIterator for Tokens<'_> {}

impl fmt::Debug for Tokens<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tokens")
            .field("options", &self.0.reader.lexer.options)
            .finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests;

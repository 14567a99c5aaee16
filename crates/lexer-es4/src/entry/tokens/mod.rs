//! The iterator, which hands out the tokens of one batch after another.

use core::fmt;
use core::iter::FusedIterator;

use crate::kernel::batch::{self, Batch};
use crate::route::goal_finder::ForWholeText;
use crate::route::reader::Reader;
use crate::{Kind, Lexer, Span, Token};

/// The tokens of a text, from [`tokenize`](crate::tokenize) and its kin.
///
/// It lexes a few hundred tokens ahead, which keeps its inner loop in registers. It allocates only
/// when more than 256 constructs are open at once.
#[derive(Clone)]
#[must_use]
pub struct Tokens<'a> {
    reader: Reader<'a>,
    finder: ForWholeText<'a>,
    batch: Batch,
    fill: Fill,
    /// How many tokens of the batch have been given out.
    given: usize,
    /// The last kind that was not in the table.
    worked_out: Kind,
}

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
        Self {
            reader: Reader::with_kernel(lexer),
            finder: ForWholeText::new(&lexer),
            batch: Batch::new(),
            fill,
            given: 0,
            worked_out: Kind::EndOfInput,
        }
    }

    /// The tokens that `lexer` has yet to read.
    #[inline(always)]
    pub(crate) fn of(lexer: Lexer<'a>) -> Self {
        Self::new(lexer, fill_for(&lexer))
    }

    /// Reads the next batch in place of this one, unless this was the last.
    #[inline(never)]
    pub(crate) fn next_batch(&mut self) -> Option<&Batch> {
        let Self { reader, finder, batch, fill, given, .. } = self;
        if batch.is_last() {
            return None;
        }
        fill(reader, finder, batch);
        *given = 0;
        Some(batch)
    }

    /// The token at `index` in the batch. Its kind is a reference, since the compiler copies from one
    /// of two places twice as fast as it chooses between two values.
    #[inline(always)]
    fn parts(&mut self, index: usize) -> (&Kind, Span<u32>) {
        let (id, span) = self.batch.get(index);
        let kind = id.kind_in_table().unwrap_or_else(|| {
            core::hint::cold_path();
            self.work_out(index)
        });
        (kind, span)
    }

    #[inline(never)]
    fn work_out(&mut self, index: usize) -> &Kind {
        let Self { reader: Reader { lexer, .. }, batch, worked_out, .. } = self;
        let token @ (_, span) = batch.get(index);
        *worked_out = batch::work_out(token, lexer.written(span), lexer.scanner, || batch.error());
        worked_out
    }

    #[inline(always)]
    fn next_parts(&mut self) -> Option<(&Kind, Span<u32>)> {
        if self.given == self.batch.len() {
            core::hint::cold_path();
            // No batch is empty.
            self.next_batch()?;
        }
        self.given += 1;
        Some(self.parts(self.given - 1))
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    #[inline]
    fn next(&mut self) -> Option<Token> {
        self.next_parts().map(|(&kind, span)| Token { kind, span })
    }

    #[inline]
    fn fold<B, F: FnMut(B, Token) -> B>(mut self, mut total: B, mut combine: F) -> B {
        loop {
            for index in self.given..self.batch.len() {
                let (&kind, span) = self.parts(index);
                total = combine(total, Token { kind, span });
            }
            if self.next_batch().is_none() {
                return total;
            }
        }
    }
}

impl FusedIterator for Tokens<'_> {}

impl fmt::Debug for Tokens<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tokens")
            .field("options", &self.reader.lexer.options)
            .finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests;

//! Hands out the tokens of one batch after another, for the iterators over a whole text.

use core::ops::Range;

use crate::kernel::batch::{self, Batch};
use crate::route::reader::Reader;
use crate::{Kind, Lexer, Span};

/// `Fill` is a pointer to [`Reader::fill`], for one family of dialects and the finder `F`. It is a parameter
/// so that it can be for any lifetime, which keeps the iterators covariant.
#[derive(Clone)]
pub(crate) struct Batches<'a, F, Fill> {
    pub(crate) reader: Reader<'a>,
    pub(crate) finder: F,
    batch: Batch,
    fill: Fill,
    /// How many tokens of the batch have been given out.
    given: usize,
    /// The last kind that was not in the table.
    worked_out: Kind,
}

impl<'a, F, Fill: Fn(&mut Reader<'a>, &mut F, &mut Batch)> Batches<'a, F, Fill> {
    /// Out of line, the whole batch would be built in one place and copied to another, which costs a short
    /// text 10%. Making the finder here saves a little more.
    #[inline(always)]
    pub(crate) fn new(lexer: Lexer<'a>, finder: impl FnOnce(&Lexer<'a>) -> F, fill: Fill) -> Self {
        Self {
            reader: Reader::with_kernel(lexer),
            finder: finder(&lexer),
            batch: Batch::new(),
            fill,
            given: 0,
            worked_out: Kind::EndOfInput,
        }
    }

    /// The indices of the tokens in this batch that are yet to be given out.
    #[inline(always)]
    pub(crate) const fn left(&self) -> Range<usize> {
        self.given..self.batch.len()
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
    pub(crate) fn parts(&mut self, index: usize) -> (&Kind, Span<u32>) {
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
    pub(crate) fn next_index(&mut self) -> Option<usize> {
        if self.given == self.batch.len() {
            core::hint::cold_path();
            // No batch is empty.
            self.next_batch()?;
        }
        self.given += 1;
        Some(self.given - 1)
    }
}

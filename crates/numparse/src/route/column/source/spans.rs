//! Fields at given spans of one text of bytes.

use core::iter::Fuse;
use core::ops::Range;

use crate::describe::field_error::FieldError;
use crate::kernel::{Batch, FIELDS, Plan};
use crate::route::column::{Column, Origins, Sink, Source, Text};
use crate::route::single::{Attempt, Paths};

pub(crate) struct Spans<'a, I: Iterator> {
    pub(crate) text: &'a [u8],
    pub(crate) spans: Fuse<I>,
}

impl<I: Iterator<Item = Range<usize>>> Source for Spans<'_, I> {
    type Unit = u8;
    /// The leftover.
    type Buffer = Option<Range<usize>>;

    #[inline(always)]
    fn next<T: Paths>(
        &mut self,
        column: &mut Column<'_, T, impl Sink<T>>,
    ) -> Result<bool, FieldError> {
        let Some(span) = self.spans.next() else { return Ok(false) };
        match self.text.get(span.clone()) {
            Some(field) => column.take(field, span.start)?,
            None => column.refuse_span(span)?,
        }
        Ok(true)
    }

    #[inline]
    fn left(&self, done: usize) -> usize {
        super::left_in(&self.spans, done)
    }

    fn fill<'a>(
        &'a mut self,
        batch: &mut Batch,
        indices: Range<usize>,
        _: Plan,
        leftover: &mut Self::Buffer,
    ) -> Text<'a, u8> {
        // A batch's offsets have 32 bits.
        let (text, mut len) = (self.text.get(..u32::MAX as usize).unwrap_or(self.text), 0);
        for span in self.spans.by_ref().take(indices.len()) {
            if text.get(span.clone()).is_none() {
                *leftover = Some(span);
                break;
            }
            (batch.starts.0[len % FIELDS], batch.ends.0[len % FIELDS]) =
                (span.start as u32, span.end as u32);
            len += 1;
        }
        batch.len = len;
        Text { units: text, bytes: text, origins: Origins::InPlace(0) }
    }

    fn hand_leftover<T: Paths>(
        &self,
        leftover: &mut Self::Buffer,
        column: &mut Column<'_, T, impl Sink<T>>,
    ) -> Result<(), FieldError> {
        leftover.take().map_or(Ok(()), |span| match self.text.get(span.clone()) {
            Some(field) => column.take_after(Attempt::<T>::Declined, field, span.start),
            None => column.refuse_span(span),
        })
    }
}

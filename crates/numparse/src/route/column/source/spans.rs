//! Fields at given spans of one text of bytes.

use core::iter::Fuse;
use core::ops::Range;

use token_core::Span;

use crate::describe::error::ErrorKind;
use crate::describe::field_error::FieldError;
use crate::kernel::{Batch, FIELDS, Plan};
use crate::route::column::{Sink, Source, Text, Walker};
use crate::route::single::Paths;

pub(crate) struct Spans<'a, I: Iterator> {
    pub(crate) text: &'a [u8],
    pub(crate) spans: Fuse<I>,
}

impl<I: Iterator> Spans<'_, I> {
    #[inline(always)]
    fn hand<T: Paths, const PLAIN: bool>(
        &self,
        span: Range<usize>,
        walker: &mut Walker<'_, T, impl Sink<T>>,
    ) -> Result<(), FieldError> {
        match self.text.get(span.clone()) {
            Some(field) => walker.take::<_, PLAIN>(field, span.start),
            None => walker.refuse(ErrorKind::SpanOutOfBounds, Span::new(span.start, span.end)),
        }
    }
}

impl<I: Iterator<Item = Range<usize>>> Source for Spans<'_, I> {
    type Unit = u8;
    /// A span that no batch can hold.
    type Room = Option<Range<usize>>;
    const TOLL: isize = 3;

    #[inline(always)]
    fn next<T: Paths, const PLAIN: bool>(
        &mut self,
        walker: &mut Walker<'_, T, impl Sink<T>>,
    ) -> Result<bool, FieldError> {
        let Some(span) = self.spans.next() else { return Ok(false) };
        self.hand::<T, PLAIN>(span, walker).map(|()| true)
    }

    #[inline(never)]
    fn walk_stray<T: Paths>(
        &self,
        stray: &mut Self::Room,
        walker: &mut Walker<'_, T, impl Sink<T>>,
    ) -> Result<(), FieldError> {
        stray.take().map_or(Ok(()), |span| self.hand::<T, false>(span, walker))
    }

    #[inline(always)]
    fn left(&self, done: usize) -> usize {
        super::left_in(&self.spans, done)
    }

    #[inline]
    fn fill<'a>(
        &'a mut self,
        batch: &mut Batch,
        indices: Range<usize>,
        _: Plan,
        stray: &mut Self::Room,
    ) -> Text<'a, u8> {
        // A batch's offsets have 32 bits, so a field beyond their reach is a stray.
        let (text, mut len) = (self.text.get(..u32::MAX as usize).unwrap_or(self.text), 0);
        for span in self.spans.by_ref().take(indices.len()) {
            if text.get(span.clone()).is_none() {
                *stray = Some(span);
                break;
            }
            (batch.starts.0[len % FIELDS], batch.ends.0[len % FIELDS]) =
                (span.start as u32, span.end as u32);
            len += 1;
        }
        batch.len = len;
        Text { units: text, bytes: text, base: 0, shifts: &[] }
    }
}

//! Fields in Arrow's layout: one text, and the offsets at which they meet.

use core::ops::Range;

use crate::describe::field_error::FieldError;
use crate::kernel::{Batch, MARGIN_BEFORE, Plan};
use crate::route::column::{Column, Origins, Sink, Source, Text};
use crate::route::single::Paths;

pub(crate) struct Adjacent<'a, O> {
    pub(crate) values: &'a [u8],
    pub(crate) offsets: &'a [O],
}

/// An offset of any width.
pub(crate) trait LowBits: Copy + Ord {
    fn low_bits(self) -> u32;

    /// The offset, or a number beyond any text if it is negative or too large.
    fn index(self) -> usize;
}

macro_rules! offsets {
    ($($type:ty)*) => {$(
        impl LowBits for $type {
            #[inline(always)]
            fn low_bits(self) -> u32 {
                self as u32
            }

            #[inline(always)]
            fn index(self) -> usize {
                if self as usize as Self == self { self as usize } else { usize::MAX }
            }
        }
    )*};
}

offsets!(i32 i64 u32 u64 usize);

impl<O: LowBits> Adjacent<'_, O> {
    /// Gives `batch` the spans of the fields with these `indices`, if their offsets are sound, and returns the
    /// offset that those count from.
    #[inline(always)]
    fn spans(&self, batch: &mut Batch, indices: Range<usize>) -> Option<usize> {
        let offsets = &self.offsets[indices.start..=indices.end];
        // Offsets count from a little way back, where a kernel's loads may reach.
        let base = offsets[0].index().saturating_sub(MARGIN_BEFORE);
        u32::try_from(self.values.get(base..offsets[indices.len()].index())?.len()).ok()?;
        let (relative, mut is_sorted) =
            (|offset: O| offset.low_bits().wrapping_sub(base as u32), true);
        let spans = batch.starts.0.iter_mut().zip(&mut batch.ends.0);
        for ((start, end), (&from, &to)) in spans.zip(offsets.iter().zip(&offsets[1..])) {
            (*start, *end) = (relative(from), relative(to));
            is_sorted &= from <= to;
        }
        is_sorted.then_some(base)
    }
}

impl<O: LowBits> Source for Adjacent<'_, O> {
    type Unit = u8;
    type Buffer = ();

    /// Bad offsets are refused as an empty span.
    #[inline(always)]
    fn next<T: Paths>(
        &mut self,
        column: &mut Column<'_, T, impl Sink<T>>,
    ) -> Result<bool, FieldError> {
        if column.done >= self.left(0) {
            return Ok(false);
        }
        let (start, end) =
            (self.offsets[column.done].index(), self.offsets[column.done + 1].index());
        match self.values.get(start..end) {
            Some(field) => column.take(field, start)?,
            None => column.refuse_span(0..0)?,
        }
        Ok(true)
    }

    #[inline]
    fn left(&self, done: usize) -> usize {
        self.offsets.len().saturating_sub(1) - done
    }

    fn fill<'a>(
        &'a mut self,
        batch: &mut Batch,
        indices: Range<usize>,
        plan: Plan,
        (): &mut (),
    ) -> Text<'a, u8> {
        let indices = indices.start..indices.end.min(self.left(0));
        let base = plan.accelerate(
            #[inline(always)]
            || self.spans(batch, indices.clone()),
        );
        batch.len = base.map_or(0, |_| indices.len());
        let base = base.unwrap_or(0);
        let bytes = &self.values[base..];
        Text { units: bytes, bytes, origins: Origins::InPlace(base) }
    }
}

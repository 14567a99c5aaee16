//! Fields in Arrow's layout: one text, and the offsets at which they meet. A null is an empty field.

use token_core::Span;

use crate::describe::error::ErrorKind;
use crate::describe::field_error::FieldError;
use crate::kernel::{Batch, Plan, ROOM_BEFORE};
use crate::route::column::{Sink, Source, Text, Walker};
use crate::route::single::Paths;

pub(crate) struct Offsets<'a, O> {
    pub(crate) values: &'a [u8],
    /// From the next field's start on.
    pub(crate) offsets: &'a [O],
    /// A bitmap, and the index in it of the next field's bit. It covers all the fields.
    pub(crate) validity: Option<(&'a [u8], usize)>,
}

/// An offset of any width.
pub(crate) trait LowBits: Copy + Ord + TryInto<usize> {
    fn low_bits(self) -> u32;
}

macro_rules! offsets {
    ($($type:ty)*) => {$(
        impl LowBits for $type {
            #[inline(always)]
            fn low_bits(self) -> u32 {
                self as u32
            }
        }
    )*};
}

offsets!(i32 i64 u32 u64 usize);

impl<O: LowBits> Offsets<'_, O> {
    #[inline(always)]
    fn advance(&mut self, count: usize) {
        self.offsets = &self.offsets[count..];
        self.validity = self.validity.map(|(bitmap, bit)| (bitmap, bit + count));
    }

    /// Gives `batch` the spans of the next `len` fields, if their offsets are sound, and returns the
    /// offset that those count from.
    #[inline(always)]
    fn spans(&self, batch: &mut Batch, len: usize) -> Option<usize> {
        let offsets = &self.offsets[..=len];
        // Offsets count from a little way back, where a kernel's loads may reach.
        let base = offsets[0].try_into().ok()?.saturating_sub(ROOM_BEFORE);
        u32::try_from(self.values.get(base..offsets[len].try_into().ok()?)?.len()).ok()?;
        let (relative, mut is_sorted) =
            (|offset: O| offset.low_bits().wrapping_sub(base as u32), true);
        let spans = batch.starts.0.iter_mut().zip(&mut batch.ends.0);
        for ((start, end), (&from, &to)) in spans.zip(offsets.iter().zip(&offsets[1..])) {
            (*start, *end) = (relative(from), relative(to));
            is_sorted &= from <= to;
        }
        if let Some((bitmap, first_bit)) = self.validity {
            empty_the_nulls(batch, len, &bitmap[first_bit / 8..], first_bit % 8);
        }
        is_sorted.then_some(base)
    }
}

/// A null's text may happen to be a number. This takes 32 fields at a time, which makes vectors of them.
#[inline(always)]
fn empty_the_nulls(batch: &mut Batch, len: usize, bitmap: &[u8], shift: usize) {
    let groups = batch.starts.0.chunks_exact(32).zip(batch.ends.0.chunks_exact_mut(32));
    for (group, (starts, ends)) in groups.take(len.div_ceil(32)).enumerate() {
        let present = (token_core::Cursor::at(bitmap, 4 * group).peek_word() >> shift) as u32;
        for (at, (&start, end)) in starts.iter().zip(ends).enumerate() {
            *end = if present & 1 << at == 0 { start } else { *end };
        }
    }
}

impl<O: LowBits> Source for Offsets<'_, O> {
    type Unit = u8;
    type Room = ();

    /// Bad offsets are [`ErrorKind::SpanOutOfBounds`], with an empty span.
    #[inline(always)]
    fn walk<T: Paths>(
        &mut self,
        walker: &mut Walker<'_, T, impl Sink<T>>,
    ) -> Result<bool, FieldError> {
        let Some(&[start, end]) = self.offsets.first_chunk() else { return Ok(false) };
        let is_null =
            self.validity.is_some_and(|(bitmap, bit)| bitmap[bit / 8] >> (bit % 8) & 1 == 0);
        self.advance(1);
        let [start, end] = [start, end].map(|offset| offset.try_into().unwrap_or(usize::MAX));
        match self.values.get(start..end) {
            Some(_) if is_null => walker.push(None, 0),
            Some(field) => walker.take(field, start)?,
            None => walker.refuse(ErrorKind::SpanOutOfBounds, Span::default())?,
        }
        Ok(true)
    }

    #[inline(always)]
    fn left(&self, _: usize) -> usize {
        self.offsets.len().saturating_sub(1)
    }

    #[inline]
    fn fill<'a>(
        &'a mut self,
        batch: &mut Batch,
        limit: usize,
        plan: Plan,
        (): &mut (),
    ) -> Text<'a, u8> {
        let len = limit.min(self.left(0));
        let (base, len) =
            plan.accelerate(|| self.spans(batch, len)).map_or((0, 0), |base| (base, len));
        batch.len = len;
        self.advance(len);
        Text { units: &self.values[base..], bytes: &self.values[base..], base, shifts: &[] }
    }
}

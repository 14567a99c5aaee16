//! Fields that lie anywhere. For a batch, they are copied end to end.

use core::iter::Fuse;
use core::ops::Range;

use token_core::{CodeUnit, Input};

use super::as_bytes;
use crate::describe::field_error::FieldError;
use crate::kernel::{Batch, FIELDS, MARGIN_AFTER, MARGIN_BEFORE, Plan};
use crate::route::column::{Column, Origins, Sink, Source, Text};
use crate::route::single::{Attempt, Paths};

/// How many units are copied together for one batch.
const COPIED: usize = 6 << 10;

/// Each item is a field with its origin, or a span that is out of bounds.
pub(crate) struct Slices<I: Iterator>(pub(crate) Fuse<I>);

pub(crate) struct Copies<U, Item> {
    leftover: Option<Item>,
    units: [U; COPIED + MARGIN_AFTER],
    /// Only UTF-16 needs it, so it is cleared on first use.
    narrowed: Option<[u8; COPIED + MARGIN_AFTER]>,
    distances: [usize; FIELDS],
}

impl<U: CodeUnit, Item> Default for Copies<U, Item> {
    #[inline]
    fn default() -> Self {
        Self {
            leftover: None,
            units: [0.into(); COPIED + MARGIN_AFTER],
            narrowed: None,
            distances: [0; FIELDS],
        }
    }
}

impl<F: Input, I: Iterator<Item = Result<(F, usize), Range<usize>>>> Source for Slices<I> {
    type Unit = F::Unit;
    type Buffer = Copies<F::Unit, I::Item>;
    const COPIES: bool = true;

    #[inline(always)]
    fn next<T: Paths>(
        &mut self,
        column: &mut Column<'_, T, impl Sink<T>>,
    ) -> Result<bool, FieldError> {
        match self.0.next() {
            Some(Ok((field, origin))) => column.take(field.units(), origin)?,
            Some(Err(span)) => column.refuse_span(span)?,
            None => return Ok(false),
        }
        Ok(true)
    }

    #[inline]
    fn left(&self, done: usize) -> usize {
        super::left_in(&self.0, done)
    }

    fn fill<'a>(
        &'a mut self,
        batch: &mut Batch,
        indices: Range<usize>,
        plan: Plan,
        Copies { leftover, units, narrowed, distances }: &'a mut Self::Buffer,
    ) -> Text<'a, F::Unit> {
        let (mut len, mut end) = (0, MARGIN_BEFORE);
        while len < indices.len().min(FIELDS) {
            let (field, origin) = match self.0.next() {
                Some(Ok((field, origin))) if field.units().len() <= COPIED - end => (field, origin),
                other => {
                    *leftover = other;
                    break;
                }
            };
            let (field, start) = (field.units(), end);
            end += field.len();
            copy_short(&mut units[start..end], field);
            (batch.starts.0[len], batch.ends.0[len]) = (start as u32, end as u32);
            (distances[len], len) = (origin.wrapping_sub(start), len + 1);
        }
        batch.len = len;
        let units = &units[..end + MARGIN_AFTER];
        let bytes = as_bytes(units, plan, || narrowed.get_or_insert([0; COPIED + MARGIN_AFTER]));
        Text { units, bytes, origins: Origins::Copied(distances) }
    }

    fn hand_leftover<T: Paths>(
        &self,
        copies: &mut Self::Buffer,
        column: &mut Column<'_, T, impl Sink<T>>,
    ) -> Result<(), FieldError> {
        copies.leftover.take().map_or(Ok(()), |item| match item {
            Ok((field, origin)) => column.take_after(Attempt::<T>::Declined, field.units(), origin),
            Err(span) => column.refuse_span(span),
        })
    }
}

/// `copy_from_slice`, without a call or a branch on the length for most numbers. Four copies of four
/// units, which overlap as they must, cover any length from 4 to 16.
#[inline(always)]
fn copy_short<U: Copy>(to: &mut [U], from: &[U]) {
    let len = from.len();
    let mut copy =
        |at: usize, count: usize| to[at..at + count].copy_from_slice(&from[at..at + count]);
    match len {
        0 => {}
        1..4 => [0, len / 2, len - 1].into_iter().for_each(|at| copy(at, 1)),
        4..=16 => {
            [0, 4.min(len - 4), len.max(8) - 8, len - 4].into_iter().for_each(|at| copy(at, 4));
        }
        17..=32 => [0, len - 16].into_iter().for_each(|at| copy(at, 16)),
        _ => copy(0, len),
    }
}

//! Fields that lie anywhere. For a batch, they are copied end to end.

use core::iter::Fuse;
use core::ops::Range;

use token_core::{CodeUnit, Input, Span};

use crate::describe::error::ErrorKind;
use crate::describe::field_error::FieldError;
use crate::kernel::{Batch, FIELDS, Plan, ROOM_AFTER, ROOM_BEFORE};
use crate::route::column::{Sink, Source, Text, Walker, as_bytes};
use crate::route::single::Paths;

/// How many units are copied together for one batch.
const ROOM: usize = 6 << 10;

/// Each item is a field with the offset that its errors count from, or a span that is out of bounds.
pub(crate) struct Slices<I: Iterator>(pub(crate) Fuse<I>);

pub(crate) struct Room<U, Item> {
    /// An item that did not fit.
    stray: Option<Item>,
    copies: [U; ROOM + ROOM_AFTER],
    /// Only UTF-16 needs it, so it is cleared on first use.
    narrowed: Option<[u8; ROOM + ROOM_AFTER]>,
    shifts: [usize; FIELDS],
}

impl<U: CodeUnit, Item> Default for Room<U, Item> {
    #[inline]
    fn default() -> Self {
        Self {
            stray: None,
            copies: [0.into(); ROOM + ROOM_AFTER],
            narrowed: None,
            shifts: [0; FIELDS],
        }
    }
}

impl<F: Input, I: Iterator<Item = Result<(F, usize), Range<usize>>>> Source for Slices<I> {
    type Unit = F::Unit;
    type Room = Room<F::Unit, I::Item>;
    const TOLL: isize = 4;

    #[inline(always)]
    fn next<T: Paths, const PLAIN: bool>(
        &mut self,
        walker: &mut Walker<'_, T, impl Sink<T>>,
    ) -> Result<bool, FieldError> {
        let Some(item) = self.0.next() else { return Ok(false) };
        hand::<T, PLAIN>(item, walker).map(|()| true)
    }

    #[inline(never)]
    fn walk_stray<T: Paths>(
        &self,
        room: &mut Self::Room,
        walker: &mut Walker<'_, T, impl Sink<T>>,
    ) -> Result<(), FieldError> {
        room.stray.take().map_or(Ok(()), |item| hand::<T, false>(item, walker))
    }

    #[inline(always)]
    fn left(&self, done: usize) -> usize {
        super::left_in(&self.0, done)
    }

    #[inline]
    fn fill<'a>(
        &'a mut self,
        batch: &mut Batch,
        indices: Range<usize>,
        plan: Plan,
        Room { stray, copies, narrowed, shifts }: &'a mut Self::Room,
    ) -> Text<'a, F::Unit> {
        let (mut len, mut end) = (0, ROOM_BEFORE);
        while len < indices.len().min(FIELDS) {
            let (field, origin) = match self.0.next() {
                Some(Ok((field, origin))) if field.units().len() <= ROOM - end => (field, origin),
                other => {
                    *stray = other;
                    break;
                }
            };
            let (units, start) = (field.units(), end);
            end += units.len();
            copy_short(&mut copies[start..end], units);
            (batch.starts.0[len], batch.ends.0[len]) = (start as u32, end as u32);
            shifts[len] = origin.wrapping_sub(start);
            len += 1;
        }
        batch.len = len;
        let units = &copies[..end + ROOM_AFTER];
        let bytes = as_bytes(units, plan, || narrowed.get_or_insert([0; ROOM + ROOM_AFTER]));
        Text { units, bytes, base: 0, shifts }
    }
}

#[inline(always)]
fn hand<T: Paths, const PLAIN: bool>(
    item: Result<(impl Input, usize), Range<usize>>,
    walker: &mut Walker<'_, T, impl Sink<T>>,
) -> Result<(), FieldError> {
    match item {
        Ok((field, origin)) => walker.take::<_, PLAIN>(field.units(), origin),
        Err(Range { start, end }) => {
            walker.refuse(ErrorKind::SpanOutOfBounds, Span::new(start, end))
        }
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

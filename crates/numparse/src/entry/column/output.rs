//! Where a column is written.
#![expect(private_bounds, reason = "as in `entry::traits`")]

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::marker::PhantomData;

use super::{Cell, FieldError};
use crate::arch::hint::select_unpredictable;
use crate::kernel::Batch;
use crate::route::column::{self, Options, Sink, Source};
use crate::route::single::Paths;

/// Where [`Fields`](super::Fields) writes: the end of a `Vec`, or the start of a slice or an array.
/// It cannot be implemented outside this crate, and has no methods.
pub trait Output<T>: Store<T> {}

impl<T> Output<T> for [T] {}
impl<T, const N: usize> Output<T> for [T; N] {}
#[cfg(feature = "alloc")]
impl<T> Output<T> for Vec<T> {}

/// The private half of [`Output`].
pub(super) trait Store<T>: AsMut<[T]> {
    /// The places that a call may write to.
    fn vacant(&self) -> core::ops::Range<usize>;

    /// Puts `cell` at `place`, which follows the last that was written.
    #[inline(always)]
    fn put(&mut self, place: usize, cell: T) {
        self.as_mut()[place] = cell;
    }

    #[inline(always)]
    fn put_all(&mut self, place: usize, cells: impl Iterator<Item = T>) {
        self.as_mut()[place..].iter_mut().zip(cells).for_each(|(slot, cell)| *slot = cell);
    }

    /// Gives up the cells from `place` on. A slice keeps them, and they mean nothing.
    fn take_back(&mut self, _place: usize) {}
}

impl<T> Store<T> for [T] {
    #[inline(always)]
    fn vacant(&self) -> core::ops::Range<usize> {
        0..self.len()
    }
}

impl<T, const N: usize> Store<T> for [T; N] {
    #[inline(always)]
    fn vacant(&self) -> core::ops::Range<usize> {
        0..N
    }
}

#[cfg(feature = "alloc")]
impl<T> Store<T> for Vec<T> {
    #[inline(always)]
    fn vacant(&self) -> core::ops::Range<usize> {
        self.len()..usize::MAX
    }

    #[inline(always)]
    fn put(&mut self, _: usize, cell: T) {
        self.push(cell);
    }

    #[inline(always)]
    fn put_all(&mut self, _: usize, cells: impl Iterator<Item = T>) {
        self.extend(cells);
    }

    fn take_back(&mut self, place: usize) {
        self.truncate(place);
    }
}

/// Converts the fields of `source` into `out`. A bad field's error goes to `on_error`. If that
/// returns it, only the values before it are kept. If not, the field gets a cell that means nothing.
#[inline(always)]
pub(super) fn fill<T: Cell>(
    out: &mut (impl Store<T> + ?Sized),
    source: impl Source,
    options: &Options,
    on_error: impl FnMut(FieldError) -> Result<(), FieldError>,
) -> Result<usize, FieldError> {
    let first = out.vacant().start;
    let cells = Cells { out: &mut *out, first, on_error, cell: PhantomData };
    column::convert(options, source, cells).inspect_err(|error| out.take_back(first + error.index))
}

struct Cells<'a, T, O: ?Sized, E> {
    out: &'a mut O,
    /// The place of the first field's cell.
    first: usize,
    on_error: E,
    cell: PhantomData<T>,
}

impl<T: Cell, O: Store<T> + ?Sized, E> Sink<T::NumberInCell> for Cells<'_, T, O, E>
where
    E: FnMut(FieldError) -> Result<(), FieldError>,
{
    const ALLOWS_MISSING: bool = T::ALLOWS_MISSING;

    #[inline(always)]
    fn capacity(&self, index: usize) -> usize {
        let end = self.out.vacant().end;
        if end == usize::MAX { end } else { end - index }
    }

    #[inline(always)]
    fn push(&mut self, index: usize, value: Option<T::NumberInCell>) {
        self.out.put(self.first + index, T::holding(value));
    }

    #[inline(always)]
    fn extend(&mut self, index: usize, batch: &Batch) {
        // With 64 bits in a register, the compiler makes vectors of this.
        let groups = batch.lanes[..batch.len].chunks(64).zip(batch.missing.0);
        for (group, (lanes, missing)) in groups.enumerate() {
            let cells = lanes.iter().enumerate().map(|(at, &lane)| {
                let is_missing = T::ALLOWS_MISSING && missing >> at & 1 == 1;
                T::holding(select_unpredictable(is_missing, None, Some(Paths::from_lane(lane))))
            });
            self.out.put_all(self.first + index + 64 * group, cells);
        }
    }

    #[inline(always)]
    fn set(&mut self, index: usize, value: Option<T::NumberInCell>) {
        self.out.as_mut()[self.first + index] = T::holding(value);
    }

    #[inline(always)]
    fn fail(&mut self, error: FieldError) -> Result<(), FieldError> {
        (self.on_error)(error)
    }
}

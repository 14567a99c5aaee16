//! Where a column is written.
#![expect(private_bounds, reason = "as in `entry::traits`")]

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

/// Where [`Fields`](super::Fields) writes: the end of a `Vec`, or the start of a slice or an array.
/// It cannot be implemented outside this crate, and has no methods.
pub trait Output<T>: Sink<T> {}

impl<T> Output<T> for [T] {}
impl<T, const N: usize> Output<T> for [T; N] {}
#[cfg(feature = "alloc")]
impl<T> Output<T> for Vec<T> {}

/// The private half of [`Output`]. `done` is how many cells this call has put in it so far.
pub(super) trait Sink<T> {
    /// How many more cells it can take.
    fn room(&self, done: usize) -> usize;

    /// Puts in `count` more cells, which it has room for, and returns them.
    fn put(&mut self, done: usize, count: usize, cells: impl Iterator<Item = T>) -> &mut [T];

    /// Gives up the last `count` cells. A slice keeps them, and they mean nothing.
    fn take_back(&mut self, _count: usize) {}
}

impl<T> Sink<T> for [T] {
    fn room(&self, done: usize) -> usize {
        self.len() - done
    }

    #[inline]
    fn put(&mut self, done: usize, count: usize, cells: impl Iterator<Item = T>) -> &mut [T] {
        let slots = &mut self[done..done + count];
        slots.iter_mut().zip(cells).for_each(|(slot, cell)| *slot = cell);
        slots
    }
}

impl<T, const N: usize> Sink<T> for [T; N] {
    fn room(&self, done: usize) -> usize {
        self.as_slice().room(done)
    }

    #[inline]
    fn put(&mut self, done: usize, count: usize, cells: impl Iterator<Item = T>) -> &mut [T] {
        self.as_mut_slice().put(done, count, cells)
    }
}

#[cfg(feature = "alloc")]
impl<T> Sink<T> for Vec<T> {
    fn room(&self, _: usize) -> usize {
        usize::MAX
    }

    #[inline]
    fn put(&mut self, _: usize, _: usize, cells: impl Iterator<Item = T>) -> &mut [T] {
        let first = self.len();
        self.extend(cells);
        &mut self[first..]
    }

    fn take_back(&mut self, count: usize) {
        self.truncate(self.len() - count);
    }
}

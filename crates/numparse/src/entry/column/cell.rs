//! What a column holds.
#![expect(private_bounds, reason = "as in `entry::traits`")]

use token_core::{CodeUnit, Span};

use crate::describe::error::ErrorKind;
use crate::describe::format::Format;
use crate::entry::traits::Number;
use crate::kernel::{Batch, Kernel};
use crate::route::batch::{self, Batches};

/// What a delimited column holds: a [`Number`], or an `Option` of one if fields may be empty. It
/// cannot be implemented outside this crate, and has no methods.
pub trait Cell: Copy + Fill {}

impl<T: Number> Cell for T {}
impl<T: Number> Cell for Option<T> {}

/// The private half of [`Cell`].
pub(super) trait Fill: Copy + Default {
    fn batches(kernel: Kernel, format: &Format) -> Option<Batches>;

    /// A cell for each field of a converted batch. Those of the declined fields mean nothing.
    fn cells(batch: &Batch) -> impl Iterator<Item = Self>;

    /// See [`batch::alone`].
    fn alone<U: CodeUnit>(
        text: &[U],
        span: Span,
        format: &Format,
    ) -> Result<Self, (ErrorKind, Span)>;
}

impl<T: Number> Fill for T {
    #[inline]
    fn batches(kernel: Kernel, format: &Format) -> Option<Batches> {
        Batches::new::<T>(kernel, format, false)
    }

    #[inline(always)]
    fn cells(batch: &Batch) -> impl Iterator<Item = Self> {
        batch.lanes[..batch.len].iter().map(|&lane| T::from_lane(lane))
    }

    #[inline]
    fn alone<U: CodeUnit>(
        text: &[U],
        span: Span,
        format: &Format,
    ) -> Result<Self, (ErrorKind, Span)> {
        batch::alone(text, span, format)
    }
}

impl<T: Number> Fill for Option<T> {
    #[inline]
    fn batches(kernel: Kernel, format: &Format) -> Option<Batches> {
        Batches::new::<T>(kernel, format, true)
    }

    #[inline(always)]
    fn cells(batch: &Batch) -> impl Iterator<Item = Self> {
        T::cells(batch).enumerate().map(|(index, value)| {
            core::hint::select_unpredictable(batch.missing.contains(index), None, Some(value))
        })
    }

    #[inline]
    fn alone<U: CodeUnit>(
        text: &[U],
        span: Span,
        format: &Format,
    ) -> Result<Self, (ErrorKind, Span)> {
        match batch::alone(text, span, format) {
            Err((ErrorKind::Empty, _)) => Ok(None),
            result => result.map(Some),
        }
    }
}

//! What a column holds.
#![expect(private_bounds, reason = "as in `entry::traits`")]

use token_core::{CodeUnit, Span};

use crate::describe::error::ErrorKind;
use crate::entry::traits::Number;
use crate::kernel::Batch;
use crate::route::batch::{self, Batches, Options};

/// What a column holds: a [`Number`], or an `Option` of one if values may be missing. It
/// cannot be implemented outside this crate, and has no methods.
pub trait Cell: Copy + Fill {}

impl<T: Number> Cell for T {}
impl<T: Number> Cell for Option<T> {}

/// The private half of [`Cell`].
pub(super) trait Fill: Copy + Default {
    /// The cell for a missing value, if there is one.
    const ABSENT: Option<Self>;
    /// Whether its numbers can have a point and an exponent in every format.
    #[cfg(feature = "alloc")]
    const IS_FLOAT: bool;

    fn batches(options: &Options) -> Option<Batches<'_>>;

    /// A cell for each field of a converted batch. Those of the declined fields mean nothing.
    fn cells(batch: &Batch) -> impl Iterator<Item = Self>;

    /// See [`batch::alone`].
    fn alone<U: CodeUnit>(
        text: &[U],
        span: Span,
        options: &Options,
    ) -> Result<Self, (ErrorKind, Span)>;
}

impl<T: Number> Fill for T {
    const ABSENT: Option<Self> = None;
    #[cfg(feature = "alloc")]
    const IS_FLOAT: bool = !matches!(T::TARGET, Some(crate::kernel::Target::Integer(_)));

    #[inline]
    fn batches(options: &Options) -> Option<Batches<'_>> {
        Batches::new::<T>(options, false)
    }

    #[inline(always)]
    fn cells(batch: &Batch) -> impl Iterator<Item = Self> {
        batch.lanes[..batch.len].iter().map(|&lane| T::from_lane(lane))
    }

    #[inline]
    fn alone<U: CodeUnit>(
        text: &[U],
        span: Span,
        options: &Options,
    ) -> Result<Self, (ErrorKind, Span)> {
        batch::alone(text, span, options)
    }
}

impl<T: Number> Fill for Option<T> {
    const ABSENT: Option<Self> = Some(None);
    #[cfg(feature = "alloc")]
    const IS_FLOAT: bool = T::IS_FLOAT;

    #[inline]
    fn batches(options: &Options) -> Option<Batches<'_>> {
        Batches::new::<T>(options, true)
    }

    #[inline(always)]
    fn cells(batch: &Batch) -> impl Iterator<Item = Self> {
        T::cells(batch).enumerate().map(|(index, value)| {
            crate::arch::hint::select_unpredictable(
                batch.missing.contains(index),
                None,
                Some(value),
            )
        })
    }

    #[inline]
    fn alone<U: CodeUnit>(
        text: &[U],
        span: Span,
        options: &Options,
    ) -> Result<Self, (ErrorKind, Span)> {
        match batch::alone(text, span, options) {
            Err((ErrorKind::Empty | ErrorKind::Missing, _)) => Ok(None),
            result => result.map(Some),
        }
    }
}

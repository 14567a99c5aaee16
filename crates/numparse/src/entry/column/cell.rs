//! What a column holds.
#![expect(private_bounds, reason = "as in `entry::traits`")]

use crate::entry::traits::Number;
use crate::route::single::Paths;

/// What a column holds: a [`Number`], or an `Option` of one if values may be missing. It
/// cannot be implemented outside this crate, and has no methods.
pub trait Cell: Copy + Fill {}

impl<T: Number> Cell for T {}
impl<T: Number> Cell for Option<T> {}

/// The private half of [`Cell`].
pub(super) trait Fill: Copy + Default {
    type NumberInCell: Paths;
    const ALLOWS_MISSING: bool;

    fn holding(value: Option<Self::NumberInCell>) -> Self;
}

impl<T: Number> Fill for T {
    type NumberInCell = T;
    const ALLOWS_MISSING: bool = false;

    #[inline(always)]
    fn holding(value: Option<T>) -> Self {
        value.unwrap_or_default()
    }
}

impl<T: Number> Fill for Option<T> {
    type NumberInCell = T;
    const ALLOWS_MISSING: bool = true;

    #[inline(always)]
    fn holding(value: Option<T>) -> Self {
        value
    }
}

//! Values with a validity bitmap, as Arrow keeps them.

use super::FieldError;
use crate::entry::traits::Number;
use crate::kernel::Batch;
use crate::route::column::Sink;

/// It must have room for every field. Its bits are set to begin with, so a field counts as a number until it
/// turns out to be none.
pub(super) struct Masked<'a, T, E> {
    out: &'a mut [T],
    validity: &'a mut [u8],
    nulls: &'a mut usize,
    /// As for [`output::fill`](super::output::fill).
    on_error: E,
}

impl<'a, T, E> Masked<'a, T, E> {
    /// `validity` has a bit for each of `out`, and no byte more.
    #[inline(always)]
    pub(super) fn new(
        out: &'a mut [T],
        validity: &'a mut [u8],
        nulls: &'a mut usize,
        on_error: E,
    ) -> Self {
        if let [whole @ .., last] = validity {
            *last = u8::MAX >> (out.len().wrapping_neg() % 8);
            if !whole.is_empty() {
                whole.fill(u8::MAX);
            }
        }
        Self { out, validity, nulls, on_error }
    }
}

impl<T: Number, E: FnMut(FieldError) -> Result<(), FieldError>> Sink<T> for Masked<'_, T, E> {
    const ALLOWS_MISSING: bool = true;

    #[inline(always)]
    fn capacity(&self, _: usize) -> usize {
        usize::MAX
    }

    #[inline(always)]
    fn push(&mut self, index: usize, value: Option<T>) {
        self.set(index, value);
    }

    #[inline(always)]
    fn extend(&mut self, index: usize, batch: &Batch) {
        let lanes = self.out[index..index + batch.len].iter_mut().zip(&batch.lanes);
        lanes.for_each(|(out, &lane)| *out = T::from_lane(lane));
        *self.nulls += clear_missing(&mut self.validity[index / 8..], index % 8, batch);
    }

    #[inline(always)]
    fn set(&mut self, index: usize, value: Option<T>) {
        self.out[index] = value.unwrap_or_default();
        if value.is_none() {
            self.validity[index / 8] &= !(1 << (index % 8));
            *self.nulls += 1;
        }
    }

    #[inline(always)]
    fn fail(&mut self, error: FieldError) -> Result<(), FieldError> {
        (self.on_error)(error)
    }
}

/// Clears the bit of each missing field, and returns how many those are. The first field has bit `shift`.
fn clear_missing(validity: &mut [u8], shift: usize, batch: &Batch) -> usize {
    for (group, &missing) in batch.missing.0.iter().enumerate().filter(|(_, bits)| **bits != 0) {
        // Shifted, 64 bits reach into a ninth byte.
        let masks = (u128::from(missing) << shift).to_le_bytes();
        validity[8 * group..].iter_mut().zip(&masks[..9]).for_each(|(byte, mask)| *byte &= !mask);
    }
    batch.missing.len()
}

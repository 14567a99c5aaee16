//! The shapes of column, each as a [`Source`](super::Source) of fields.

mod adjacent;
#[cfg(feature = "alloc")]
mod delimited;
mod slices;
mod spans;

pub(crate) use adjacent::{Adjacent, LowBits};
#[cfg(feature = "alloc")]
pub(crate) use delimited::Split;
pub(crate) use slices::Slices;
pub(crate) use spans::Spans;
use token_core::CodeUnit;

use crate::kernel::Plan;

/// How many items an iterator has left. If it cannot tell, as many are expected as it has given.
#[inline]
fn left_in(iterator: &impl Iterator, done: usize) -> usize {
    let (least, most) = iterator.size_hint();
    least.max(most.unwrap_or(done).min(done))
}

/// `text` itself if it is bytes. Otherwise as many of its units as fit `buffer`, written there as one
/// byte each, which is ASCII only if the unit is. So offsets are the same in both, and a field
/// that has anything else in it is declined.
#[inline]
fn as_bytes<'a, U: CodeUnit>(
    text: &'a [U],
    plan: Plan,
    buffer: impl FnOnce() -> &'a mut [u8],
) -> &'a [u8] {
    U::as_bytes(text).unwrap_or_else(|| {
        let buffer = buffer();
        let pairs = buffer.iter_mut().zip(text);
        plan.accelerate(|| pairs.for_each(|(byte, unit)| *byte = unit.narrow()));
        &buffer[..text.len().min(buffer.len())]
    })
}

//! The shapes of column, each as a [`Source`](super::Source) of fields.

#[cfg(feature = "alloc")]
mod delimited;
mod offsets;
mod slices;
mod spans;

#[cfg(feature = "alloc")]
pub(crate) use delimited::Split;
pub(crate) use offsets::{LowBits, Offsets};
pub(crate) use slices::Slices;
pub(crate) use spans::Spans;

/// How many items an iterator has left. If it cannot tell, as many are expected as it has given.
#[inline(always)]
fn left_in(iterator: &impl Iterator, done: usize) -> usize {
    let (least, most) = iterator.size_hint();
    least.max(most.unwrap_or(done).min(done))
}

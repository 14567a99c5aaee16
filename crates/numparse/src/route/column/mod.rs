//! The order of attempts for a column of any shape, which is a [`Source`] of fields and a [`Sink`] for values.
//!
//! A field is converted either *alone*, as one number, or in a *batch* of a few hundred, by a kernel.
//! A kernel is several times as quick, but takes time to set up, and gains nothing on what is not a
//! number. So every column starts with a few fields alone, and goes on in batches if it is long and
//! most of those were numbers.
//!
//! ```text
//! 30 prices             alone
//! 5,000 prices          8 alone, then batches
//! 5,000 words           alone
//! prices, then words    8 alone, batches until one is mostly declined, then alone
//! ```

mod alone;
mod options;
mod passes;
pub(crate) mod source;

use core::mem::take;
use core::ops::Range;

pub(crate) use alone::Column;
use alone::Tally;
pub(crate) use options::Options;
use passes::Passes;
use token_core::CodeUnit;

use super::single::Paths;
use crate::arch::hint::own_frame;
use crate::describe::field_error::FieldError;
use crate::kernel::{Batch, FIELDS, Plan};

/// Where a column's fields come from.
pub(crate) trait Source {
    type Unit: CodeUnit;
    /// Where it copies text for a batch, if it must.
    type Buffer: Default;
    /// Whether it copies every field there.
    const COPIES: bool = false;

    /// Hands the next field to `column`, and returns whether there was one.
    fn next<T: Paths>(
        &mut self,
        column: &mut Column<'_, T, impl Sink<T>>,
    ) -> Result<bool, FieldError>;

    /// About how many more fields could go in batches, when `done` have been taken.
    fn left(&self, done: usize) -> usize;

    /// Puts the next fields in `batch`, which have these `indices` at most. It stops before a field
    /// that no batch can hold, even if that is the first.
    fn fill<'a>(
        &'a mut self,
        batch: &mut Batch,
        indices: Range<usize>,
        plan: Plan,
        buffer: &'a mut Self::Buffer,
    ) -> Text<'a, Self::Unit>;

    /// Hands that field to `column`, if `fill` had to take it from an iterator to see it.
    fn hand_leftover<T: Paths>(
        &self,
        _: &mut Self::Buffer,
        _: &mut Column<'_, T, impl Sink<T>>,
    ) -> Result<(), FieldError> {
        Ok(())
    }
}

/// The text that a batch's offsets are in.
pub(crate) struct Text<'a, U> {
    units: &'a [U],
    /// The same with one byte for each unit, which is what a kernel reads.
    bytes: &'a [u8],
    origins: Origins<'a>,
}

/// Where a batch's fields are in the caller's text. An error's span counts from there.
enum Origins<'a> {
    /// The batch's text is the caller's, from this offset on.
    InPlace(usize),
    /// The fields were copied. Each has its own distance to add to its offsets, with wrapping.
    Copied(&'a [usize]),
}

/// Where a column's values go. An index counts the fields of this call.
pub(crate) trait Sink<T> {
    /// Whether it can say that a value is missing. If not, `None` stands for a value that means nothing.
    const ALLOWS_MISSING: bool;

    /// How many values it can take from `index` on.
    fn capacity(&self, index: usize) -> usize;

    fn push(&mut self, index: usize, value: Option<T>);

    /// Takes a value for each field of a converted batch. Those of the declined fields mean nothing.
    fn extend(&mut self, index: usize, batch: &Batch);

    /// Replaces the value of a declined field.
    fn set(&mut self, index: usize, value: Option<T>);

    /// Is told of a bad field, and says whether to go on.
    fn fail(&mut self, error: FieldError) -> Result<(), FieldError>;
}

/// A column is long enough to repay a kernel's setup if what is left has this many units. Each field
/// counts for four more than it has, since even the shortest takes time.
const LONG: usize = 720;
const PER_FIELD: usize = 4;

/// How many fields go alone before the next look at the column: at its start, while
/// batches would not pay, and after they have not.
const AT_FIRST: usize = 8;
const MEANWHILE: usize = 128;
const AFTER_FAILURE: usize = 4096;

/// Converts every field of `source`, and returns how many there were. After an error, `sink` may
/// hold values beyond the bad field, which mean nothing.
///
/// This loop is inlined, as the one that it replaces would be.
#[inline(always)]
pub(crate) fn convert<T: Paths, S: Source, K: Sink<T>>(
    options: &Options,
    mut source: S,
    sink: K,
) -> Result<usize, FieldError> {
    own_frame!({
        let mut column = Column::new(options, sink);
        let mut count = AT_FIRST;
        loop {
            let end = column.done + count;
            while column.done < end {
                if !source.next(&mut column)? {
                    return Ok(column.done);
                }
            }
            let pays =
                batches_pay::<T, S>(take(&mut column.tally), count, source.left(end), options);
            count = MEANWHILE;
            if pays {
                // Moved there and back, so that the loop above can keep them in registers.
                let mut moved = (source, column);
                count = in_batches(&mut moved.0, &mut moved.1)?;
                (source, column) = moved;
                column.tally = Tally::default();
            }
        }
    })
}

/// Whether the fields that are `left` should go in batches, going by the `tally` of the last `count`.
#[inline]
fn batches_pay<T: Paths, S: Source>(
    tally: Tally,
    count: usize,
    left: usize,
    options: &Options,
) -> bool {
    let length = tally.units / count;
    // An integer of one word is read in less time than it is copied.
    let is_quick = S::COPIES && T::IS_INTEGER && length <= 8 && options.are_standard;
    2 * tally.failures < count && left.saturating_mul(length + PER_FIELD) >= LONG && !is_quick
}

/// Converts batches while that pays, and returns how many fields should then go alone.
#[inline(never)]
fn in_batches<T: Paths, S: Source, K: Sink<T>>(
    source: &mut S,
    column: &mut Column<'_, T, K>,
) -> Result<usize, FieldError> {
    let options = column.options;
    let plan = T::TARGET.and_then(|target| Plan::new(options.kernel, target, options.format()));
    let Some(plan) = plan else { return Ok(AFTER_FAILURE) };
    let mut passes = Passes::new(plan, options, K::ALLOWS_MISSING);
    // As a tuple, both would be on the stack twice in a debug build.
    let mut batch = Batch::EMPTY;
    let mut buffer = S::Buffer::default();
    loop {
        let (first, limit) = (column.done, column.sink.capacity(column.done).min(FIELDS));
        let text = source.fill(&mut batch, first..first + limit, plan, &mut buffer);
        if batch.len == 0 {
            return source.hand_leftover(&mut buffer, column).map(|()| MEANWHILE);
        }
        passes.convert(text.bytes, &mut batch);
        plan.accelerate(
            #[inline(always)]
            || column.sink.extend(first, &batch),
        );
        for index in batch.declined.indices() {
            let span = batch.span(index);
            let origin = match text.origins {
                Origins::InPlace(offset) => offset + span.start,
                Origins::Copied(distances) => span.start.wrapping_add(distances[index]),
            };
            let value = column.by_options(&text.units[span.range()], origin, first + index)?;
            column.sink.set(first + index, value);
        }
        column.done += batch.len;
        source.hand_leftover(&mut buffer, column)?;
        if batch.declined.len() > batch.len / 4 * 3 {
            return Ok(AFTER_FAILURE);
        }
    }
}

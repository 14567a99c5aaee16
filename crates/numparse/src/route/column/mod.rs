//! The order of attempts for a column of any shape.
//!
//! A kernel is several times as quick as a loop, but takes as long to set up as some dozens of
//! fields do, and gains nothing on fields that it declines. So a short column is a *walk*, one field
//! at a time. A long one starts with a *trial*: a walk of a few fields that keeps score. Kernels take
//! over if they would have gained on those, and enough is left to repay their setup. They hand back
//! when they decline most of a batch.
//!
//! ```text
//! 3 prices              walk
//! 5,000 prices          trial, batches
//! 5,000 words           trial, walk, trial, walk, ...
//! prices, then words    trial, batches, walk, trial, walk, ...
//! ```

mod batch;
mod options;
pub(crate) mod source;
mod walk;

use core::ops::Range;

use batch::{Passes, as_bytes};
pub(crate) use options::Options;
use token_core::CodeUnit;
pub(crate) use walk::Walker;

use super::single::Paths;
use super::trace::{self, Path};
use crate::describe::field_error::FieldError;
use crate::kernel::{Batch, FIELDS, Plan};

/// Where a column's fields come from.
pub(crate) trait Source {
    type Unit: CodeUnit;
    /// What it needs to fill a batch. It is made only if there is to be one.
    type Room: Default;
    /// What it costs to put a field in a batch, as a [score](Walker::score).
    const TOLL: isize = 0;

    /// Hands the next field to `walker`, and returns whether there was one. `PLAIN` says that this
    /// and the options [are plain](Options::is_plain).
    fn next<T: Paths, const PLAIN: bool>(
        &mut self,
        walker: &mut Walker<'_, T, impl Sink<T>>,
    ) -> Result<bool, FieldError>;

    #[inline(always)]
    fn is_plain(&self) -> bool {
        true
    }

    /// Whether it is known, before any field is read, to be long enough for a trial.
    #[inline(always)]
    fn is_long(&self) -> bool {
        self.left(0) >= FEWEST
    }

    /// About how many fields are left, when `done` have been taken.
    fn left(&self, done: usize) -> usize;

    /// Puts the next fields in `batch`, which have these `indices` at most. It may stop before any.
    fn fill<'a>(
        &'a mut self,
        batch: &mut Batch,
        indices: Range<usize>,
        plan: Plan,
        room: &'a mut Self::Room,
    ) -> Text<'a, Self::Unit>;

    /// Hands over the field that [`fill`](Self::fill) took from an iterator and could not use, if
    /// there is one.
    #[inline(always)]
    fn walk_stray<T: Paths>(
        &self,
        _: &mut Self::Room,
        _: &mut Walker<'_, T, impl Sink<T>>,
    ) -> Result<(), FieldError> {
        Ok(())
    }
}

/// The text that a batch's offsets are in.
pub(crate) struct Text<'a, U> {
    pub(crate) units: &'a [U],
    /// The same, [as bytes](as_bytes).
    pub(crate) bytes: &'a [u8],
    /// To get an offset for an error, add this, and the field's own shift if it has one.
    pub(crate) base: usize,
    pub(crate) shifts: &'a [usize],
}

/// Where a column's values go. An index counts the fields of this call.
pub(crate) trait Sink<T> {
    /// Whether it can say that a value is missing. If not, `None` stands for a value that means nothing.
    const ALLOWS_MISSING: bool;

    /// How many values it can take from `index` on.
    fn room(&self, index: usize) -> usize;

    fn push(&mut self, index: usize, value: Option<T>);

    /// Takes a value for each field of a converted batch. Those of the declined fields mean nothing.
    fn extend(&mut self, index: usize, batch: &Batch);

    /// Replaces the value of a declined field.
    fn set(&mut self, index: usize, value: Option<T>);

    /// Is told of a bad field, and says whether to go on.
    fn fail(&mut self, error: FieldError) -> Result<(), FieldError>;
}

/// A column of fewer fields gets no trial.
const FEWEST: usize = 40;

/// How many fields are in a trial, in the walk after it, and in the walk after kernels have failed.
/// All are multiples of eight, so that a batch starts at a whole byte of a bitmap.
const TRIAL: usize = 8;
const STRETCH: usize = 128;
const LONG_STRETCH: usize = 4096;

/// What it costs to set up for batches, as a [score](Walker::score).
const SETUP: usize = 500;

/// Converts every field of `source`, and returns how many there were. After an error, `sink` may
/// hold values beyond the bad field, which mean nothing.
///
/// The walk of a short column is inlined, as the loop that it replaces would be.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn convert<T: Paths, S: Source, K: Sink<T>>(
    options: &Options,
    mut source: S,
    sink: K,
) -> Result<usize, FieldError> {
    let mut walker = Walker::new(options, sink, 0);
    if !source.is_long() && !walk(&mut source, &mut walker, STRETCH)? {
        return Ok(walker.done);
    }
    with_trials(options, source, walker.sink, walker.done)
}

/// Takes up to `count` fields, and returns whether there may be more.
#[cfg_attr(not(debug_assertions), inline(always))]
fn walk<T: Paths>(
    source: &mut impl Source,
    walker: &mut Walker<'_, T, impl Sink<T>>,
    count: usize,
) -> Result<bool, FieldError> {
    let end = walker.done + count;
    if walker.options.is_plain() && source.is_plain() {
        while walker.done < end && source.next::<T, true>(walker)? {}
    } else {
        while walker.done < end && source.next::<T, false>(walker)? {}
    }
    Ok(walker.done == end)
}

/// Goes on from the field with the index `done`, in batches wherever that pays.
#[inline(never)]
fn with_trials<T: Paths, S: Source, K: Sink<T>>(
    options: &Options,
    mut source: S,
    sink: K,
    done: usize,
) -> Result<usize, FieldError> {
    let plan = T::TARGET.and_then(|_| Plan::new::<T::Target>(options.kernel, options.format()));
    let (mut walker, mut stretch) = (Walker::new(options, sink, done), TRIAL);
    while walk(&mut source, &mut walker, stretch)? {
        let score = core::mem::take(&mut walker.score);
        let gain = usize::try_from(score - S::TOLL * TRIAL as isize).unwrap_or(0);
        stretch = match plan.zip(T::TARGET) {
            None => LONG_STRETCH,
            Some(_) if stretch != TRIAL => TRIAL,
            Some(_) if gain.saturating_mul(source.left(walker.done)) < SETUP * TRIAL => STRETCH,
            Some((plan, target)) => {
                // Moved there and back, so that the walk can keep its state in registers.
                let mut moved = (source, walker);
                let stretch = in_batches(&mut moved.0, &mut moved.1, plan, target)?;
                (source, walker) = moved;
                stretch
            }
        };
    }
    Ok(walker.done)
}

/// Converts batches while that pays, and returns how far to walk then.
///
/// Its frame is some kilobytes, which are touched on entry, so a trial that fails must not come here.
#[inline(never)]
fn in_batches<T: Paths, S: Source, K: Sink<T>>(
    source: &mut S,
    walker: &mut Walker<'_, T, K>,
    plan: Plan,
    target: T::Target,
) -> Result<usize, FieldError> {
    let mut passes = Passes::new(plan, target, walker.options, K::ALLOWS_MISSING);
    // As a tuple, both would be on the stack twice in a debug build.
    let mut batch = Batch::EMPTY;
    let mut room = S::Room::default();
    loop {
        let (first, limit) = (walker.done, walker.sink.room(walker.done).min(FIELDS));
        let text = source.fill(&mut batch, first..first + limit, plan, &mut room);
        if batch.len == 0 {
            return source.walk_stray(&mut room, walker).map(|()| STRETCH);
        }
        passes.convert(text.bytes, &mut batch);
        plan.accelerate(
            #[inline(always)]
            || walker.sink.extend(first, &batch),
        );
        for index in batch.declined.indices() {
            trace::note(Path::Alone);
            let span = batch.span(index);
            let shift = text.shifts.get(index).map_or(text.base, |shift| text.base + shift);
            let (field, origin) = (&text.units[span.range()], span.start.wrapping_add(shift));
            let value = match walker.options.is_plain() {
                true => walker.convert::<_, true>(field, origin, first + index)?,
                false => walker.convert::<_, false>(field, origin, first + index)?,
            };
            walker.sink.set(first + index, value);
        }
        walker.done += batch.len;
        source.walk_stray(&mut room, walker)?;
        if batch.declined.len() > batch.len / 4 * 3 {
            return Ok(LONG_STRETCH);
        }
    }
}

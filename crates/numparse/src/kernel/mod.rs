//! The vector algorithms for columns, each written once over the traits in `arch::lanes`.
//!
//! They vectorise *across* numbers: every 64-bit lane holds one field, so no instruction depends
//! on a field's length. Each is one pass over a [`Batch`], and `route::column` chooses the passes.
//! A kernel never reports an error. It *declines* a field, which is then converted alone.

mod batch;
mod bundle;
mod choice;
mod exponent;
mod fixed;
mod float;
#[cfg(feature = "alloc")]
mod index;
mod integer;
mod mantissa;
mod missing;
mod product;
mod trim;

pub(crate) use batch::{Batch, Bits, FIELDS};
pub(crate) use bundle::{LONGEST, ROOM_AFTER, ROOM_BEFORE};
pub use choice::Kernel;

use crate::arch::VectorUnit;
use crate::describe::format::Format;
use crate::describe::integer::Bounded;
use crate::describe::layout::Layout;
use crate::describe::rounding::Rounding;
use crate::describe::words::Missing;
use bundle::{Convert, Converter};
use integer::Limits;
use mantissa::Marks;

/// What a kernel puts in a lane.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Target {
    /// The bits of an f64 or of a narrower float.
    Float(Layout),
    /// Two's complement.
    Integer(Limits),
}

impl Target {
    pub(crate) const fn float(layout: Layout) -> Option<Self> {
        if layout.is_within_f64() { Some(Self::Float(layout)) } else { None }
    }

    /// A type that is wider than a lane gets the values that an `i64` has.
    pub(crate) const fn integer<T: Bounded>() -> Self {
        let max = if size_of::<T>() > 8 { i64::MAX as u64 } else { T::ABOVE_ZERO as u64 };
        Self::Integer(Limits { max, signed: T::SIGNED })
    }
}

/// A vector unit with its orders. Its methods are not generic, so they are compiled once, here.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    vector: VectorUnit,
    target: Target,
    marks: Marks,
    scale: Option<i8>,
    rounding: Option<Rounding>,
}

impl Plan {
    /// How to convert to `target` from `format`, unless that is beyond `kernel`.
    pub(crate) fn new(kernel: Kernel, target: Target, format: &Format) -> Option<Self> {
        let marks =
            Marks { point: format.ascii_point()?, group: format.ascii_group(), json: format.json };
        let can_round = matches!(target, Target::Integer(_)) || format.rounds_floats_to_even();
        let (scale, rounding) = (format.scale, format.rounding);
        can_round.then_some(Self { vector: kernel.0?, target, marks, scale, rounding })
    }

    /// Whether the fields may have exponents.
    pub(crate) fn reads_exponents(self) -> bool {
        matches!(self.target, Target::Float(_)) || self.scale.is_some()
    }

    /// Fills `batch` with the fields of `text` from where `splitter` stands, which is near its
    /// start. It may find none, even if there are some.
    #[cfg(feature = "alloc")]
    pub(crate) fn index(
        self,
        text: &[u8],
        splitter: crate::scan::split::Splitter,
        batch: &mut Batch,
    ) {
        self.vector.run(index::Index { text, splitter, batch });
    }

    /// Does `work` with this vector unit's instructions, which the compiler may use for its loops.
    #[inline]
    pub(crate) fn accelerate<T>(self, work: impl FnOnce() -> T) -> T {
        self.vector.run(crate::arch::lanes::Plain(work))
    }

    /// Moves each field's start past its blanks, and returns whether any had some.
    pub(crate) fn trim_starts(self, text: &[u8], batch: &mut Batch) -> bool {
        self.vector.run(trim::Trim::<false> { text, batch })
    }

    /// The same for the ends.
    pub(crate) fn trim_ends(self, text: &[u8], batch: &mut Batch) -> bool {
        self.vector.run(trim::Trim::<true> { text, batch })
    }

    /// Reads each field's exponent for [`Self::convert`], and returns whether any had one.
    pub(crate) fn read_exponents(self, text: &[u8], batch: &mut Batch) -> bool {
        self.vector.run(exponent::Exponents { text, batch })
    }

    /// Converts or declines each field, in as few words as the longest needs.
    pub(crate) fn convert(self, text: &[u8], batch: &mut Batch, has_exponents: bool) {
        let (Self { marks, scale, rounding, .. }, job) =
            (self, Convert { text, batch, has_exponents });
        let longest = self.accelerate(|| job.longest());
        match self.target {
            Target::Float(layout) => {
                self.in_words(job, float::Floats { marks, layout, has_exponents }, longest);
            }
            Target::Integer(limits) if marks.group.is_some() || scale.is_some() => {
                let converter = fixed::Fixed { marks, limits, scale, rounding };
                let bytes = converter.bytes_needed(longest, has_exponents);
                self.in_words(job, converter, bytes);
            }
            Target::Integer(limits) => {
                self.in_words(job, integer::Integers { json: marks.json, limits }, longest);
            }
        }
    }

    fn in_words<R: Converter>(self, job: Convert<'_>, converter: R, longest: u32) {
        match R::CAPACITIES.iter().position(|&capacity| longest <= capacity) {
            Some(0) => self.vector.run(job.with::<R, 1>(converter)),
            Some(1) => self.vector.run(job.with::<R, 2>(converter)),
            Some(3) | None if const { R::CAPACITIES.len() > 3 } => {
                self.vector.run(job.with::<R, 4>(converter));
            }
            _ => self.vector.run(job.with::<R, 3>(converter)),
        }
    }

    /// Marks as missing the fields that are empty or one of `words`. Call it after converting.
    pub(crate) fn find_missing(self, text: &[u8], batch: &mut Batch, words: &Missing) {
        self.vector.run(missing::FindMissing { text, batch, words });
    }
}

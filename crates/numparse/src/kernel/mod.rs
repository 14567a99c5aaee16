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
mod target;
mod trim;

pub(crate) use batch::{Batch, Bits, FIELDS};
pub(crate) use bundle::{MARGIN_AFTER, MARGIN_BEFORE};
pub use choice::Kernel;
pub(crate) use integer::Limits;
pub(crate) use target::Target;

use crate::arch::VectorUnit;
use crate::describe::format::Format;
use crate::describe::rounding::Rounding;
use bundle::Convert;
use mantissa::Marks;

/// A vector unit with its orders.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    vector: VectorUnit,
    target: &'static dyn Target,
    marks: Marks,
    scale: Option<i8>,
    rounding: Option<Rounding>,
    /// Whether the fields may have exponents.
    pub(crate) reads_exponents: bool,
}

impl Plan {
    /// How to convert from `format` to `target`, unless that is beyond `kernel`.
    pub(crate) fn new(
        kernel: Kernel,
        target: &'static dyn Target,
        format: &Format,
    ) -> Option<Self> {
        let marks =
            Marks { point: format.ascii_point()?, group: format.ascii_group(), json: format.json };
        let (scale, rounding) = (format.scale, format.rounding);
        let reads_exponents = target.is_float() || scale.is_some();
        let plan = Self { vector: kernel.0?, target, marks, scale, rounding, reads_exponents };
        (!target.is_float() || format.rounds_floats_to_even()).then_some(plan)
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
        self.vector.run(crate::arch::lanes::Closure(work))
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

    /// Converts or declines each field.
    pub(crate) fn convert(self, text: &[u8], batch: &mut Batch, has_exponents: bool) {
        let job = Convert { text, batch, has_exponents };
        let longest = self.accelerate(|| job.longest());
        self.target.convert(self, job, longest);
    }

    /// Marks as missing the fields that are empty or one of `words`. Call it after converting.
    pub(crate) fn find_missing<'a>(
        self,
        text: &[u8],
        batch: &mut Batch,
        words: impl Iterator<Item = &'a [u8]>,
    ) {
        self.vector.run(missing::FindMissing { text, batch, words });
    }
}

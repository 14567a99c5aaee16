//! What a kernel puts in a lane, and which converter does that.
//!
//! The converters are most of this crate's machine code. Only generic functions reach them, so the
//! program that uses a column compiles those for its types, and no other program compiles any.

use super::Plan;
use super::bundle::{Convert, Converter};
use super::fixed::Fixed;
use super::float::Floats;
use super::integer::{Integers, Limits};
use crate::describe::layout::Layout;

/// A [`Layout`] for the bits of an f64 or of a narrower float, or [`Limits`] for two's complement.
pub(crate) trait Target: Copy {
    const IS_INTEGER: bool;

    /// Converts or declines each field of `job`, of which the longest has this many bytes.
    fn convert(self, plan: Plan, job: Convert<'_>, longest: u32);
}

impl Target for Layout {
    const IS_INTEGER: bool = false;

    #[inline]
    fn convert(self, plan: Plan, job: Convert<'_>, longest: u32) {
        let floats = Floats { marks: plan.marks, layout: self, has_exponents: job.has_exponents };
        floats.run(plan.vector, job, longest);
    }
}

impl Target for Limits {
    const IS_INTEGER: bool = true;

    #[inline]
    fn convert(self, plan: Plan, job: Convert<'_>, longest: u32) {
        let Plan { vector, marks, scale, rounding } = plan;
        if marks.group.is_some() || scale.is_some() {
            let fixed = Fixed { marks, limits: self, scale, rounding };
            let bytes = fixed.bytes_needed(longest, job.has_exponents);
            fixed.run(vector, job, bytes);
        } else {
            Integers { json: marks.json, limits: self }.run(vector, job, longest);
        }
    }
}

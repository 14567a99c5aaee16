//! What a kernel puts in a lane, and which converter does that.

use super::Plan;
use super::bundle::{Convert, Converter};
use super::fixed::Fixed;
use super::float::Floats;
use super::integer::{Integers, Limits};
use crate::describe::layout::Layout;

/// A [`Layout`] for the bits of an f64 or of a narrower float, or [`Limits`] for two's complement.
///
/// It is a trait object, and no enum, so that a program links only the converters for its own types.
pub(crate) trait Target {
    fn is_float(&self) -> bool;

    /// Converts or declines each field of `job`, of which the longest has this many bytes.
    fn convert(&self, plan: Plan, job: Convert<'_>, longest: u32);
}

impl Target for Layout {
    fn is_float(&self) -> bool {
        true
    }

    fn convert(&self, plan: Plan, job: Convert<'_>, longest: u32) {
        let floats = Floats { marks: plan.marks, layout: *self, has_exponents: job.has_exponents };
        floats.run(plan.vector, job, longest);
    }
}

impl Target for Limits {
    fn is_float(&self) -> bool {
        false
    }

    fn convert(&self, plan: Plan, job: Convert<'_>, longest: u32) {
        let Plan { vector, marks, scale, rounding, .. } = plan;
        if marks.group.is_some() || scale.is_some() {
            let fixed = Fixed { marks, limits: *self, scale, rounding };
            let bytes = fixed.bytes_needed(longest, job.has_exponents);
            fixed.run(vector, job, bytes);
        } else {
            Integers { json: marks.json, limits: *self }.run(vector, job, longest);
        }
    }
}

//! The vector algorithms, each written once over the traits in [`lanes`].
//!
//! They vectorise *across* numbers: every 64-bit lane holds one field, so no instruction depends
//! on a field's length. A kernel never reports an error. It *declines* a field, and the scalar
//! parser gives the verdict.

mod digits;
mod float;
#[cfg(feature = "alloc")]
mod index;
mod integer;
pub(crate) mod lanes;
mod product;

use core::fmt;

use super::batch::Batch;
use crate::Format;
use crate::arch::VectorUnit;
use lanes::{Cpu, Job};

/// The instructions that convert a column. All kernels give the same results.
///
/// A value of this type proves that the processor can run it. Without the `std` feature, only the
/// kernels that the compiler may assume (`-C target-feature`) are found.
///
/// ```
/// use numparse::column::Kernel;
///
/// assert_eq!(Kernel::available().next(), Some(Kernel::best()));
/// assert_eq!(Kernel::available().last(), Some(Kernel::PORTABLE));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Kernel(Option<VectorUnit>);

impl Kernel {
    /// One field at a time, on any processor.
    pub const PORTABLE: Self = Self(None);

    /// The fastest kernel that this processor has. Columns use it by default.
    #[must_use]
    pub fn best() -> Self {
        Self(VectorUnit::available().next())
    }

    /// The kernels that this processor has, the fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        VectorUnit::available().map(Some).chain([None]).map(Self)
    }

    /// How to convert to `target` from `format`, unless that is beyond the kernel.
    #[inline]
    pub(super) fn plan(self, target: Option<Target>, format: &Format) -> Option<Plan> {
        let point = format.ascii_point().filter(|_| !format.json)?;
        Some(Plan { vector: self.0?, target: target?, point })
    }
}

/// Shows `avx512`, `avx2`, `neon` or `portable`.
impl fmt::Display for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0.map_or("portable", VectorUnit::name))
    }
}

/// What a kernel puts in a lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    F64,
    F32,
    /// Two's complement, for a type with this maximum.
    Integer {
        max: u64,
        signed: bool,
    },
}

/// A vector unit with its orders. Its methods are not generic, so they are compiled once, here.
#[derive(Clone, Copy)]
pub(super) struct Plan {
    vector: VectorUnit,
    target: Target,
    point: u8,
}

impl Plan {
    /// Fills `batch` with the fields of `text` from where `splitter` stands, which is near its
    /// start. It may find none, even if there are some.
    #[cfg(feature = "alloc")]
    pub(super) fn index(self, text: &[u8], splitter: super::split::Splitter, batch: &mut Batch) {
        self.vector.run(index::Index { text, splitter, batch });
    }

    /// Converts or declines each field in `batch`.
    pub(super) fn convert(self, text: &[u8], batch: &mut Batch) {
        self.vector.run(Convert { plan: self, text, batch });
    }
}

struct Convert<'a> {
    plan: Plan,
    text: &'a [u8],
    batch: &'a mut Batch,
}

impl Job for Convert<'_> {
    #[inline(always)]
    fn run<C: Cpu>(self, cpu: C) {
        let Self { plan: Plan { target, point, .. }, text, batch } = self;
        match target {
            Target::F64 => float::convert::<C, false>(cpu, text, point, batch),
            Target::F32 => float::convert::<C, true>(cpu, text, point, batch),
            Target::Integer { max, signed } => integer::convert(cpu, text, max, signed, batch),
        }
    }
}

//! The public choice of a vector unit.

use core::fmt;

use crate::arch::VectorUnit;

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
pub struct Kernel(pub(super) Option<VectorUnit>);

impl Kernel {
    /// One field at a time, on any processor.
    pub const PORTABLE: Self = Self(None);

    /// The fastest kernel that this processor has. Columns use it by default.
    #[inline]
    #[must_use]
    pub fn best() -> Self {
        // Asking for a dozen features takes as long as converting a short row.
        #[cfg(feature = "std")]
        {
            static BEST: std::sync::OnceLock<Option<VectorUnit>> = std::sync::OnceLock::new();
            Self(*BEST.get_or_init(|| VectorUnit::available().next()))
        }
        #[cfg(not(feature = "std"))]
        Self(VectorUnit::available().next())
    }

    /// The kernels that this processor has, the fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        VectorUnit::available().map(Some).chain([None]).map(Self)
    }
}

/// Shows `avx512`, `avx2`, `neon`, `simd128` or `portable`.
impl fmt::Display for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0.map_or("portable", VectorUnit::name))
    }
}

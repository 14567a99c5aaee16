//! x86-64.
#![allow(unsafe_code)]

/// Whether the processor has all of these. The standard library asks it once, and remembers.
#[cfg(feature = "std")]
macro_rules! has_features {
    ($($feature:tt),*) => { $(std::is_x86_feature_detected!($feature))&&* };
}
#[cfg(not(feature = "std"))]
macro_rules! has_features {
    ($($feature:tt),*) => { cfg!(all($(target_feature = $feature),*)) };
}

mod avx2;
#[cfg(since_1_89)]
mod avx512;
mod sse2;

pub(crate) use sse2::Sse2 as Block;
use token_core::allows_vector_unit;

use super::lanes::{Job, Lanes};

/// In a byte shuffle, this picks the second lane's lowest byte eight times.
const EIGHTS: i64 = 0x0808_0808_0808_0808;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum VectorUnit {
    #[cfg(since_1_89)]
    Avx512(avx512::Avx512),
    Avx2(avx2::Avx2),
}

impl VectorUnit {
    pub(super) fn detect() -> impl Iterator<Item = Self> {
        let units = [
            #[cfg(since_1_89)]
            avx512::Avx512::detect().map(Self::Avx512),
            avx2::Avx2::detect().map(Self::Avx2),
        ];
        units.into_iter().flatten()
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            #[cfg(since_1_89)]
            Self::Avx512(_) => "avx512",
            Self::Avx2(_) => "avx2",
        }
    }

    #[inline]
    pub(crate) fn run<J: Job>(self, job: J) -> J::Output {
        match self {
            #[cfg(since_1_89)]
            Self::Avx512(cpu) if const { allows_vector_unit("avx512") } => cpu.run(job),
            Self::Avx2(cpu) if const { allows_vector_unit("avx2") } => cpu.run(job),
            _ => unreachable!("the build leaves this unit out, so it is not available"),
        }
    }
}

/// One of a vector's 64-bit lanes, read from memory. That is quicker than picking it out of a register.
#[inline]
fn lane<V: Lanes>(vector: &V, index: usize) -> usize {
    assert!(index < size_of::<V>() / 8 && align_of::<V>() >= 8);
    // SAFETY: The assertion keeps the read inside the vector, which has no padding.
    unsafe { core::ptr::from_ref(vector).cast::<u64>().add(index).read_volatile() as usize }
}

//! Hints to the compiler. One that is too old for a hint goes without it.

#[cfg(since_1_95)]
pub(crate) use core::hint::cold_path;

#[cfg(not(since_1_95))]
#[cold]
#[inline]
pub(crate) fn cold_path() {}

/// Chooses without a branch.
#[inline(always)]
pub(crate) fn select_unpredictable<T>(condition: bool, yes: T, no: T) -> T {
    #[cfg(since_1_89)]
    #[expect(clippy::incompatible_msrv, reason = "the build script has checked")]
    return core::hint::select_unpredictable(condition, yes, no);
    #[cfg(not(since_1_89))]
    if condition { yes } else { no }
}

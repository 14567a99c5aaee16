//! Hints to the compiler and the processor. One that does not know a hint goes without it.

/// Says that this branch is rarely taken.
#[cfg_attr(since_1_95, inline(always))]
#[cfg_attr(not(since_1_95), cold, inline)]
pub(crate) fn cold_path() {
    #[cfg(since_1_95)]
    #[expect(clippy::incompatible_msrv, reason = "the build script has checked")]
    core::hint::cold_path();
}

/// Chooses without a branch.
#[inline(always)]
pub(crate) fn select_unpredictable<T>(condition: bool, yes: T, no: T) -> T {
    #[cfg(since_1_89)]
    #[expect(clippy::incompatible_msrv, reason = "the build script has checked")]
    return core::hint::select_unpredictable(condition, yes, no);
    #[cfg(not(since_1_89))]
    if condition { yes } else { no }
}

//! Hints to the compiler and the processor. One that does not know a hint goes without it.

/// Says that this branch is rarely taken.
#[cfg_attr(since_1_95, inline(always))]
#[cfg_attr(not(since_1_95), cold, inline)]
pub(crate) fn cold_path() {
    #[cfg(since_1_95)]
    #[expect(clippy::incompatible_msrv, reason = "the build script has checked")]
    core::hint::cold_path();
}

/// Does `work`, which is inlined whole and is large, in a stack frame of its own unless the build is optimised.
///
/// Without optimisation, every value of every inlined call gets a stack slot, so each copy of a reader would
/// add some 20 kB to its caller's frame. With it, rustc inlines this small function early, and so the work too.
/// Debug assertions keep the frame as well, since the caller may then be the only crate that is not optimised.
#[cfg_attr(debug_assertions, inline(never))]
#[cfg_attr(not(debug_assertions), inline)]
pub(crate) fn call<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// Evaluates an expression through [`call`].
macro_rules! own_frame {
    { $work:expr } => { $crate::arch::hint::call(#[inline(always)] move || $work) };
}
pub(crate) use own_frame;

/// Chooses without a branch.
#[inline(always)]
pub(crate) fn select_unpredictable<T>(condition: bool, yes: T, no: T) -> T {
    #[cfg(since_1_89)]
    #[expect(clippy::incompatible_msrv, reason = "the build script has checked")]
    return core::hint::select_unpredictable(condition, yes, no);
    #[cfg(not(since_1_89))]
    if condition { yes } else { no }
}

//! Lets the tests see which paths a call took. Outside them, it compiles to nothing.

/// A path that a number takes only if a faster one declines it.
#[derive(Clone, Copy)]
pub(crate) enum Path {
    /// A column's field is converted without a kernel, or after one has declined it.
    Alone,
    /// The grammar reads a number.
    Grammar,
}

#[cfg(not(test))]
#[inline(always)]
pub(super) fn note(_: Path) {}

#[cfg(test)]
std::thread_local! {
    /// How often this thread has taken each path.
    pub(crate) static COUNTS: core::cell::Cell<[usize; 2]> = const { core::cell::Cell::new([0; 2]) };
}

#[cfg(test)]
pub(super) fn note(path: Path) {
    let mut counts = COUNTS.get();
    counts[path as usize] += 1;
    COUNTS.set(counts);
}

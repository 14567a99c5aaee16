//! The one setting that both crates with vector code obey.

/// `LEXKIT_VECTOR_UNIT`, as it was when this crate was built.
const LIMIT: &[u8] = match option_env!("LEXKIT_VECTOR_UNIT") {
    Some(name) => name.as_bytes(),
    None => b"",
};
const _: () = assert!(
    matches!(LIMIT, b"" | b"avx2" | b"portable"),
    "LEXKIT_VECTOR_UNIT must be `avx2` or `portable`, or else unset"
);

/// Whether this build may use the vector unit called `name`. It is for lexkit's own crates.
#[doc(hidden)]
#[inline(always)]
#[must_use]
pub const fn allows_vector_unit(name: &str) -> bool {
    !matches!((LIMIT, name.as_bytes()), (b"portable", _) | (b"avx2", b"avx512"))
}

//! Comparisons of lexkit with its oracles. Each function takes any input and panics on a difference,
//! so the seeded tests and the fuzz targets both call it.

pub mod column;
pub mod ecmascript;
pub mod exercise;
pub mod fixed;
pub mod float;
pub mod format;
pub mod integer;
pub mod rust;

/// The examples in the README and in `docs/` are tests too.
#[cfg(doctest)]
#[doc = include_str!("../../../README.md")]
#[doc = include_str!("../../../docs/migrating.md")]
struct Manual;

/// `bytes` as text of the same length, for an oracle to which all that is not ASCII is alike.
fn as_ascii(bytes: &[u8]) -> String {
    bytes.iter().map(|&byte| if byte.is_ascii() { char::from(byte) } else { '?' }).collect()
}

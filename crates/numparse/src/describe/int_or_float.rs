//! A number whose type is chosen by how it is written.

use core::fmt;

/// An integer if it is written as one and fits 64 bits, and otherwise a float: what a JSON reader
/// needs. It is a [`Number`](crate::Number), read in one pass by any function that takes one.
///
/// ```
/// use numparse::{Format, IntOrFloat};
///
/// let read = |text| Format::JSON.parse_token::<IntOrFloat>(text);
/// assert_eq!(read("-12, 3"), Ok((IntOrFloat::I64(-12), 3)));
/// assert_eq!(read("18446744073709551615]"), Ok((IntOrFloat::U64(u64::MAX), 20)));
/// assert_eq!(read("12.0}"), Ok((IntOrFloat::F64(12.0), 4)));
/// assert!(read("01").is_err() && read("1.").is_err() && read("1e+").is_err());
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IntOrFloat {
    /// An integer that fits an `i64`.
    I64(i64),
    /// An integer above `i64::MAX` that fits a `u64`.
    U64(u64),
    /// Any other number, correctly rounded. That includes `-0`, whose sign an integer would lose.
    F64(f64),
}

impl IntOrFloat {
    /// The integer with this sign and magnitude, unless it must be a float.
    #[inline(always)]
    pub(crate) fn integer(negative: bool, magnitude: u64) -> Option<Self> {
        let value =
            crate::arch::hint::select_unpredictable(negative, magnitude.wrapping_neg(), magnitude);
        // It fits exactly if it comes out with the sign that it was written with.
        if ((value as i64) < 0) == negative {
            return Some(Self::I64(value as i64));
        }
        (!negative).then_some(Self::U64(magnitude))
    }
}

/// Writes what reads back as the same variant, so a float always has a point or an exponent.
///
/// ```
/// use numparse::IntOrFloat::{F64, I64};
///
/// assert_eq!(format!("{} {} {}", I64(12), F64(12.0), F64(1e300)), "12 12.0 1e300");
/// ```
impl fmt::Display for IntOrFloat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::I64(value) => fmt::Display::fmt(value, f),
            Self::U64(value) => fmt::Display::fmt(value, f),
            Self::F64(value) => fmt::Debug::fmt(value, f),
        }
    }
}

/// Zero, as an `I64`.
impl Default for IntOrFloat {
    fn default() -> Self {
        Self::I64(0)
    }
}

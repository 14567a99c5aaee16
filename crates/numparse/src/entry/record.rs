//! Conversion for lexers that have a number grammar of their own.
//!
//! The lexer checks the syntax and, as it passes the digits, gathers them in a plain record. This
//! crate rounds the record. Up to nineteen digits, no digit is read twice. A lexer that has a
//! significand and a power of ten already needs only [`from_parts`].
//!
//! ```
//! use numparse::record::{Cursor, Decimal, Digits};
//!
//! // Pounds and pence, as in 12£50.
//! let mut cursor = Cursor::new("12£50".as_bytes());
//! let mut digits = Digits::new();
//! digits.scan(&mut cursor);
//! cursor.eat_if(|c| c == '£');
//! let places = digits.scan(&mut cursor);
//!
//! let price = Decimal::new(digits, cursor.since(0)).with_places(places);
//! assert_eq!(price.to_float::<f64>(), 12.5);
//! ```

pub use token_core::{CodeUnit, Cursor};

use super::traits::Float;
use crate::convert;
pub use crate::describe::digits::{Binary, Decimal, Digits, Exponent};

/// The float nearest to `significand × 10^exponent`, ties to even, for a parser that has gathered
/// those itself. One that is out of range is infinity or zero.
///
/// If the digits did not all fit the `u64`, the ones that were dropped can matter: use [`Decimal`].
///
/// ```
/// use numparse::record::from_parts;
///
/// assert_eq!(from_parts::<f64>(602_214_076, 15), 6.022_140_76e23);
/// assert_eq!(from_parts::<f32>(1, 39), f32::INFINITY);
/// ```
#[inline]
#[must_use]
pub fn from_parts<F: Float>(significand: u64, exponent: i32) -> F {
    F::from_pattern(convert::parts::<F>(significand, exponent.into()))
}

impl<U: CodeUnit> Decimal<'_, U> {
    /// The nearest float, ties to even.
    #[inline]
    #[must_use]
    pub fn to_float<F: Float>(&self) -> F {
        F::from_pattern(convert::decimal::<F, U>(self))
    }
}

impl Binary {
    /// The nearest float, ties to even.
    #[inline]
    #[must_use]
    pub fn to_float<F: Float>(&self) -> F {
        F::from_pattern(self.0.round(F::LAYOUT))
    }
}

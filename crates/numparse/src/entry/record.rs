//! Conversion for lexers that have a number grammar of their own.
//!
//! The lexer checks the syntax and, as it passes the digits, gathers them in a plain record. This
//! crate rounds the record. Up to nineteen digits, no digit is read twice.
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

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

use crate::convert::{self, Reader, Unrounded};
use crate::scan::word::{self, POWERS};
use crate::{Float, arch};

/// Decimal digits read so far, in one run or several.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Digits {
    /// Their value, which means nothing if more than [`Self::CAPACITY`] are significant.
    pub(crate) value: u64,
    count: usize,
}

impl Digits {
    /// Any number of this many digits fits a `u64`.
    pub(crate) const CAPACITY: usize = 19;

    /// No digits yet.
    #[inline]
    #[must_use]
    pub const fn new() -> Self {
        Self { value: 0, count: 0 }
    }

    /// Appends one digit, given by its value from 0 to 9.
    #[inline]
    pub const fn push(&mut self, digit: u8) {
        self.value = self.value.wrapping_mul(10).wrapping_add(digit as u64);
        self.count = self.count.wrapping_add(1);
    }

    /// Appends the run of ASCII digits at `cursor`, moves past it, and returns its length.
    #[inline(always)]
    pub fn scan<U: CodeUnit>(&mut self, cursor: &mut Cursor<'_, U>) -> usize {
        let before = self.count;
        // Kept apart from `self.value`, which the optimiser drops if the caller only wants lengths.
        let mut is_significant = false;
        loop {
            let values = word::peek_values(cursor);
            let len = word::leading_digits(values);
            if len < 8 {
                self.append(word::first(values, len), len);
                cursor.advance(len);
                return self.count - before;
            }
            self.append(values, 8);
            cursor.advance(8);
            is_significant |= values != 0;
            // Whatever is skipped follows a significant digit, so it is too much to keep anyway.
            if self.count >= 32 && is_significant {
                let len = skip_blocks_of_digits(cursor.rest());
                self.count += len;
                cursor.advance(len);
            }
        }
    }

    #[inline(always)]
    fn append(&mut self, values: u64, len: usize) {
        self.value = self.value.wrapping_mul(POWERS[len]).wrapping_add(word::combine(values));
        self.count += len;
    }

    /// How many digits there are, leading zeros included.
    #[inline]
    #[must_use]
    pub const fn count(self) -> usize {
        self.count
    }

    /// Their value, if they are so few that it was certainly kept.
    #[inline]
    pub(crate) const fn value(self) -> Option<u64> {
        if self.count <= Self::CAPACITY { Some(self.value) } else { None }
    }

    /// The digits as an integer, if it fits. `text` is as for [`Decimal::new`].
    ///
    /// ```
    /// let mut digits = numparse::record::Digits::new();
    /// digits.push(4);
    /// digits.push(2);
    /// assert_eq!(digits.to_integer(b"4_2"), Some(42));
    /// ```
    #[inline]
    #[must_use]
    pub fn to_integer<U: CodeUnit>(self, text: &[U]) -> Option<u128> {
        match self.value() {
            Some(value) => Some(value.into()),
            None => Reader::new(text, self.count).into_integer(),
        }
    }
}

/// The length of the whole 32-digit blocks that `units` starts with.
#[inline(never)]
fn skip_blocks_of_digits<U: CodeUnit>(units: &[U]) -> usize {
    let blocks = U::as_bytes(units).unwrap_or_default().as_chunks().0;
    32 * blocks.iter().take_while(|block| arch::non_digits(block) == 0).count()
}

/// The digits of an exponent. However many come, the value stops growing far beyond any float's
/// range, and beyond what the zeros of any text in memory could cancel.
///
/// ```
/// use numparse::record::{Decimal, Digits, Exponent};
///
/// let (mut digits, mut exponent) = (Digits::new(), Exponent::new());
/// digits.push(5);
/// exponent.push(3);
/// assert_eq!(Decimal::new(digits, b"5").with_exponent(-exponent).to_float::<f32>(), 0.005);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Exponent(i64);

impl Exponent {
    const LIMIT: i64 = i64::MAX / 16;

    /// Zero.
    #[inline]
    #[must_use]
    pub const fn new() -> Self {
        Self(0)
    }

    /// Appends one decimal digit, given by its value from 0 to 9. Negate after the last one.
    #[inline]
    pub fn push(&mut self, digit: u8) {
        self.0 = (self.0 * 10 + i64::from(digit)).clamp(-Self::LIMIT, Self::LIMIT);
    }
}

impl core::ops::Neg for Exponent {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

/// An unsigned decimal number: digits times a power of ten. See the [module](self) for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal<'a, U = u8> {
    pub(crate) digits: Digits,
    pub(crate) text: &'a [U],
    pub(crate) exponent: i64,
}

impl<'a, U: CodeUnit> Decimal<'a, U> {
    /// The whole number that `digits` make.
    ///
    /// `text` is where they were read, and is read again only when there are more than nineteen.
    /// Whatever in it is not an ASCII digit, such as a point or a separator, is passed over. If it
    /// holds other digits than `digits` does, the result is some unspecified number.
    #[inline]
    #[must_use]
    pub const fn new(digits: Digits, text: &'a [U]) -> Self {
        Self { digits, text, exponent: 0 }
    }

    /// Moves the last `places` digits behind the decimal point.
    #[inline]
    #[must_use]
    pub const fn with_places(self, places: usize) -> Self {
        Self { exponent: self.exponent.wrapping_sub(places as i64), ..self }
    }

    /// Multiplies the number by ten to the power of `exponent`.
    #[inline]
    #[must_use]
    pub const fn with_exponent(self, exponent: Exponent) -> Self {
        Self { exponent: self.exponent.wrapping_add(exponent.0), ..self }
    }

    /// The nearest float, ties to even.
    #[inline]
    #[must_use]
    pub fn to_float<F: Float>(&self) -> F {
        F::from_pattern(convert::decimal::<F, U>(self))
    }
}

/// An unsigned number whose radix is a power of two, of any length.
///
/// ```
/// let mut number = numparse::record::Binary::new();
/// number.push(0xF, 4);
/// number.push(0xF, 4);
/// assert_eq!((number.to_integer(), number.to_float::<f64>()), (Some(255), 255.0));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Binary(Unrounded);

impl Binary {
    /// Zero.
    #[inline]
    #[must_use]
    pub const fn new() -> Self {
        Self(Unrounded { significand: 0, exponent: 0, sticky: false })
    }

    /// Appends a digit that is `width` bits wide: 1 for binary, 3 for octal, 4 for hexadecimal.
    /// A width above 8 counts as 8.
    #[inline]
    pub fn push(&mut self, digit: u8, width: u32) {
        let (number, width) = (&mut self.0, width.min(8));
        if number.exponent == 0 && number.significand.leading_zeros() >= width {
            number.significand = number.significand << width | u128::from(digit);
        } else {
            number.exponent += i64::from(width);
            number.sticky |= digit != 0;
        }
    }

    /// The number as an integer, if it fits.
    #[inline]
    #[must_use]
    pub const fn to_integer(&self) -> Option<u128> {
        if self.0.exponent == 0 { Some(self.0.significand) } else { None }
    }

    /// The nearest float, ties to even.
    #[inline]
    #[must_use]
    pub fn to_float<F: Float>(&self) -> F {
        F::from_pattern(self.0.round(F::LAYOUT).bits)
    }

    /// The value of a hex float with these digits, `places` of them behind the point.
    pub(crate) fn into_hex_float(self, places: usize, exponent: Exponent) -> Unrounded {
        Unrounded { exponent: self.0.exponent - 4 * places as i64 + exponent.0, ..self.0 }
    }
}

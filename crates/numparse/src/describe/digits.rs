//! The records in which a scanner hands digits over to be converted.

use token_core::CodeUnit;

/// The powers of ten that fit a `u64`.
pub(crate) const POWERS: [u64; 20] = {
    let mut powers = [1; 20];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = 10 * powers[exponent - 1];
        exponent += 1;
    }
    powers
};

/// Decimal digits read so far, in one run or several.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Digits {
    /// Their value, which means nothing if more than [`Self::CAPACITY`] are significant.
    pub(crate) value: u64,
    pub(crate) count: usize,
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

/// ```
/// use numparse::record::{Decimal, Digits};
///
/// let mut digits = Digits::new();
/// digits.push(5);
/// assert_eq!(Decimal::new(digits, b"5").with_exponent((-3).into()).to_float::<f32>(), 0.005);
/// ```
impl From<i32> for Exponent {
    #[inline]
    fn from(power: i32) -> Self {
        Self(power.into())
    }
}

impl From<i64> for Exponent {
    #[inline]
    fn from(power: i64) -> Self {
        Self(power.clamp(-Self::LIMIT, Self::LIMIT))
    }
}

impl core::ops::Neg for Exponent {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

/// An unsigned decimal number: digits times a power of ten. See the [module](crate::record) for an example.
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
}

/// An unsigned decimal number that is held without its text. The fast paths make these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scaled {
    /// `digits × 10^power`, with at most 15 digits, so that they are exact as an f64.
    Short { digits: u64, power: i64 },
    /// The same with any digits that fit.
    Word { digits: u64, power: i64 },
    /// The same with up to 32 digits. If it `has_more`, later ones were dropped that are not all zeros.
    Wide { digits: u128, power: i64, has_more: bool },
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
pub struct Binary(pub(crate) Unrounded);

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

    /// The value of a hex float with these digits, `places` of them behind the point.
    pub(crate) fn into_hex_float(self, places: usize, exponent: Exponent) -> Unrounded {
        Unrounded { exponent: self.0.exponent - 4 * places as i64 + exponent.0, ..self.0 }
    }
}

/// `significand × 2^exponent`, plus some fraction of the last unit if `sticky`.
///
/// A sticky significand must be wider than the precision that it is rounded to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Unrounded {
    pub(crate) significand: u128,
    pub(crate) exponent: i64,
    pub(crate) sticky: bool,
}

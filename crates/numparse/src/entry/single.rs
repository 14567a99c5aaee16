//! One number from one text.

use token_core::Input;

use super::traits::{Integer, Number};
use crate::describe::error::Error;
use crate::describe::format::{Format, Standard};
use crate::route::{integer, single};

/// Converts all of `text` to a float or an integer.
///
/// It accepts exactly what [`str::parse`] does. A float is correctly rounded, ties to even, and
/// becomes infinite or zero when out of range; [`strtod`](crate::strtod()) reports that. For other ways of writing
/// numbers, see [`Format`].
///
/// # Errors
///
/// Fails if `text` is not one number, or if an integer does not fit `T`.
///
/// ```
/// use numparse::{ErrorKind, parse};
///
/// assert_eq!(parse::<f64>("6.02e23"), Ok(6.02e23));
/// assert_eq!(parse::<i8>(b"-128"), Ok(-128));
/// assert_eq!(parse::<f32>(&[0x2E_u16, 0x35]), Ok(0.5));
///
/// let error = parse::<f64>("1.5x").unwrap_err();
/// assert_eq!((error.kind(), error.span().start), (ErrorKind::UnexpectedCharacter, 3));
/// ```
#[inline(always)]
pub fn parse<T: Number>(text: &(impl Input + ?Sized)) -> Result<T, Error> {
    single::whole(text.units(), Standard)
}

/// Converts the longest number that `text` starts with, and returns its length in code units too.
///
/// # Errors
///
/// Fails if `text` does not start with a number, or if an integer does not fit `T`.
///
/// ```
/// assert_eq!(numparse::parse_prefix::<f64>("1.5e3em"), Ok((1500.0, 5)));
/// assert_eq!(numparse::parse_prefix::<u8>("1.5"), Ok((1, 1)));
/// ```
#[inline(always)]
pub fn parse_prefix<T: Number>(text: &(impl Input + ?Sized)) -> Result<(T, usize), Error> {
    single::prefix(text.units(), Standard)
}

/// Converts all of `text` to an integer in a `radix` from 2 to 36.
///
/// It accepts exactly what [`i32::from_str_radix`] and its kin do.
///
/// # Errors
///
/// Fails if `text` is not one integer, if that does not fit `T`, or if `radix` is out of range.
///
/// ```
/// assert_eq!(numparse::parse_radix::<i16>("-7fFf", 16), Ok(-0x7FFF));
/// ```
#[inline(always)]
pub fn parse_radix<T: Integer>(text: &(impl Input + ?Sized), radix: u32) -> Result<T, Error> {
    match radix {
        10 => parse(text),
        _ => single::as_whole(parse_prefix_radix(text, radix), text.units()),
    }
}

/// Converts the longest integer in `radix` that `text` starts with, and returns its length too.
///
/// # Errors
///
/// Fails if `text` does not start with an integer, if that does not fit `T`, or if `radix` is not
/// from 2 to 36.
///
/// ```
/// assert_eq!(numparse::parse_prefix_radix::<u8>("1012", 2), Ok((5, 3)));
/// ```
#[inline(always)]
pub fn parse_prefix_radix<T: Integer>(
    text: &(impl Input + ?Sized),
    radix: u32,
) -> Result<(T, usize), Error> {
    integer::in_radix(text.units(), radix)
}

impl Format {
    /// Like [`parse`](crate::parse), in this format.
    ///
    /// # Errors
    ///
    /// Fails if `text` is not one number, or if an integer does not fit `T`.
    ///
    /// ```
    /// let format = numparse::Format::builder().digit_separator('_').build()?;
    /// assert_eq!(format.parse::<u32>("1_000"), Ok(1000));
    /// # Ok::<(), numparse::FormatError>(())
    /// ```
    #[inline(always)]
    pub fn parse<T: Number>(&self, text: &(impl Input + ?Sized)) -> Result<T, Error> {
        single::whole(text.units(), self)
    }

    /// Like [`parse_prefix`](crate::parse_prefix), in this format.
    ///
    /// # Errors
    ///
    /// Fails if `text` does not start with a number, or if an integer does not fit `T`.
    ///
    /// ```
    /// let format = numparse::Format::builder().group(',').build()?;
    /// assert_eq!(format.parse_prefix::<f64>("1,234,5"), Ok((1234.0, 5)));
    /// # Ok::<(), numparse::FormatError>(())
    /// ```
    #[inline(always)]
    pub fn parse_prefix<T: Number>(
        &self,
        text: &(impl Input + ?Sized),
    ) -> Result<(T, usize), Error> {
        single::prefix(text.units(), self)
    }

    /// Like [`parse_prefix`](Self::parse_prefix), for a lexer: it refuses a malformed number such as
    /// `1e+`, where that would stop after the `1`.
    ///
    /// # Errors
    ///
    /// Fails as that does, and also if the number is directly followed by an ASCII letter or digit,
    /// the decimal point or the digit separator.
    ///
    /// ```
    /// use numparse::Format;
    ///
    /// assert_eq!(Format::JSON.parse_token::<f64>("1.5, 2]"), Ok((1.5, 3)));
    /// assert_eq!(Format::JSON.parse_token::<f64>("01").unwrap_err().span().start, 1);
    /// ```
    #[inline(always)]
    pub fn parse_token<T: Number>(
        &self,
        text: &(impl Input + ?Sized),
    ) -> Result<(T, usize), Error> {
        single::token(text.units(), self)
    }
}

#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(
    not(all(
        target_endian = "little",
        any(
            all(target_arch = "x86_64", target_feature = "sse2"),
            all(target_arch = "aarch64", target_feature = "neon")
        )
    )),
    allow(dead_code, reason = "without a vector unit, nothing runs the vector algorithms")
)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod arch;
pub mod column;
mod convert;
mod error;
mod float;
mod format;
mod integer;
mod number;
pub mod record;
mod scan;
mod strtod;

pub use error::{Error, ErrorKind};
pub use float::{Bf16, F16, F128, Float};
pub use format::{Format, FormatBuilder, FormatError};
pub use integer::Integer;
pub use number::Number;
pub use strtod::{Range, Strtod, strto, strtod};
pub use token_core::{Diagnostic, Input, Span};

use format::Standard;

/// Converts all of `text` to a float or an integer.
///
/// It accepts exactly what [`str::parse`] does. A float is correctly rounded, ties to even, and
/// becomes infinite or zero when out of range; [`strtod`] reports that. For other ways of writing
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
    number::whole(text.units(), Standard)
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
    number::prefix(text.units(), Standard)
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
#[inline]
pub fn parse_radix<T: Integer>(text: &(impl Input + ?Sized), radix: u32) -> Result<T, Error> {
    match parse_prefix_radix(text, radix)? {
        (value, len) if len == text.units().len() => Ok(value),
        (_, len) => Err(Error::at_character(ErrorKind::UnexpectedCharacter, text.units(), len)),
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
#[inline]
pub fn parse_prefix_radix<T: Integer>(
    text: &(impl Input + ?Sized),
    radix: u32,
) -> Result<(T, usize), Error> {
    scan::integer::in_radix(text.units(), radix)
}

/// Converts every field of `text`, appends the values to `out`, and returns how many there were.
///
/// Fields end at `delimiter` and at line ends. Blank lines and blanks around a field make no
/// difference. With `Option<T>` as the type, an empty field is `None` instead of an error. The
/// [`column`](mod@column) module has the rules, other formats, streams and Arrow's layout.
///
/// # Errors
///
/// Stops at the first field that is not a number. The values before it are in `out`.
///
/// ```
/// let mut values = Vec::new();
/// numparse::parse_column::<f64>("1.5, 2e3\r\n\r\n-4", b',', &mut values)?;
/// assert_eq!(values, [1.5, 2000.0, -4.0]);
///
/// let mut cells = Vec::new();
/// numparse::parse_column::<Option<u8>>("1;;3", b';', &mut cells)?;
/// assert_eq!(cells, [Some(1), None, Some(3)]);
/// # Ok::<(), numparse::column::FieldError>(())
/// ```
#[cfg(feature = "alloc")]
pub fn parse_column<T: column::Cell>(
    text: &(impl Input + ?Sized),
    delimiter: u8,
    out: &mut alloc::vec::Vec<T>,
) -> Result<usize, column::FieldError> {
    column::Delimited::new(delimiter).parse(text, out)
}

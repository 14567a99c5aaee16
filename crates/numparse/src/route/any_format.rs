//! The value of a whole text in a format that is not known until run time, as a column's field may be.
//!
//! The paths for that are large. So the integer types share an `i128`'s, and for bytes the usual types'
//! are compiled here, once, and not in each crate that reads a column.

use token_core::CodeUnit;

use super::column::Options;
use super::single::{self, Paths};
use crate::describe::error::Error;
use crate::describe::float::Width;
use crate::describe::format::Format;
use crate::describe::rounding::Rounding;

#[inline]
pub(super) fn float<F: Width, U: CodeUnit>(units: &[U], format: &Format) -> Option<F> {
    let bytes = U::as_bytes(units).unwrap_or_default();
    if const { size_of::<U>() == 1 && size_of::<F>() == 8 } {
        f64_of_bytes(bytes, format).map(|value| F::from_lane(value.to_bits()))
    } else if const { size_of::<U>() == 1 && size_of::<F>() == 4 } {
        f32_of_bytes(bytes, format).map(|value| F::from_lane(value.to_bits().into()))
    } else {
        single::whole(units, format).ok()
    }
}

#[inline]
pub(super) fn integer<T: Paths + TryFrom<i128>, U: CodeUnit>(
    units: &[U],
    options: &Options,
) -> Option<T> {
    let (format, bytes) = (options.format(), U::as_bytes(units).unwrap_or_default());
    if const { size_of::<U>() > 1 || size_of::<T>() == 16 && !T::TAKES_MINUS } {
        return single::whole(units, format).ok();
    }
    let value = match options.has_standard_marks {
        true => i128_with_standard_marks(bytes, format.scale, format.rounding),
        false => i128_of_bytes(bytes, format),
    };
    match value? {
        // It may be written with a minus, which an unsigned type refuses.
        0 if !T::TAKES_MINUS && units.len() > 1 => single::by_definition(units, format).ok(),
        value => T::try_from(value).ok(),
    }
}

/// Why a text is no `T`. Floats of all widths fail alike.
#[inline]
pub(super) fn error<T: Paths, U: CodeUnit>(units: &[U], format: &Format) -> Option<Error> {
    if const { size_of::<U>() == 1 && T::TARGET.is_some() && !T::IS_INTEGER } {
        return float_error(U::as_bytes(units).unwrap_or_default(), format);
    }
    single::by_definition::<T, U>(units, format).err()
}

#[inline(never)]
fn float_error(bytes: &[u8], format: &Format) -> Option<Error> {
    single::whole_slowly::<f64, u8>(bytes, format).err()
}

#[inline(never)]
fn f64_of_bytes(bytes: &[u8], format: &Format) -> Option<f64> {
    single::whole(bytes, format).ok()
}

#[inline(never)]
fn f32_of_bytes(bytes: &[u8], format: &Format) -> Option<f32> {
    single::whole(bytes, format).ok()
}

#[inline(never)]
fn i128_of_bytes(bytes: &[u8], format: &Format) -> Option<i128> {
    single::whole(bytes, format).ok()
}

/// Most formats of fixed point have these. In this copy of the paths, the compiler sees them.
#[inline(never)]
fn i128_with_standard_marks(
    bytes: &[u8],
    scale: Option<i8>,
    rounding: Option<Rounding>,
) -> Option<i128> {
    single::whole(bytes, &Format { scale, rounding, ..Format::STANDARD }).ok()
}

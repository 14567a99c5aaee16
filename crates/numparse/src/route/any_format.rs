//! A whole text in a format that is not known until run time, as a column's field may be.
//!
//! The paths for that are large. So the narrower integers share those of the widest, and for bytes the
//! usual types' are compiled here, once, and not in each crate that reads a column.

use token_core::CodeUnit;

use super::single::{self, Paths};
use crate::describe::error::ErrorKind;
use crate::describe::float::Width;
use crate::describe::format::Format;

#[inline(never)]
pub(super) fn generic<T: Paths, U: CodeUnit>(units: &[U], format: &Format) -> Result<T, ErrorKind> {
    single::whole(units, format).map_err(|error| error.kind())
}

/// Defines functions that are not generic, and so are compiled in this crate.
macro_rules! compiled {
    ($($name:ident: $type:ty => $convert:expr;)*) => {$(
        #[inline(never)]
        fn $name(bytes: &[u8], format: &Format) -> Result<u64, ErrorKind> {
            generic::<$type, u8>(bytes, format).map($convert)
        }
    )*};
}

compiled! {
    bits_of_f64: f64 => f64::to_bits;
    bits_of_f32: f32 => |value| value.to_bits().into();
    bits_of_i64: i64 => |value| value as u64;
    bits_of_u64: u64 => |value| value;
}

#[inline]
pub(super) fn float<F: Width, U: CodeUnit>(units: &[U], format: &Format) -> Result<F, ErrorKind> {
    let bytes = U::as_bytes(units).unwrap_or_default();
    if const { size_of::<U>() == 1 && size_of::<F>() == 8 } {
        bits_of_f64(bytes, format).map(F::from_lane)
    } else if const { size_of::<U>() == 1 && size_of::<F>() == 4 } {
        bits_of_f32(bytes, format).map(F::from_lane)
    } else {
        generic(units, format)
    }
}

#[inline]
pub(super) fn integer<T, U: CodeUnit>(units: &[U], format: &Format) -> Result<T, ErrorKind>
where
    T: Paths + TryFrom<i64> + TryFrom<u64>,
{
    if const { size_of::<U>() > 1 || size_of::<T>() > 8 } {
        return generic(units, format);
    }
    let bytes = U::as_bytes(units).unwrap_or_default();
    let widest = match T::TAKES_MINUS {
        true => bits_of_i64(bytes, format).map(|bits| T::try_from(bits as i64).ok()),
        false => bits_of_u64(bytes, format).map(|bits| T::try_from(bits).ok()),
    };
    match widest {
        Ok(Some(value)) => Ok(value),
        Err(kind) if const { size_of::<T>() == 8 } || kind == ErrorKind::ExpectedDigit => Err(kind),
        // A narrower type may overflow before the fault that the widest found.
        _ => single::as_whole_in(T::by_grammar(units, format), units, format)
            .map_err(|error| error.kind()),
    }
}

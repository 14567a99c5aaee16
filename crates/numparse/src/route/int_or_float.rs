//! The paths to an [`IntOrFloat`].

use token_core::CodeUnit;

use super::column::Options;
use super::float;
use super::integer::{out_of_range, read_integer};
use super::single::{self, Answer, Paths};
use crate::convert::fixed;
use crate::describe::format::{Format, Syntax};
use crate::describe::int_or_float::IntOrFloat;
use crate::scan::fast::decimal::Found;
use crate::scan::grammar::Signed;
use crate::scan::grammar::float::Magnitude;
use crate::scan::grammar::non_finite::NonFinite;

impl Paths for IntOrFloat {
    #[inline(always)]
    fn from_found(found: Found, format: &Format) -> Option<Answer<Self>> {
        if found.is_integer {
            let magnitude = fixed::integer(found.magnitude)?;
            if let Some(integer) = Self::integer(found.negative, magnitude) {
                return Some(Ok((integer, found.len)));
            }
        }
        Some(f64::from_found(found, format)?.map(|(value, len)| (Self::F64(value), len)))
    }

    #[inline(always)]
    fn from_non_finite(negative: bool, word: NonFinite) -> Option<Self> {
        f64::from_non_finite(negative, word).map(Self::F64)
    }

    #[inline]
    fn in_any_format<U: CodeUnit>(units: &[U], options: &Options) -> Option<Self> {
        single::whole(units, options.format()).ok()
    }

    #[inline(always)]
    fn by_grammar<U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Answer<Self> {
        let format = syntax.format();
        let as_float = float::written(units, format);
        let float_len = as_float.as_ref().map_or(0, |found| found.len);
        // A prefix is the one thing that an integer may have and a float may not.
        let as_integer = format.radix_prefixes.then(|| read_integer(units, syntax, true).ok());
        if let Some(Signed { negative, magnitude, len }) =
            as_integer.flatten().filter(|found| found.len >= float_len)
        {
            match magnitude.and_then(|value| narrowed(negative, value)) {
                Some(integer) => return Ok((integer, len)),
                None if magnitude == Some(0) => return Ok((Self::F64(-0.0), len)),
                None if len > float_len => return Err(out_of_range(negative, len)),
                None => {}
            }
        }
        let found = as_float?;
        let integer = match found.magnitude {
            Magnitude::Decimal { number, is_integer: true } => {
                number.digits.to_integer(number.text)
            }
            _ => None,
        };
        let integer = integer.and_then(|value| narrowed(found.negative, value));
        Ok((integer.unwrap_or_else(|| Self::F64(float::value(&found, format))), found.len))
    }
}

#[inline]
fn narrowed(negative: bool, magnitude: u128) -> Option<IntOrFloat> {
    IntOrFloat::integer(negative, magnitude.try_into().ok()?)
}

//! The paths to an [`IntOrFloat`].

use token_core::CodeUnit;

use super::float;
use super::integer::{out_of_range, read_integer};
use super::single::{Answer, Paths};
use crate::convert::fixed;
use crate::describe::format::{Format, Syntax};
use crate::describe::int_or_float::IntOrFloat;
use crate::describe::layout::Layout;
use crate::scan::fast::decimal::Found;
use crate::scan::grammar::Signed;
use crate::scan::grammar::non_finite::NonFinite;

impl Paths for IntOrFloat {
    type Target = Layout;
    const TARGET: Option<Layout> = None;

    fn from_lane(_: u64) -> Self {
        Self::default()
    }

    fn fits_a_lane(self) -> bool {
        false
    }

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

    #[inline(always)]
    fn by_grammar<U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Answer<Self> {
        let format = syntax.format();
        let (as_float, as_integer) =
            (float::read(units, format), read_integer(units, syntax, true));
        // The longer reading wins. That is the integer only after a radix prefix.
        let float_len = as_float.as_ref().map_or(0, |found| found.len);
        if let Some(Signed { negative, magnitude, len }) =
            as_integer.ok().filter(|found| found.len >= float_len)
        {
            match magnitude.and_then(|value| Self::integer(negative, value.try_into().ok()?)) {
                Some(integer) => return Ok((integer, len)),
                None if magnitude == Some(0) => return Ok((Self::F64(-0.0), len)),
                None if len > float_len => return Err(out_of_range(negative, len)),
                None => {}
            }
        }
        as_float.map(|found| (Self::F64(float::value(&found, format)), found.len))
    }
}

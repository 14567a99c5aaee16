//! The paths to an [`IntOrFloat`].

use token_core::CodeUnit;

use super::float;
use super::single::{Answer, Paths};
use crate::convert::fixed;
use crate::describe::format::{Format, Syntax};
use crate::describe::int_or_float::IntOrFloat;
use crate::kernel::Target;
use crate::scan::fast::decimal::Found;
use crate::scan::grammar::float::Magnitude;
use crate::scan::grammar::non_finite::NonFinite;

impl Paths for IntOrFloat {
    const TARGET: Option<Target> = None;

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
        let found = float::read(units, format)?;
        let integer = match found.magnitude {
            Magnitude::Decimal { number, is_integer: true } => {
                number.digits.to_integer(number.text)
            }
            _ => None,
        };
        let integer =
            integer.and_then(|integer| Self::integer(found.negative, integer.try_into().ok()?));
        Ok((integer.unwrap_or_else(|| Self::F64(float::value(&found, format))), found.len))
    }
}

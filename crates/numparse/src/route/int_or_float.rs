//! The paths to an [`IntOrFloat`].

use token_core::CodeUnit;

use super::float;
use super::single::Paths;
use crate::convert::fixed;
use crate::describe::error::Error;
use crate::describe::format::{Format, Syntax};
use crate::describe::int_or_float::IntOrFloat;
use crate::kernel::Target;
use crate::scan::fast::decimal::Found;
use crate::scan::grammar::float::Magnitude;

impl Paths for IntOrFloat {
    const TARGET: Option<Target> = None;

    fn from_lane(_: u64) -> Self {
        Self::default()
    }

    #[inline(always)]
    fn from_found(found: Found, format: &Format) -> Option<Self> {
        if found.is_integer
            && let Some(magnitude) = fixed::integer(found.magnitude)
            && let Some(integer) = Self::integer(found.negative, magnitude)
        {
            return Some(integer);
        }
        f64::from_found(found, format).map(Self::F64)
    }

    #[inline(always)]
    fn by_grammar<U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<(Self, usize), Error> {
        let format = syntax.format();
        let found = float::read(units, format)?;
        if let Magnitude::Decimal { number, is_integer: true } = found.magnitude
            && let Some(Ok(magnitude)) = number.digits.to_integer(number.text).map(u64::try_from)
            && let Some(integer) = Self::integer(found.negative, magnitude)
        {
            return Ok((integer, found.len));
        }
        Ok((Self::F64(float::value(&found, format)), found.len))
    }
}

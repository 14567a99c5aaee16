//! The paths to a float.

use token_core::CodeUnit;

use super::any_format;
use super::column::Options;
use super::single::{Answer, Paths};
use crate::convert::{self, Rounded};
use crate::describe::error::{Error, ErrorKind};
use crate::describe::float::Width;
use crate::describe::format::{Format, Syntax};
use crate::describe::rounding::Rounding;
use crate::kernel::Target;
use crate::scan::fast::decimal::{self, Found};
use crate::scan::fast::{integer, scientific};
use crate::scan::grammar::float::Magnitude;
use crate::scan::grammar::non_finite::NonFinite;
use crate::scan::grammar::{self, Signed};

impl<F: Width> Paths for F {
    const TARGET: Option<&'static dyn Target> =
        if F::LAYOUT.is_within_f64() { Some(&F::LAYOUT) } else { None };

    #[inline(always)]
    fn from_lane(lane: u64) -> Self {
        Self::from_pattern(lane.into())
    }

    #[inline(always)]
    fn from_found(found: Found, format: &Format) -> Option<Answer<Self>> {
        let Found { negative, magnitude, len, .. } = found;
        let bits = match format.rounding.unwrap_or(Rounding::NearestEven) {
            Rounding::NearestEven if F::LAYOUT.is_within_f64() => {
                convert::scaled::<F>(magnitude)?.into()
            }
            rounding => convert::scaled_with::<F>(magnitude, rounding, negative)?.bits,
        };
        Some(Ok((F::with_sign(negative, bits), len)))
    }

    #[inline(always)]
    fn from_non_finite(negative: bool, word: NonFinite) -> Option<Self> {
        Some(F::with_sign(negative, word.bits(F::LAYOUT)))
    }

    #[inline(always)]
    fn read_whole<U: CodeUnit>(units: &[U], format: &Format) -> Option<Result<Self, Error>> {
        // Codes, counts and flags are often read as floats, and are not worth a vector.
        if let Some(integer) =
            integer::tiny(units).filter(|_| !format.json || integer::is_json(units))
        {
            if let Some(bits) = convert::small_integer::<F>(integer) {
                return Some(Ok(F::from_pattern(bits.into())));
            }
        }
        if let Some(found) = scientific::whole(units, format) {
            return Some(Self::from_found(found, format)?.map(|(value, _)| value));
        }
        decimal::read(
            units,
            format,
            #[inline(always)]
            |found| {
                // A float always fits, so one that ends too soon need not be converted.
                if found.len < units.len() {
                    return Some(Err(Error::at(ErrorKind::UnexpectedCharacter, units, found.len)));
                }
                Some(Self::from_found(found, format)?.map(|(value, _)| value))
            },
        )
    }

    #[inline]
    fn in_any_format<U: CodeUnit>(units: &[U], options: &Options) -> Option<Self> {
        any_format::float(units, options.format())
    }

    #[inline(always)]
    fn by_grammar<U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Answer<Self> {
        let format = syntax.format();
        let found = written(units, format)?;
        Ok((value(&found, format), found.len))
    }
}

/// The float that `units` starts with, as it is written.
#[inline(always)]
pub(super) fn written<'a, U: CodeUnit>(
    units: &'a [U],
    format: &Format,
) -> Result<Signed<Magnitude<'a, U>>, Error> {
    grammar::signed(
        units,
        format,
        true,
        #[inline(always)]
        |cursor| grammar::float::magnitude(cursor, format),
    )
}

#[inline(always)]
pub(super) fn value<F: Width, U: CodeUnit>(found: &Signed<Magnitude<'_, U>>, format: &Format) -> F {
    let bits = match &found.magnitude {
        Magnitude::Decimal { number, .. }
            if format.rounds_floats_to_even() && F::LAYOUT.is_within_f64() =>
        {
            convert::decimal::<F, U>(number)
        }
        _ => exactly::<F, U>(found, format.rounding.unwrap_or(Rounding::NearestEven)).bits,
    };
    F::with_sign(found.negative, bits)
}

/// The slow way, which takes any rounding and tells whether it changed the number.
#[inline(always)]
pub(super) fn exactly<F: Width, U: CodeUnit>(
    found: &Signed<Magnitude<'_, U>>,
    rounding: Rounding,
) -> Rounded {
    let number = match &found.magnitude {
        Magnitude::Decimal { number, .. } => convert::unrounded::<F, U>(number),
        Magnitude::Hex(number) => *number,
        Magnitude::NonFinite(word) => return Rounded::exact(word.bits(F::LAYOUT)),
    };
    number.round_with(F::LAYOUT, rounding, found.negative)
}

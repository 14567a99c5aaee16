//! The paths to a float.

use token_core::{CodeUnit, Cursor};

use super::single::{self, Paths};
use super::trace::{self, Path};
use crate::convert::{self, Rounded};
use crate::describe::error::Error;
use crate::describe::float::Width;
use crate::describe::format::{C, Format, Syntax};
use crate::describe::rounding::Rounding;
use crate::kernel::Target;
use crate::scan::fast::decimal::{self, Found};
use crate::scan::fast::integer;
use crate::scan::grammar::float::Magnitude;
use crate::scan::grammar::{self, Signed, non_finite};

impl<F: Width> Paths for F {
    const TARGET: Option<Target> = Target::float(F::LAYOUT);

    #[inline(always)]
    fn from_lane(lane: u64) -> Self {
        Self::from_pattern(lane.into())
    }

    #[inline(always)]
    fn from_found(found: Found, format: &Format) -> Option<Self> {
        if !format.rounds_floats_to_even() {
            return None;
        }
        Some(F::with_sign(found.negative, convert::scaled::<F>(found.magnitude)?.into()))
    }

    #[inline(always)]
    fn fast_whole<U: CodeUnit>(units: &[U], format: &Format) -> Option<Self> {
        if !F::LAYOUT.is_within_f64() || !format.rounds_floats_to_even() {
            return None;
        }
        // Codes, counts and flags are often read as floats, and are not worth a vector.
        if let Some(integer) = integer::tiny(units)
            && (!format.json || integer::is_json(units))
        {
            return convert::small_integer::<F>(integer).map(|bits| F::from_pattern(bits.into()));
        }
        single::whole_decimal(units, format)
    }

    #[inline(always)]
    fn by_grammar<U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<(Self, usize), Error> {
        let format = syntax.format();
        let found = read(units, format)?;
        Ok((value(&found, format), found.len))
    }
}

/// The float that `units` starts with, as it is written.
#[inline(always)]
pub(super) fn read<'a, U: CodeUnit>(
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
        Magnitude::Decimal { number, .. } if format.rounds_floats_to_even() => {
            convert::decimal::<F, U>(number)
        }
        _ => exactly::<F, U>(found, format.rounding.unwrap_or(Rounding::NearestEven)).bits,
    };
    F::with_sign(found.negative, bits)
}

/// The slow way, which takes any rounding and tells whether it changed the number.
#[inline(always)]
fn exactly<F: Width, U: CodeUnit>(found: &Signed<Magnitude<'_, U>>, rounding: Rounding) -> Rounded {
    let number = match &found.magnitude {
        Magnitude::Decimal { number, .. } => convert::exact::<F, U>(number),
        Magnitude::Hex(number) => *number,
        Magnitude::Infinity => return Rounded::exact(F::LAYOUT.infinity()),
        Magnitude::Nan => return Rounded::exact(F::LAYOUT.quiet_nan()),
    };
    number.round_with(F::LAYOUT, rounding, found.negative)
}

/// How a number relates to the range of a float type. C reports the last two as `ERANGE`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Range {
    /// Neither of the others. A written infinity and an exact subnormal are both fine.
    Ok,
    /// A finite number was too large. It became infinite, or the largest finite value if it was
    /// rounded that way.
    Overflow,
    /// The result is zero or subnormal, and differs from the number.
    Underflow,
}

/// The float that `units` starts with in C's syntax, its length, and how it fits the type.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn with_range<F: Width, U: CodeUnit>(
    units: &[U],
    rounding: Rounding,
) -> Option<(F, usize, Range)> {
    if F::LAYOUT.is_within_f64()
        && rounding == Rounding::NearestEven
        && let Some((value, len)) = single::at_start(
            units,
            C,
            #[inline(always)]
            |units, format| in_range(units, format),
        )
    {
        return Some((value, len, Range::Ok));
    }
    with_range_by_grammar(units, rounding)
}

/// The fast path to a float, if that neither overflows nor underflows.
#[inline(always)]
fn in_range<F: Width, U: CodeUnit>(units: &[U], format: &Format) -> Option<(F, usize)> {
    decimal::read(
        units,
        format,
        #[inline(always)]
        |found| {
            let bits = convert::scaled_in_range::<F>(found.magnitude)?;
            Some((F::with_sign(found.negative, bits.into()), found.len))
        },
    )
}

#[inline(never)]
fn with_range_by_grammar<F: Width, U: CodeUnit>(
    units: &[U],
    rounding: Rounding,
) -> Option<(F, usize, Range)> {
    trace::note(Path::Grammar);
    let found = read(units, C.format()).ok()?;
    if let (Magnitude::Decimal { number, .. }, Rounding::NearestEven) = (&found.magnitude, rounding)
        && let bits = convert::decimal::<F, U>(number)
        && F::LAYOUT.is_normal(bits)
    {
        return Some((F::with_sign(found.negative, bits), found.len, Range::Ok));
    }
    let mut end = Cursor::at(units, found.len);
    if let Magnitude::Nan = found.magnitude {
        non_finite::nan_payload(&mut end);
    }
    let Rounded { bits, is_exact, overflows } = exactly::<F, U>(&found, rounding);
    let range = if overflows {
        Range::Overflow
    } else if !is_exact && bits < F::LAYOUT.min_normal() {
        Range::Underflow
    } else {
        Range::Ok
    };
    Some((F::with_sign(found.negative, bits), end.offset(), range))
}

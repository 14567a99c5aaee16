//! The paths to a float.

use token_core::{CodeUnit, Cursor};

use super::single::{Paths, at_start};
use super::trace::{self, Path};
use crate::convert::{self, Rounded};
use crate::describe::error::{Error, ErrorKind};
use crate::describe::float::Width;
use crate::describe::format::{C, Format, Syntax};
use crate::kernel::Target;
use crate::scan::fast::decimal::{self, Found};
use crate::scan::fast::integer;
use crate::scan::grammar::float::{self, Magnitude};

impl<F: Width> Paths for F {
    const TARGET: Option<Target> = Target::float(F::LAYOUT);

    #[inline(always)]
    fn from_lane(lane: u64) -> Self {
        Self::from_pattern(lane.into())
    }

    #[inline(always)]
    fn fast_whole<U: CodeUnit>(units: &[U], format: &Format) -> Option<Self> {
        // Codes, counts and flags are often read as floats, and are not worth a vector.
        if let Some(integer) = integer::tiny(units)
            && (!format.json || integer::is_json(units))
        {
            return convert::small_integer::<F>(integer).map(|bits| F::from_pattern(bits.into()));
        }
        read::<F, U, _>(
            units,
            format,
            #[inline(always)]
            |found| {
                if found.len < units.len() {
                    return None;
                }
                Some(F::with_sign(found.negative, convert::scaled::<F>(found.magnitude)?.into()))
            },
        )
    }

    #[inline(always)]
    fn fast_prefix<U: CodeUnit>(units: &[U], format: &Format) -> Option<(Self, usize)> {
        read::<F, U, _>(
            units,
            format,
            #[inline(always)]
            |found| {
                let bits = convert::scaled::<F>(found.magnitude)?;
                Some((F::with_sign(found.negative, bits.into()), found.len))
            },
        )
    }

    #[inline(always)]
    fn by_grammar<U: CodeUnit>(units: &[U], format: &Format) -> Result<(Self, usize), Error> {
        let mut cursor = Cursor::new(units);
        match float::signed(&mut cursor, format) {
            Some((negative, magnitude)) => {
                Ok((F::with_sign(negative, bits::<F, U>(&magnitude)), cursor.offset()))
            }
            None => Err(Error::at_character(ErrorKind::ExpectedDigit, units, cursor.offset())),
        }
    }
}

/// The fast reader, for the widths that can be rounded from what it finds.
#[inline(always)]
fn read<F: Width, U: CodeUnit, T>(
    units: &[U],
    format: &Format,
    finish: impl Fn(Found) -> Option<T>,
) -> Option<T> {
    if F::LAYOUT.is_within_f64() { decimal::read(units, format, finish) } else { None }
}

#[inline(always)]
fn bits<F: Width, U: CodeUnit>(magnitude: &Magnitude<'_, U>) -> u128 {
    match magnitude {
        Magnitude::Decimal(number) => convert::decimal::<F, U>(number),
        Magnitude::Hex(number) => number.round(F::LAYOUT).bits,
        Magnitude::Infinity => F::LAYOUT.infinity(),
        Magnitude::Nan => F::LAYOUT.quiet_nan(),
    }
}

/// How a number relates to the range of a float type. C reports the last two as `ERANGE`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Range {
    /// Neither of the others. A written infinity and an exact subnormal are both fine.
    Ok,
    /// A finite number became infinite.
    Overflow,
    /// The result is zero or subnormal, and differs from the number.
    Underflow,
}

/// The float that `units` starts with in C's syntax, its length, and how it fits the type.
#[inline(always)]
pub(crate) fn with_range<F: Width, U: CodeUnit>(units: &[U]) -> Option<(F, usize, Range)> {
    #[inline(always)]
    fn in_range<F: Width, U: CodeUnit>(units: &[U], format: &Format) -> Option<(F, usize)> {
        read::<F, U, _>(
            units,
            format,
            #[inline(always)]
            |found| {
                let bits = convert::scaled_in_range::<F>(found.magnitude)?;
                Some((F::with_sign(found.negative, bits.into()), found.len))
            },
        )
    }
    match at_start(units, C, in_range) {
        Some((value, len)) => Some((value, len, Range::Ok)),
        None => with_range_by_grammar(units),
    }
}

#[inline(never)]
fn with_range_by_grammar<F: Width, U: CodeUnit>(units: &[U]) -> Option<(F, usize, Range)> {
    trace::note(Path::Grammar);
    let mut cursor = Cursor::new(units);
    let (negative, magnitude) = float::signed(&mut cursor, C.format())?;
    let bits = bits::<F, U>(&magnitude);
    let tiny = |result: Rounded| if result.exact { Range::Ok } else { Range::Underflow };
    let range = match magnitude {
        Magnitude::Infinity => Range::Ok,
        Magnitude::Nan => {
            float::nan_payload(&mut cursor);
            Range::Ok
        }
        _ if bits == F::LAYOUT.infinity() => Range::Overflow,
        _ if F::LAYOUT.is_normal(bits) => Range::Ok,
        Magnitude::Hex(number) => tiny(number.round(F::LAYOUT)),
        Magnitude::Decimal(number) => tiny(convert::exact::<F, U>(&number)),
    };
    Some((F::with_sign(negative, bits), cursor.offset(), range))
}

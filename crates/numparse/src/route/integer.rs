//! The paths to an integer, which may be fixed point.

use token_core::{CodeUnit, Span};

use super::single::{self, Paths};
use super::trace::{self, Path};
use crate::convert::fixed::{self, Truncated};
use crate::describe::error::{Error, ErrorKind};
use crate::describe::format::{Format, Standard, Syntax};
use crate::describe::integer::Bounded;
use crate::kernel::Target;
use crate::scan::fast::decimal::Found;
use crate::scan::fast::integer;
use crate::scan::grammar::{self, Signed};

/// Only the decimal reader knows group marks, points and exponents.
#[inline(always)]
fn needs_decimal_reader(format: &Format) -> bool {
    format.group.is_some() || format.scale.is_some()
}

#[inline(always)]
fn fast_whole<T: Paths + Bounded, U: CodeUnit>(units: &[U], format: &Format) -> Option<T> {
    if needs_decimal_reader(format) {
        return single::whole_decimal(units, format);
    }
    integer::whole(units).filter(|_| !format.json || integer::is_json(units))
}

#[inline(always)]
fn fast_prefix<T: Paths + Bounded, U: CodeUnit>(
    units: &[U],
    format: &Format,
) -> Option<(T, usize)> {
    if needs_decimal_reader(format) {
        return single::decimal_prefix(units, format);
    }
    integer::prefix(units).filter(|&(_, len)| !format.json || integer::is_json(&units[..len]))
}

#[inline]
fn from_found<T: Bounded>(found: Found, format: &Format) -> Option<T> {
    let magnitude = match format.scale {
        _ if found.negative && !T::SIGNED => return None,
        Some(scale) => {
            fixed::scaled(found.magnitude, scale)?.round(found.negative, format.rounding)?
        }
        None if found.is_integer => fixed::integer(found.magnitude)?.into(),
        None => return None,
    };
    T::from_magnitude(found.negative, magnitude)
}

#[inline(always)]
fn by_grammar<T: Bounded, U: CodeUnit>(
    units: &[U],
    syntax: impl Syntax,
) -> Result<(T, usize), Error> {
    let format = syntax.format();
    let Some(scale) = format.scale else {
        return in_range(read_integer(units, syntax, T::SIGNED)?);
    };
    let Signed { negative, magnitude, len } = read_fixed(units, format, T::SIGNED, scale)?;
    let truncated = magnitude.filter(|cut| T::from_magnitude(negative, cut.whole).is_some());
    if format.rounding.is_none() && truncated.is_some_and(|cut| !cut.is_exact()) {
        return Err(Error::new(ErrorKind::Inexact, Span::new(0, len)));
    }
    in_range(Signed {
        negative,
        magnitude: truncated.and_then(|cut| cut.round(negative, format.rounding)),
        len,
    })
}

/// This and [`read_fixed`] do not know the type, so that all twelve share one copy of the grammar.
#[inline(never)]
fn read_integer<U: CodeUnit>(
    units: &[U],
    syntax: impl Syntax,
    may_be_negative: bool,
) -> Result<Signed<Option<u128>>, Error> {
    let format = syntax.format();
    grammar::signed(units, format, may_be_negative, |at| grammar::integer::decimal(at, format))
}

#[inline(never)]
fn read_fixed<U: CodeUnit>(
    units: &[U],
    format: &Format,
    may_be_negative: bool,
    scale: i8,
) -> Result<Signed<Option<Truncated>>, Error> {
    grammar::signed(units, format, may_be_negative, |at| {
        grammar::float::decimal(at, format).map(|(number, _)| fixed::decimal(&number, scale))
    })
}

/// The value and length of the longest integer in `radix` that `units` starts with.
#[inline]
pub(crate) fn in_radix<T: Paths + Bounded, U: CodeUnit>(
    units: &[U],
    radix: u32,
) -> Result<(T, usize), Error> {
    match radix {
        10 => single::prefix(units, Standard),
        2..=36 => {
            trace::note(Path::Grammar);
            let read = |at: &mut _| grammar::integer::in_radix(at, radix);
            in_range(grammar::signed(units, &Format::STANDARD, T::SIGNED, read)?)
        }
        _ => Err(Error::new(ErrorKind::InvalidRadix, Span::default())),
    }
}

/// A magnitude of `None` has overflowed already.
#[inline(always)]
fn in_range<T: Bounded>(found: Signed<Option<u128>>) -> Result<(T, usize), Error> {
    let Signed { negative, magnitude, len } = found;
    match magnitude.and_then(|magnitude| T::from_magnitude(negative, magnitude)) {
        Some(value) => Ok((value, len)),
        None if negative => Err(Error::new(ErrorKind::TooSmall, Span::new(0, len))),
        None => Err(Error::new(ErrorKind::TooLarge, Span::new(0, len))),
    }
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Paths for $type {
            const TARGET: Option<Target> = Some(Target::integer::<Self>());

            #[inline(always)]
            fn from_lane(lane: u64) -> Self {
                lane as i64 as Self
            }

            #[inline(always)]
            fn from_found(found: Found, format: &Format) -> Option<Self> {
                from_found(found, format)
            }

            #[inline(always)]
            fn fast_whole<U: CodeUnit>(units: &[U], format: &Format) -> Option<Self> {
                fast_whole(units, format)
            }

            #[inline(always)]
            fn fast_prefix<U: CodeUnit>(units: &[U], format: &Format) -> Option<(Self, usize)> {
                fast_prefix(units, format)
            }

            #[inline(always)]
            fn by_grammar<U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<(Self, usize), Error> {
                by_grammar(units, syntax)
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

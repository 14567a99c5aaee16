//! The paths to an integer, which may be fixed point.

use token_core::{CodeUnit, Span};

use super::any_format;
use super::column::Options;
use super::single::{self, Answer, Paths};
use crate::arch::hint::cold_path;
use crate::convert::fixed::{self, Truncated};
use crate::describe::digits::Scaled;
use crate::describe::error::{Error, ErrorKind};
use crate::describe::format::{Format, Standard, Syntax};
use crate::describe::integer::Bounded;
use crate::kernel::{Limits, Target};
use crate::scan::fast::decimal::Found;
use crate::scan::fast::integer::{self, Run};
use crate::scan::fast::radix;
use crate::scan::grammar::{self, Signed};

/// Only the decimal reader knows group marks, points and exponents.
#[inline(always)]
fn needs_decimal_reader(format: &Format) -> bool {
    format.group.is_some() || format.scale.is_some()
}

#[inline(always)]
fn read_whole<T: Paths + Bounded, U: CodeUnit>(
    units: &[U],
    format: &Format,
) -> Option<Result<T, Error>> {
    if needs_decimal_reader(format) {
        // As for a float, these are not worth a vector.
        if let Some(digits) = integer::tiny(units).filter(|_| !format.json) {
            let magnitude = Scaled::Word { digits: digits.into(), power: 0 };
            let found = Found { negative: false, magnitude, is_integer: true, len: units.len() };
            return Some(single::as_whole(from_found(found, format)?, units));
        }
        return single::decimal_whole(units, format);
    }
    if let Some(run) = prefixed(units, format) {
        return Some(single::as_whole(from_run(run, units, format)?, units));
    }
    match integer::whole(units)? {
        Ok(value) => (!format.json || integer::is_json(units)).then_some(Ok(value)),
        Err(run) => Some(Err(match from_run::<T, U>(run, units, format)? {
            Ok((_, len)) => Error::at(ErrorKind::UnexpectedCharacter, units, len),
            Err(error) => error,
        })),
    }
}

#[inline(always)]
fn read_prefix<T: Paths + Bounded, U: CodeUnit>(units: &[U], format: &Format) -> Option<Answer<T>> {
    if needs_decimal_reader(format) {
        return single::decimal_prefix(units, format);
    }
    if let Some(run) = prefixed(units, format) {
        return from_run(run, units, format);
    }
    integer::prefix::<T, U, _>(
        units,
        #[inline(always)]
        |run| from_run(run, units, format),
    )
}

#[inline(always)]
fn prefixed<U: CodeUnit>(units: &[U], format: &Format) -> Option<Run> {
    if format.radix_prefixes { radix::prefixed(units) } else { None }
}

#[inline(always)]
fn from_run<T: Bounded, U: CodeUnit>(run: Run, units: &[U], format: &Format) -> Option<Answer<T>> {
    let Run { negative, start, end, magnitude } = run;
    if format.json && !integer::is_json(&units[..end]) {
        return None;
    }
    if start == end {
        return Some(Err(Error::at(ErrorKind::ExpectedDigit, units, end)));
    }
    Some(fit(Signed { negative, magnitude, len: end }))
}

#[inline(always)]
fn from_found<T: Bounded>(found: Found, format: &Format) -> Option<Answer<T>> {
    let Found { negative, magnitude, is_integer, len } = found;
    Some(match format.scale {
        _ if negative && !T::SIGNED => return None,
        Some(scale) => {
            round(Signed { negative, magnitude: fixed::scaled(magnitude, scale)?, len }, format)
        }
        None if is_integer => {
            fit(Signed { negative, magnitude: Some(fixed::integer(magnitude)?.into()), len })
        }
        None => return None,
    })
}

#[inline(always)]
fn by_grammar<T: Bounded, U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Answer<T> {
    let format = syntax.format();
    match format.scale {
        Some(scale) => round(read_fixed(units, format, T::SIGNED, scale)?, format),
        None => fit(read_integer(units, syntax, T::SIGNED)?),
    }
}

/// A magnitude of `None` has overflowed already, here and in [`round`].
#[inline(always)]
fn fit<T: Bounded>(Signed { negative, magnitude, len }: Signed<Option<u128>>) -> Answer<T> {
    match magnitude.and_then(|magnitude| T::from_magnitude(negative, magnitude)) {
        Some(value) => Ok((value, len)),
        None => {
            // Keeps this a branch, so that a caller who walks a buffer need not wait for the value.
            cold_path();
            Err(out_of_range(negative, len))
        }
    }
}

#[inline(always)]
pub(super) fn out_of_range(negative: bool, len: usize) -> Error {
    Error::new(if negative { ErrorKind::TooSmall } else { ErrorKind::TooLarge }, Span::new(0, len))
}

/// A number that is both too large and too fine is reported as too large.
#[inline(always)]
fn round<T: Bounded>(found: Signed<Option<Truncated>>, format: &Format) -> Answer<T> {
    let Signed { negative, magnitude: cut, len } = found;
    let magnitude = cut.and_then(|cut| match format.rounding {
        Some(rounding) => cut.round(negative, rounding),
        None => Some(cut.whole),
    });
    let found = fit(Signed { negative, magnitude, len })?;
    if format.rounding.is_none() && cut.is_some_and(|cut| !cut.is_exact()) {
        return Err(Error::new(ErrorKind::Inexact, Span::new(0, len)));
    }
    Ok(found)
}

/// This and [`read_fixed`] do not know the type, so that all twelve share one copy of the grammar.
#[inline(never)]
pub(super) fn read_integer<U: CodeUnit>(
    units: &[U],
    syntax: impl Syntax,
    may_be_negative: bool,
) -> Result<Signed<Option<u128>>, Error> {
    let format = syntax.format();
    grammar::signed(units, format, may_be_negative, |at| grammar::integer::magnitude(at, format))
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
#[inline(always)]
pub(crate) fn in_radix<T: Paths + Bounded, U: CodeUnit>(
    units: &[U],
    radix: u32,
) -> Result<(T, usize), Error> {
    match radix {
        10 => single::prefix(units, Standard),
        2..=36 => fit(grammar::signed(
            units,
            &Format::STANDARD,
            T::SIGNED,
            #[inline(always)]
            |at| radix::magnitude(at, radix, T::ABOVE_ZERO.max(T::BELOW_ZERO)),
        )?),
        _ => Err(Error::new(ErrorKind::InvalidRadix, Span::default())),
    }
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Paths for $type {
            const TARGET: Option<&'static dyn Target> = Some(&Limits::of::<Self>());
            const IS_INTEGER: bool = true;
            const TAKES_MINUS: bool = Self::SIGNED;

            #[inline(always)]
            fn from_lane(lane: u64) -> Self {
                lane as i64 as Self
            }

            #[inline(always)]
            fn from_found(found: Found, format: &Format) -> Option<Answer<Self>> {
                from_found(found, format)
            }

            #[inline(always)]
            fn read_whole<U: CodeUnit>(units: &[U], format: &Format) -> Option<Result<Self, Error>> {
                read_whole(units, format)
            }

            #[inline(always)]
            fn read_prefix<U: CodeUnit>(units: &[U], format: &Format) -> Option<Answer<Self>> {
                read_prefix(units, format)
            }

            #[inline(always)]
            fn by_grammar<U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Answer<Self> {
                by_grammar(units, syntax)
            }

            #[inline(always)]
            fn in_any_format<U: CodeUnit>(units: &[U], options: &Options) -> Option<Self> {
                any_format::integer(units, options)
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

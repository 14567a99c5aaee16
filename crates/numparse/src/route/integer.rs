//! The paths to an integer.

use token_core::CodeUnit;

use super::single::Paths;
use crate::describe::digits::{POWERS, Scaled};
use crate::describe::error::Error;
use crate::describe::format::Format;
use crate::describe::integer::Bounded;
use crate::kernel::Target;
use crate::scan::fast::{decimal, integer};
use crate::scan::grammar;

#[inline(always)]
fn fast_whole<T: Bounded, U: CodeUnit>(units: &[U], format: &Format) -> Option<T> {
    if format.group.is_some() {
        return grouped(units, format).filter(|&(_, len)| len == units.len()).map(|found| found.0);
    }
    integer::whole(units).filter(|_| !format.json || integer::is_json(units))
}

#[inline(always)]
fn fast_prefix<T: Bounded, U: CodeUnit>(units: &[U], format: &Format) -> Option<(T, usize)> {
    if format.group.is_some() {
        return grouped(units, format);
    }
    integer::prefix(units).filter(|&(_, len)| !format.json || integer::is_json(&units[..len]))
}

/// Only the decimal reader knows group marks.
#[inline]
fn grouped<T: Bounded, U: CodeUnit>(units: &[U], format: &Format) -> Option<(T, usize)> {
    let found = decimal::read(units, format, Some).filter(|found| found.is_integer)?;
    let magnitude = match found.magnitude {
        _ if found.negative && !T::SIGNED => return None,
        Scaled::Short { digits, places } => digits / POWERS[places],
        Scaled::Word { digits, .. } => digits,
        Scaled::TwoWords { .. } => return None,
    };
    Some((T::from_magnitude(found.negative, magnitude.into())?, found.len))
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
            fn fast_whole<U: CodeUnit>(units: &[U], format: &Format) -> Option<Self> {
                fast_whole(units, format)
            }

            #[inline(always)]
            fn fast_prefix<U: CodeUnit>(units: &[U], format: &Format) -> Option<(Self, usize)> {
                fast_prefix(units, format)
            }

            #[inline(always)]
            fn by_grammar<U: CodeUnit>(units: &[U], format: &Format) -> Result<(Self, usize), Error> {
                grammar::integer::decimal(units, format)
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

//! The integer types, described so that one scanner serves them all.

use token_core::CodeUnit;

use crate::column::Target;
use crate::format::Syntax;
use crate::number::Scan;
use crate::{Error, Number, scan};

/// A primitive integer type. It cannot be implemented outside this crate.
pub trait Integer: Number + Bounded {}

/// The private half of [`Integer`].
pub trait Bounded: Sized {
    /// The largest value.
    const ABOVE_ZERO: u128;
    /// The magnitude of the smallest value.
    const BELOW_ZERO: u128;
    const SIGNED: bool = Self::BELOW_ZERO > 0;

    /// The low bits of a two's complement number.
    fn truncate(bits: u128) -> Self;

    /// The value with this sign and magnitude, if the type has it.
    #[inline(always)]
    fn from_magnitude(negative: bool, magnitude: u128) -> Option<Self> {
        let limit = Self::ABOVE_ZERO + u128::from(negative && Self::SIGNED);
        let flip = u128::from(negative).wrapping_neg();
        (magnitude <= limit).then(|| Self::truncate((magnitude ^ flip).wrapping_sub(flip)))
    }
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Number for $type {}
        impl Integer for $type {}

        impl Bounded for $type {
            const ABOVE_ZERO: u128 = Self::MAX as u128;
            const BELOW_ZERO: u128 = (Self::MIN as i128).unsigned_abs();

            #[inline(always)]
            fn truncate(bits: u128) -> Self {
                bits as Self
            }
        }

        impl Scan for $type {
            const TARGET: Option<Target> = match Self::BITS {
                ..=64 => Some(Target::Integer { max: Self::MAX as u64, signed: Self::SIGNED }),
                _ => None,
            };

            #[inline(always)]
            fn from_lane(lane: u64) -> Self {
                lane as Self
            }

            #[inline(always)]
            fn short_whole(bytes: &[u8], _: u8) -> Option<Self> {
                scan::short::integer(bytes)
            }

            #[inline(always)]
            fn short_prefix(bytes: &[u8], _: u8) -> Option<(Self, usize)> {
                scan::prefix::integer(bytes)
            }

            #[inline]
            fn general<U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<(Self, usize), Error> {
                scan::integer::decimal(units, syntax)
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

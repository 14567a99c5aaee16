//! The float types, described so that one algorithm serves them all.

mod layout;
mod patterns;

pub(crate) use layout::Layout;
pub use patterns::{Bf16, F16, F128};
use token_core::CodeUnit;

use crate::column::Target;
use crate::format::Syntax;
use crate::number::Scan;
use crate::{Error, Number, scan};

/// A binary float type: `f32`, `f64`, [`F16`], [`Bf16`], [`F128`], and with the `half` feature,
/// that crate's `f16` and `bf16`. It cannot be implemented outside this crate.
pub trait Float: Number + Width {}

/// The private half of [`Float`].
pub trait Width: Copy {
    const LAYOUT: Layout;

    fn from_pattern(bits: u128) -> Self;

    /// The bits of `significand × 10^exponent`, if both factors are exact in this type, so that the
    /// processor's one rounding is the right one (Clinger, 1990). It pays only for an f64.
    #[inline(always)]
    fn in_one_operation(_significand: u64, _exponent: i64) -> Option<u64> {
        None
    }

    #[inline(always)]
    fn with_sign(negative: bool, magnitude: u128) -> Self {
        Self::from_pattern(magnitude | u128::from(negative) << Self::LAYOUT.sign_position())
    }
}

/// The x87 rounds to its own width first, and so twice.
const ROUNDS_ONCE: bool = !cfg!(all(target_arch = "x86", not(target_feature = "sse2")));

/// The powers of ten that an f64 holds exactly: 5^22 < 2^53 < 5^23.
pub(crate) const EXACT_POWERS: [f64; 23] = {
    let mut powers = [1.0; 23];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = 10_u128.pow(exponent as u32) as f64;
        exponent += 1;
    }
    powers
};

impl Width for f64 {
    const LAYOUT: Layout = Layout::new(11, 53);

    #[inline(always)]
    fn from_pattern(bits: u128) -> Self {
        Self::from_bits(bits as u64)
    }

    #[inline(always)]
    fn in_one_operation(significand: u64, exponent: i64) -> Option<u64> {
        let power = *EXACT_POWERS.get(usize::try_from(exponent.unsigned_abs()).ok()?)?;
        let value = significand as i64 as f64;
        (ROUNDS_ONCE && significand < 1 << 53)
            .then(|| if exponent < 0 { value / power } else { value * power }.to_bits())
    }
}

impl Width for f32 {
    const LAYOUT: Layout = Layout::new(8, 24);

    #[inline(always)]
    fn from_pattern(bits: u128) -> Self {
        Self::from_bits(bits as u32)
    }
}

macro_rules! floats {
    ($($type:ty => $target:expr),* $(,)?) => {$(
        impl Number for $type {}
        impl Float for $type {}

        impl Scan for $type {
            const TARGET: Option<Target> = $target;

            #[inline(always)]
            fn from_lane(lane: u64) -> Self {
                Self::from_pattern(lane.into())
            }

            #[inline(always)]
            fn short_whole(bytes: &[u8], point: u8) -> Option<Self> {
                scan::short::float(bytes, point)
            }

            #[inline(always)]
            fn short_prefix(bytes: &[u8], point: u8) -> Option<(Self, usize)> {
                scan::prefix::float(bytes, point)
            }

            #[inline]
            fn general<U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<(Self, usize), Error> {
                scan::float::value(units, syntax)
            }
        }
    )*};
}

floats!(f64 => Some(Target::F64), f32 => Some(Target::F32), F16 => None, Bf16 => None, F128 => None);
#[cfg(feature = "half")]
floats!(half::f16 => None, half::bf16 => None);

//! Where the digits and the power of ten are both exact f64s, the processor's one rounding is the
//! right one (Clinger, 1990).

use super::narrow::narrow;
use crate::describe::float::Width;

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

/// The bits of `digits / 10^places`, with at most 15 of each.
#[inline(always)]
pub(super) fn quotient<F: Width>(digits: u64, places: usize) -> Option<u64> {
    if !ROUNDS_ONCE {
        return None;
    }
    narrow::<F>(digits as i64 as f64 / EXACT_POWERS[places % 16])
}

/// The bits of `significand × 10^exponent`, if both factors are exact.
#[inline(always)]
pub(super) fn any<F: Width>(significand: u64, exponent: i64) -> Option<u64> {
    let power = *EXACT_POWERS.get(usize::try_from(exponent.unsigned_abs()).ok()?)?;
    if !ROUNDS_ONCE || significand >= 1 << f64::MANTISSA_DIGITS {
        return None;
    }
    let value = significand as i64 as f64;
    narrow::<F>(if exponent < 0 { value / power } else { value * power })
}

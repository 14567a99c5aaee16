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

/// The bits of `digits × 10^power`, if the power is exact too. `digits` is below 2^53.
#[inline(always)]
pub(super) fn one_operation<F: Width>(digits: u64, power: i64) -> Option<u64> {
    if !ROUNDS_ONCE || !(-22..=22).contains(&power) {
        return None;
    }
    // One of the two is 1, which spares a branch between them.
    let (factor, divisor) =
        (EXACT_POWERS[power.max(0) as usize], EXACT_POWERS[-power.min(0) as usize]);
    narrow::<F>(digits as i64 as f64 * factor / divisor)
}

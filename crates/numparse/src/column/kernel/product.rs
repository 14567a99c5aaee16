//! Multiplies a significand by a power of ten in every lane, and proves the rounding or declines.
//!
//! Up to sixteen digits and without an exponent, both are exact f64s and one division rounds
//! correctly. Otherwise each is held as a sum of two f64s.
//!
//! # The error bound
//!
//! Let u = 2^-53. The significand is Y = y + y′ exactly, with |y′| ≤ uy. The power, scaled into
//! [1, 2), is P = p + p′ + δ: p is its first 53 bits, 0 ≤ p′ < 2u its next 53, and |δ| < 2u².
//! With each line rounded once:
//!
//! ```text
//! r = y·p
//! e = y·p − r      exact
//! s = y′·p + e     |s| ≤ 2u·r, so the error is at most 2u²r
//! t = y·p′ + s     |t| ≤ 4u·r, so the error is at most 4u²r
//! ```
//!
//! The terms left out are y′p′ and Yδ, each at most 2u²r. So |YP − (r + t)| ≤ 10u²r, to first order.
//! The margin is m = 2^-100·r = 64u²r, and rounding t ± m loses at most 5u²r more of it. Hence
//! r + (t − m) ≤ YP ≤ r + (t + m). Rounding is monotonic, so if the two sums round to the same f64,
//! YP does too. They differ only at a tie or within about 2^-47 of a unit from one.
//!
//! Y is 0 or in [1, 10^24), so nothing above overflows or underflows. The power's binary exponent
//! is added afterwards, as an integer, and a result that is not normal is declined.

use super::digits::Checked;
use super::lanes::{Cpu, Lanes};
use crate::convert::powers::{EXCESS, HIGH, SMALLEST};
use crate::convert::scale::{LOG2_10, binary_exponent};
use crate::float::EXACT_POWERS;

/// A number of `8 × WORDS` digits, exactly. With more than one word, its last digit is zero.
#[derive(Clone, Copy)]
pub(super) struct Significand<C: Cpu, const WORDS: usize> {
    cpu: C,
    high: C::Lanes,
    /// Zero unless there are three words.
    low: C::Lanes,
}

impl<C: Cpu, const WORDS: usize> Significand<C, WORDS> {
    /// Joins parts of eight digits each, the most significant first.
    #[inline(always)]
    pub(super) fn new(cpu: C, parts: [C::Lanes; 3]) -> Self {
        let (first, zero) = (to_float(cpu, parts[0]), cpu.splat(0));
        if WORDS == 1 {
            return Self { cpu, high: first, low: zero };
        }
        // Even and below 10^16 < 2^54, so exact.
        let last_sixteen = to_float(cpu, parts[WORDS - 2])
            .mul_add(splat(cpu, 1e8), to_float(cpu, parts[WORDS - 1]));
        if WORDS == 2 {
            return Self { cpu, high: last_sixteen, low: zero };
        }
        // Both steps to `low` also give even integers below 2^54, so they are exact too.
        let high = first.mul_add(splat(cpu, 1e16), last_sixteen);
        Self { cpu, high, low: first.mul_sub(splat(cpu, 1e16), high).float_add(last_sixteen) }
    }

    /// The f64 when the point follows the first `digits` digits, of which there are at most 15.
    #[inline(always)]
    pub(super) fn with_point_after(self, digits: C::Lanes) -> Checked<C::Lanes> {
        let cpu = self.cpu;
        if WORDS < 3 {
            let divisor = cpu.look_up(&const { divisors(8 * WORDS) }, digits);
            return Checked { value: self.high.float_div(divisor), faults: cpu.splat(0) };
        }
        self.times([cpu.look_up(&RECIPROCALS[0], digits), cpu.look_up(&RECIPROCALS[1], digits)])
    }

    /// The same for any `digits`, which may be negative.
    #[inline(always)]
    pub(super) fn scaled(self, digits: C::Lanes) -> Checked<C::Lanes> {
        let cpu = self.cpu;
        let index = digits.sub(cpu.splat((SMALLEST + 8 * WORDS as i64) as u64));
        // Beyond the table, a power of zero makes a result that is not normal.
        let rows = index.to_array();
        let row = |lane| usize::try_from(rows[lane]).ok().and_then(|row| POWERS.get(row));
        let product = self.times(cpu.gather(|lane| row(lane).unwrap_or(&[0; 16])));

        // `binary_exponent`, with `BIAS` added so that the shifted number is not negative.
        const BIAS: i64 = 2048;
        let offset = cpu.splat((SMALLEST * LOG2_10 + (BIAS << 16)) as u64);
        let biased = index.mul_low(cpu.splat(LOG2_10 as u64)).add(offset).shr(16);
        let shift = biased.sub(cpu.splat(BIAS as u64));
        let field = product.value.shr(52).add(shift);
        let abnormal = outside(cpu, field, 1, 2046).or(product.value.eq(cpu.splat(0)));

        let is_zero = self.high.eq(cpu.splat(0));
        Checked {
            value: product.value.add(shift.shl(52)).and_not(is_zero),
            faults: product.faults.or(abnormal.and_not(is_zero)),
        }
    }

    /// See the module's error bound.
    #[inline(always)]
    fn times(self, [power, power_low]: [C::Lanes; 2]) -> Checked<C::Lanes> {
        const MARGIN: f64 = power_of_two(-100);
        let product = self.high.float_mul(power);
        let mut rest = self.high.mul_sub(power, product);
        if WORDS == 3 {
            rest = self.low.mul_add(power, rest);
        }
        rest = self.high.mul_add(power_low, rest);
        let above = product.float_add(product.mul_add(splat(self.cpu, MARGIN), rest));
        let below = product.float_add(product.mul_add(splat(self.cpu, -MARGIN), rest));
        Checked { value: above, faults: above.xor(below) }
    }
}

/// The bits of the f32 nearest to the number that each correctly rounded f64 came from.
///
/// Every midpoint between f32s is an f64, so the first rounding can move a number onto one but
/// never across one. That case is declined, as are results that are not normal.
#[inline(always)]
pub(super) fn narrow<C: Cpu>(cpu: C, wide: Checked<C::Lanes>) -> Checked<C::Lanes> {
    const DROPPED: u32 = 52 - 23;
    let (zero, half) = (cpu.splat(0), cpu.splat(1 << (DROPPED - 1)));
    let on_midpoint = wide.value.and(cpu.splat((1 << DROPPED) - 1)).eq(half);
    let bits = wide.value.add(half).shr(DROPPED).sub(cpu.splat((1023 - 127) << 23));
    let abnormal = outside(cpu, bits, f32::MIN_POSITIVE.to_bits(), f32::MAX.to_bits());
    let is_zero = wide.value.eq(zero);
    Checked {
        value: bits.and_not(is_zero),
        faults: wide.faults.or(on_midpoint).or(abnormal.and_not(is_zero)),
    }
}

#[inline(always)]
fn outside<C: Cpu>(cpu: C, lanes: C::Lanes, min: u32, max: u32) -> C::Lanes {
    cpu.splat(min.into()).gt(lanes).or(lanes.gt(cpu.splat(max.into())))
}

#[inline(always)]
fn splat<C: Cpu>(cpu: C, value: f64) -> C::Lanes {
    cpu.splat(value.to_bits())
}

/// Converts integers below 2^52, by making each the fraction bits of 2^52.
#[inline(always)]
fn to_float<C: Cpu>(cpu: C, integers: C::Lanes) -> C::Lanes {
    let unit = splat(cpu, power_of_two(52));
    integers.or(unit).float_sub(unit)
}

const fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// The p and p′ of the error bound, for `10^exponent`.
const fn split_power(exponent: i64) -> [f64; 2] {
    let index = (exponent - SMALLEST) as usize;
    let power = ((HIGH[index] as u128) << 64) - EXCESS[index] as u128;
    let (high, low) = ((power >> 75) as f64, (power << 53 >> 75) as f64);
    [high * power_of_two(-52), low * power_of_two(-105)]
}

/// [`split_power`] of every exponent, as rows to gather.
static POWERS: [[u8; 16]; HIGH.len()] = {
    let mut rows = [[0; 16]; HIGH.len()];
    let mut index = 0;
    while index < rows.len() {
        let [high, low] = split_power(SMALLEST + index as i64);
        rows[index] = ((low.to_bits() as u128) << 64 | high.to_bits() as u128).to_le_bytes();
        index += 1;
    }
    rows
};

/// The two halves of `10^(digits − 24)`, with its binary exponent already applied.
static RECIPROCALS: [[u64; 16]; 2] = {
    let mut halves = [[0; 16]; 2];
    let mut digits = 0;
    while digits < 16 {
        let exponent = digits as i64 - 24;
        let ([high, low], scale) = (split_power(exponent), power_of_two(binary_exponent(exponent)));
        (halves[0][digits], halves[1][digits]) =
            ((high * scale).to_bits(), (low * scale).to_bits());
        digits += 1;
    }
    halves
};

/// `10^(width − digits)` for each count of digits.
const fn divisors(width: usize) -> [u64; 16] {
    let mut divisors = [0; 16];
    let mut digits = 0;
    while digits < 16 {
        divisors[digits] = EXACT_POWERS[width.saturating_sub(digits) % 23].to_bits();
        digits += 1;
    }
    divisors
}

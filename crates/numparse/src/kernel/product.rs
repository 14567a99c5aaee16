//! Multiplies a significand by a power of ten in every lane, and proves the rounding or declines.
//!
//! Up to sixteen digits and without an exponent, both are exact f64s and one division rounds
//! correctly. Otherwise each is held as a sum of two f64s.
//!
//! # The error bound
//!
//! Let u = 2^-53. The significand is Y = y + y′ + ε, with |y′| ≤ 3uy and |ε| ≤ 3u²y. The power,
//! scaled into [1, 2), is P = p + p′ + δ: p is its first 53 bits, 0 ≤ p′ < 2u its next 53, and
//! |δ| < 2u². With each line rounded once:
//!
//! ```text
//! r = y·p
//! e = y·p − r      exact
//! s = y′·p + e     |s| ≤ 4u·r, so the error is at most 4u²r
//! t = y·p′ + s     |t| ≤ 6u·r, so the error is at most 6u²r
//! ```
//!
//! The terms left out are y′p′ ≤ 6u²r, Yδ ≤ 2u²r and εP ≤ 3u²r. So |YP − (r + t)| ≤ 21u²r, to first
//! order. The margin is m = 2^-100·r = 64u²r, and rounding t ± m loses at most 7u²r more of it. Hence
//! r + (t − m) ≤ YP ≤ r + (t + m). Rounding is monotonic, so if the two sums round to the same f64,
//! YP does too. They differ only at a tie or within about 2^-47 of a unit from one.
//!
//! Y is 0 or in [1, 10^32), so nothing above overflows or underflows. The power's binary exponent
//! is added afterwards, as an integer, and a result that is not normal is declined.

use super::bundle::Checked;
use crate::arch::lanes::{Cpu, Lanes};
use crate::convert::EXACT_POWERS;
use crate::convert::powers::{EXCESS, HIGH, SMALLEST};
use crate::convert::scale::{LOG2_10, binary_exponent};
use crate::describe::layout::Layout;

/// A number of `8 × WORDS` digits: the y and y′ of the error bound.
#[derive(Clone, Copy)]
pub(super) struct Significand<C: Cpu, const WORDS: usize> {
    cpu: C,
    high: C::Lanes,
    /// Zero unless there are more than two words.
    low: C::Lanes,
}

impl<C: Cpu, const WORDS: usize> Significand<C, WORDS> {
    /// Joins parts of eight digits each, the most significant first. If there are two, the last
    /// digit must be zero: the number is then even and below 10^16 < 2^54, and so one exact f64.
    ///
    /// With more, each step's rounding error is an integer of at most 2^53, which is found exactly
    /// and is at most u·y. `low` sums those, and only the last of three such sums can round.
    #[inline(always)]
    pub(super) fn new(cpu: C, parts: [C::Lanes; WORDS]) -> Self {
        let (mut high, mut low, step) = (to_float(cpu, parts[0]), cpu.splat(0), splat(cpu, 1e8));
        for (at, part) in parts.into_iter().enumerate().skip(1) {
            let part = to_float(cpu, part);
            let sum = high.mul_add(step, part);
            if WORDS > 2 {
                let error = high.mul_sub(step, sum).float_add(part);
                low = if at == 1 { error } else { low.mul_add(step, error) };
            }
            high = sum;
        }
        Self { cpu, high, low }
    }

    /// The f64 when the point follows the first `digits` digits, of which there are at most 15.
    #[inline(always)]
    pub(super) fn with_point_after(self, digits: &C::Lanes) -> Checked<C::Lanes> {
        let cpu = self.cpu;
        if WORDS <= 2 {
            let divisor = cpu.look_up(&const { divisors(8 * WORDS) }, digits);
            return Checked { value: self.high.float_div(divisor), faults: cpu.splat(0) };
        }
        let [high, low] = &const { reciprocals(8 * WORDS) };
        self.times([cpu.look_up(high, digits), cpu.look_up(low, digits)])
    }

    /// The count of digits before the point that the table's first power is for.
    const LOWEST: i64 = SMALLEST + 8 * WORDS as i64;

    /// `digits`, with a fault and a zero wherever [`Self::scaled`] has no power for it.
    #[inline(always)]
    pub(super) fn within_table(cpu: C, digits: C::Lanes) -> Checked<C::Lanes> {
        let faults = outside(
            cpu,
            digits,
            Self::LOWEST as u64,
            (Self::LOWEST + HIGH.len() as i64 - 1) as u64,
        );
        Checked { value: digits.and_not(faults), faults }
    }

    /// The f64 for any `digits` that are [within the table](Self::within_table), even negative ones.
    #[inline(always)]
    pub(super) fn scaled(self, digits: &C::Lanes) -> Checked<C::Lanes> {
        let cpu = self.cpu;
        let product = self.times(cpu.gather(|lane| {
            let row = digits.lane(lane).wrapping_sub(Self::LOWEST as u64) as usize;
            &POWERS[row.min(POWERS.len() - 1)]
        }));
        let index = digits.sub(cpu.splat(Self::LOWEST as u64));

        // `binary_exponent`, with `BIAS` added so that the shifted number is not negative.
        const BIAS: i64 = 2048;
        let offset = cpu.splat((SMALLEST * LOG2_10 + (BIAS << 16)) as u64);
        let biased = index.mul_low(cpu.splat(LOG2_10 as u64)).add(offset).shr(16);
        let shift = biased.sub(cpu.splat(BIAS as u64));
        let field = product.value.shr(52).add(shift);
        let abnormal = outside(cpu, field, 1, 2046);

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
        if WORDS > 2 {
            rest = self.low.mul_add(power, rest);
        }
        rest = self.high.mul_add(power_low, rest);
        let above = product.float_add(product.mul_add(splat(self.cpu, MARGIN), rest));
        let below = product.float_add(product.mul_add(splat(self.cpu, -MARGIN), rest));
        Checked { value: above, faults: above.xor(below) }
    }
}

/// The vector form of `convert::narrow`, which gives the reasoning. A result that is neither normal
/// nor zero is declined.
#[inline(always)]
pub(super) fn narrow<C: Cpu>(cpu: C, wide: Checked<C::Lanes>, layout: Layout) -> Checked<C::Lanes> {
    let dropped = f64::MANTISSA_DIGITS - layout.precision;
    let (zero, half) = (cpu.splat(0), cpu.splat(1 << (dropped - 1)));
    let on_midpoint = wide.value.and(cpu.splat((1 << dropped) - 1)).eq(half);
    let bits = wide.value.add(half).shr(dropped).sub(cpu.splat(layout.change_of_bias()));
    let abnormal = outside(cpu, bits, layout.min_normal() as u64, layout.infinity() as u64 - 1);
    let is_zero = wide.value.eq(zero);
    Checked {
        value: bits.and_not(is_zero),
        faults: wide.faults.or(on_midpoint).or(abnormal.and_not(is_zero)),
    }
}

/// A mask of the lanes that are not from `min` to `max`, all taken as signed.
#[inline(always)]
fn outside<C: Cpu>(cpu: C, lanes: C::Lanes, min: u64, max: u64) -> C::Lanes {
    cpu.splat(min).gt(lanes).or(lanes.gt(cpu.splat(max)))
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

/// The two halves of `10^(digits − width)` for each count of digits, with the binary exponent applied.
const fn reciprocals(width: usize) -> [[u64; 16]; 2] {
    let mut halves = [[0; 16]; 2];
    let mut digits = 0;
    while digits < 16 {
        let exponent = digits as i64 - width as i64;
        let ([high, low], scale) = (split_power(exponent), power_of_two(binary_exponent(exponent)));
        (halves[0][digits], halves[1][digits]) =
            ((high * scale).to_bits(), (low * scale).to_bits());
        digits += 1;
    }
    halves
}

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

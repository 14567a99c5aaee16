//! Multiplies a significand by a power of ten in every lane, and proves the rounding or declines.
//!
//! Up to sixteen digits and without an exponent, both are exact f64s and one division rounds
//! correctly. Otherwise each is held as a sum of two f64s.
//!
//! # The error bound
//!
//! Let u = 2^-53. The significand is Y = y + y′ + ε, with |y′| ≤ 4uy and |ε| ≤ 6u²y. The power,
//! scaled into [1, 2), is P = p + p′ + δ: p is its first 53 bits, 0 ≤ p′ < 2u its next 41, and
//! |δ| < 2^-93 = 8192u². With each product and each sum rounded:
//!
//! ```text
//! r = y·p
//! e = y·p − r      exact
//! s = y′·p + e     the product is at most 4u·r and the sum 5u·r, so the error is at most 9u²r
//! t = y·p′ + s     the product is at most 2u·r and the sum 7u·r, so the error is at most 9u²r
//! ```
//!
//! The terms left out are y′p′ ≤ 8u²r, εP ≤ 6u²r and Yδ ≤ 8192u²r. So |YP − (r + t)| ≤ 8224u²r, to
//! first order. The margin is m = 2^-90·r = 65536u²r, and rounding t ± m loses at most 8u²r more of it.
//! Hence r + (t − m) ≤ YP ≤ r + (t + m). Rounding is monotonic, so if the two sums round to the same
//! f64, YP does too. They differ only at a tie or within about 2^-37 of a unit from one.
//!
//! Y is 0 or in [1, 10^32), so nothing above overflows or underflows. The power's binary exponent
//! is added afterwards, as an integer, and a result that is not normal is declined. It is kept in
//! the twelve bits that p′ leaves free, where it changes p′ by less than the δ above.

use super::bundle::Checked;
use crate::arch::lanes::{Cpu, Lanes};
use crate::convert::EXACT_POWERS;
use crate::convert::powers::{EXCESS, HIGH, SMALLEST};
use crate::convert::scale::binary_exponent;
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
    /// Joins parts of eight digits each, the most significant first. If there are several, the last
    /// digit must be zero: the last two then make an even number below 10^16 < 2^54, which is exact.
    #[inline(always)]
    pub(super) fn new(cpu: C, parts: [C::Lanes; WORDS]) -> Self {
        let mut number = Self { cpu, high: parts[0], low: cpu.splat(0) };
        if let [ref earlier @ .., upper, lower] = parts[..] {
            let last = upper.mul_add(splat(cpu, 1e8), lower);
            match *earlier {
                [] => number.high = last,
                [_] => (number.high, number.low) = append(parts[0], splat(cpu, 1e16), last),
                [first, second, ..] => {
                    let (high, error) = append(first, splat(cpu, 1e8), second);
                    let (high, low) = append(high, splat(cpu, 1e16), last);
                    (number.high, number.low) = (high, error.mul_add(splat(cpu, 1e16), low));
                }
            }
        }
        number
    }

    /// The f64 when the point follows the first `digits` digits, of which there are at most 15.
    #[inline(always)]
    pub(super) fn with_point_after(self, digits: C::Lanes) -> Checked<C::Lanes> {
        let cpu = self.cpu;
        if WORDS <= 2 {
            let divisor = cpu.look_up(&const { divisors(8 * WORDS) }, digits);
            return Checked { value: self.high.float_div(divisor), faults: cpu.splat(0) };
        }
        let [high, low] = &const { reciprocals(8 * WORDS) };
        self.times([cpu.look_up(high, digits), cpu.look_up(low, digits)])
    }

    /// The same for any count of `digits` that fits an `i32`, even a negative one.
    #[inline(always)]
    pub(super) fn scaled(self, digits: C::Lanes) -> Checked<C::Lanes> {
        let cpu = self.cpu;
        let index = digits.sub(cpu.splat((SMALLEST + 8 * WORDS as i64) as u64));
        let power @ [_, low] = cpu.look_up_rows(&POWERS, index);
        let product = self.times(power);
        let is_zero = self.high.eq(cpu.splat(0));
        let value = product.value.add(low.shl(52)).and_not(is_zero);

        // The sign and the exponent hold a sum from −2048 to 2179, modulo 4096. With one added, they
        // read as 2 or more just if it is from 1 to 2046.
        let abnormal = cpu.splat(2 << 52).gt(value.add(cpu.splat(1 << 52)));
        Checked { value, faults: product.faults.or(abnormal.and_not(is_zero)) }
    }

    /// See the module's error bound.
    #[inline(always)]
    fn times(self, [power, power_low]: [C::Lanes; 2]) -> Checked<C::Lanes> {
        const MARGIN: f64 = power_of_two(-90);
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

/// `high × step + part` for integers with `part < step`, and what the rounding of that has lost.
///
/// The loss is found exactly. Each difference on the way is an integer, and one that reaches 2^53 is
/// either even and below 2^54, or a multiple of 2^16 and below 2^56.
#[inline(always)]
fn append<L: Lanes>(high: L, step: L, part: L) -> (L, L) {
    let sum = high.mul_add(step, part);
    (sum, high.mul_sub(step, sum).float_add(part))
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

/// [`split_power`] of every exponent, with the binary exponent in its low twelve bits. The last row
/// stands for all other exponents, and makes every product too small.
static POWERS: [[u8; 16]; HIGH.len() + 1] = {
    const fn row([high, low]: [f64; 2], twos: i64) -> [u8; 16] {
        let low = low.to_bits() & !0xFFF | twos as u64 & 0xFFF;
        ((low as u128) << 64 | high.to_bits() as u128).to_le_bytes()
    }
    let mut rows = [row([1.0, power_of_two(-200)], -2048); HIGH.len() + 1];
    let mut index = 0;
    while index < HIGH.len() {
        let exponent = SMALLEST + index as i64;
        let [high, low] = split_power(exponent);
        // A p′ of zero would turn into a subnormal, which some processors are slow on.
        rows[index] = row([high, low + power_of_two(-200)], binary_exponent(exponent));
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

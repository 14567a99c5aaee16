//! Just enough big-integer arithmetic for one division, on the stack.

use crate::describe::digits::Unrounded;

/// An unsigned integer, least significant limb first. The caller sizes it so that it never fills.
pub(super) struct Big<const LIMBS: usize> {
    /// Zero from `len` on.
    limbs: [u64; LIMBS],
    len: usize,
}

impl<const LIMBS: usize> Big<LIMBS> {
    #[inline]
    pub(super) fn new(value: u64) -> Self {
        let mut big = Self { limbs: [0; LIMBS], len: 0 };
        big.push_carry(value);
        big
    }

    fn push_carry(&mut self, carry: u64) {
        if carry != 0 {
            self.limbs[self.len] = carry;
            self.len += 1;
        }
    }

    fn bit_len(&self) -> usize {
        self.limbs[..self.len].last().map_or(0, |top| 64 * self.len - top.leading_zeros() as usize)
    }

    #[inline]
    pub(super) fn multiply_add(&mut self, factor: u64, addend: u64) {
        let mut carry = addend;
        for limb in &mut self.limbs[..self.len] {
            (*limb, carry) = multiply_add(*limb, factor, carry);
        }
        self.push_carry(carry);
    }

    pub(super) fn multiply_by_power_of_five(&mut self, exponent: u32) {
        /// The largest power of five in a limb.
        const STEP: u32 = 27;
        self.multiply_add(5_u64.pow(exponent % STEP), 0);
        for _ in 0..exponent / STEP {
            self.multiply_add(5_u64.pow(STEP), 0);
        }
    }

    fn shift_left(&mut self, bits: usize) {
        self.multiply_add(1 << (bits % 64), 0);
        let limbs = bits / 64;
        self.limbs.copy_within(..self.len, limbs);
        self.limbs[..limbs].fill(0);
        self.len += limbs;
    }

    /// The leading 127 or 128 bits of `self / divisor`. Both operands are used up.
    pub(super) fn ratio(&mut self, divisor: &mut Self) -> Unrounded {
        // Fill the divisor's `len` limbs to the top bit, and make the dividend 127 bits longer.
        let len = divisor.len.max(self.bit_len().saturating_sub(127).div_ceil(64));
        let divisor_shift = 64 * len - divisor.bit_len();
        let dividend_shift = 64 * len + 127 - self.bit_len();
        divisor.shift_left(divisor_shift);
        self.shift_left(dividend_shift);

        let divisor = &divisor.limbs[..len];
        let high = divide_step(&mut self.limbs[1..len + 2], divisor);
        let low = divide_step(&mut self.limbs[..len + 1], divisor);
        Unrounded {
            significand: u128::from(high) << 64 | u128::from(low),
            exponent: divisor_shift as i64 - dividend_shift as i64,
            sticky: self.limbs[..len].iter().any(|&limb| limb != 0),
        }
    }
}

/// One step of long division: returns the quotient, which must fit a limb, and leaves the remainder
/// in `dividend`. That is one limb longer than `divisor`, whose top bit is set.
fn divide_step(dividend: &mut [u64], divisor: &[u64]) -> u64 {
    let len = divisor.len();
    let top = u128::from(dividend[len]) << 64 | u128::from(dividend[len - 1]);
    // Never too large, and at most 3 too small.
    let mut quotient = (top / (u128::from(divisor[len - 1]) + 1)) as u64;
    subtract_multiple(dividend, divisor, quotient);
    while dividend[len] != 0 || dividend[..len].iter().rev().ge(divisor.iter().rev()) {
        subtract_multiple(dividend, divisor, 1);
        quotient += 1;
    }
    quotient
}

fn subtract_multiple(dividend: &mut [u64], divisor: &[u64], factor: u64) {
    let mut carry = 0;
    for (limb, part) in dividend.iter_mut().zip(divisor) {
        let (low, high) = multiply_add(*part, factor, carry);
        let (difference, borrow) = limb.overflowing_sub(low);
        (*limb, carry) = (difference, high + u64::from(borrow));
    }
    dividend[divisor.len()] -= carry;
}

/// The low and the high limb of `limb × factor + carry`.
#[inline(always)]
fn multiply_add(limb: u64, factor: u64, carry: u64) -> (u64, u64) {
    let wide = u128::from(limb) * u128::from(factor) + u128::from(carry);
    (wide as u64, (wide >> 64) as u64)
}

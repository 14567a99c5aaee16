//! Integers that are written as a [mantissa](super::mantissa): fixed point, and those with groups.
//!
//! The scale and the exponent move the point. The words then start with the digits before it. Each
//! word is shifted until its share of those ends it, and the shares are joined. For `12345678.905`
//! at a scale of 2:
//!
//! ```text
//! words       1 2 3 4 5 6 7 8   9 0 5 0 0 0 0 0
//! kept        1 2 3 4 5 6 7 8   0 0 0 0 0 0 9 0     12345678 × 10^2 + 90
//! dropped     0 0 0 0 0 0 0 0   0 0 5 0 0 0 0 0     decides the rounding
//! ```

use super::bundle::{Bundle, Checked, Converter, Halfway, combine, multiply, places};
use super::integer::Limits;
use super::mantissa::Marks;
use crate::arch::lanes::{Cpu, Lanes};
use crate::arch::word::each;
use crate::describe::digits::POWERS;
use crate::describe::rounding::Rounding;

/// Any number of this many digits fits a lane, even after it is rounded up.
const MOST_DIGITS: u32 = 19;

pub(super) struct Fixed {
    pub(super) marks: Marks,
    pub(super) limits: Limits,
    /// Without one, a field may have no point.
    pub(super) scale: Option<i8>,
    pub(super) rounding: Option<Rounding>,
}

impl Fixed {
    /// The words must hold the longest field, and also the zeros that moving the point adds to it.
    pub(super) fn bytes_needed(&self, longest: u32, has_exponents: bool) -> u32 {
        let added = if has_exponents { MOST_DIGITS } else { self.scale.unwrap_or(0).max(0) as u32 };
        longest.max((longest + added).min(MOST_DIGITS + 1))
    }
}

impl Converter for Fixed {
    const CAPACITIES: &[u32] = &[8, 16, 24, 31];

    #[inline(always)]
    fn load<C: Cpu, const WORDS: usize>(
        &self,
        bundle: Bundle<'_, C>,
    ) -> Option<Halfway<C::Lanes, WORDS>> {
        Some(self.marks.load(bundle))
    }

    #[inline(always)]
    fn amend<C: Cpu, const WORDS: usize>(&self, cpu: C, all: &mut [Halfway<C::Lanes, WORDS>]) {
        self.marks.amend(cpu, all);
    }

    #[inline(always)]
    fn finish<C: Cpu, const WORDS: usize>(
        &self,
        cpu: C,
        digits: &Halfway<C::Lanes, WORDS>,
    ) -> Checked<C::Lanes> {
        let (zero, one, eight) = (cpu.splat(0), cpu.splat(1), cpu.splat(8));
        let Halfway { words, whole_len, fraction_len, signs, .. } = *digits;
        let whole_len = whole_len.add(cpu.splat(self.scale.unwrap_or(0) as u64));
        let is_outside = zero
            .gt(whole_len)
            .or(whole_len.gt(cpu.splat(8 * WORDS as u64)))
            .or(whole_len.add(signs.signed).gt(cpu.splat(MOST_DIGITS.into())));
        let mut faults = is_outside.or(if self.scale.is_none() { fraction_len } else { zero });
        let whole_len = whole_len.and_not(is_outside);

        let (mut value, mut next_digit, mut later_digits) = (zero, zero, zero);
        for (at, word) in words.into_iter().enumerate() {
            let share = whole_len.saturating_sub_bytes(cpu.splat(8 * at as u64)).min(eight);
            let kept = combine(cpu, word.shl_each(eight.sub(share).shl(3))).value;
            let power = cpu.look_up(POWERS.first_chunk().expect("there are twenty"), share);
            value = if at == 0 { kept } else { multiply(value, power).add(kept) };
            faults = faults.or(word.saturating_sub_bytes(cpu.splat(each(9))));

            let (places, point) = (places(cpu, at), whole_len.spread());
            next_digit = next_digit.or(word.and(places.eq_bytes(point)));
            later_digits = later_digits.or(word.and(places.gt_bytes(point)));
        }

        // The vector form of `Rounding::goes_up`.
        if let Some(rounding) = self.rounding {
            let mut dropped = next_digit.sum_bytes().shl(1).add(one.and_not(later_digits.eq(zero)));
            if rounding == Rounding::NearestEven {
                dropped = dropped.add(value.and(one));
            }
            let [above, below] =
                [false, true].map(|negative| rounding.tolerance(negative).0.into());
            value =
                value.sub(dropped.gt(signs.negative.select(cpu.splat(below), cpu.splat(above))));
        } else {
            faults = faults.or(next_digit).or(later_digits);
        }
        self.limits.apply(cpu, signs.negative, Checked { value, faults })
    }
}

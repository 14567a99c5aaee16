//! Floats: a [mantissa](super::mantissa) and an exponent, which [`product`] multiplies.

use super::bundle::{Bundle, Checked, Converter, Halfway, combine};
use super::mantissa::Marks;
use super::product::{self, Significand};
use crate::arch::lanes::{Cpu, Lanes};
use crate::describe::layout::Layout;

pub(super) struct Floats {
    pub(super) marks: Marks,
    pub(super) layout: Layout,
    pub(super) has_exponents: bool,
}

impl Converter for Floats {
    /// From two words on, the last byte is kept spare, for the reason that [`Significand::new`] gives.
    const CAPACITIES: &[u32] = &[8, 15, 23, 31];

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
        let (mut parts, mut faults) = (digits.words, cpu.splat(0));
        for part in &mut parts {
            let combined = combine(cpu, *part);
            (*part, faults) = (combined.value.to_float(), faults.or(combined.faults));
        }
        let significand = Significand::<C, WORDS>::new(cpu, parts);
        let mut result =
            if self.has_exponents || WORDS > 2 && digits.whole_len.gt(cpu.splat(15)).bits() != 0 {
                significand.scaled(digits.whole_len)
            } else {
                significand.with_point_after(digits.whole_len)
            };
        if self.layout.precision < f64::MANTISSA_DIGITS {
            result = product::narrow(cpu, result, self.layout);
        }
        let sign = digits.signs.negative.and(cpu.splat(1 << self.layout.sign_position()));
        Checked { value: result.value.or(sign), faults: faults.or(result.faults) }
    }
}

//! Floats: a [mantissa](super::mantissa) and an exponent, which [`product`] multiplies.

use super::bundle::{Bundle, Checked, Converter, Digits, combine};
use super::mantissa::{Mantissas, Marks};
use super::product::{self, Significand};
use crate::arch::lanes::{Cpu, Lanes};
use crate::describe::layout::Layout;

pub(super) struct Floats {
    pub(super) marks: Marks,
    pub(super) layout: Layout,
    pub(super) has_exponents: bool,
}

impl Converter for Floats {
    /// Two words keep their last byte spare, for the reason that [`Significand::new`] gives.
    const CAPACITIES: &[u32] = &[8, 15, 24, 31];

    #[inline(always)]
    fn read<C: Cpu, const WORDS: usize>(
        &self,
        bundle: Bundle<'_, C>,
    ) -> Option<Digits<C::Lanes, WORDS>> {
        let cpu = bundle.cpu;
        let Mantissas { signs, mut words, mut whole_len, mut faults, .. } =
            Mantissas::read(bundle, self.marks);
        for word in &mut words {
            let combined = combine(cpu, *word);
            (*word, faults) = (combined.value, faults.or(combined.faults));
        }
        if let Some(exponents) = bundle.exponents {
            let moved =
                Significand::<C, WORDS>::within_table(cpu, whole_len.add(cpu.load(exponents)));
            (whole_len, faults) = (moved.value, faults.or(moved.faults));
        }
        Some(Digits { words, whole_len, negative: signs.negative, faults })
    }

    #[inline(always)]
    fn finish<C: Cpu, const WORDS: usize>(
        &self,
        cpu: C,
        digits: &Digits<C::Lanes, WORDS>,
    ) -> Checked<C::Lanes> {
        let significand = Significand::<C, WORDS>::new(cpu, digits.words);
        let mut result =
            if self.has_exponents || WORDS > 2 && digits.whole_len.gt(cpu.splat(15)).bits() != 0 {
                significand.scaled(&digits.whole_len)
            } else {
                significand.with_point_after(&digits.whole_len)
            };
        if self.layout.precision < f64::MANTISSA_DIGITS {
            result = product::narrow(cpu, result, self.layout);
        }
        let sign = digits.negative.and(cpu.splat(1 << self.layout.sign_position()));
        Checked { value: result.value.or(sign), ..result }
    }
}

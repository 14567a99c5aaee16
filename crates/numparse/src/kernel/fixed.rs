//! Integers that are written as a [mantissa](super::mantissa): those with group marks.
//!
//! The words start with the digits that are wanted. Each is shifted until its share of them ends
//! it, and the shares are joined. For ten digits:
//!
//! ```text
//! words       1 2 3 4 5 6 7 8   9 0 0 0 0 0 0 0
//! shifted     1 2 3 4 5 6 7 8   0 0 0 0 0 0 9 0     12345678 × 10^2 + 90
//! ```

use super::bundle::{Bundle, Checked, Converter, Digits, combine, multiply};
use super::integer::Limits;
use super::mantissa::{Mantissas, Marks};
use crate::arch::lanes::{Cpu, Lanes};
use crate::describe::digits::POWERS;

pub(super) struct Fixed {
    pub(super) marks: Marks,
    pub(super) limits: Limits,
}

impl Converter for Fixed {
    const CAPACITIES: &[u32] = &[8, 16, 24, 31];

    #[inline(always)]
    fn read<C: Cpu, const WORDS: usize>(
        &self,
        bundle: Bundle<'_, C>,
    ) -> Option<Digits<C::Lanes, WORDS>> {
        let Mantissas { signs, words, whole_len, has_point, faults } =
            Mantissas::read(bundle, self.marks);
        let too_long = whole_len.add(signs.signed).gt(bundle.cpu.splat(u64::MAX.ilog10().into()));
        Some(Digits {
            words,
            whole_len,
            negative: signs.negative,
            faults: faults.or(has_point).or(too_long),
        })
    }

    #[inline(always)]
    fn finish<C: Cpu, const WORDS: usize>(
        &self,
        cpu: C,
        digits: &Digits<C::Lanes, WORDS>,
    ) -> Checked<C::Lanes> {
        let (mut value, mut faults, eight) = (cpu.splat(0), cpu.splat(0), cpu.splat(8));
        for (at, word) in digits.words.into_iter().enumerate() {
            let share = digits.whole_len.saturating_sub_bytes(cpu.splat(8 * at as u64)).min(eight);
            let part = combine(cpu, word.shl_each(eight.sub(share).shl(3)));
            let power = cpu.look_up(POWERS.first_chunk().expect("there are twenty"), &share);
            value = if at == 0 { part.value } else { multiply(value, power).add(part.value) };
            faults = faults.or(part.faults);
        }
        self.limits.apply(cpu, digits.negative, Checked { value, faults })
    }
}

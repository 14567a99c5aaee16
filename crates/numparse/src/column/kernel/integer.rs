//! The integer kernel: a sign and up to twenty digits, read as words that end where the field does.

use super::digits::{
    Checked, Converter, Group, any_above, combine, each_group, last_values, signs,
};
use super::lanes::{Cpu, Lanes};
use crate::column::batch::Batch;

#[inline(always)]
pub(super) fn convert<C: Cpu>(cpu: C, text: &[u8], max: u64, signed: bool, batch: &mut Batch) {
    each_group(cpu, text, batch, Integers { max, signed });
}

struct Integers {
    max: u64,
    signed: bool,
}

impl<C: Cpu> Converter<C> for Integers {
    #[inline(always)]
    fn convert(&self, group: Group<'_, C>) -> Checked<C::Lanes> {
        let cpu = group.cpu;
        let lengths = group.lengths;
        let (negative, has_sign) = signs(cpu, group.at_start::<0>()[0]);
        let count = lengths.add(has_sign);
        let scale = cpu.splat(100_000_000);

        let [middle, low] = group.at_end::<-16>();
        let Checked { mut value, mut faults } = combine(cpu, last_values(cpu, low, count, 0));
        if any_above(cpu, lengths, 8) {
            let mut upper = combine(cpu, last_values(cpu, middle, count, 8));
            if any_above(cpu, lengths, 16) {
                let high = combine(cpu, last_values(cpu, group.at_end::<-24>()[0], count, 16));
                // Below this, sixteen more digits cannot overflow.
                let too_large = high.value.gt(cpu.splat(u64::MAX / 10_u64.pow(16) - 1));
                upper.faults =
                    upper.faults.or(high.faults).or(too_large).or(count.gt(cpu.splat(24)));
                upper.value = upper.value.add(high.value.mul_low(scale));
                value = value.add(upper.value.shr(32).mul_low(scale).shl(32));
            }
            value = value.add(upper.value.mul_low(scale));
            faults = faults.or(upper.faults);
        }

        // Flipping the top bits makes the comparison unsigned. A type's minimum is declined.
        let top = 1 << 63;
        let out_of_range = value.xor(cpu.splat(top)).gt(cpu.splat(self.max ^ top));
        let bad_sign = negative.and(cpu.splat(u64::from(!self.signed)));
        let no_digits = cpu.splat(1).gt(count);
        Checked {
            value: value.negate_where(negative),
            faults: faults.or(out_of_range).or(bad_sign).or(no_digits),
        }
    }
}

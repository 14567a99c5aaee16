//! The float kernel: text to a significand and a power of ten, which [`product`] multiplies.
//!
//! A mantissa is loaded as one, two or three words from its *start*. The sign becomes a leading
//! zero, the digits after the point move down a byte to close the gap, and what lies past the end
//! becomes trailing zeros. The words then hold a number of exactly 8, 16 or 24 digits, and only the
//! count of digits before the point is needed to scale it.

use super::digits::{
    Checked, Converter, Group, any_above, combine, each_group, last_values, signs,
};
use super::lanes::{Cpu, Lanes};
use super::product::{self, Significand};
use crate::column::batch::Batch;
use crate::scan::word::each;

/// Fills `batch` with the bits of f64s, or of f32s if `NARROW`.
#[inline(always)]
pub(super) fn convert<C: Cpu, const NARROW: bool>(
    cpu: C,
    text: &[u8],
    point: u8,
    batch: &mut Batch,
) {
    // Looking for exponents costs a third more, so a sample decides. Where it has none, the few
    // fields that do are declined.
    let mut letters = 0;
    for block in text.as_chunks().0.iter().take(4) {
        letters |= cpu.matches(block, *b"eE");
    }
    if letters != 0 {
        each_group(cpu, text, batch, Floats::<NARROW, true> { point });
    } else {
        each_group(cpu, text, batch, Floats::<NARROW, false> { point });
    }
}

struct Floats<const NARROW: bool, const EXPONENTS: bool> {
    point: u8,
}

impl<C: Cpu, const NARROW: bool, const EXPONENTS: bool> Converter<C> for Floats<NARROW, EXPONENTS> {
    #[inline(always)]
    fn convert(&self, group: Group<'_, C>) -> Checked<C::Lanes> {
        let (mut lengths, mut exponent) = (group.lengths, None);
        if EXPONENTS {
            let (found, len) = trailing_exponent(group, lengths);
            (lengths, exponent) = (lengths.sub(len), Some(found));
        }
        if any_above(group.cpu, lengths, 15) {
            self.in_words::<C, 3>(group, lengths, exponent)
        } else if EXPONENTS || any_above(group.cpu, lengths, 8) {
            self.in_words::<C, 2>(group, lengths, exponent)
        } else {
            self.in_words::<C, 1>(group, lengths, exponent)
        }
    }
}

impl<const NARROW: bool, const EXPONENTS: bool> Floats<NARROW, EXPONENTS> {
    /// Converts mantissas of these `lengths`. With more than one word, the last byte must be spare,
    /// so that the significand is a multiple of ten; [`Significand`] relies on that.
    #[inline(always)]
    fn in_words<C: Cpu, const WORDS: usize>(
        &self,
        group: Group<'_, C>,
        lengths: C::Lanes,
        exponent: Option<Checked<C::Lanes>>,
    ) -> Checked<C::Lanes> {
        let cpu = group.cpu;
        let (zero, ones) = (cpu.splat(0), cpu.splat(u64::MAX));
        let [first, second] = group.at_start::<0>();
        let third = if WORDS == 3 { group.at_start::<8>()[1] } else { zero };
        let (negative, has_sign) = signs(cpu, first);

        let (mut values, mut past_end) = ([zero; 4], [zero; 3]);
        for (at, word) in [first, second, third].into_iter().enumerate().take(WORDS) {
            let inside = lengths.shl(3).saturating_sub_bytes(cpu.splat(64 * at as u64));
            past_end[at] = ones.shl_each(inside);
            values[at] = word.xor(cpu.splat(each(b'0'))).and_not(past_end[at]);
        }
        values[0] = values[0].and_not(has_sign.shr(56));

        let mut faults = if WORDS == 3 { lengths.gt(cpu.splat(23)) } else { zero };
        let (mut parts, mut whole_digits, mut no_point_yet) = ([zero; 3], zero, ones);
        for at in 0..WORDS {
            let stops = values[at].eq_bytes(cpu.splat(each(self.point ^ b'0'))).or(past_end[at]);
            let whole = stops.add(ones).and_not(stops).and(no_point_yet);
            no_point_yet = whole.eq(ones);
            whole_digits = whole_digits.add(whole.and(cpu.splat(each(1))));
            // A second point survives this, and is a fault.
            let moved = values[at].shr(8).or(values[at + 1].shl(56));
            let part = combine(cpu, whole.select(values[at], moved));
            (parts[at], faults) = (part.value, faults.or(part.faults));
        }
        let whole_digits = whole_digits.sum_bytes();
        // Adding a mask subtracts one.
        let digits = lengths.add(has_sign).add(lengths.gt(whole_digits));
        faults = faults.or(cpu.splat(1).gt(digits));

        let significand = Significand::<C, WORDS>::new(cpu, parts);
        let mut result = match exponent {
            None if WORDS < 3 || !any_above(cpu, whole_digits, 15) => {
                significand.with_point_after(whole_digits)
            }
            None => significand.scaled(whole_digits),
            Some(exponent) => {
                faults = faults.or(exponent.faults);
                significand.scaled(whole_digits.add(exponent.value))
            }
        };
        if NARROW {
            result = product::narrow(cpu, result);
        }
        let sign = cpu.splat(if NARROW { 1 << 31 } else { 1 << 63 });
        Checked { value: result.value.or(negative.and(sign)), faults: faults.or(result.faults) }
    }
}

/// The value and the length of an exponent within each field's last eight bytes, or two zeros.
#[inline(always)]
fn trailing_exponent<C: Cpu>(
    group: Group<'_, C>,
    lengths: C::Lanes,
) -> (Checked<C::Lanes>, C::Lanes) {
    let cpu = group.cpu;
    let zero = cpu.splat(0);
    let values = last_values(cpu, group.at_end::<-16>()[1], lengths, 0);
    let letters = values.and_not(cpu.splat(each(0x20))).eq_bytes(cpu.splat(each(b'e' ^ b'0')));

    let from_letter = zero.sub(letters).or(letters);
    let after_letter = from_letter.shl(8);
    let sign_place = after_letter.and_not(from_letter.shl(16));
    let minus = values.eq_bytes(cpu.splat(each(b'-' ^ b'0'))).and(sign_place);
    let plus = values.eq_bytes(cpu.splat(each(b'+' ^ b'0'))).and(sign_place);
    let digits = after_letter.and_not(minus.or(plus));

    let magnitude = combine(cpu, values.and(digits));
    let exponent = Checked {
        // A sign is never in the top byte of an exponent with digits, so `minus` is positive.
        value: magnitude.value.negate_where(minus.gt(zero)),
        faults: magnitude.faults.or(letters.and(digits.eq(zero))),
    };
    (exponent, from_letter.and(cpu.splat(each(1))).sum_bytes())
}

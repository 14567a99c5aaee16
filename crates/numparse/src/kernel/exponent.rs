//! The pass that reads an exponent within each field's last eight bytes. For `6.02e+23`:
//!
//! ```text
//! last word       6 . 0 2 e + 2 3
//! letters         0 0 0 0 1 0 0 0
//! from letter     0 0 0 0 1 1 1 1     its length is taken off the mantissa's
//! sign's place    0 0 0 0 0 1 0 0
//! digits          0 0 0 0 0 0 1 1
//! ```
//!
//! A malformed exponent stays part of the mantissa, whose letter then gets the field declined.

use super::batch::Batch;
use super::bundle::{combine, count_bytes, last_values};
use crate::arch::lanes::{Cpu, Job, Lanes};
use crate::arch::word::each;

pub(super) struct Exponents<'a> {
    pub(super) text: &'a [u8],
    pub(super) batch: &'a mut Batch,
}

impl Job for Exponents<'_> {
    /// Whether any field had an exponent.
    type Output = bool;

    #[inline(always)]
    fn run<C: Cpu>(self, cpu: C) -> bool {
        let Self { text, batch } = self;
        let (zero, mut all_lengths) = (cpu.splat(0), cpu.splat(0));
        for first in batch.firsts::<C>() {
            let ends = batch.ends.load(cpu, first);
            let (mut value, mut len) = (zero, zero);
            if let Some(rows) = batch.ends.rows::<C, 16, 0>(text, first) {
                let last_word = cpu.gather(|lane| rows.get::<-16>(lane))[1];
                let lengths = ends.sub(batch.starts.load(cpu, first));
                (value, len) = exponent(cpu, last_values(cpu, last_word, lengths, 0));
            }
            value.store(&mut batch.lanes[first..]);
            batch.mantissa_ends.store::<C>(first, ends.sub(len));
            all_lengths = all_lengths.or(len);
        }
        all_lengths.gt(zero).bits() != 0
    }
}

/// The value and the length of the exponent that each word of digit values ends with. Without a
/// sound one, the length is zero, and so is the value unless the word has a letter.
#[inline(always)]
fn exponent<C: Cpu>(cpu: C, values: C::Lanes) -> (C::Lanes, C::Lanes) {
    const LOWER_CASE: u8 = 0x20;
    let zero = cpu.splat(0);
    let letters =
        values.and_not(cpu.splat(each(LOWER_CASE))).eq_bytes(cpu.splat(each(b'e' ^ b'0')));

    // Negating sets every bit above the lowest that is set.
    let from_letter = zero.sub(letters).or(letters);
    let after_letter = from_letter.shl(8);
    let sign_place = after_letter.and_not(from_letter.shl(16));
    let minus = values.eq_bytes(cpu.splat(each(b'-' ^ b'0'))).and(sign_place);
    let plus = values.eq_bytes(cpu.splat(each(b'+' ^ b'0'))).and(sign_place);
    let digits = after_letter.and_not(minus.or(plus));

    let magnitude = combine(cpu, values.and(digits));
    let is_sound = magnitude.faults.or(digits.eq(zero)).eq(zero);
    // A sign is never in the top byte of an exponent with digits, so `minus` is positive.
    (magnitude.value.negate_where(minus.gt(zero)), count_bytes(cpu, [from_letter]).and(is_sound))
}

//! One vector's worth of fields, and the steps that floats and integers share.

use super::lanes::{Cpu, Lanes};
use crate::arch::Rows;
use crate::column::batch::Batch;
use crate::scan::word::each;

/// The fields that share a vector.
#[derive(Clone, Copy)]
pub(super) struct Group<'a, C: Cpu> {
    pub(super) cpu: C,
    pub(super) lengths: C::Lanes,
    starts: Rows<'a>,
    ends: Rows<'a>,
}

/// A value for each lane, which counts only where `faults` is zero.
#[derive(Clone, Copy)]
pub(super) struct Checked<L> {
    pub(super) value: L,
    pub(super) faults: L,
}

/// Converts one group of fields. A trait and not a closure, which would lose the target features.
pub(super) trait Converter<C: Cpu> {
    fn convert(&self, group: Group<'_, C>) -> Checked<C::Lanes>;
}

/// Runs `converter` over a batch.
#[inline(always)]
pub(super) fn each_group<C: Cpu>(
    cpu: C,
    text: &[u8],
    batch: &mut Batch,
    converter: impl Converter<C>,
) {
    batch.declined.fill(0);
    for first in (0..batch.len).step_by(C::LANES) {
        let (Some(starts), Some(ends)) =
            (batch.starts[first..].first_chunk(), batch.ends[first..].first_chunk())
        else {
            unreachable!("a batch has room for a vector after its last field");
        };
        let mut accepted = 0;
        // A group near either end of the text is declined, so that no load leaves the text.
        if let Some(start_rows) = Rows::new(text, &starts[..C::LANES])
            && let Some(end_rows) = Rows::new(text, &ends[..C::LANES])
        {
            let lengths = cpu.widen(ends).sub(cpu.widen(starts));
            let group = Group { cpu, lengths, starts: start_rows, ends: end_rows };
            let Checked { value, faults } = converter.convert(group);
            batch.lanes[first..first + C::LANES].copy_from_slice(&value.to_array()[..C::LANES]);
            accepted = faults.eq(cpu.splat(0)).bits();
        }
        batch.declined[first / 64] |= (u64::from(accepted) ^ ((1 << C::LANES) - 1)) << (first % 64);
    }
}

impl<C: Cpu> Group<'_, C> {
    /// The two words that begin `SHIFT` bytes from each field's start.
    #[inline(always)]
    pub(super) fn at_start<const SHIFT: isize>(self) -> [C::Lanes; 2] {
        self.cpu.gather(|lane| self.starts.get::<SHIFT>(lane))
    }

    /// The two words that begin `SHIFT` bytes from each field's end.
    #[inline(always)]
    pub(super) fn at_end<const SHIFT: isize>(self) -> [C::Lanes; 2] {
        self.cpu.gather(|lane| self.ends.get::<SHIFT>(lane))
    }
}

/// Whether any lane of `lengths` is above `limit`.
#[inline(always)]
pub(super) fn any_above<C: Cpu>(cpu: C, lengths: C::Lanes, limit: u64) -> bool {
    lengths.gt(cpu.splat(limit)).bits() != 0
}

/// Masks of the lanes whose first byte is a minus, and of those where it is either sign.
#[inline(always)]
pub(super) fn signs<C: Cpu>(cpu: C, first_word: C::Lanes) -> (C::Lanes, C::Lanes) {
    let first = first_word.and(cpu.splat(0xFF));
    let negative = first.eq(cpu.splat(b'-'.into()));
    (negative, negative.or(first.eq(cpu.splat(b'+'.into()))))
}

/// The digit values of the last `count` bytes of each word, behind zeros. `count` is below 32, and
/// the word ends `skip` bytes before the end that it counts from.
#[inline(always)]
pub(super) fn last_values<C: Cpu>(cpu: C, word: C::Lanes, count: C::Lanes, skip: u64) -> C::Lanes {
    let outside = cpu.splat(8 * (8 + skip)).saturating_sub_bytes(count.shl(3));
    word.xor(cpu.splat(each(b'0'))).and(cpu.splat(u64::MAX).shl_each(outside))
}

/// The number that eight digit values make, with a fault wherever one is not a digit.
#[inline(always)]
pub(super) fn combine<C: Cpu>(cpu: C, values: C::Lanes) -> Checked<C::Lanes> {
    Checked {
        value: values.combine_digits(),
        faults: values.saturating_sub_bytes(cpu.splat(each(9))),
    }
}

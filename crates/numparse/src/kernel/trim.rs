//! The pass that takes spaces and tabs off one end of each field, eight at a time.

use super::batch::Batch;
use super::bundle::count_bytes;
use crate::arch::lanes::{Cpu, Job, Lanes};
use crate::arch::word::each;

pub(super) struct Trim<'a, const ENDS: bool> {
    pub(super) text: &'a [u8],
    pub(super) batch: &'a mut Batch,
}

impl<const ENDS: bool> Job for Trim<'_, ENDS> {
    /// Whether any field had a blank there.
    type Output = bool;

    #[inline(always)]
    fn run<C: Cpu>(self, cpu: C) -> bool {
        let Self { text, batch } = self;
        let (zero, mut all_counts) = (cpu.splat(0), cpu.splat(0));
        for first in batch.firsts::<C>() {
            loop {
                let (starts, ends) = (batch.starts.load(cpu, first), batch.ends.load(cpu, first));
                let run = if ENDS {
                    let Some(rows) = batch.ends.rows::<C, 16, 0>(text, first) else { break };
                    last_run(cpu, blanks(cpu, cpu.gather(|lane| rows.get::<-16>(lane))[1]))
                } else {
                    let Some(rows) = batch.starts.rows::<C, 0, 16>(text, first) else { break };
                    first_run(cpu, blanks(cpu, cpu.gather(|lane| rows.get::<0>(lane))[0]))
                };
                let count = count_bytes(cpu, [run]).min(ends.sub(starts));
                if ENDS {
                    batch.ends.store::<C>(first, ends.sub(count));
                } else {
                    batch.starts.store::<C>(first, starts.add(count));
                }
                all_counts = all_counts.or(count);
                if count.eq(cpu.splat(8)).bits() == 0 {
                    break;
                }
            }
        }
        all_counts.gt(zero).bits() != 0
    }
}

#[inline(always)]
fn blanks<C: Cpu>(cpu: C, word: C::Lanes) -> C::Lanes {
    word.eq_bytes(cpu.splat(each(b' '))).or(word.eq_bytes(cpu.splat(each(b'\t'))))
}

/// The set bytes that a mask starts with. Adding one carries through them, and so clears them.
#[inline(always)]
fn first_run<C: Cpu>(cpu: C, mask: C::Lanes) -> C::Lanes {
    mask.and_not(mask.add(cpu.splat(1)))
}

/// The set bytes that a mask ends with. No carry runs that way, so each clear byte is spread over
/// all before it, by one place, then two, then four:
///
/// ```text
/// text          , _ 1 2 . 5 _ _
/// not blank     1 0 1 1 1 1 0 0
/// spread        1 1 1 1 1 1 0 0
/// ```
#[inline(always)]
fn last_run<C: Cpu>(cpu: C, mask: C::Lanes) -> C::Lanes {
    let ones = cpu.splat(u64::MAX);
    let mut spread = mask.xor(ones);
    for bits in [8, 16, 32] {
        spread = spread.or(spread.shr(bits));
    }
    spread.xor(ones)
}

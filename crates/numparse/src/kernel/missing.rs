//! The pass that finds the fields which stand for no value: the empty ones, and certain words.
//!
//! It compares a field's length and its first eight bytes. That settles a word of up to eight. A
//! longer one, which might be a number such as `-9999.9999`, is declined if it may be the same.

use super::batch::{Batch, Bits};
use super::bundle::places;
use crate::arch::lanes::{Cpu, Job, Lanes};

pub(super) struct FindMissing<'a, W> {
    pub(super) text: &'a [u8],
    pub(super) batch: &'a mut Batch,
    pub(super) words: W,
}

impl<'w, W: Iterator<Item = &'w [u8]>> Job for FindMissing<'_, W> {
    type Output = ();

    #[inline(always)]
    fn run<C: Cpu>(self, cpu: C) {
        let Self { text, batch, words } = self;
        let (mut missing, mut unsure) = (Bits::NONE, Bits::NONE);
        for first in batch.firsts::<C>() {
            let is_empty = batch.ends.load(cpu, first).eq(batch.starts.load(cpu, first));
            missing.insert(first, is_empty.bits().into());
        }
        // A word beyond ASCII is no number, so the fields that are such a word are declined already.
        let mut words = words.filter(|word| word.is_ascii()).peekable();
        while words.peek().is_some() {
            let (mut starts, mut count) = ([(0, 0); 8], 0);
            for (start, word) in starts.iter_mut().zip(&mut words) {
                let bytes =
                    word.iter().take(8).rev().fold(0, |bytes, &byte| bytes << 8 | u64::from(byte));
                (*start, count) = ((bytes, word.len() as u64), count + 1);
            }
            for first in batch.firsts::<C>() {
                let Some(rows) = batch.starts.rows::<C, 0, 16>(text, first) else { continue };
                let lengths = batch.ends.load(cpu, first).sub(batch.starts.load(cpu, first));
                let inside = lengths.min(cpu.splat(8)).spread().gt_bytes(places(cpu, 0));
                let bytes = cpu.gather(|lane| rows.get::<0>(lane))[0].and(inside);
                let mut matches = cpu.splat(0);
                for &(start, len) in &starts[..count] {
                    matches =
                        matches.or(bytes.eq(cpu.splat(start)).and(lengths.eq(cpu.splat(len))));
                }
                let is_long = lengths.gt(cpu.splat(8));
                missing.insert(first, matches.and_not(is_long).bits().into());
                unsure.insert(first, matches.and(is_long).bits().into());
                cpu.load(&batch.lanes[first..]).and_not(matches).store(&mut batch.lanes[first..]);
            }
        }
        let all = Bits::first(batch.len);
        batch.missing = missing.and(all);
        batch.declined = batch.declined.or(unsure.and(all)).without(missing);
    }
}

//! The pass that finds the fields which stand for no value.

use super::batch::{Batch, Bits};
use crate::arch::lanes::{Cpu, Job, Lanes};

pub(super) struct Missing<'a> {
    pub(super) batch: &'a mut Batch,
}

impl Job for Missing<'_> {
    type Output = ();

    #[inline(always)]
    fn run<C: Cpu>(self, cpu: C) {
        let Self { batch } = self;
        let mut missing = Bits::NONE;
        for first in batch.firsts::<C>() {
            let is_empty = batch.ends.load(cpu, first).eq(batch.starts.load(cpu, first));
            missing.insert(first, is_empty.bits().into());
        }
        batch.missing = missing.and(Bits::first(batch.len));
        batch.declined = batch.declined.without(missing);
    }
}

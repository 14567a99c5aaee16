//! The vocabulary again, laid out so that all the runs of a window are looked up at once.
//!
//! A vector holds one byte of each run: every first byte, say. A shuffle translates such a vector by
//! a table of 128 bytes. So each spelling has one of 128 *slots*, and each table is a *column* that
//! holds one thing about all of them. A hash picks a run's slot, and the columns confirm it:
//!
//! ```text
//! run                  if    (    fool   ===
//! first byte           i     (    f      =
//! third byte           0     0    o      =       Past its end, a run has zeros.
//! index of last byte   1     0    3      2
//! spelling in slot     if    -    from   ===
//! all columns match    yes   no   no     yes     The others go by their first byte.
//! ```

use super::factors::{LAST_SHIFT, SECOND_SHIFT};
use crate::arch::{Shuffles, Table};
use crate::describe::kind_id::KindId;

/// How many bytes of a spelling are compared.
const COMPARED: usize = 8;

pub(crate) struct Columns {
    // For each first byte:
    /// The id of a run of that one byte.
    alone: Table,
    /// The id of a longer run that has no slot.
    unlisted: Table,
    /// What to add to the [`hash`], so that each spelling gets a slot of its own.
    displacement: Table,

    // For each slot:
    id: Table,
    /// The index of the last byte. An empty slot has one that no run has.
    last: Table,
    bytes: [Table; COMPARED],
}

/// Differs, modulo 128, between any two spellings that start alike.
const fn hash(text: &[u8]) -> usize {
    let last = text.len() - 1;
    ((text[1] as usize) << SECOND_SHIFT) + ((text[last] as usize) << LAST_SHIFT) - last
}

impl Columns {
    /// The ids of the runs in `text` that have these first and last places, below 64.
    #[inline(always)]
    pub(crate) fn look_up<S: Shuffles>(
        &self,
        cpu: S,
        text: &[u8; 64 + COMPARED],
        (starts, lasts): (S::Bytes, S::Bytes),
    ) -> S::Bytes {
        let pick = |skipped: usize, places| {
            cpu.pick(cpu.load(text[skipped..].first_chunk().expect("the text is padded")), places)
        };
        let (first, last) = (pick(0, starts), cpu.subtract(lasts, starts));
        let byte =
            |nth| cpu.select(cpu.places_from(last, nth as u8), pick(nth, starts), cpu.splat(0));
        let mut hash = pick(1, starts);
        for _ in LAST_SHIFT..SECOND_SHIFT {
            hash = cpu.add(hash, hash);
        }
        hash = cpu.add(hash, pick(0, lasts));
        for _ in 0..LAST_SHIFT {
            hash = cpu.add(hash, hash);
        }
        let hash = cpu.subtract(hash, last);
        let slot = cpu.add(hash, cpu.translate(first, &self.displacement));

        let mut misfit = cpu.differ(last, cpu.translate(slot, &self.last), cpu.splat(0));
        for (nth, column) in self.bytes.iter().enumerate() {
            let found = if nth < 2 { pick(nth, starts) } else { byte(nth) };
            misfit = cpu.differ(found, cpu.translate(slot, column), misfit);
        }
        let by_first = cpu.select(
            cpu.places_of(last, 0),
            cpu.translate(first, &self.alone),
            cpu.translate(first, &self.unlisted),
        );
        cpu.select(cpu.places_of(misfit, 0), cpu.translate(slot, &self.id), by_first)
    }

    pub(super) const EMPTY: Self = Self {
        alone: Table([0; _]),
        unlisted: Table([0; _]),
        displacement: Table([0; _]),
        id: Table([0; _]),
        last: Table([u8::MAX; _]),
        bytes: [Table([0; _]); _],
    };

    /// Says what the runs are that start with `first` and have no slot.
    pub(super) const fn set_first(&mut self, first: u8, alone: KindId, unlisted: KindId) {
        self.alone.0[first as usize] = alone.index() as u8;
        self.unlisted.0[first as usize] = unlisted.index() as u8;
    }

    /// Finds slots for all the `spellings` of two bytes or more that start with one byte.
    pub(super) const fn place(&mut self, mut spellings: &[(&[u8], KindId)]) {
        let mut displacement = 0;
        while !self.fits(spellings, displacement) {
            displacement += 1;
            assert!(displacement < 128, "the slots are too full for this hash");
        }
        while let [(text, id), rest @ ..] = spellings {
            let (slot, last) = ((hash(text) + displacement) % 128, text.len() - 1);
            assert!(self.is_free(slot), "two spellings have one hash; run `cargo xtask codegen`");
            self.displacement.0[text[0] as usize] = displacement as u8;
            self.last.0[slot] = last as u8;
            self.id.0[slot] = if last < COMPARED { *id } else { KindId::UNKNOWN }.index() as u8;
            let mut nth = 0;
            while nth < COMPARED && nth <= last {
                self.bytes[nth].0[slot] = text[nth];
                nth += 1;
            }
            spellings = rest;
        }
    }

    const fn fits(&self, spellings: &[(&[u8], KindId)], displacement: usize) -> bool {
        let [(text, _), rest @ ..] = spellings else { return true };
        self.is_free((hash(text) + displacement) % 128) && self.fits(rest, displacement)
    }

    const fn is_free(&self, slot: usize) -> bool {
        self.last.0[slot] == u8::MAX
    }
}

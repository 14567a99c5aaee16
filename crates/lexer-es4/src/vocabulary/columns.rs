//! The vocabulary again, laid out so that AVX-512 looks up all the runs of a window at once. That
//! fills time in which the kernel would wait for the next window's masks, and leaves little to hash.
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
use crate::arch::{Marks, Shuffles, Table, Window};
use crate::describe::kind_id::KindId;

/// How many bytes of a spelling are compared.
const COMPARED: usize = 8;

pub(crate) struct Columns {
    // For each first byte:
    /// The id of a run that has no slot.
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
    /// The ids of the `runs`. Where it takes the hash to be sure, that is the run's first byte.
    #[inline(always)]
    pub(crate) fn look_up(&self, cpu: impl Shuffles, window: &Window, runs: Marks) -> Window {
        let (text, starts) = (cpu.load(window), cpu.places(runs.starts));
        let last = cpu.subtract(cpu.subtract(cpu.places(runs.ends), cpu.splat(1)), starts);
        let pick = |skipped| cpu.pick(text, cpu.add(starts, skipped));
        let first = cpu.pick(text, starts);
        let byte = |nth| cpu.select(cpu.places_from(last, nth), pick(cpu.splat(nth)), cpu.splat(0));
        let mut hash = pick(cpu.splat(1));
        for _ in LAST_SHIFT..SECOND_SHIFT {
            hash = cpu.add(hash, hash);
        }
        hash = cpu.add(hash, pick(last));
        for _ in 0..LAST_SHIFT {
            hash = cpu.add(hash, hash);
        }
        let hash = cpu.subtract(hash, last);
        let slot = cpu.add(hash, cpu.translate(first, &self.displacement));

        let mut misfit = cpu.differ(last, cpu.translate(slot, &self.last), cpu.splat(0));
        for (nth, column) in self.bytes.iter().enumerate() {
            let found = if nth < 2 { pick(cpu.splat(nth as u8)) } else { byte(nth as u8) };
            misfit = cpu.differ(found, cpu.translate(slot, column), misfit);
        }
        let unlisted = cpu.translate(first, &self.unlisted);
        cpu.store(cpu.select(cpu.places_of(misfit, 0), cpu.translate(slot, &self.id), unlisted))
    }

    pub(super) const EMPTY: Self = Self {
        unlisted: Table([0; _]),
        displacement: Table([0; _]),
        id: Table([0; _]),
        last: Table([u8::MAX; _]),
        bytes: [Table([0; _]); _],
    };

    /// Says what the runs are that start with `first` and have no slot. A name is certain then, and must
    /// not keep a first byte that would have it hashed.
    pub(super) const fn set_first(&mut self, first: u8) {
        let id = if first.is_ascii_lowercase() { KindId::IDENTIFIER.index() as u8 } else { first };
        self.unlisted.0[first as usize] = id;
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
            self.id.0[slot] = if last < COMPARED { id.index() as u8 } else { text[0] };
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

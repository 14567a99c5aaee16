//! The kernel's second step: gives their own ids to the runs that a first byte does not tell.
//!
//! Vectors of first bytes and of lengths show which runs may be a keyword, a longer punctuator or a longer
//! number. Only those are hashed:
//!
//! ```text
//! run          if   (   item   ===   n   &&   x   ++>  10
//! first byte   i    (   i      =     n   &    x   +    1
//! length       2    1   4      3     1   2    1   3    2
//! marked       1    0   0      1     0   1    0   1    1      No keyword is an `i` and three more.
//! id           if   (   i      ===   n   &&   x   ++ > NUMBER
//! ```

use core::ops::Range;

use super::batch::{BURST, Batch, CAPACITY, Room};
use crate::Kind;
use crate::arch::{Cpu, Job};
use crate::describe::kind_id::KindId;
use crate::vocabulary::{Vocabulary, length_class};

/// Settles the ids of a batch. It changes none that the scanner has given.
pub(crate) struct LookUp<'a> {
    pub(crate) vocabulary: &'static Vocabulary,
    pub(crate) has_types: bool,
    pub(crate) text: &'a [u8],
    pub(crate) batch: &'a mut Batch,
}

impl Job for LookUp<'_> {
    #[inline(always)]
    fn run(self, cpu: impl Cpu) {
        let Self { vocabulary, has_types, text, batch } = self;
        let Range { start: settled, end: len } = batch.unsettled();
        let blocks = settled / BURST..len.div_ceil(BURST);
        // In a loop of their own, these overlap, and no misprediction waits for one.
        let mut marks = [0; CAPACITY / BURST];
        for block in blocks.clone() {
            let Some(room) = batch.room_at(block * BURST) else { break };
            let new = u64::MAX << settled.saturating_sub(block * BURST)
                & u64::MAX >> ((block + 1) * BURST).saturating_sub(len);
            marks[block] = mark(&room, vocabulary, cpu) & new;
        }
        // Backwards, so that a split moves no run that is yet to be looked up.
        for block in blocks.rev() {
            let Some(room) = batch.room_at(block * BURST) else { break };
            let mut doubts = hash(marks[block], room, text, vocabulary);
            while let Some(nth) = doubts.checked_ilog2() {
                doubts ^= 1 << nth;
                second_look(block * BURST + nth as usize, text, vocabulary, has_types, batch);
            }
        }
        batch.mark_settled();
    }
}

/// The mask of the runs that may need another id than their first byte.
#[inline(always)]
fn mark(room: &Room<'_>, vocabulary: &Vocabulary, cpu: impl Cpu) -> u64 {
    let mut classes = cpu.differences(room.ends, room.starts);
    for class in &mut classes {
        *class = length_class(*class);
    }
    cpu.table_bits(&vocabulary.lengths, &room.firsts.map(|id| id.index() as u8), &classes)
}

/// Gives the `marked` runs their ids. Returns the mask of those that take a second look.
#[inline(always)]
fn hash(mut marked: u64, room: Room<'_>, text: &[u8], vocabulary: &Vocabulary) -> u64 {
    let mut doubts = 0;
    while marked != 0 {
        let nth = marked.trailing_zeros() as usize;
        let (start, end) = (room.starts[nth] as usize, room.ends[nth] as usize);
        if let Some(&word) = text.get(start..start + 8).and_then(<[u8]>::first_chunk)
            && let id = vocabulary.look_up(u64::from_le_bytes(word), end.wrapping_sub(start + 1))
            && vocabulary.is_proof_of(id)
        {
            room.firsts[nth] = id;
        } else {
            core::hint::cold_path();
            doubts |= 1 << nth;
        }
        marked &= marked - 1;
    }
    doubts
}

/// Settles a run that the hash has not: a long keyword, `.5`, punctuators side by side, or one at the
/// text's end.
#[cold]
#[inline(never)]
fn second_look(
    mut index: usize,
    text: &[u8],
    vocabulary: &Vocabulary,
    has_types: bool,
    batch: &mut Batch,
) {
    loop {
        let span = batch.get(index).1;
        let run = &text[span.range()];
        let (id, len) = match run {
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (KindId::NUMBER, run.len()),
            [b'a'..=b'z', ..] => (vocabulary.word(run, run.len()), run.len()),
            _ => {
                let first =
                    vocabulary.punctuator(run).expect("each operator character is a punctuator");
                let next = run.get(first.as_str().len()).copied().filter(|_| has_types);
                let first = first.in_typescript(next);
                (KindId::of(Kind::Punctuator(first)), first.as_str().len())
            }
        };
        batch.set_id(index, id);
        if len == run.len() {
            return;
        }
        batch.split(index, span.start + len as u32);
        index += 1;
    }
}

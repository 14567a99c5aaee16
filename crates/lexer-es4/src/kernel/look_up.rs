//! Two ways to make tokens of a window's runs.

use super::Padded;
use super::runs::Cuts;
use crate::arch::Shuffles;
use crate::describe::kind_id::KindId;
use crate::kernel::batch::Room;
use crate::vocabulary::Vocabulary;

pub(super) trait LookUp: Copy {
    /// Writes an id and a span for each run of the window at `offset`. It returns the index of the
    /// first that takes a second look, if any, and may stop there.
    fn look_up(
        self,
        vocabulary: &Vocabulary,
        bytes: &Padded,
        cuts: Cuts,
        offset: u32,
        room: &mut Room<'_>,
    ) -> Option<usize>;
}

#[derive(Clone, Copy)]
pub(super) struct OneByOne;

impl LookUp for OneByOne {
    #[inline(always)]
    fn look_up(
        self,
        vocabulary: &Vocabulary,
        bytes: &Padded,
        Cuts { mut starts, mut lasts }: Cuts,
        offset: u32,
        room: &mut Room<'_>,
    ) -> Option<usize> {
        for nth in 0..starts.count_ones() as usize {
            let (start, last) = (starts.trailing_zeros(), lasts.trailing_zeros());
            let word = u64::from_le_bytes(*bytes[start as usize..].first_chunk()?);
            let id = vocabulary.look_up(word, last.wrapping_sub(start) as usize);
            (room.ids[nth], room.spans[nth]) = (id, [offset + start, offset + last + 1]);
            if !vocabulary.is_proof_of(id) {
                return Some(nth);
            }
            (starts, lasts) = (starts & starts.wrapping_sub(1), lasts & lasts.wrapping_sub(1));
        }
        None
    }
}

#[derive(Clone, Copy)]
pub(super) struct AllAtOnce<S>(pub(super) S);

impl<S: Shuffles> LookUp for AllAtOnce<S> {
    #[inline(always)]
    fn look_up(
        self,
        vocabulary: &Vocabulary,
        bytes: &Padded,
        cuts: Cuts,
        offset: u32,
        room: &mut Room<'_>,
    ) -> Option<usize> {
        let (Self(cpu), runs) = (self, cuts.starts.count_ones() as usize);
        let (starts, lasts) = (cpu.places(cuts.starts), cpu.places(cuts.lasts));
        let ids = vocabulary.columns.look_up(cpu, bytes, (starts, lasts));
        *room.ids = cpu.store(ids).map(KindId::from_index);

        let ends = cpu.add(lasts, cpu.splat(1));
        for (group, spans) in room.spans.as_chunks_mut().0.iter_mut().enumerate() {
            // Formatted code rarely has more than 16 runs, and minified code more than 40.
            if matches!(group, 2 | 5) && runs <= 8 * group {
                break;
            }
            *spans = cpu.pairs(starts, ends, group, offset);
        }
        let unknown = cpu.places_of(ids, KindId::UNKNOWN.index() as u8).trailing_zeros() as usize;
        (unknown < runs).then_some(unknown)
    }
}

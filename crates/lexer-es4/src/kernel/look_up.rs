//! Two ways to make tokens of a window's runs.

use super::Padded;
use super::runs::Cuts;
use crate::arch::ShuffleUnit;
use crate::describe::kind_id::KindId;
use crate::kernel::batch::{BURST, Room};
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
        let mut nth = 0;
        while starts != 0
            && let Some(&word) = bytes[starts.trailing_zeros() as usize..].first_chunk()
        {
            let (start, last) = (starts.trailing_zeros(), lasts.trailing_zeros());
            let id = vocabulary.look_up(u64::from_le_bytes(word), (last - start) as usize);
            room.ids[nth % BURST] = id;
            room.spans[nth % BURST] = [offset + start, offset + last + 1];
            if !vocabulary.is_proof_of(id) {
                return Some(nth);
            }
            (starts, lasts, nth) = (starts & (starts - 1), lasts & lasts.wrapping_sub(1), nth + 1);
        }
        None
    }
}

#[derive(Clone, Copy)]
pub(super) struct AllAtOnce<S>(pub(super) S);

impl<S: ShuffleUnit> LookUp for AllAtOnce<S> {
    #[inline(always)]
    fn look_up(
        self,
        vocabulary: &Vocabulary,
        bytes: &Padded,
        cuts: Cuts,
        offset: u32,
        room: &mut Room<'_>,
    ) -> Option<usize> {
        let (Self(unit), runs) = (self, cuts.starts.count_ones() as usize);
        let (starts, lasts) = (unit.places(cuts.starts), unit.places(cuts.lasts));
        let ids = vocabulary.columns.look_up(unit, bytes, (starts, lasts));
        *room.ids = unit.store(ids).map(KindId::from_index);

        let ends = unit.add(lasts, unit.splat(1));
        for (group, spans) in room.spans.as_chunks_mut().0.iter_mut().enumerate() {
            // Formatted code rarely has more than 16 runs, and minified code more than 40.
            if matches!(group, 2 | 5) && runs <= 8 * group {
                break;
            }
            *spans = unit.pairs(starts, ends, group, offset);
        }
        let unknown = unit.places_of(ids, KindId::UNKNOWN.index() as u8).trailing_zeros() as usize;
        (unknown < runs).then_some(unknown)
    }
}

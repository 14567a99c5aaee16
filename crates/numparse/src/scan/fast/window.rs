//! Loads of a fixed width that stay inside a text, however short it is. Past its end they give zero
//! bytes, which no number holds.

use token_core::CodeUnit;

use crate::arch::{Block, Register};

/// How many code units the fast paths look at. A number must end before the last of them.
pub(crate) const WINDOW: usize = 32;

/// The first sixteen units, unless there are none. Fewer are covered by loads that overlap. For
/// `-12.5e-301`:
///
/// ```text
/// the first eight        - 1 2 . 5 e - 3
/// the last eight             2 . 5 e - 3 0 1
///   less what was read                   0 1
/// ```
#[inline(always)]
pub(in crate::scan) fn head<U: CodeUnit>(units: &[U]) -> Option<Block> {
    if let Some(sixteen) = units.first_chunk() {
        return Some(Block::load(sixteen));
    }
    let len = units.len();
    if let (Some(first), Some(last)) = (units.first_chunk(), units.last_chunk()) {
        return Some(Block::from_overlapping(first, last, 16 - len));
    }
    Some(Block::from_words(under_eight(units)?, 0))
}

#[inline(always)]
fn under_eight<U: CodeUnit>(units: &[U]) -> Option<u64> {
    let len = units.len();
    if let (Some(first), Some(last)) = (units.first_chunk(), units.last_chunk()) {
        let [first, last] = [first, last].map(|four| u64::from(Block::load_four(four)));
        return Some(first | last << (8 * (len - 4)));
    }
    let at = |index: usize| Some(u64::from(units.get(index)?.narrow()) << (8 * index));
    Some(at(0)? | at(len / 2)? | at(len - 1)?)
}

/// The eight units from `offset` on, which is inside the text.
#[inline(always)]
pub(super) fn word_at<U: CodeUnit>(units: &[U], offset: usize) -> Option<u64> {
    let seen = &units[..units.len().min(offset + 8)];
    Some(match seen.last_chunk() {
        Some(eight) => Block::load_eight(eight) >> (8 * (offset + 8 - seen.len())),
        None => under_eight(seen)? >> (8 * offset),
    })
}

/// A bit for each unit from the sixteenth on that is not a digit, and for the end of the text, if
/// the text has sixteen. The block that is loaded for this overlaps the head in a short text.
#[inline(always)]
pub(super) fn later_stops<U: CodeUnit>(units: &[U]) -> Option<u32> {
    let seen = &units[..units.len().min(WINDOW)];
    let stops = Block::load(seen.last_chunk()?).non_digits() | 1 << 16;
    Some(stops >> (WINDOW - seen.len()) << 16)
}

/// The place of the first of `stops`, if there is one inside the window.
#[inline(always)]
pub(super) fn first_stop(stops: u32) -> Option<usize> {
    (stops != 0).then_some(stops.trailing_zeros() as usize)
}

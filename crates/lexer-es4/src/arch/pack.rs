//! [`Cpu::pack`](super::Cpu::pack) by table, for the units that have no instruction for it.
#![allow(unsafe_code)]

use super::{Marks, Packed, Window};

/// So few stretches are listed faster one by one. It is the usual case between long strings or comments.
const FEW: usize = 3;

/// What a unit needs to pack eight bytes at a time.
pub(super) trait Eights: Copy {
    /// `bytes[place]` for each of the `places`, which are below 8.
    fn shuffle(self, bytes: &[u8; 8], places: &[u8; 8]) -> [u8; 8];

    /// `base + 8 * group + place` for each of the `places`. It may wrap.
    fn widen(self, places: &[u8; 8], group: u8, base: u32) -> [u32; 8];
}

/// For each mask of eight bits:
struct Groups {
    /// The places of those that are set, and then zeros.
    places: [[u8; 8]; 256],
    /// How many there are. Adding this from memory takes one instruction, and counting them up to five.
    counts: [usize; 256],
}

static GROUPS: Groups = {
    let (mut groups, mut mask) = (Groups { places: [[0; 8]; _], counts: [0; _] }, 0);
    while mask < 256 {
        let mut bits = mask;
        while bits != 0 {
            groups.places[mask][groups.counts[mask]] = bits.trailing_zeros() as u8;
            groups.counts[mask] += 1;
            bits &= bits - 1;
        }
        mask += 1;
    }
    groups
};

#[inline(always)]
pub(super) fn pack<T: From<u8>>(
    unit: impl Eights,
    window: &Window,
    marks: Marks,
    base: u32,
    out: Packed<'_, T>,
) {
    if marks.starts.count_ones() as usize > FEW {
        return by_eights(unit, window, marks, base, out);
    }
    let Marks { mut starts, mut ends } = marks;
    for nth in 0..FEW {
        out.firsts[nth] = window[starts.trailing_zeros() as usize % window.len()].into();
        out.starts[nth] = base.wrapping_add(starts.trailing_zeros());
        out.ends[nth] = base.wrapping_add(ends.trailing_zeros());
        (starts, ends) = (starts & starts.wrapping_sub(1), ends & ends.wrapping_sub(1));
    }
}

/// Takes the masks eight bits at a time, without a branch. Eight items are stored for each group, and the
/// next group overwrites those that are too many:
///
/// ```text
/// window        i f   ( a b )     { c d ; }
/// starts        1 0 0 1 1 0 1 0   1 1 0 1 1 0 0 0
/// places        0 3 4 6 0 0 0 0   0 1 3 4 0 0 0 0
///
/// first store   i ( a ) i i i i
/// second store          { c ; } { { { {
/// ```
#[inline(always)]
fn by_eights<T: From<u8>>(
    unit: impl Eights,
    window: &Window,
    marks: Marks,
    base: u32,
    out: Packed<'_, T>,
) {
    let (mut starts, mut ends) = (0, 0);
    let masks = [marks.starts.to_le_bytes(), marks.ends.to_le_bytes()];
    for (group, bytes) in window.as_chunks().0.iter().enumerate() {
        let (first, after) = (usize::from(masks[0][group]), usize::from(masks[1][group]));
        // SAFETY: Each of the groups before this one has added at most 8, and there are at most 7.
        unsafe { core::hint::assert_unchecked(starts <= 56 && ends <= 56) };
        *eight(out.firsts, starts) = unit.shuffle(bytes, &GROUPS.places[first]).map(T::from);
        *eight(out.starts, starts) = unit.widen(&GROUPS.places[first], group as u8, base);
        *eight(out.ends, ends) = unit.widen(&GROUPS.places[after], group as u8, base);
        starts += GROUPS.counts[first];
        ends += GROUPS.counts[after];
    }
}

#[inline(always)]
fn eight<T>(all: &mut [T; 64], first: usize) -> &mut [T; 8] {
    all[first..].first_chunk_mut().expect("there is room")
}

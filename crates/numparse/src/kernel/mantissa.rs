//! Reads `[sign] digits [point digits]` in every lane, for floats and for fixed point.
//!
//! A mantissa is loaded as one to four words from its *start*. For `-12.5` in one word:
//!
//! ```text
//! loaded                - 1 2 . 5 , 7 0
//! as digit values       0 1 2 . 5 0 0 0     the sign and what lies past the end are zeros
//! point or past end     0 0 0 1 0 1 1 1
//! whole part            1 1 1 0 0 0 0 0     all before the first of those
//! without the point     0 1 2 5 0 0 0 0     the rest moves down a byte
//! ```
//!
//! The words then hold a number of exactly 8, 16, 24 or 32 digits, and only the length of the whole
//! part is needed to scale it. A second point, or any other stray byte, survives as a non-digit.

use super::bundle::{Bundle, Signs, count_bytes};
use crate::arch::lanes::{Cpu, Lanes};
use crate::arch::word::each;

/// What the kernels know of a format.
#[derive(Clone, Copy)]
pub(super) struct Marks {
    pub(super) point: u8,
    pub(super) group: Option<u8>,
    pub(super) json: bool,
}

/// A bundle's mantissas. The caller checks that `words` hold only digit values.
pub(super) struct Mantissas<L, const WORDS: usize> {
    pub(super) signs: Signs<L>,
    pub(super) words: [L; WORDS],
    /// How many of the digits come before the point, the sign's zero included.
    pub(super) whole_len: L,
    /// A mask of the lanes that had a point.
    pub(super) has_point: L,
    pub(super) faults: L,
}

impl<L: Lanes, const WORDS: usize> Mantissas<L, WORDS> {
    #[inline(always)]
    pub(super) fn read<C: Cpu<Lanes = L>>(bundle: Bundle<'_, C>, marks: Marks) -> Self {
        let Bundle { cpu, lengths, starts, .. } = bundle;
        let (zero, ones) = (cpu.splat(0), cpu.splat(u64::MAX));
        let [first, second] = cpu.gather(|lane| starts.get::<0>(lane));
        let [third, fourth] =
            if WORDS > 2 { cpu.gather(|lane| starts.get::<16>(lane)) } else { [zero; 2] };
        let (loaded, signs) = ([first, second, third, fourth], Signs::of(cpu, first));

        let (mut words, mut stops, mut early_points) = ([zero; WORDS], [zero; WORDS], zero);
        for at in 0..WORDS {
            let bits_inside = lengths.shl(3).saturating_sub_bytes(cpu.splat(64 * at as u64));
            let past_end = ones.shl_each(bits_inside);
            let points = loaded[at].eq_bytes(cpu.splat(each(marks.point)));
            words[at] = loaded[at].xor(cpu.splat(each(b'0'))).and_not(past_end);
            stops[at] = points.or(past_end);
            if at == 0 {
                early_points = points.and_not(past_end);
            }
        }
        words[0] = words[0].and_not(signs.signed.shr(56));
        let whole = remove_first(cpu, &mut words, stops);
        let whole_len = count_bytes(cpu, whole);

        // Only a sign and a point can make a mantissa without digits, and those fit the first word.
        let unsigned_len = lengths.add(signs.signed);
        let no_digits = cpu.splat(2).add(early_points.eq(zero)).gt(unsigned_len);
        let mut found =
            Self { signs, words, whole_len, has_point: lengths.gt(whole_len), faults: no_digits };
        if marks.json {
            let ends_with_point = lengths.eq(whole_len.add(cpu.splat(1)));
            found.faults = signs.not_json(cpu, whole_len.add(signs.signed)).or(ends_with_point);
        }
        if let Some(mark) = marks.group {
            cpu.in_own_frame(
                #[inline(always)]
                || found.remove_groups(cpu, whole, mark),
            );
        }
        found
    }

    /// Takes the group marks out of the `whole` part, if they are absent or between all its threes.
    ///
    /// ```text
    /// words        0 1 , 2 3 4 , 5   6 7 5 0 0 0 0 0     -1,234,567.5 without its point
    /// expected     0 0 1 0 0 0 1 0   0 0 0 0 0 0 0 0     every fourth byte back from the point
    /// ```
    #[inline(always)]
    fn remove_groups<C: Cpu<Lanes = L>>(&mut self, cpu: C, mut whole: [L; WORDS], mark: u8) {
        const EVERY_FOURTH: u64 = 0x0000_00FF_0000_00FF;
        let (zero, mark_values) = (cpu.splat(0), cpu.splat(each(mark ^ b'0')));
        // Four divides eight, so the pattern is the same in every word.
        let pattern = cpu.splat(EVERY_FOURTH).shl_each(self.whole_len.and(cpu.splat(3)).shl(3));
        whole[0] = whole[0].and_not(self.signs.signed.shr(56));

        let first_digit = self.signs.first_digit(cpu);
        let mut misplaced =
            first_digit.eq(cpu.splat(b'0'.into())).or(first_digit.eq(cpu.splat(mark.into())));
        let (mut marks, mut any_marks) = ([zero; WORDS], zero);
        for at in 0..WORDS {
            marks[at] = self.words[at].eq_bytes(mark_values);
            misplaced = misplaced.or(marks[at].xor(pattern.and(whole[at])));
            any_marks = any_marks.or(marks[at]);
        }
        self.faults = self.faults.or(misplaced.and_not(any_marks.eq(zero)));

        let mut left = count_bytes(cpu, marks);
        self.whole_len = self.whole_len.sub(left);
        while left.gt(zero).bits() != 0 {
            for (marks, word) in marks.iter_mut().zip(self.words) {
                *marks = word.eq_bytes(mark_values);
            }
            remove_first(cpu, &mut self.words, marks);
            left = left.sub(cpu.splat(1));
        }
    }
}

/// Takes out of each lane's `words` the first byte that `stops` marks, if there is one. Later bytes
/// move down, and a zero follows them. Returns masks of the bytes that came before it.
#[inline(always)]
fn remove_first<C: Cpu, const WORDS: usize>(
    cpu: C,
    words: &mut [C::Lanes; WORDS],
    stops: [C::Lanes; WORDS],
) -> [C::Lanes; WORDS] {
    let ones = cpu.splat(u64::MAX);
    let (mut before, mut none_yet) = (stops, ones);
    for at in 0..WORDS {
        // Subtracting one sets the bits below the lowest stop.
        before[at] = stops[at].add(ones).and_not(stops[at]).and(none_yet);
        none_yet = before[at].eq(ones);
        let mut moved = words[at].shr(8);
        if at + 1 < WORDS {
            moved = moved.or(words[at + 1].shl(56));
        }
        words[at] = before[at].select(words[at], moved);
    }
    before
}

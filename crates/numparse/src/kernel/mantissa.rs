//! Reads `[sign] digits [point digits]` in every lane, for floats and for fixed point.
//!
//! A mantissa is loaded as one to four words from its *start*. For `-12.5` in one word:
//!
//! ```text
//! loaded                - 1 2 . 5 , 7 0
//! before the point      1 1 1 0 0 0 0 0
//! without the point     - 1 2 5 , 7 0 0     the rest moves down a byte
//! as digit values       0 1 2 5 0 0 0 0     the sign and what lies past the end are zeros
//! ```
//!
//! The words then hold a number of exactly 8, 16, 24 or 32 digits, and only the length of the whole
//! part is needed to scale it. A second point, or any other stray byte, survives as a non-digit.

use super::bundle::{Bundle, Halfway, Signs, count_bytes, places, values};
use crate::arch::lanes::{Cpu, Lanes};
use crate::arch::word::each;

/// What the kernels know of a format.
#[derive(Clone, Copy)]
pub(super) struct Marks {
    pub(super) point: u8,
    pub(super) group: Option<u8>,
    pub(super) json: bool,
}

impl Marks {
    #[inline(always)]
    pub(super) fn load<C: Cpu, const WORDS: usize>(
        self,
        bundle: Bundle<'_, C>,
    ) -> Halfway<C::Lanes, WORDS> {
        let (Bundle { cpu, lengths, starts, .. }, zero) = (bundle, bundle.cpu.splat(0));
        let [first, second] = cpu.gather(|lane| starts.get::<0>(lane));
        let [third, fourth] =
            if WORDS > 2 { cpu.gather(|lane| starts.get::<16>(lane)) } else { [zero; 2] };
        let (mut words, signs) = ([zero; WORDS], Signs::of(cpu, first));
        words.copy_from_slice(&[first, second, third, fourth][..WORDS]);

        // That may be the point of a later field, and then nothing moves in this one.
        let place = remove_first(cpu, &mut words, self.point, lengths);
        let has_point = lengths.gt(place);
        let (whole_len, len) = (has_point.select(place, lengths), lengths.add(has_point));
        for (at, word) in words.iter_mut().enumerate() {
            *word = values(cpu, *word).and(len.spread().gt_bytes(places(cpu, at)));
        }
        words[0] = words[0].and_not(signs.signed.shr(56));
        let no_digits = cpu.splat(1).gt(len.add(signs.signed));
        Halfway { words, whole_len, fraction_len: lengths.sub(whole_len), signs, faults: no_digits }
    }

    /// Holds what has been read to JSON's rules, and takes out group marks.
    #[inline(always)]
    pub(super) fn amend<C: Cpu, const WORDS: usize>(
        self,
        cpu: C,
        all: &mut [Halfway<C::Lanes, WORDS>],
    ) {
        if self.json {
            for Halfway { words, whole_len, fraction_len, signs, faults } in &mut *all {
                let not_json = signs.not_json(cpu, words[0], whole_len.add(signs.signed));
                *faults = faults.or(not_json).or(fraction_len.eq(cpu.splat(1)));
            }
        }
        if let Some(mark) = self.group {
            for digits in all {
                remove_groups(cpu, digits, mark ^ b'0');
            }
        }
    }
}

/// Takes the group marks out of the whole part, if they are absent or between all its threes.
/// `mark` is in the form that the words have it in.
///
/// ```text
/// words        0 1 , 2 3 4 , 5   6 7 5 0 0 0 0 0     -1,234,567.5 without its point
/// expected     0 0 1 0 0 0 1 0   0 0 0 0 0 0 0 0     every fourth byte back from the point
/// ```
#[inline(always)]
fn remove_groups<C: Cpu, const WORDS: usize>(
    cpu: C,
    digits: &mut Halfway<C::Lanes, WORDS>,
    mark: u8,
) {
    let Halfway { mut words, whole_len, signs, .. } = *digits;
    let (zero, point) = (cpu.splat(0), whole_len.spread());
    // Four divides eight, so the pattern is the same in every word.
    let pattern = point.xor(places(cpu, 0)).and(cpu.splat(each(3))).eq_bytes(zero);

    let first_digit = signs.first_digit(cpu, words[0]);
    let mut misplaced = first_digit.eq(zero).or(first_digit.eq(cpu.splat(mark.into())));
    let mut marks = [zero; WORDS];
    for at in 0..WORDS {
        let sign = if at == 0 { signs.signed.shr(56) } else { zero };
        let expected = pattern.and(point.gt_bytes(places(cpu, at))).and_not(sign);
        marks[at] = words[at].eq_bytes(cpu.splat(each(mark)));
        misplaced = misplaced.or(marks[at].xor(expected));
    }
    let mut left = count_bytes(cpu, marks);
    digits.faults = digits.faults.or(misplaced.and_not(left.eq(zero)));
    digits.whole_len = whole_len.sub(left);
    while left.gt(zero).bits() != 0 {
        remove_first(cpu, &mut words, mark, cpu.splat(8 * WORDS as u64));
        left = left.sub(cpu.splat(1));
    }
    digits.words = words;
}

/// Takes the first `byte` out of each lane's `words`, if there is one. Later bytes move down, and a
/// zero follows them. Returns how many came before it. Only the first `len` bytes are of interest:
/// if it is not among those, the count is `len` or more.
#[inline(always)]
fn remove_first<C: Cpu, const WORDS: usize>(
    cpu: C,
    words: &mut [C::Lanes; WORDS],
    byte: u8,
    len: C::Lanes,
) -> C::Lanes {
    let (ones, loaded) = (cpu.splat(u64::MAX), *words);
    for at in 0..WORDS {
        words[at] = loaded[at].shr(8);
        if at + 1 < WORDS {
            words[at] = words[at].or(loaded[at + 1].shl(56));
        }
    }
    let (mut counts, mut none_yet) = (cpu.splat(0), ones);
    for at in 0..WORDS {
        // Subtracting one sets the bits below the lowest that is set.
        let found = loaded[at].eq_bytes(cpu.splat(each(byte)));
        let before = found.add(ones).and_not(found).and(none_yet);
        words[at] = before.select(loaded[at], words[at]);
        (counts, none_yet) = (counts.add(before.and(cpu.splat(each(1)))), before.eq(ones));
        // Most long numbers are long in their fraction.
        if WORDS > 2 && at == 0 && none_yet.and(len.gt(cpu.splat(8))).bits() == 0 {
            break;
        }
    }
    counts.sum_bytes()
}

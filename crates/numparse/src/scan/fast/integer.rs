//! `[sign] digits`, as an integer.
//!
//! The [decimal](super::decimal) reader leaves zeros after the digits, which an integer would have
//! to divide away. Here the loads end where the digits do, so the zeros come first instead.

use token_core::CodeUnit;

use super::{sign_len, window};
use crate::arch::{Block, Register, word};
use crate::describe::digits::POWERS;
use crate::describe::integer::Bounded;

/// A sign, and the digits from `start` to `end`, of which there may be none.
pub(crate) struct Run {
    pub(crate) negative: bool,
    pub(crate) start: usize,
    pub(crate) end: usize,
    /// `None` if they are too many for the type.
    pub(crate) magnitude: Option<u128>,
}

impl Run {
    /// The value, where the run is all digits and has this `magnitude`.
    #[inline(always)]
    fn all<T: Bounded>(self, magnitude: u128) -> Result<T, Self> {
        T::from_magnitude(self.negative, magnitude)
            .ok_or(Self { magnitude: Some(magnitude), ..self })
    }

    /// Ends the run at a unit that is no digit. It is among the first `len`, whose `values` end a word.
    #[inline(always)]
    fn cut(self, values: u64, len: usize) -> Self {
        let stop = word::leading_digits(values) % 8;
        let magnitude = Some(eight_digits(word::first(values, stop)));
        Self { end: self.start + stop + len - 8, magnitude, ..self }
    }
}

/// Reads all of `units` as a `T`. If it is none, this gives the run that it starts with, from which
/// the error follows. Here and in [`prefix`], a minus must not come first if `T` is unsigned.
#[inline(always)]
pub(crate) fn whole<T: Bounded, U: CodeUnit>(units: &[U]) -> Option<Result<T, Run>> {
    let first = units.first()?.narrow();
    if units.len() == 1 {
        return first.is_ascii_digit().then(|| Ok(T::truncate((first - b'0').into())));
    }
    let (negative, start) = (T::SIGNED && first == b'-', sign_len(first));
    let digits = &units[start..];
    let run = Run { negative, start, end: units.len(), magnitude: None };
    let len = digits.len();
    if len > 8 {
        let head = values(digits.first_chunk()?);
        if word::non_digits(head) != 0 {
            return Some(Err(run.cut(head, 8)));
        }
        if len <= const { most_digits::<T>() } {
            if let Some(magnitude) = join::<U, true>(digits) {
                return Some(run.all(magnitude));
            }
        }
        // It is cut short, or else too long even without leading zeros.
        by_window::<T, U>(units, negative, start).map(Err)
    } else if len > 4 {
        let values = up_to_eight(digits)?;
        Some(match word::non_digits(values) {
            0 => run.all(eight_digits(values)),
            _ => Err(run.cut(values, len)),
        })
    } else {
        let values = up_to_four(digits)?;
        Some(match word::are_four_digits(values) {
            true => run.all(word::combine_four(values).into()),
            false => Err(run.cut(u64::from(values) << 32, len)),
        })
    }
}

/// Reads the integer that `units` starts with, and returns what `finish` makes of it.
#[inline(always)]
pub(crate) fn prefix<T: Bounded, U: CodeUnit, R>(
    units: &[U],
    finish: impl Fn(Run) -> Option<R>,
) -> Option<R> {
    let first = units.first()?.narrow();
    // Most integers end within one word, which gives their length sooner than a window does.
    let negative = T::SIGNED && first == b'-';
    let (start, values) =
        (usize::from(negative | (first == b'+')), window::word_at(units, 0)? ^ word::each(b'0'));
    let stops = word::non_digits(values) & !((start as u64) << 7);
    if stops == 0 {
        return finish(by_window::<T, U>(units, negative, start)?);
    }
    let (end, values) = (stops.trailing_zeros() as usize / 8, values & !(0xFF * start as u64));
    finish(Run { negative, start, end, magnitude: Some(eight_digits(word::first(values, end))) })
}

/// For a text that has no stop in its first eight units.
#[inline(always)]
fn by_window<T: Bounded, U: CodeUnit>(units: &[U], negative: bool, start: usize) -> Option<Run> {
    let stops = window::head(units)?.non_digits() | window::later_stops(units).unwrap_or(0);
    let end = window::first_stop(stops & !(start as u32))?;
    let digits = units.get(start..end)?;
    let magnitude = if digits.len() <= const { most_digits::<T>() } {
        Some(join::<U, false>(digits)?)
    } else {
        // With leading zeros, it might fit all the same.
        (digits[0] != b'0'.into()).then_some(None)?
    };
    Some(Run { negative, start, end, magnitude })
}

/// The mask changes nothing, but shows the compiler that the value fits 32 bits with a sign.
#[inline(always)]
fn eight_digits(values: u64) -> u128 {
    (word::combine(values) % (1 << 27)).into()
}

/// The values of one to four units, from two pairs that may overlap, as in [`up_to_eight`].
#[inline(always)]
fn up_to_four<U: CodeUnit>(units: &[U]) -> Option<u32> {
    let pair = |pair: &[U; 2]| {
        u32::from(u16::from_le_bytes(pair.map(U::narrow)) ^ word::each(b'0') as u16)
    };
    Some(match (units.first_chunk(), units.last_chunk()) {
        (Some(first), Some(last)) => pair(first) << (32 - 8 * units.len()) | pair(last) << 16,
        _ => u32::from(units.first()?.narrow() ^ b'0') << 24,
    })
}

const fn most_digits<T: Bounded>() -> usize {
    T::ABOVE_ZERO.ilog10() as usize + 1
}

/// Reads all of `units`, if it is up to three digits and nothing else.
#[inline(always)]
pub(crate) fn tiny<U: CodeUnit>(units: &[U]) -> Option<u32> {
    let values = (Some(units).filter(|units| units.len() < 4).and_then(up_to_eight)? >> 32) as u32;
    word::are_four_digits(values).then(|| word::combine_four(values))
}

/// Reads all of `units`, if it is from 1 to 19 digits and nothing else.
#[inline(always)]
pub(super) fn unsigned<U: CodeUnit>(units: &[U]) -> Option<u64> {
    if units.len() > 4 {
        return join::<U, true>(units).map(|value| value as u64);
    }
    up_to_four(units)
        .filter(|&values| word::are_four_digits(values))
        .map(word::combine_four)
        .map(u64::from)
}

/// Whether an integer that was read here is also JSON, which has no plus sign or leading zero.
#[inline(always)]
pub(crate) fn is_json<U: CodeUnit>(integer: &[U]) -> bool {
    let is = |at: usize, byte: u8| integer.get(at) == Some(&byte.into());
    let start = usize::from(is(0, b'-'));
    !is(0, b'+') & !(is(start, b'0') & (integer.len() > start + 1))
}

/// The value of from 1 to 24 digits. If it `CHECKS`, any other unit among them gives `None`. Two or
/// three words that overlap cover them exactly. For `12345678901`:
///
/// ```text
/// the first eight            1 2 3 4 5 6 7 8
/// the last eight                   4 5 6 7 8 9 0 1
///   less what was read             0 0 0 0 0 9 0 1     12345678 × 10^3 + 901
/// ```
#[inline(always)]
fn join<U: CodeUnit, const CHECKS: bool>(digits: &[U]) -> Option<u128> {
    let len = digits.len();
    if len <= 8 {
        let values = up_to_eight(digits)?;
        return (!CHECKS || word::non_digits(values) == 0).then(|| word::combine(values).into());
    }
    let (head, tail, rest) = (values(digits.first_chunk()?), values(digits.last_chunk()?), len - 8);
    let checked = |block: Block| (!CHECKS || block.above(9) == 0).then_some(block);
    if rest <= 8 {
        let [head, tail] = checked(Block::from_words(head, word::last(tail, rest)))?.join_eights();
        return Some((head * POWERS[rest] + tail).into());
    }
    if len > 24 || CHECKS && word::non_digits(head) != 0 {
        return None;
    }
    let middle = word::last(values(digits[..rest].last_chunk()?), rest - 8);
    let tail = checked(Block::from_words(middle, tail))?.join_sixteen();
    Some(u128::from(word::combine(head)) * u128::from(POWERS[rest]) + u128::from(tail))
}

/// The values of one to eight units, at the end of a word, behind zeros. For `12345`:
///
/// ```text
/// the first four, shifted by the length   0 0 0 1 2 3 4 0
/// the last four                           0 0 0 0 2 3 4 5     where they overlap, they agree
/// ```
#[inline(always)]
fn up_to_eight<U: CodeUnit>(units: &[U]) -> Option<u64> {
    const ZEROS: u32 = word::each(b'0') as u32;
    let len = units.len();
    if let (Some(first), Some(last)) = (units.first_chunk(), units.last_chunk()) {
        let [first, last] = [first, last].map(|four| u64::from(Block::load_four(four) ^ ZEROS));
        return Some(first << (64 - 8 * len) | last << 32);
    }
    // With fewer than three units, the later ones are repeats, which the shift drops.
    let three = [*units.first()?, units[len / 2], units[len - 1]].map(U::narrow);
    Some(u64::from(u32::from_le_bytes([three[0], three[1], three[2], 0]) ^ ZEROS) << (64 - 8 * len))
}

#[inline(always)]
fn values<U: CodeUnit>(eight: &[U; 8]) -> u64 {
    Block::load_eight(eight) ^ word::each(b'0')
}

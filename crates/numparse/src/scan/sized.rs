//! The values of digits whose extent is known.
//!
//! Once the length is known, two or three overlapping loads cover a number exactly: they reach
//! neither before its first byte nor past its last. The only branches are on the size class, so a
//! file whose numbers vary in length does not defeat the branch predictor.

use core::hint::select_unpredictable;

use super::word::{self, POWERS, each};
use crate::arch;
use crate::integer::Bounded;

/// The most bytes of digits and point that three words hold.
pub(super) const LONGEST: usize = 24;

/// The value of digits that may hold one point, and how many of them follow it.
#[inline(always)]
pub(super) fn significand(bytes: &[u8], point: u8) -> Option<(u64, usize)> {
    let len = bytes.len();
    if len <= 8 {
        let values = one_word(bytes)?;
        if word::non_digits(values) == 0 {
            return Some((word::combine(values), 0));
        }
        let (values, places) = close_point(values, point)?;
        return (len > 1).then(|| (word::combine(values), places));
    }

    let rest = len - 8;
    let (mut head, mut tail) = (word_at(bytes, 0)?, word_at(bytes, rest)?);
    let (mut places, mut tail_digits) = (0, rest);
    // Wherever the point is, its word is left with a leading zero. That is harmless in the first
    // word; in a later one, the words before it are scaled by one power of ten less.
    if word::non_digits(head) != 0 {
        (head, places) = close_point(head, point)?;
        places += rest;
    }
    if rest <= 8 {
        tail = word::last(tail, rest);
        if places == 0 && word::non_digits(tail) != 0 {
            (tail, places) = close_point(tail, point)?;
            tail_digits -= 1;
        }
        let (head, tail) = arch::combine_two(head, tail)?;
        return Some((head * POWERS[tail_digits] + tail, places));
    }
    if len > LONGEST {
        // As in 0.000000012345678901234567.
        return if head == 0 { Some((long_digits(&bytes[8..])?, places)) } else { None };
    }
    let (mut middle, mut scale) = (word::last(word_at(bytes, len - 16)?, rest - 8), POWERS[8]);
    if places == 0 && word::non_digits(middle) != 0 {
        (middle, places) = close_point(middle, point)?;
        (places, tail_digits) = (places + 8, rest - 1);
    } else if places == 0 && word::non_digits(tail) != 0 {
        (tail, places) = close_point(tail, point)?;
        (scale, tail_digits) = (POWERS[7], rest - 1);
    }
    let (head, (middle, tail)) = (word::combine(head), arch::combine_two(middle, tail)?);
    Some((head.checked_mul(POWERS[tail_digits])?.checked_add(middle * scale + tail)?, places))
}

#[inline(never)]
fn long_digits(digits: &[u8]) -> Option<u64> {
    magnitude::<u128>(digits)?.try_into().ok()
}

/// The value of digits alone, if there are no more than `T` could need.
#[inline(always)]
pub(super) fn magnitude<T: Bounded>(digits: &[u8]) -> Option<u128> {
    let len = digits.len();
    let longest = T::ABOVE_ZERO.ilog10() as usize + 1;
    if len > longest {
        return None;
    }
    if len <= 8 {
        let values = one_word(digits)?;
        return (word::non_digits(values) == 0).then(|| word::combine(values).into());
    }
    let rest = len - 8;
    let head = word_at(digits, 0)?;
    if rest <= 8 {
        let (head, tail) = arch::combine_two(head, word::last(word_at(digits, rest)?, rest))?;
        return Some((head * POWERS[rest] + tail).into());
    }
    if len > LONGEST || word::non_digits(head) != 0 {
        return None;
    }
    let middle = word::last(word_at(digits, len - 16)?, rest - 8);
    let (middle, tail) = arch::combine_two(middle, word_at(digits, rest)?)?;
    Some(
        u128::from(word::combine(head)) * u128::from(POWERS[rest])
            + u128::from(middle * POWERS[8] + tail),
    )
}

/// The values of one to eight bytes, at the end of a word, behind zeros.
#[inline(always)]
pub(super) fn one_word(bytes: &[u8]) -> Option<u64> {
    let len = bytes.len();
    let word = match (bytes.first_chunk(), bytes.last_chunk()) {
        (Some(&first), Some(&last)) => {
            let [first, last] =
                [first, last].map(|half| u64::from(u32::from_le_bytes(half) ^ each(b'0') as u32));
            return Some(first << (64 - 8 * len) | last << 32);
        }
        _ => {
            u32::from_le_bytes([0, *bytes.first()?, bytes[(len - 1) / 2], bytes[len - 1]])
                ^ each(b'0') as u32
        }
    };
    // With fewer than three bytes, the first ones are repeats.
    Some(word::last(u64::from(word) << 32, len))
}

#[inline(always)]
pub(super) fn word_at(bytes: &[u8], at: usize) -> Option<u64> {
    Some(word::values(bytes.get(at..)?.first_chunk()?))
}

/// If the word's one non-digit is the point, moves the digits before it up to close the gap, and
/// returns how many bytes follow it.
#[inline(always)]
fn close_point(values: u64, point: u8) -> Option<(u64, usize)> {
    let flags = word::non_digits(values);
    let at = flags.trailing_zeros() & 56;
    if (values >> at) as u8 != point ^ b'0' || flags & flags.wrapping_sub(1) != 0 {
        return None;
    }
    let through_point = flags ^ flags.wrapping_sub(1);
    Some((values ^ (values ^ values << 8) & through_point, 7 - at as usize / 8))
}

/// The value and length of the exponent that a word ends with.
#[inline(always)]
pub(super) fn trailing_exponent(values: u64) -> Option<(i64, usize)> {
    let digits = word::non_digits(values).leading_zeros() as usize / 8;
    if !(1..=4).contains(&digits) {
        return None;
    }
    let from_end = |distance: usize| (values >> (56 - 8 * distance)) as u8 ^ b'0';
    let letter = digits + usize::from(is_sign(from_end(digits)));
    let value = exponent(from_end(digits) == b'-', word::last(values, digits));
    (from_end(letter) | 0x20 == b'e').then_some((value, letter + 1))
}

/// The value of the last four digits of a word, with a sign.
#[inline(always)]
pub(super) fn exponent(negative: bool, values: u64) -> i64 {
    let pairs = ((values >> 32) as u32).wrapping_mul(10 << 8 | 1) >> 8 & 0x00FF_00FF;
    let magnitude = i64::from(pairs.wrapping_mul(100 << 16 | 1) >> 16);
    select_unpredictable(negative, -magnitude, magnitude)
}

#[inline(always)]
pub(super) fn is_sign(byte: u8) -> bool {
    // One comparison: two would be joined in byte registers, with a false dependency on their past.
    byte.wrapping_sub(b'+') & !2 == 0
}

//! Numbers of the common shapes, read without a loop.
//!
//! Once the length is known, two or three overlapping loads cover a number exactly: they reach
//! neither before its first byte nor past its last. The only branches are on the size class, so a
//! file whose numbers vary in length does not defeat the branch predictor.
//!
//! `None` means only that the general scanner must look: these functions report no errors.

use core::hint::select_unpredictable;

use super::word::{self, POWERS, each};
use crate::arch;
use crate::convert::{self, scale::scale};
use crate::float::Width;
use crate::integer::Bounded;

/// The most bytes of digits and point that three words hold.
const LONGEST: usize = 24;

/// Reads all of `bytes` as `[-] digits [. digits] [e [sign] digits]`.
#[inline(always)]
pub(crate) fn float<F: Width>(bytes: &[u8], point: u8) -> Option<F> {
    let (negative, bytes) = split_minus(bytes)?;
    let bits = match bytes.last_chunk() {
        // Of the bytes in a number, only letters have this bit.
        Some(tail) if word::values(tail) & each(0x40) != 0 => {
            let (exponent, len) = trailing_exponent(tail)?;
            scientific::<F>(&bytes[..bytes.len() - len], point, exponent)?
        }
        _ => positional::<F>(bytes, point)?,
    };
    Some(F::with_sign(negative, bits.into()))
}

/// Reads all of `bytes` as `[-] digits`.
#[inline(always)]
pub(crate) fn integer<T: Bounded>(bytes: &[u8]) -> Option<T> {
    let (negative, digits) = if T::SIGNED { split_minus(bytes)? } else { (false, bytes) };
    T::from_magnitude(negative, magnitude::<T>(digits)?)
}

/// Whether a number that a short path accepted is also JSON.
#[inline]
pub(crate) fn is_json(number: &[u8]) -> bool {
    let unsigned = number.strip_prefix(b"-").unwrap_or(number);
    let after_point = unsigned.iter().position(|&byte| byte == b'.').map(|at| unsigned.get(at + 1));
    !matches!(unsigned, [b'.', ..] | [b'0', b'0'..=b'9', ..])
        && after_point.is_none_or(|byte| byte.is_some_and(u8::is_ascii_digit))
}

#[inline(always)]
fn split_minus(bytes: &[u8]) -> Option<(bool, &[u8])> {
    let negative = *bytes.first()? == b'-';
    Some((negative, &bytes[usize::from(negative)..]))
}

#[inline(always)]
fn positional<F: Width>(mantissa: &[u8], point: u8) -> Option<u64> {
    let (significand, places) = significand(mantissa, point)?;
    // Only some longer significands fit an f64, so asking would often be mispredicted.
    if mantissa.len() <= 16 {
        convert::few_digits::<F>(significand, -(places as i64))
    } else {
        scale::<F>(significand, -(places as i64))
    }
}

#[inline(always)]
pub(super) fn scientific<F: Width>(mantissa: &[u8], point: u8, exponent: i64) -> Option<u64> {
    let (significand, places) = significand(mantissa, point)?;
    scale::<F>(significand, exponent - places as i64)
}

/// The value of digits that may hold one point, and how many of them follow it.
#[inline(always)]
fn significand(bytes: &[u8], point: u8) -> Option<(u64, usize)> {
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
        return None;
    }
    let (head, low) = (word::combine(head), last_sixteen(bytes, rest)?);
    // Leading zeros do not count towards the nineteen digits that fit.
    (head < POWERS[19 - rest]).then(|| (head * POWERS[rest] + low, places))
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
    let low = last_sixteen(digits, rest)?;
    Some(u128::from(word::combine(head)) * u128::from(POWERS[rest]) + u128::from(low))
}

/// The values of one to eight bytes, at the end of a word, behind zeros.
#[inline(always)]
fn one_word(bytes: &[u8]) -> Option<u64> {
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

/// The value of the last `count` bytes, from 9 to 16 of them, if all are digits.
#[inline(always)]
fn last_sixteen(bytes: &[u8], count: usize) -> Option<u64> {
    let window = bytes.last_chunk::<16>()?;
    let (high, low) =
        arch::combine_two(word::last(word_at(window, 0)?, count - 8), word_at(window, 8)?)?;
    Some(high * POWERS[8] + low)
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

/// The value and length of the exponent that `tail` ends with.
#[inline(always)]
fn trailing_exponent(tail: &[u8; 8]) -> Option<(i64, usize)> {
    let values = word::values(tail);
    let digits = word::non_digits(values).leading_zeros() as usize / 8;
    if !(1..=4).contains(&digits) {
        return None;
    }
    let before = tail[7 - digits];
    let (negative, signed) = (before == b'-', (before == b'-') | (before == b'+'));
    let len = digits + usize::from(signed) + 1;
    (tail[8 - len] | 0x20 == b'e').then(|| (exponent(negative, word::last(values, digits)), len))
}

/// The value of the last four digits of a word, with a sign.
#[inline(always)]
pub(super) fn exponent(negative: bool, values: u64) -> i64 {
    let pairs = ((values >> 32) as u32).wrapping_mul(10 << 8 | 1) >> 8 & 0x00FF_00FF;
    let magnitude = i64::from(pairs.wrapping_mul(100 << 16 | 1) >> 16);
    select_unpredictable(negative, -magnitude, magnitude)
}

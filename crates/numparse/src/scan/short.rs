//! Whole texts that are numbers of the common shapes, read without a loop.
//!
//! `None` means only that the general scanner must look: these functions report no errors.

use super::sized::{LONGEST, is_sign, magnitude, one_word, significand, trailing_exponent};
use super::word::{self, each};
use crate::convert::{self, scale::scale};
use crate::float::Width;
use crate::integer::Bounded;

/// Reads all of `bytes` as `[sign] digits [. digits] [e [sign] digits]`.
#[inline(always)]
pub(crate) fn float<F: Width>(bytes: &[u8], point: u8) -> Option<F> {
    let (negative, bytes) = split_sign(bytes)?;
    // Of the bytes in a number, only letters have this bit.
    let has_letter = |values: u64| values & each(0x40) != 0;
    let bits = match bytes.last_chunk().map(word::values) {
        Some(tail) if has_letter(tail) => with_exponent::<F>(bytes, tail, point)?,
        Some(_) => positional::<F>(bytes, point)?,
        None => match one_word(bytes)? {
            values if word::non_digits(values) == 0 => {
                convert::few_digits::<F>(word::combine(values), 0)?
            }
            values if has_letter(values) => with_exponent::<F>(bytes, values, point)?,
            _ => positional::<F>(bytes, point)?,
        },
    };
    Some(F::with_sign(negative, bits.into()))
}

/// Reads all of `bytes` as `[sign] digits`.
#[inline(always)]
pub(crate) fn integer<T: Bounded>(bytes: &[u8]) -> Option<T> {
    let (negative, digits) = if T::SIGNED { split_sign(bytes)? } else { (false, bytes) };
    T::from_magnitude(negative, magnitude::<T>(digits)?)
}

/// Whether a number that a short path accepted is also JSON.
#[inline]
pub(crate) fn is_json(number: &[u8]) -> bool {
    let unsigned = number.strip_prefix(b"-").unwrap_or(number);
    let after_point = unsigned.iter().position(|&byte| byte == b'.').map(|at| unsigned.get(at + 1));
    !matches!(unsigned, [b'+' | b'.', ..] | [b'0', b'0'..=b'9', ..])
        && after_point.is_none_or(|byte| byte.is_some_and(u8::is_ascii_digit))
}

#[inline(always)]
fn split_sign(bytes: &[u8]) -> Option<(bool, &[u8])> {
    let first = *bytes.first()?;
    Some((first == b'-', &bytes[usize::from(is_sign(first))..]))
}

#[inline(always)]
fn positional<F: Width>(mantissa: &[u8], point: u8) -> Option<u64> {
    let Some((significand, places)) = significand(mantissa, point) else {
        return truncated::<F>(mantissa, point, 0);
    };
    // Only some longer significands fit an f64, so asking would often be mispredicted.
    if mantissa.len() <= 16 {
        convert::few_digits::<F>(significand, -(places as i64))
    } else {
        scale::<F>(significand, -(places as i64))
    }
}

/// `tail` is the values of the last eight bytes. Out of line, which halves the code at each caller.
#[inline(never)]
fn with_exponent<F: Width>(bytes: &[u8], tail: u64, point: u8) -> Option<u64> {
    let (exponent, len) = trailing_exponent(tail)?;
    scientific::<F>(bytes.get(..bytes.len().checked_sub(len)?)?, point, exponent)
}

#[inline(always)]
pub(super) fn scientific<F: Width>(mantissa: &[u8], point: u8, exponent: i64) -> Option<u64> {
    match significand(mantissa, point) {
        Some((significand, places)) => scale::<F>(significand, exponent - places as i64),
        None => truncated::<F>(mantissa, point, exponent),
    }
}

/// For a fraction with a few digits too many, as `%.25f` writes, if those make no difference.
#[inline(never)]
fn truncated<F: Width>(mantissa: &[u8], point: u8, exponent: i64) -> Option<u64> {
    // Nineteen digits and the point, after as many zeros as there is room for.
    let zeros =
        mantissa.iter().take(LONGEST - 19).take_while(|&&byte| byte == b'0' || byte == point);
    let (kept, dropped) = mantissa.split_at_checked(19 + zeros.count().max(1))?;
    if dropped.len() > 32 || !dropped.iter().all(u8::is_ascii_digit) {
        return None;
    }
    let (significand, places) = significand(kept, point).filter(|&(_, places)| places > 0)?;
    convert::between::<F>(significand, exponent - places as i64)
}

//! Numbers of the common shapes at the start of a longer text.
//!
//! A caller that walks a buffer cannot start on the next number until it has this one's length, so
//! the length comes first, from vector masks, by the shortest chain of instructions. And since there
//! is room to read past the number, most lengths need no branch at all.
//!
//! As in [`short`], `None` means only that the general scanner must look.

use super::short;
use super::sized::{self, is_sign, word_at};
use super::word::{self, POWERS};
use crate::arch;
use crate::convert::{self, scale::scale};
use crate::float::Width;
use crate::integer::Bounded;

/// Reads `[sign] digits [. digits] [e [sign] digits]`, and returns its length too.
#[inline(always)]
pub(crate) fn float<F: Width>(bytes: &[u8], point: u8) -> Option<(F, usize)> {
    // A text shorter than the window is most often the number and nothing else.
    let Some(window) = bytes.first_chunk::<32>() else {
        return Some((short::float(bytes, point)?, bytes.len()));
    };
    let (negative, start) = (window[0] == b'-', usize::from(is_sign(window[0])));
    let stops = arch::non_digits(window) & !(start as u32);
    let end = (stops & !arch::matches(window, point)).trailing_zeros() as usize;
    let points = stops & !u32::MAX.unbounded_shl(end as u32);
    if points & points.wrapping_sub(1) != 0 {
        return None;
    }

    let after = window.get(end..)?.first_chunk::<8>()?;
    let (exponent, len) = match after[0] | 0x20 {
        b'e' => exponent(after, stops >> end).map(|(value, len)| (Some(value), end + len))?,
        _ => (None, end),
    };
    let digits = end - start - usize::from(points != 0);
    let bits = if (1..=15).contains(&digits) {
        let whole = stops.trailing_zeros() as usize - start;
        let (high, low) = arch::padded_digits(window[start..].first_chunk()?, whole, digits);
        // Fifteen digits, so that it fits an f64.
        let (significand, power) = (high * POWERS[7] + low / 10, whole as i64 - 15);
        match exponent {
            Some(exponent) => scale::<F>(significand, power + exponent)?,
            None => convert::few_digits::<F>(significand, power)?,
        }
    } else {
        short::scientific::<F>(window.get(start..end)?, point, exponent.unwrap_or(0))?
    };
    Some((F::with_sign(negative, bits.into()), len))
}

/// The value and length of the exponent that `text` starts with. `stops` marks its non-digits.
#[inline(always)]
fn exponent(text: &[u8; 8], stops: u32) -> Option<(i64, usize)> {
    let len = (stops & !0b11).trailing_zeros() as usize;
    let (negative, signed) = (text[1] == b'-', is_sign(text[1]));
    let digits = len - 1 - usize::from(signed);
    let is_sound = (signed | text[1].is_ascii_digit()) && (1..=4).contains(&digits);
    is_sound.then(|| {
        (sized::exponent(negative, word::last(word::first(word::values(text), len), digits)), len)
    })
}

/// Reads `[-] digits`, and returns its length too.
#[inline(always)]
pub(crate) fn integer<T: Bounded>(bytes: &[u8]) -> Option<(T, usize)> {
    let Some(window) = bytes.first_chunk::<32>() else {
        return Some((short::integer(bytes)?, bytes.len()));
    };
    let negative = T::SIGNED && window[0] == b'-';
    let start = usize::from(negative);
    let first = word_at(window, 0)?;
    let (magnitude, end) = match word::non_digits(first) & !(u64::from(negative) << 7) {
        0 => {
            let end = (arch::non_digits(window) & !u32::from(negative)).trailing_zeros() as usize;
            (sized::magnitude::<T>(window.get(start..end)?)?, end)
        }
        stops => {
            let end = stops.trailing_zeros() as usize / 8;
            let digits = word::first(first & !(0xFF * u64::from(negative)), end);
            (Some(word::combine(digits).into()).filter(|_| end > start)?, end)
        }
    };
    Some((T::from_magnitude(negative, magnitude)?, end))
}

//! A short text that is all one number in scientific notation, such as `4.53e-6` or `1.602177e-19`.
//!
//! The [decimal](super::decimal) reader must search for each part in turn. Here the point follows the
//! first digit and the exponent ends the text, so every load can start at once.

use token_core::CodeUnit;

use super::decimal::Found;
use super::{exponent, integer, sign_len};
use crate::arch::{Block, Register};
use crate::describe::digits::{POWERS, Scaled};
use crate::describe::format::Format;

/// That is a negative number as `%.9e` writes it. A higher limit would fall among the lengths of numbers with
/// 17 digits, and the branch on it would often be missed.
const LONGEST: usize = 16;

/// Reads `[sign] digit point digits e [sign] digits`, with one or two digits in the exponent.
#[inline(always)]
pub(crate) fn whole<U: CodeUnit>(units: &[U], format: &Format) -> Option<Found> {
    if units.len() > LONGEST {
        return None;
    }
    let last = Block::load_four(units.last_chunk()?);
    // A letter has this bit, and no digit, sign or usual point has. So one test sends other numbers on.
    if last & u32::from_le_bytes([0x40, 0x40, 0x40, 0]) == 0 {
        return None;
    }
    let first = units[0].narrow();
    let (&[whole, point], rest) = units[sign_len(first)..].split_first_chunk()?;
    let whole = u32::from(whole.narrow()).wrapping_sub(b'0'.into());
    if Some(point.narrow()) != format.ascii_point() || whole > 9 || format.json && first == b'+' {
        return None;
    }
    let (exponent, exponent_len) = exponent::at_the_end(last)?;
    let places = rest.len().checked_sub(exponent_len)?;
    let digits = u64::from(whole) * POWERS[places] + integer::unsigned(&rest[..places])?;
    let magnitude = Scaled::Short { digits, power: exponent - places as i64 };
    Some(Found { negative: first == b'-', magnitude, is_integer: false, len: units.len() })
}

//! `[sign] digits [point digits] [e [sign] digits]`, with group marks before the point.
//!
//! One mask of the places that hold no digit gives the position of every part. The digits are then
//! joined sixteen at a time. For `-65.25e-3,7`:
//!
//! ```text
//! text                     - 6 5 . 2 5 e - 3 , 7
//! stops, or non-digits     1 0 0 1 0 0 1 1 0 1 0 1 1 1 1 1
//!   less the sign          0 0 0 1 0 0 1 1 0 1 0 1 1 1 1 1    the whole part ends at 3
//!   less the point         0 0 0 0 0 0 1 1 0 1 0 1 1 1 1 1    the mantissa ends at 6
//!
//! the mantissa's values    0 6 5 0 2 5 0 0 0 0 0 0 0 0 0 0
//! without the point        0 0 6 5 2 5 0 0 0 0 0 0 0 0 0 0
//! ```
//!
//! That is 65250000000000 with 15 − 3 = 12 places, times 10^−3. The zeros at its end cost nothing,
//! and spare a shift that would depend on the length.
//!
//! A caller that walks a buffer cannot start on the next number until it has this one's length, so
//! the length depends on the mask alone, and not on any digit's value.

use token_core::CodeUnit;

use super::{WINDOW, exponent, is_any_of, is_lone_digit, sign_len, window};
use crate::arch::hint::select_unpredictable;
use crate::arch::{Block, Register};
use crate::describe::digits::{POWERS, Scaled};
use crate::describe::format::Format;

/// A number at the start of a text.
#[derive(Clone, Copy)]
pub(crate) struct Found {
    pub(crate) negative: bool,
    pub(crate) magnitude: Scaled,
    /// Whether it has neither a point nor an exponent.
    pub(crate) is_integer: bool,
    pub(crate) len: usize,
}

/// Reads the number that `units` starts with, and returns what `finish` makes of it. The caller
/// checks that the format has no other way to go on from the number's end.
///
/// `finish` is inlined at each place where a number ends, so it never has to ask what kind it got.
#[inline(always)]
pub(crate) fn read<U: CodeUnit, T>(
    units: &[U],
    format: &Format,
    finish: impl Fn(Found) -> Option<T>,
) -> Option<T> {
    let first = units.first()?.narrow();
    let start = sign_len(first);
    let mut head = window::head(units)?;
    let digit_places = head.digits();
    let points = format.ascii_point().map_or(0, |point| head.matches(point));
    let mut stops = !(digit_places | start as u32);
    if let Some(mark) = format.ascii_group() {
        (head, stops) = without_groups(head, stops, mark, start, units.get(start)?.narrow())?;
    }
    let whole_end = stops.trailing_zeros() as usize;
    // Subtracting one clears the lowest stop, which is allowed only if it is a point.
    stops &= (stops - 1) | !points;
    let end = stops.trailing_zeros() as usize;

    let found =
        |magnitude, is_integer, len| Found { negative: first == b'-', magnitude, is_integer, len };

    let (digits, power, is_integer, len) = if end < 16 {
        let has_digits = (stops - 1) & digit_places != 0;
        if !has_digits || format.json && !is_json(units, start, whole_end, end) {
            return None;
        }
        let places = 15 - whole_end % 16;
        if !has_exponent(units, end) {
            // Where the text ends with the number, the head has zeros after it already.
            let digits =
                short(if end < units.len() { head.keep_first(end) } else { head }, whole_end);
            return finish(found(
                Scaled::Short { digits, power: -(places as i64) },
                end == whole_end,
                end,
            ));
        }
        let digits = short(head.keep_first(end), whole_end);
        // Finished apart, since the compiler can then see that the power is within range.
        if let Some(exponent) = exponent::as_printf_writes(units, end) {
            let power = exponent - places as i64;
            return finish(found(Scaled::Word { digits, power }, false, end + 4));
        }
        let (exponent, len) = exponent::any(units, end)?;
        (digits, exponent - places as i64, false, len)
    } else {
        let (end, point) = (
            window::first_stop(window::later_stops(units)?)?,
            Some(whole_end).filter(|&at| at < 16),
        );
        if format.json && !is_json(units, start, point.unwrap_or(end), end)
            || point.is_none() && is_point(units.get(end), format)
        {
            return None;
        }
        let digits = long(units, head, point, end)?;
        let (exponent, len) =
            if has_exponent(units, end) { exponent::any(units, end)? } else { (0, end) };
        let power = exponent - point.map_or(0, |point| end - point - 1) as i64;
        let is_integer = point.is_none() && len == end;
        let Ok(digits) = u64::try_from(digits) else {
            return finish(found(Scaled::Wide { digits, power, has_more: false }, is_integer, len));
        };
        (digits, power, is_integer, len)
    };
    finish(found(Scaled::Word { digits, power }, is_integer, len))
}

/// The same, for a caller who waits for the length.
#[inline(always)]
pub(crate) fn read_prefix<U: CodeUnit, T>(
    units: &[U],
    format: &Format,
    finish: impl Fn(Found) -> Option<T>,
) -> Option<T> {
    if is_lone_digit(units) && !is_point(units.get(1), format) && format.group.is_none() {
        let magnitude = Scaled::Short { digits: (units[0].narrow() - b'0').into(), power: 0 };
        return finish(Found { negative: false, magnitude, is_integer: true, len: 1 });
    }
    read(units, format, finish)
}

/// Reads a number that [`read`] declines for its length: one that does not end inside the window.
/// Of the digits after the window, it notes only how many they are, and whether any is not zero.
#[inline(always)]
pub(crate) fn read_long<U: CodeUnit>(units: &[U], format: &Format) -> Option<Found> {
    let (head, rest) = units.split_first_chunk().filter(|_| units.len() >= WINDOW)?;
    let (first, head) = (head[0].narrow(), Block::load(head));
    let start = sign_len(first);
    let stops = head.non_digits() & !(start as u32);
    let point = window::first_stop(stops);
    if stops & stops.wrapping_sub(1) != 0
        || point.is_some_and(|at| !is_point(units.get(at), format))
    {
        return None;
    }
    let (second, rest) = rest.split_first_chunk()?;
    let in_window = 16 + (Block::load(second).non_digits() | 1 << 16).trailing_zeros() as usize;
    let (beyond, has_more) = if in_window == WINDOW { digit_run(units, rest) } else { (0, false) };
    let end = in_window + beyond;
    if format.json && !is_json(units, start, point.unwrap_or(end), end)
        || point.is_none() && is_point(units.get(end), format)
    {
        return None;
    }
    let (exponent, exponent_len) =
        if has_exponent(units, end) { exponent::any(&units[end..], 0)? } else { (0, 0) };
    let power = exponent + point.map_or(end, |point| point + 1) as i64 - in_window as i64;
    Some(Found {
        negative: first == b'-',
        magnitude: Scaled::Wide { digits: long(units, head, point, in_window)?, power, has_more },
        is_integer: point.is_none() && exponent_len == 0,
        len: end + exponent_len,
    })
}

/// How many digits `rest` starts with, and whether any is not zero. It is the end of `units`, which
/// has sixteen more before it, so that the last block can reach back.
#[inline(always)]
fn digit_run<U: CodeUnit>(units: &[U], rest: &[U]) -> (usize, bool) {
    let (mut len, mut not_zeros) = (0, 0);
    loop {
        let (block, overlap) = match rest[len..].first_chunk() {
            Some(sixteen) => (Block::load(sixteen), 0),
            None => {
                (Block::load(units.last_chunk().expect("it has sixteen")), 16 + len - rest.len())
            }
        };
        let digits = block.digits() >> overlap;
        // Adding one carries through the first run of digits, and so clears it.
        not_zeros |= digits & !(digits + 1) & !(block.matches(b'0') >> overlap);
        if digits != 0xFFFF {
            return (len + digits.trailing_ones() as usize, not_zeros != 0);
        }
        len += 16;
    }
}

#[inline(always)]
fn has_exponent<U: CodeUnit>(units: &[U], end: usize) -> bool {
    units.get(end).is_some_and(|&next| is_any_of(next, b"eE"))
}

/// The digits of a mantissa that ends inside the head, with zeros after them.
#[inline(always)]
fn short(mantissa: Block, whole_end: usize) -> u64 {
    mantissa.digit_values().remove(whole_end % 16).join_sixteen()
}

/// The digits of a mantissa that fills the head. Those after the head are the end of a block that
/// ends where the mantissa does. For `-65.613616999999977`:
///
/// ```text
/// head, without the point   0 0 6 5 6 1 3 6 1 6 9 9 9 9 9 9
/// tail                      0 0 0 0 0 0 0 0 0 0 0 0 0 9 7 7     head × 10^3 + tail
/// ```
#[inline(always)]
fn long<U: CodeUnit>(units: &[U], head: Block, point: Option<usize>, end: usize) -> Option<u128> {
    let (head, tail_len) = (head.digit_values(), end - 16);
    let head = point.map_or(head, |point| head.remove(point));
    let tail = Block::load(units.get(..end)?.last_chunk()?).digit_values().keep_last(tail_len);
    let [head, tail] = head.join_sixteen_each(tail);
    // Most have at most 19 digits, and some processors are slow at a wider product.
    if cfg!(target_family = "wasm") && head < POWERS[19 - tail_len] {
        return Some((head * POWERS[tail_len] + tail).into());
    }
    Some(u128::from(head) * u128::from(POWERS[tail_len]) + u128::from(tail))
}

/// Only the head is searched for a point, so one that comes later must be declined.
#[inline(always)]
fn is_point<U: CodeUnit>(unit: Option<&U>, format: &Format) -> bool {
    unit.is_some_and(|unit| Some(unit.narrow()) == format.ascii_point())
}

/// Takes the group marks out of the whole part, if they are absent or between all its threes.
/// Digits move towards the point, so the point and the fraction stay. For `-1,234,567.5`:
///
/// ```text
/// text       - 1 , 2 3 4 , 5 6 7 . 5     the whole part ends at 10
/// expected   0 0 1 0 0 0 1 0 0 0         every fourth place back from there
/// result     0 0 - 1 2 3 4 5 6 7 . 5
/// ```
#[inline(always)]
fn without_groups(
    head: Block,
    stops: u32,
    mark: u8,
    start: usize,
    first_digit: u8,
) -> Option<(Block, u32)> {
    const EVERY_FOURTH: u32 = 0x1111;
    let marks = head.matches(mark);
    let whole_end = (stops & !marks).trailing_zeros();
    let whole = (1 << whole_end) - 1 - start as u32;
    let (marks, expected) = (marks & whole, EVERY_FOURTH << (whole_end % 4) & whole);
    let is_sound = (marks == expected) & matches!(first_digit, b'1'..=b'9') & (whole_end < 16);
    if (marks != 0) & !is_sound {
        return None;
    }
    // Where a number is too short to have a mark, this takes out at most its sign.
    let end = select_unpredictable(marks == 0, 0, whole_end as usize % 16);
    let head = head.remove_before(end, 12).remove_before(end, 8).remove_before(end, 4);
    Some((head, stops & !marks))
}

/// JSON has no plus sign and no leading zero, and has a digit on each side of a point.
#[inline(always)]
fn is_json<U: CodeUnit>(units: &[U], start: usize, whole_end: usize, end: usize) -> bool {
    let is = |at: usize, byte: u8| units.get(at) == Some(&byte.into());
    let has_leading_zero = is(start, b'0') & (whole_end > start + 1);
    !is(0, b'+') & !has_leading_zero & (whole_end > start) & (end != whole_end + 1)
}

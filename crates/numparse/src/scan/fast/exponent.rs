//! `e [sign] digits`, with up to four digits.

use token_core::CodeUnit;

use super::{is_any_of, sign_len, window};
use crate::arch::hint::select_unpredictable;
use crate::arch::{Block, Register, word};

/// The value of the exponent whose letter is at `letter`, if it has a sign and two digits, as C and
/// most languages after it write nearly every one. With each byte's place known, this is a third of
/// the work of [`any`].
#[inline(always)]
pub(super) fn as_printf_writes<U: CodeUnit>(units: &[U], letter: usize) -> Option<i64> {
    let value = of_four(Block::load_four(units.get(letter..letter + 4)?.first_chunk()?))?;
    (!units.get(letter + 4).is_some_and(|&next| is_any_of(next, b"0123456789"))).then_some(value)
}

/// The value and the length of the exponent of one or two digits that ends a text, whose last four
/// bytes are `last`. A shorter form is first written out in full: `5e-7` gives `e-07`.
#[inline(always)]
pub(super) fn at_the_end(last: u32) -> Option<(i64, usize)> {
    let (four, len) = match last.to_le_bytes() {
        four @ [b'A'..=0xFF, ..] => (four, 4),
        [_, letter @ b'A'..=0xFF, sign @ 0..b'0', ones] => ([letter, sign, b'0', ones], 3),
        [_, letter @ b'A'..=0xFF, tens, ones] => ([letter, b'+', tens, ones], 3),
        [_, _, letter, ones] => ([letter, b'+', b'0', ones], 2),
    };
    Some((of_four(u32::from_le_bytes(four))?, len))
}

/// The value of four bytes, if they are the letter, a sign and two digits.
///
/// ```text
/// text                  e  -  0  7
/// less "E+00"           20 02 00 07     a letter is now 0 or 20, a sign 0 or 2, and a digit its value
/// ```
#[inline(always)]
fn of_four(bytes: u32) -> Option<i64> {
    const BASES: u32 = u32::from_le_bytes(*b"E+00");
    /// Adding this moves a digit's value, and nothing above it, to the top of its four bits.
    const HEADROOM: u32 = u32::from_le_bytes([0, 0, 6, 6]);
    const FORBIDDEN: u32 = u32::from_le_bytes([!0x20, !2, 0xF0, 0xF0]);
    const MINUS: u32 = u32::from_le_bytes([0, 2, 0, 0]);

    let values = bytes.wrapping_sub(BASES);
    ((values | values.wrapping_add(HEADROOM)) & FORBIDDEN == 0)
        .then(|| signed(values & MINUS != 0, (values >> 16).wrapping_mul(10 << 8 | 1) >> 8 & 0xFF))
}

/// The value of any exponent whose letter is at `letter`, and where it ends.
///
/// ```text
/// text              e - 3 0 1 , 2 5
/// from the digits   3 0 1 , 2 5         three of them
/// at the end        0 3 0 1
/// ```
#[inline(always)]
pub(super) fn any<U: CodeUnit>(units: &[U], letter: usize) -> Option<(i64, usize)> {
    let text = window::word_at(units, letter)?;
    let second = (text >> 8) as u8;
    let start = 1 + sign_len(second);
    let values = (text ^ word::each(b'0')) >> (8 * start);
    let digits = word::leading_digits(values);
    let end = letter + start + digits;
    ((1..=4).contains(&digits) && end < window::WINDOW).then(|| {
        (signed(second == b'-', word::combine_four((values as u32) << (32 - 8 * digits))), end)
    })
}

#[inline(always)]
fn signed(negative: bool, magnitude: u32) -> i64 {
    select_unpredictable(negative, -i64::from(magnitude), magnitude.into())
}

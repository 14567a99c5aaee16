//! The common shapes, read without a loop.
//!
//! These readers branch on a number's shape but hardly on its length, so a file whose numbers vary
//! in length does not defeat the branch predictor. They say what they found and where they stopped.
//! `None` means only that they decline, and the grammar must look.

pub(crate) mod decimal;
mod exponent;
pub(crate) mod integer;
pub(crate) mod letters;
pub(crate) mod radix;
pub(crate) mod scientific;
pub(super) mod window;

use token_core::CodeUnit;
pub(crate) use window::WINDOW;

/// Whether `unit` is one of the ASCII `bytes`. The compiler makes a range or a mask of them, and a
/// unit of UTF-16 need not be narrowed first.
#[inline(always)]
pub(crate) fn is_any_of<U: CodeUnit, const N: usize>(unit: U, bytes: &[u8; N]) -> bool {
    bytes.iter().any(|&byte| unit == byte.into())
}

/// Whether the first unit is a digit, a sign, or what may be a point.
///
/// This tells a word before any reader has branched on its length, which would often be missed.
#[inline(always)]
pub(crate) fn may_have_digits<U: CodeUnit>(units: &[U], takes_minus: bool) -> bool {
    let Some(first) = units.first().map(|first| first.narrow()) else { return false };
    SIGN_LENGTHS[usize::from(first)] <= 1 && (takes_minus || first != b'-')
}

/// Whether `units` starts with a digit, and then a blank, a line end, a comma or the like. A branch on this,
/// if it is foreseen, tells a caller who waits for the length sooner than any mask can.
#[inline(always)]
pub(crate) fn is_lone_digit<U: CodeUnit>(units: &[U]) -> bool {
    let Some([first, _]) = units.first_chunk().filter(|[_, second]| second.narrow() <= b',') else {
        return false;
    };
    // Keeps the other tests out of every longer number's way.
    crate::arch::hint::cold_path();
    first.narrow().is_ascii_digit()
}

/// 1 for `+` and `-`, and 0 for any other byte.
#[inline(always)]
fn sign_len(byte: u8) -> usize {
    usize::from(SIGN_LENGTHS[usize::from(byte)]) & 1
}

/// For each byte, the length of the sign that it is, or 2 if no number starts with it.
///
/// A comparison would leave its result in the low byte of a register. On x86 that waits for whatever
/// last wrote the register, which is often the previous number, and can halve the speed.
const SIGN_LENGTHS: &[u8; 256] = &{
    let (mut lengths, mut byte) = ([2; 256], b'+');
    while byte <= b'9' {
        lengths[byte as usize] = matches!(byte, b'+' | b'-') as u8;
        byte += 1;
    }
    lengths
};

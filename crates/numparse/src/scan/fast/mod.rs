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
pub(super) mod window;

use token_core::CodeUnit;
pub(crate) use window::WINDOW;

/// Whether `unit` is one of the ASCII `bytes`. The compiler makes a range or a mask of them, and a
/// unit of UTF-16 need not be narrowed first.
#[inline(always)]
pub(crate) fn is_any_of<U: CodeUnit, const N: usize>(unit: U, bytes: &[u8; N]) -> bool {
    bytes.iter().any(|&byte| unit == byte.into())
}

/// Whether the first unit is a digit, a sign or a point. In ASCII, only `,` and `/` lie among those.
///
/// This tells a word before any reader has branched on its length, which would often be missed.
#[inline(always)]
pub(crate) fn may_have_digits<U: CodeUnit>(units: &[U], takes_minus: bool) -> bool {
    let first = units.first().map_or(0, |first| first.narrow());
    matches!(first, b'+'..=b'9') && (takes_minus || first != b'-')
}

/// 1 for `+` and `-`, and 0 for any other byte.
///
/// A comparison would leave its result in the low byte of a register. On x86 that waits for whatever
/// last wrote the register, which is often the previous number, and can halve the speed.
#[inline(always)]
fn sign_len(byte: u8) -> usize {
    const LENGTHS: &[u8; 256] = &{
        let mut lengths = [0; 256];
        (lengths[b'+' as usize], lengths[b'-' as usize]) = (1, 1);
        lengths
    };
    usize::from(LENGTHS[usize::from(byte)]) & 1
}

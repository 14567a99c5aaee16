//! Eight digits at a time, in one `u64`. The first character is the lowest byte on every target.

use token_core::{CodeUnit, Cursor};

/// `byte` in each of the eight places.
pub(crate) const fn each(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

/// The next eight units as a word of *values*, in which a digit is its value and any other byte is
/// above 9. Past the end of the text, there are no digits.
#[inline(always)]
pub(crate) fn peek_values<U: CodeUnit>(cursor: &Cursor<'_, U>) -> u64 {
    cursor.peek_word() ^ each(b'0')
}

/// The top bit of each byte that is above 9. A byte outside ASCII may flag the next one too.
#[inline(always)]
pub(crate) const fn non_digits(values: u64) -> u64 {
    (values.wrapping_add(each(0x7F - 9)) | values) & each(0x80)
}

/// Whether no byte of half a word is above 9.
#[inline(always)]
pub(crate) const fn are_four_digits(values: u32) -> bool {
    non_digits(values as u64) as u32 == 0
}

/// How many digits the word starts with.
#[inline(always)]
pub(crate) const fn leading_digits(values: u64) -> usize {
    non_digits(values).trailing_zeros() as usize / 8
}

/// The first `count` bytes, moved to the end behind zeros. `count` is below 8.
#[inline(always)]
pub(crate) const fn first(values: u64, count: usize) -> u64 {
    values << 8 << (56 - 8 * count)
}

/// The last `count` bytes, behind zeros. `count` is from 1 to 8.
#[inline(always)]
pub(crate) const fn last(values: u64, count: usize) -> u64 {
    values & u64::MAX << (64 - 8 * count)
}

/// The number that eight digit values make. Each step joins neighbours, with one multiplication
/// that adds a multiple of the earlier to the later:
///
/// ```text
/// values   1  2  3  4  5  6  7  8
/// pairs    12    34    56    78
/// fours    1234        5678
///          12345678
/// ```
#[inline(always)]
pub(crate) const fn combine(values: u64) -> u64 {
    let pairs = values.wrapping_mul(10 << 8 | 1) >> 8 & 0x00FF_00FF_00FF_00FF;
    let fours = pairs.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_FFFF_0000_FFFF;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}

/// The same for four.
#[inline(always)]
pub(crate) const fn combine_four(values: u32) -> u32 {
    let pairs = values.wrapping_mul(10 << 8 | 1) >> 8 & 0x00FF_00FF;
    pairs.wrapping_mul(100 << 16 | 1) >> 16
}

/// The top half of `a × b`.
#[inline(always)]
pub(crate) const fn high_product(a: u64, b: u64) -> u64 {
    if cfg!(target_family = "wasm") {
        // WebAssembly has no such instruction, and the compiler would make a call of it.
        const HALF: u64 = u32::MAX as u64;
        let lower = (a & HALF) * (b >> 32) + (((a & HALF) * (b & HALF)) >> 32);
        let upper = (a >> 32) * (b & HALF) + (lower & HALF);
        return (a >> 32) * (b >> 32) + (lower >> 32) + (upper >> 32);
    }
    ((a as u128 * b as u128) >> 64) as u64
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_high_product_keeps_every_carry() {
        let halves = [0, 1, 0x7FFF_FFFF, 0x8000_0000, 0xFFFF_FFFE, 0xFFFF_FFFF];
        let words = || halves.into_iter().flat_map(|high| halves.map(|low: u64| high << 32 | low));
        for (a, b) in words().flat_map(|a| words().map(move |b| (a, b))) {
            assert_eq!(
                u128::from(super::high_product(a, b)),
                (u128::from(a) * u128::from(b)) >> 64
            );
        }
    }
}

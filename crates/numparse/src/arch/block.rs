//! Sixteen bytes in one register, for reading a single number.
//!
//! This uses only what every processor of the target has, so it needs no detection and can be
//! inlined into a caller.

use token_core::CodeUnit;

/// Sixteen bytes. A processor provides the first methods, and `portable` is the plainest version.
pub(crate) trait Register: Copy {
    /// Eight units as bytes, the first lowest. A unit beyond ASCII becomes zero or a byte beyond
    /// ASCII, here and in the other loads.
    #[inline(always)]
    fn load_eight<U: CodeUnit>(units: &[U; 8]) -> u64 {
        u64::from_le_bytes(units.map(U::narrow))
    }

    #[inline(always)]
    fn load_four<U: CodeUnit>(units: &[U; 4]) -> u32 {
        u32::from_le_bytes(units.map(U::narrow))
    }

    fn load<U: CodeUnit>(units: &[U; 16]) -> Self;
    fn from_words(low: u64, high: u64) -> Self;

    /// `first`, and then `last` less the `overlap` units, from 1 to 8, that it starts with.
    #[inline(always)]
    fn from_overlapping<U: CodeUnit>(first: &[U; 8], last: &[U; 8], overlap: usize) -> Self {
        Self::from_words(Self::load_eight(first), Self::load_eight(last) >> 8 >> (8 * overlap - 8))
    }

    fn and(self, other: Self) -> Self;
    fn and_not(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    /// Moves every byte one place later, behind a zero.
    fn shift_up(self) -> Self;
    /// Digits become their values, and signs and zero bytes become zero. The rest is unspecified.
    fn digit_values(self) -> Self;

    /// One bit for each byte that is `byte`.
    fn matches(self, byte: u8) -> u32;
    /// One bit for each byte that is above `limit`, which is ASCII.
    fn above(self, limit: u8) -> u32;

    /// One bit for each byte that is a digit.
    #[inline(always)]
    fn digits(self) -> u32 {
        self.xor(Self::load(&[b'0'; 16])).above(9) ^ 0xFFFF
    }

    /// The numbers that the first eight and the last eight digit values make.
    fn join_eights(self) -> [u64; 2];

    /// The numbers that all the digit values of `self` and of `other` make.
    #[inline(always)]
    fn join_sixteen_each(self, other: Self) -> [u64; 2] {
        [self, other].map(Self::join_eights).map(|[high, low]| high * 100_000_000 + low)
    }

    /// One bit for each byte that is no decimal digit.
    #[inline(always)]
    fn non_digits(self) -> u32 {
        self.digits() ^ 0xFFFF
    }

    /// Clears all but the first `count` bytes, of at most 16.
    #[inline(always)]
    fn keep_first(self, count: usize) -> Self {
        self.and(first(count))
    }

    /// Clears all but the last `count` bytes, of at most 16.
    #[inline(always)]
    fn keep_last(self, count: usize) -> Self {
        self.and_not(first(16 - count))
    }

    /// Takes out the byte at `index`. Those before it move up, so `12.5` becomes `\0125`.
    #[inline(always)]
    fn remove(self, index: usize) -> Self {
        self.remove_before(index, 0)
    }

    /// The same for the byte `distance` before `index`, if there is one. Both are below 16.
    #[inline(always)]
    fn remove_before(self, index: usize, distance: usize) -> Self {
        let moving = first((index + 1).saturating_sub(distance));
        self.xor(self.xor(self.shift_up()).and(moving))
    }

    /// The number that the sixteen digit values make.
    #[inline(always)]
    fn join_sixteen(self) -> u64 {
        let [high, low] = self.join_eights();
        high * 100_000_000 + low
    }
}

/// A mask of the first `count` bytes, of at most 16.
#[inline(always)]
fn first<R: Register>(count: usize) -> R {
    /// Aligned, so that an instruction can take its operand straight from here.
    #[repr(align(16))]
    struct Masks([[u8; 16]; 17]);
    const MASKS: &Masks = &{
        let (mut masks, mut count) = ([[0xFF; 16]; 17], 0);
        while count < 16 {
            masks[count] = ((1_u128 << (8 * count)) - 1).to_le_bytes();
            count += 1;
        }
        Masks(masks)
    };
    R::load(&MASKS.0[count])
}

#[cfg(test)]
mod tests {
    use super::super::Block;
    use super::super::portable::TwoWords;
    use super::*;

    fn agrees_with_plain_arithmetic<R: Register>() {
        for (place, unit) in (0..16).flat_map(|place| (0..=u16::MAX).map(move |unit| (place, unit)))
        {
            let mut units = b"9876543210999900".map(u16::from);
            units[place] = unit;
            let mut registers = [R::load(&units); 2];
            if unit <= 0xFF {
                registers[1] = R::load(&units.map(|unit| unit as u8));
            }
            for register in registers {
                let is_digit = (0x30..=0x39).contains(&unit);
                let non_digits = register.digits() ^ 0xFFFF;
                assert_eq!(non_digits, u32::from(!is_digit) << place, "{unit:X}");
                assert_eq!(register.matches(b','), u32::from(unit == 0x2C) << place, "{unit:X}");
                if is_digit || matches!(unit, 0 | 0x2B | 0x2D) {
                    let value = |unit: u16| u64::from(unit.saturating_sub(0x30));
                    let number = units.iter().fold(0, |number, &unit| 10 * number + value(unit));
                    let values = register.digit_values();
                    assert_eq!(values.join_eights(), [number / 100_000_000, number % 100_000_000]);
                    assert_eq!(values.join_sixteen_each(values.shift_up()), [number, number / 10]);
                }
            }
        }
    }

    #[test]
    fn every_unit_in_every_place_is_read_rightly() {
        agrees_with_plain_arithmetic::<Block>();
        agrees_with_plain_arithmetic::<TwoWords>();
    }

    #[test]
    fn bytes_are_kept_and_removed() {
        let block = Block::load(b"1234567890123456").digit_values();
        assert_eq!(block.keep_first(3).join_sixteen(), 1_230_000_000_000_000);
        assert_eq!(block.keep_last(3).join_sixteen(), 456);
        assert_eq!(block.remove(2).join_sixteen(), 124_567_890_123_456);
        assert_eq!(block.remove_before(2, 4).join_sixteen(), 1_234_567_890_123_456);
    }
}

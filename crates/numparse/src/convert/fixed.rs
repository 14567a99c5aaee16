//! Decimal to fixed point: the integer nearest to a number times a power of ten, with no float between.

use token_core::CodeUnit;

use super::reader::Reader;
use crate::arch::hint::select_unpredictable;
use crate::describe::digits::{Decimal, Digits, POWERS, Scaled};
use crate::describe::rounding::{Dropped, Rounding};

/// A magnitude that has been cut at the point.
#[derive(Clone, Copy)]
pub(crate) struct Truncated {
    pub(crate) whole: u128,
    dropped: Dropped,
}

impl Truncated {
    /// `None` if the result overflows.
    #[inline(always)]
    pub(crate) fn round(self, negative: bool, rounding: Rounding) -> Option<u128> {
        self.whole.checked_add(rounding.goes_up(negative, self.whole % 2 == 1, self.dropped).into())
    }

    #[inline(always)]
    pub(crate) fn is_exact(self) -> bool {
        self.dropped == Dropped::NOTHING
    }
}

/// Any number times `10^scale`, unless its whole part overflows.
#[inline(never)]
pub(crate) fn decimal<U: CodeUnit>(number: &Decimal<'_, U>, scale: i8) -> Option<Truncated> {
    let mut reader = Reader::new(number.text, number.digits.count());
    if reader.remaining() == 0 {
        return Some(Truncated { whole: 0, dropped: Dropped::NOTHING });
    }
    let whole_len = number.exponent.saturating_add(reader.remaining() as i64 + i64::from(scale));
    let Ok(mut wanted) = u64::try_from(whole_len) else {
        // Below a tenth, but not zero.
        return Some(Truncated { whole: 0, dropped: Dropped(1) });
    };
    // The first digit is not zero, so this overflows within three rounds if it is going to.
    let mut whole = 0_u128;
    while wanted > 0 {
        let step = wanted.min(Digits::CAPACITY as u64) as usize;
        let (value, count) = reader.take(step);
        whole = whole
            .checked_mul(POWERS[step].into())?
            .checked_add((value * POWERS[step - count]).into())?;
        wanted -= step as u64;
    }
    let next = reader.take(1).0 as u8;
    Some(Truncated { whole, dropped: Dropped(2 * next + u8::from(reader.has_more_than_zeros())) })
}

/// The same for what a fast path read, unless it dropped digits that count.
#[inline(always)]
pub(crate) fn scaled(number: Scaled, scale: i8) -> Option<Option<Truncated>> {
    let (digits, power) = match number {
        Scaled::Short { digits, power } | Scaled::Word { digits, power } => {
            (digits, i64::from(scale) + power)
        }
        Scaled::Wide { digits, power, has_more } => {
            let power = i64::from(scale) + power;
            return (!has_more || power < 0).then(|| wide(digits, power, has_more));
        }
    };
    if power >= 0 {
        let Some(&factor) = POWERS.get(power.min(99) as usize) else {
            return Some(wide(digits.into(), power, false));
        };
        let whole = u128::from(digits) * u128::from(factor);
        return Some(Some(Truncated { whole, dropped: Dropped::NOTHING }));
    }
    // Beyond the table, any digits come to less than a half, as a lone 1 does at its end.
    let places = power.unsigned_abs().min(Digits::CAPACITY as u64);
    let digits = select_unpredictable(power.unsigned_abs() > places, digits.min(1), digits);
    let factor = POWERS[places as usize];
    let (rest, half) = (digits % factor, factor / 2);
    let dropped = Dropped::from_bits(rest >= half, (rest != 0) & (rest != half));
    Some(Some(Truncated { whole: (digits / factor).into(), dropped }))
}

/// `digits × 10^power` in 128 bits, for up to 32 digits. See [`Scaled::Wide`].
#[inline(never)]
fn wide(digits: u128, power: i64, has_more: bool) -> Option<Truncated> {
    const MOST: u64 = 2 * Digits::CAPACITY as u64;
    // A greater divisor would give the same: nothing, with less than a half dropped.
    let places = power.unsigned_abs().min(MOST) as usize;
    let factor = u128::from(POWERS[places / 2]) * u128::from(POWERS[places.div_ceil(2)]);
    if power >= 0 {
        let whole =
            digits.checked_mul(factor).filter(|&whole| power <= MOST as i64 || whole == 0)?;
        return Some(Truncated { whole, dropped: Dropped::NOTHING });
    }
    let whole = digits / factor;
    let (rest, half) = (digits - whole * factor, factor / 2);
    let dropped = Dropped::from_bits(rest >= half, has_more | (rest != 0) & (rest != half));
    Some(Truncated { whole, dropped })
}

/// The value of what a fast path read, if it had neither a point nor an exponent.
///
/// The reader leaves zeros after such a number, one for each of its places, so the division by `10^places` is exact.
/// It can then be a shift, and a multiplication by the inverse of `5^places` modulo 2^64.
#[inline(always)]
pub(crate) fn integer(number: Scaled) -> Option<u64> {
    const INVERSES: [u64; 16] = {
        const FIFTH: u64 = 0xCCCC_CCCC_CCCC_CCCD;
        assert!(FIFTH.wrapping_mul(5) == 1);
        let (mut inverses, mut places) = ([1; 16], 1);
        while places < 16 {
            inverses[places] = FIFTH.wrapping_pow(places as u32);
            places += 1;
        }
        inverses
    };
    match number {
        Scaled::Short { digits, power } => {
            let places = -power as usize;
            Some((digits >> places).wrapping_mul(INVERSES[places % 16]))
        }
        Scaled::Word { digits, .. } => Some(digits),
        Scaled::Wide { .. } => None,
    }
}

//! Reads a long number's digits again, from its text.

use token_core::CodeUnit;

use crate::record::Digits;
use crate::scan::word::{self, POWERS};

/// The significant digits of a text. Leading zeros, and whatever is not a digit, are passed over.
pub(crate) struct Reader<'a, U> {
    rest: &'a [U],
    remaining: usize,
}

impl<'a, U: CodeUnit> Reader<'a, U> {
    /// `count` is how many digits `text` holds.
    #[inline]
    pub(crate) fn new(text: &'a [U], count: usize) -> Self {
        let (mut rest, mut zeros) = (text, 0);
        loop {
            while let Some((units, after)) = rest.split_first_chunk()
                && word::values(units) == 0
            {
                (rest, zeros) = (after, zeros + 8);
            }
            match rest.split_first() {
                Some((&unit, after)) if !is_significant(unit) => {
                    (rest, zeros) = (after, zeros + usize::from(unit.narrow() == b'0'));
                }
                Some(_) => return Self { rest, remaining: count.saturating_sub(zeros) },
                None => return Self { rest, remaining: 0 },
            }
        }
    }

    pub(crate) fn remaining(&self) -> usize {
        self.remaining
    }

    /// Reads up to `limit` digits, which is at most [`Digits::CAPACITY`], and returns their value
    /// and their count.
    #[inline]
    pub(crate) fn take(&mut self, limit: usize) -> (u64, usize) {
        let count = limit.min(self.remaining);
        let (mut value, mut wanted) = (0, count);
        while wanted > 0 {
            if wanted >= 8
                && let Some((units, rest)) = self.rest.split_first_chunk()
                && word::non_digits(word::values(units)) == 0
            {
                value = value * POWERS[8] + word::combine(word::values(units));
                (self.rest, wanted) = (rest, wanted - 8);
            } else {
                let Some(unit) = self.rest.split_off_first() else { break };
                if let byte @ b'0'..=b'9' = unit.narrow() {
                    (value, wanted) = (value * 10 + u64::from(byte - b'0'), wanted - 1);
                }
            }
        }
        self.remaining -= count;
        (value, count)
    }

    /// Whether a digit other than zero remains.
    pub(crate) fn has_more_than_zeros(&self) -> bool {
        // No early exit inside a block, so that the test is vectorised.
        let any = |block: &[U]| block.iter().fold(false, |any, &unit| any | is_significant(unit));
        self.rest.chunks(128).any(any)
    }

    /// All the digits as an integer, if it fits.
    #[inline(never)]
    pub(crate) fn into_integer(mut self) -> Option<u128> {
        let mut total = 0_u128;
        while self.remaining > 0 {
            let (value, count) = self.take(Digits::CAPACITY);
            total = total.checked_mul(POWERS[count].into())?.checked_add(value.into())?;
        }
        Some(total)
    }
}

#[inline]
fn is_significant(unit: impl CodeUnit) -> bool {
    matches!(unit.narrow(), b'1'..=b'9')
}

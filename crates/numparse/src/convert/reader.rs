//! Reads a long number's digits again, from its text.

use token_core::{CodeUnit, Cursor};

use crate::arch::word;
use crate::describe::digits::{Digits, POWERS};

impl Digits {
    /// The digits as an integer, if it fits. `text` is where they were read from.
    ///
    /// ```
    /// let mut digits = numparse::record::Digits::new();
    /// digits.push(4);
    /// digits.push(2);
    /// assert_eq!(digits.to_integer(b"4_2"), Some(42));
    /// ```
    #[inline]
    #[must_use]
    pub fn to_integer<U: CodeUnit>(self, text: &[U]) -> Option<u128> {
        match self.value() {
            Some(value) => Some(value.into()),
            None => Reader::new(text, self.count).into_integer(),
        }
    }
}

/// The significant digits of a text. Leading zeros, and whatever is not a digit, are passed over.
pub(super) struct Reader<'a, U> {
    cursor: Cursor<'a, U>,
    remaining: usize,
}

impl<'a, U: CodeUnit> Reader<'a, U> {
    /// `count` is how many digits `text` holds.
    #[inline]
    pub(super) fn new(text: &'a [U], count: usize) -> Self {
        let (mut cursor, mut zeros) = (Cursor::new(text), 0);
        loop {
            let run = word::peek_values(&cursor).trailing_zeros() as usize / 8;
            cursor.advance(run);
            zeros += run;
            match cursor.peek() {
                Some(b'1'..=b'9') => {
                    return Self { cursor, remaining: count.saturating_sub(zeros) };
                }
                Some(byte) => cursor.advance(usize::from(byte != b'0')),
                None => return Self { cursor, remaining: 0 },
            }
        }
    }

    pub(super) fn remaining(&self) -> usize {
        self.remaining
    }

    /// Reads up to `limit` digits, which is at most [`Digits::CAPACITY`], and returns their value
    /// and their count.
    #[inline(always)]
    pub(super) fn take(&mut self, limit: usize) -> (u64, usize) {
        let count = limit.min(self.remaining);
        let (mut value, mut wanted) = (0, count);
        while wanted > 0 && self.cursor.peek().is_some() {
            let values = word::peek_values(&self.cursor);
            let run = word::leading_digits(values);
            if run == 8 && wanted >= 8 {
                value = value * POWERS[8] + word::combine(values);
                self.cursor.advance(8);
                wanted -= 8;
            } else {
                let len = run.min(wanted);
                value = value * POWERS[len] + word::combine(word::first(values, len));
                // Past the non-digit too, if that is what ended the run.
                self.cursor.advance(len + usize::from(len == run));
                wanted -= len;
            }
        }
        self.remaining -= count;
        (value, count)
    }

    /// Whether a digit other than zero remains.
    pub(super) fn has_more_than_zeros(&self) -> bool {
        // No early exit inside a block, so that the test is vectorised.
        let any = |block: &[U]| block.iter().fold(false, |any, &unit| any | is_significant(unit));
        self.cursor.rest().chunks(128).any(any)
    }

    /// All the digits as an integer, if it fits.
    #[inline(never)]
    fn into_integer(mut self) -> Option<u128> {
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

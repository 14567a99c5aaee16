//! A run of digits of any length, eight at a time.

use token_core::{CodeUnit, Cursor};

use crate::arch::{self, Block, Register, word};
use crate::describe::digits::{Digits, POWERS};

impl Digits {
    /// Appends the run of ASCII digits at `cursor`, moves past it, and returns its length.
    #[inline(always)]
    pub fn scan<U: CodeUnit>(&mut self, cursor: &mut Cursor<'_, U>) -> usize {
        let before = self.count;
        // Kept apart from `self.value`, which the optimiser drops if the caller only wants lengths.
        let mut is_significant = false;
        loop {
            let values = word::peek_values(cursor);
            let len = word::leading_digits(values);
            if len < 8 {
                self.append(word::first(values, len), len);
                cursor.advance(len);
                return self.count - before;
            }
            self.append(values, 8);
            cursor.advance(8);
            is_significant |= values != 0;
            // Whatever is skipped follows a significant digit, so it is too much to keep anyway.
            if self.count >= 32 && is_significant {
                let len = skip_blocks_of_digits(cursor.rest());
                self.count += len;
                cursor.advance(len);
            }
        }
    }

    #[inline(always)]
    fn append(&mut self, values: u64, len: usize) {
        self.value = self.value.wrapping_mul(POWERS[len]).wrapping_add(word::combine(values));
        self.count += len;
    }
}

/// The length of the whole blocks of digits that `units` starts with.
#[inline(never)]
fn skip_blocks_of_digits<U: CodeUnit>(units: &[U]) -> usize {
    let are_digits = |pair: &&[U; 32]| {
        arch::chunks(&pair[..]).fold(0, |stops, half| stops | Block::load(half).non_digits()) == 0
    };
    32 * arch::chunks(units).take_while(are_digits).count()
}

//! Which of a kernel's passes a batch goes through.

use token_core::CodeUnit;

use super::Options;
use crate::kernel::{Batch, Bits, Plan, Target};

/// Converts one batch after another, and learns on the way which passes they need.
pub(super) struct Passes<'a, G> {
    plan: Plan,
    target: G,
    options: &'a Options,
    /// Whether the cells can say that a value is missing. If not, such a field is an error.
    allows_missing: bool,
    extras: Extras,
}

/// The passes that most columns can go without. Each adds about a quarter to the time.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Extras {
    leading_blanks: bool,
    trailing_blanks: bool,
    exponents: bool,
}

/// A batch is tried again with more passes only if over one field in this many was declined.
const TOLERATED_DECLINES: usize = 16;

/// How many of the declined fields are asked what they need.
const SAMPLE: usize = 8;

/// `text` itself if it is bytes. Otherwise as many of its units as fit `room`, written there as one
/// byte each, which is ASCII only if the unit is. So offsets are the same in both, and a field
/// that has anything else in it is declined.
#[inline]
pub(super) fn as_bytes<'a, U: CodeUnit>(
    text: &'a [U],
    plan: Plan,
    room: impl FnOnce() -> &'a mut [u8],
) -> &'a [u8] {
    U::as_bytes(text).unwrap_or_else(|| {
        let room = room();
        let pairs = room.iter_mut().zip(text);
        plan.accelerate(|| pairs.for_each(|(byte, unit)| *byte = unit.narrow()));
        &room[..text.len().min(room.len())]
    })
}

impl<'a, G: Target> Passes<'a, G> {
    #[inline]
    pub(super) fn new(plan: Plan, target: G, options: &'a Options, allows_missing: bool) -> Self {
        Self { plan, target, options, allows_missing, extras: Extras::default() }
    }

    /// Gives each of `batch`'s fields of `text` a value, or marks it as missing or declined.
    ///
    /// An extra pass is switched on when the first field, or a sample of many that were declined,
    /// shows the need. It is switched off again by a batch in which it finds nothing.
    pub(super) fn convert(&mut self, text: &[u8], batch: &mut Batch) {
        batch.pad();
        self.learn_from(text, batch, Bits::first(1));
        self.attempt(text, batch);
        if batch.declined != Bits::NONE
            && batch.declined.len() > batch.len / TOLERATED_DECLINES
            && self.learn_from(text, batch, batch.declined)
        {
            self.attempt(text, batch);
        }
    }

    fn attempt(&mut self, text: &[u8], batch: &mut Batch) {
        let (plan, Extras { leading_blanks, trailing_blanks, exponents }) =
            (self.plan, &mut self.extras);
        *leading_blanks = *leading_blanks && plan.trim_starts(text, batch);
        *trailing_blanks = *trailing_blanks && plan.trim_ends(text, batch);
        *exponents = *exponents && plan.read_exponents(text, batch);
        plan.convert(self.target, text, batch, *exponents);
        batch.missing = Bits::NONE;
        // An empty field has been declined, but a word may be a number.
        if self.allows_missing && batch.declined != Bits::NONE || !self.options.missing().is_empty()
        {
            plan.find_missing(text, batch, self.options.missing());
        }
        if !self.allows_missing {
            batch.declined = batch.declined.or(batch.missing);
        }
    }

    /// Switches on the passes that some of `fields` need, and returns whether that changed anything.
    fn learn_from(&mut self, text: &[u8], batch: &Batch, fields: Bits) -> bool {
        let before = self.extras;
        for index in fields.indices().take(SAMPLE) {
            let field = text.get(batch.span(index).range()).unwrap_or_default();
            self.extras.leading_blanks |=
                field.first().is_some_and(|&byte| self.options.trims(byte));
            self.extras.trailing_blanks |=
                field.last().is_some_and(|&byte| self.options.trims(byte));
            self.extras.exponents |= self.plan.reads_exponents::<G>()
                && field.trim_ascii_end().iter().rev().take(8).any(|byte| byte | 0x20 == b'e');
        }
        self.extras != before
    }
}

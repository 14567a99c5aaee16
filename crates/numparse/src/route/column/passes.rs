//! Which of a kernel's passes a batch goes through.
//!
//! Nothing here is generic. So the kernels, which are most of this crate's machine code, are compiled
//! once, in this crate and with its profile, and all types share them.

use super::Options;
use crate::kernel::{Batch, Bits, Plan};

/// Converts one batch after another, and learns on the way which passes they need.
pub(super) struct Passes<'a> {
    plan: Plan,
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
const ASKED: usize = 8;

impl<'a> Passes<'a> {
    pub(super) fn new(plan: Plan, options: &'a Options, allows_missing: bool) -> Self {
        Self { plan, options, allows_missing, extras: Extras::default() }
    }

    /// Gives each of `batch`'s fields of `text` a value, or marks it as missing or declined.
    ///
    /// An extra pass is switched on when the first field, or some of many that were declined, show
    /// the need. It is switched off again by a batch in which it finds nothing.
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
        // A field of blanks only is trimmed to nothing, and if it is declined, it must be seen as it was.
        let refuses_blanks =
            !self.options.blank_as_missing && (*leading_blanks || *trailing_blanks);
        let starts = refuses_blanks.then(|| batch.starts.clone());
        let ends = trailing_blanks.then(|| batch.ends.clone());
        *leading_blanks = *leading_blanks && plan.trim_starts(text, batch);
        *trailing_blanks = *trailing_blanks && plan.trim_ends(text, batch);
        *exponents = *exponents && plan.read_exponents(text, batch);
        plan.convert(text, batch, *exponents);
        batch.missing = Bits::NONE;
        // An empty field has been declined, but a word may be a number.
        if self.allows_missing && batch.declined != Bits::NONE
            || self.options.words().next().is_some()
        {
            plan.find_missing(text, batch, self.options.words());
        }
        if !self.allows_missing || refuses_blanks {
            (batch.declined, batch.missing) = (batch.declined.or(batch.missing), Bits::NONE);
        }
        for (trimmed, whole) in [(&mut batch.starts, &starts), (&mut batch.ends, &ends)] {
            if let Some(whole) = whole.as_ref().filter(|_| batch.declined != Bits::NONE) {
                trimmed.clone_from(whole);
            }
        }
    }

    /// Switches on the passes that some of `fields` need, and returns whether that changed anything.
    fn learn_from(&mut self, text: &[u8], batch: &Batch, fields: Bits) -> bool {
        let before = self.extras;
        for index in fields.indices().take(ASKED) {
            let field = text.get(batch.span(index).range()).unwrap_or_default();
            let trimmed = self.options.trimmed(field);
            self.extras.leading_blanks |= trimmed.start > 0;
            self.extras.trailing_blanks |= trimmed.end < field.len();
            self.extras.exponents |= self.plan.reads_exponents
                && field[trimmed.range()].iter().rev().take(8).any(|byte| byte | 0x20 == b'e');
        }
        self.extras != before
    }
}

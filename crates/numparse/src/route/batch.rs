//! The order of attempts for a column: a kernel on each batch, and then what it declined, alone.

use token_core::{CodeUnit, Span};

use super::single::{self, Paths};
use super::trace::{self, Path};
use crate::describe::builder::FormatError;
use crate::describe::error::ErrorKind;
use crate::describe::format::Format;
use crate::describe::words::Missing;
use crate::kernel::{Batch, Bits, Kernel, Plan};

/// What every shape of column lets its caller choose.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Options {
    pub(crate) format: Format,
    pub(crate) kernel: Kernel,
    missing: Missing,
}

impl Options {
    pub(crate) fn new() -> Self {
        Self { format: Format::STANDARD, kernel: Kernel::best(), missing: Missing::NONE }
    }

    pub(crate) fn with_missing(
        self,
        words: impl IntoIterator<Item: AsRef<str>>,
    ) -> Result<Self, FormatError> {
        // Fields are compared without their blanks.
        let add = |words: Missing, word: &str| words.with(word.trim_matches([' ', '\t']));
        let missing =
            words.into_iter().try_fold(Missing::NONE, |words, word| add(words, word.as_ref()));
        Ok(Self { missing: missing.ok_or(FormatError::TooManyWords)?, ..self })
    }
}

/// Converts one batch after another, and learns on the way which passes they need.
pub(crate) struct Batches<'a> {
    pub(crate) plan: Plan,
    words: &'a Missing,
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

impl<'w> Batches<'w> {
    /// `None` if no kernel serves this type and format.
    #[inline]
    pub(crate) fn new<T: Paths>(options: &'w Options, allows_missing: bool) -> Option<Self> {
        let plan = Plan::new(options.kernel, T::TARGET?, &options.format)?;
        Some(Self { plan, words: &options.missing, allows_missing, extras: Extras::default() })
    }

    /// `text` itself if it is bytes. Otherwise up to `wanted` of its units, written to `room` as one
    /// byte each, which is ASCII only if the unit is. So offsets are the same in both, and a field
    /// that has anything else in it is declined.
    #[inline]
    pub(crate) fn as_bytes<'a, U: CodeUnit>(
        &self,
        text: &'a [U],
        room: &'a mut [u8],
        wanted: usize,
    ) -> &'a [u8] {
        U::as_bytes(text).unwrap_or_else(|| {
            let len = text.len().min(wanted).min(room.len());
            let pairs = room[..len].iter_mut().zip(text);
            self.plan.accelerate(|| pairs.for_each(|(byte, unit)| *byte = unit.narrow()));
            &room[..len]
        })
    }

    /// Gives each of `batch`'s fields of `text` a value, or marks it as missing or declined.
    ///
    /// An extra pass is switched on when the first field, or a sample of many that were declined,
    /// shows the need. It is switched off again by a batch in which it finds nothing.
    pub(crate) fn convert(&mut self, text: &[u8], batch: &mut Batch) {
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
        plan.convert(text, batch, *exponents);
        batch.missing = Bits::NONE;
        // An empty field has been declined, but a word may be a number.
        if self.allows_missing && batch.declined != Bits::NONE || !self.words.is_empty() {
            plan.find_missing(text, batch, self.words);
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
            self.extras.leading_blanks |= field.first().copied().is_some_and(is_blank);
            self.extras.trailing_blanks |= field.last().copied().is_some_and(is_blank);
            self.extras.exponents |= self.plan.reads_exponents()
                && field.trim_ascii_end().iter().rev().take(8).any(|byte| byte | 0x20 == b'e');
        }
        self.extras != before
    }
}

fn is_blank(unit: impl CodeUnit) -> bool {
    matches!(unit.narrow(), b' ' | b'\t')
}

/// Converts one field without a kernel. An error has the field's span, less the blanks around it,
/// and a field without a value is [`ErrorKind::Empty`] or [`ErrorKind::Missing`].
#[inline]
pub(crate) fn alone<T: Paths, U: CodeUnit>(
    text: &[U],
    mut span: Span,
    options: &Options,
) -> Result<T, (ErrorKind, Span)> {
    trace::note(Path::Alone);
    while span.start < span.end && is_blank(text[span.start]) {
        span.start += 1;
    }
    while span.start < span.end && is_blank(text[span.end - 1]) {
        span.end -= 1;
    }
    let value = match &text[span.range()] {
        [] => return Err((ErrorKind::Empty, span)),
        field if options.missing.contains(field) => return Err((ErrorKind::Missing, span)),
        field => single::whole(field, &options.format),
    };
    value.map_err(|error| (error.kind(), span))
}

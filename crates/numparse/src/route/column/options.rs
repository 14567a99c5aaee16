//! What every shape of column lets its caller choose.

use token_core::{CodeUnit, Span};

use super::super::single;
use crate::describe::builder::FormatError;
use crate::describe::format::{Format, Standard};
use crate::describe::words::Missing;
use crate::kernel::Kernel;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Options {
    format: Format,
    pub(crate) kernel: Kernel,
    /// `None` if there are no words, so that a small call need not clear the room for them.
    missing: Option<Missing>,
    pub(crate) invalid_as_missing: bool,
    pub(crate) trims_blanks: bool,
    /// Whether a word for missing is also a number in the standard format, as `-999` is.
    hides_a_number: bool,
    is_plain: bool,
    plain_scale: Option<i8>,
}

impl Options {
    /// A builder is inlined whole, or each of its steps would copy the room for words.
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self {
            format: Format::STANDARD,
            kernel: Kernel::best(),
            missing: None,
            invalid_as_missing: false,
            trims_blanks: true,
            hides_a_number: false,
            is_plain: true,
            plain_scale: None,
        }
    }

    #[inline(always)]
    pub(crate) const fn set_format(&mut self, format: Format) {
        self.format = format;
        let marks = Format { scale: None, rounding: None, ..format };
        let has_plain_marks = matches!(marks, Format::STANDARD) && !self.hides_a_number;
        self.is_plain = has_plain_marks && format.scale.is_none() && format.rounding.is_none();
        self.plain_scale = if has_plain_marks { format.scale } else { None };
    }

    pub(crate) fn set_missing(
        &mut self,
        words: impl IntoIterator<Item: AsRef<str>>,
    ) -> Result<(), FormatError> {
        // Fields are compared without their blanks.
        let add = |words: Missing, word: &str| words.with(word.trim_matches([' ', '\t']));
        let words =
            words.into_iter().try_fold(Missing::NONE, |words, word| add(words, word.as_ref()));
        let words = words.ok_or(FormatError::TooManyWords)?;
        self.hides_a_number = words.iter().any(is_number);
        self.missing = Some(words).filter(|words| !words.is_empty());
        self.set_format(self.format);
        Ok(())
    }

    #[inline(always)]
    pub(crate) const fn format(&self) -> &Format {
        &self.format
    }

    #[inline(always)]
    pub(super) fn missing(&self) -> &Missing {
        self.missing.as_ref().unwrap_or(&Missing::NONE)
    }

    /// Whether `unit` is passed over at either end of a field.
    #[inline(always)]
    pub(super) fn trims<U: CodeUnit>(&self, unit: U) -> bool {
        self.trims_blanks && (unit == b' '.into() || unit == b'\t'.into())
    }

    /// The span of `field` without such units. If it has no others, this is its end.
    #[inline(always)]
    pub(super) fn trimmed<U: CodeUnit>(&self, field: &[U]) -> Span {
        let (mut start, mut end) = (0, field.len());
        while start < end && self.trims(field[start]) {
            start += 1;
        }
        while start < end && self.trims(field[end - 1]) {
            end -= 1;
        }
        Span::new(start, end)
    }

    /// Whether a field that [`parse`](crate::parse) takes for a number has that value here.
    #[inline(always)]
    pub(super) fn is_plain(&self) -> bool {
        self.is_plain
    }

    /// The scale, if that and the rounding are all that keeps them from being plain.
    #[inline(always)]
    pub(super) fn plain_scale(&self) -> Option<i8> {
        self.plain_scale
    }
}

/// Every integer is a float too. It is `inline` so that only a program that sets words compiles it.
#[inline]
fn is_number(word: &[u8]) -> bool {
    single::whole_slowly::<f32, u8>(word, Standard).is_ok()
}

//! What every shape of column lets its caller choose.

use token_core::{CodeUnit, Span};

use crate::describe::builder::FormatError;
use crate::describe::format::{Format, Standard};
use crate::describe::words::{self, Missing};
use crate::kernel::Kernel;
use crate::route::single;
use crate::scan::is_blank;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Options {
    format: Format,
    pub(crate) kernel: Kernel,
    /// `None` if there are no words, so that a small call need not clear the room for them.
    missing: Option<Missing>,
    pub(crate) invalid_as_missing: bool,
    pub(crate) trims_blanks: bool,
    pub(crate) blank_as_missing: bool,
    /// Whether a word for missing is also a number in the standard format, as `-999` is.
    hides_a_number: bool,
    /// Whether the format is the standard one, but for its scale and rounding.
    pub(crate) has_standard_marks: bool,
    /// Whether a field that [`parse`](crate::parse) takes for a number has that value here.
    pub(super) are_standard: bool,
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
            blank_as_missing: true,
            hides_a_number: false,
            has_standard_marks: true,
            are_standard: true,
        }
    }

    #[inline(always)]
    pub(crate) const fn set_format(&mut self, format: Format) {
        self.format = format;
        self.has_standard_marks =
            matches!(Format { scale: None, rounding: None, ..format }, Format::STANDARD);
        self.are_standard = matches!(format, Format::STANDARD) && !self.hides_a_number;
    }

    pub(crate) fn set_missing(
        &mut self,
        words: impl IntoIterator<Item: AsRef<str>>,
    ) -> Result<(), FormatError> {
        let words = words.into_iter().try_fold(Missing::NONE, |all, word| all.with(word.as_ref()));
        let words = words.ok_or(FormatError::TooManyWords)?;
        // Every integer is a float too.
        let is_number =
            |word: &[u8]| single::whole_slowly::<f32, u8>(word.trim_ascii(), Standard).is_ok();
        self.hides_a_number = words.iter().any(is_number);
        self.missing = Some(words).filter(|words| !words.is_empty());
        self.set_format(self.format);
        Ok(())
    }

    #[inline]
    pub(crate) const fn format(&self) -> &Format {
        &self.format
    }

    /// The words for missing, trimmed as the fields are.
    #[inline]
    pub(super) fn words(&self) -> impl Iterator<Item = &[u8]> {
        let words = self.missing.as_ref().unwrap_or(&Missing::NONE);
        words.iter().map(|word| &word[self.trimmed(word).range()])
    }

    #[inline(always)]
    pub(super) fn is_missing<U: CodeUnit>(&self, trimmed: &[U]) -> bool {
        self.missing.is_some()
            && self.words().any(|word| words::len_at_start(word, trimmed) == Some(trimmed.len()))
    }

    /// The span of `field` without the blanks that are passed over. If it has no others, this is its end.
    #[inline]
    pub(super) fn trimmed<U: CodeUnit>(&self, field: &[U]) -> Span {
        let (mut start, mut end) = (0, field.len());
        while start < end && is_blank(field[start]) && self.trims_blanks {
            start += 1;
        }
        while start < end && is_blank(field[end - 1]) && self.trims_blanks {
            end -= 1;
        }
        Span::new(start, end)
    }
}

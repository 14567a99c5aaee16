//! What every shape of column lets its caller choose.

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
    /// Whether a word for missing is also a number in the standard format, as `-999` is.
    hides_a_number: bool,
    is_plain: bool,
}

impl Options {
    #[inline]
    pub(crate) fn new() -> Self {
        Self {
            format: Format::STANDARD,
            kernel: Kernel::best(),
            missing: None,
            invalid_as_missing: false,
            hides_a_number: false,
            is_plain: true,
        }
    }

    #[inline]
    pub(crate) const fn set_format(&mut self, format: Format) {
        self.format = format;
        self.is_plain = matches!(format, Format::STANDARD) && !self.hides_a_number;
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

    /// Whether a field that [`parse`](crate::parse) takes for a number has that value here.
    #[inline(always)]
    pub(super) fn is_plain(&self) -> bool {
        self.is_plain
    }
}

/// Every integer is a float too.
fn is_number(word: &[u8]) -> bool {
    single::whole_slowly::<f32, u8>(word, Standard).is_ok()
}

//! Columns whose fields someone else has split.

use core::ops::Range;

use token_core::{CodeUnit, Input};

use super::options::shared_options;
use super::{Cell, FieldError, Output, output};
use crate::describe::format::Format;
use crate::route::column::Options;
use crate::route::column::source::{Slices, Spans};

/// How to read fields that are already split, such as one column of a CSV reader's rows.
///
/// Spaces and tabs around a field are passed over. An empty field is `None` in a column of
/// `Option<T>`, and otherwise an error. Nothing is allocated, unless the output is a `Vec`.
///
/// ```
/// use numparse::column::Fields;
///
/// let rows = [["Oslo", "12.8"], ["Bergen", "NA"], ["Tromsø", ""], ["Bodø", "-3"]];
/// let mut rain: Vec<Option<f64>> = Vec::new();
/// Fields::new().with_missing(["NA"])?.parse(rows.iter().map(|row| row[1]), &mut rain)?;
/// assert_eq!(rain, [Some(12.8), None, None, Some(-3.0)]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Fields {
    options: Options,
}

impl Default for Fields {
    fn default() -> Self {
        Self::new()
    }
}

impl Fields {
    /// Fields in the standard format.
    #[inline(always)]
    pub fn new() -> Self {
        Self { options: Options::new() }
    }

    /// Sets the format of the fields.
    #[inline(always)]
    pub const fn with_format(mut self, format: Format) -> Self {
        self.options.set_format(format);
        self
    }

    shared_options!();

    /// Converts each of `fields`, and returns how many there were. They are appended to a `Vec`, or
    /// written to the start of a slice.
    ///
    /// # Errors
    ///
    /// Stops at the first field that is not a number, or that a slice has no room for. The values
    /// before it are in `out`, and the error's span counts from the field's own start. Some later
    /// fields may have been taken from the iterator.
    ///
    /// ```
    /// let mut point = [0.0_f32; 3];
    /// numparse::column::Fields::new().parse("1.5 -2 3e2".split(' '), &mut point)?;
    /// assert_eq!(point, [1.5, -2.0, 300.0]);
    /// # Ok::<(), numparse::column::FieldError>(())
    /// ```
    #[inline]
    pub fn parse<T: Cell>(
        &self,
        fields: impl IntoIterator<Item: Input>,
        out: &mut (impl Output<T> + ?Sized),
    ) -> Result<usize, FieldError> {
        let fields = fields.into_iter().map(|field| Ok((field, 0)));
        output::fill(out, Slices(fields.fuse()), &self.options, Err)
    }

    /// Converts the fields at `spans` of one `text`, in any order. This is faster than `parse`, since bytes are not copied.
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse), and at a span that is not within the text. An error's span
    /// counts from the start of `text`.
    ///
    /// ```
    /// let mut sizes: Vec<u16> = Vec::new();
    /// numparse::column::Fields::new().parse_spans("w=640 h=480", [2..5, 8..11], &mut sizes)?;
    /// assert_eq!(sizes, [640, 480]);
    /// # Ok::<(), numparse::column::FieldError>(())
    /// ```
    #[inline]
    pub fn parse_spans<T: Cell>(
        &self,
        text: &(impl Input + ?Sized),
        spans: impl IntoIterator<Item = Range<usize>>,
        out: &mut (impl Output<T> + ?Sized),
    ) -> Result<usize, FieldError> {
        let (text, spans) = (text.units(), spans.into_iter());
        if let Some(text) = CodeUnit::as_bytes(text) {
            return output::fill(out, Spans { text, spans: spans.fuse() }, &self.options, Err);
        }
        let slice = |span: Range<usize>| {
            text.get(span.clone()).map(|field| (field, span.start)).ok_or(span)
        };
        output::fill(out, Slices(spans.map(slice).fuse()), &self.options, Err)
    }
}

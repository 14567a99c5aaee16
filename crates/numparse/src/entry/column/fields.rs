//! Columns whose fields someone else has split.

use core::ops::Range;

use token_core::{CodeUnit, Input, Span};

use super::masked::Masked;
use super::options::shared_options;
use super::{Cell, FieldError, Output, output};
use crate::describe::error::ErrorKind;
use crate::describe::format::Format;
use crate::entry::traits::Number;
use crate::route::column::source::{Slices, Spans};
use crate::route::column::{self, Options};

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

    /// Whether a field that is empty only once it is trimmed is missing, as it is by default. If not, it is
    /// an error, as in Arrow's CSV reader.
    ///
    /// ```
    /// let (fields, mut cells) = (numparse::column::Fields::new().blank_as_missing(false), [None::<u8>; 3]);
    /// assert_eq!(fields.parse([" 1", "", " "], &mut cells).unwrap_err().index(), 2);
    /// assert_eq!(cells[..2], [Some(1), None]);
    /// ```
    #[inline]
    pub const fn blank_as_missing(mut self, blank_as_missing: bool) -> Self {
        self.options.blank_as_missing = blank_as_missing;
        self
    }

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

    /// Writes each field's value to `out` and its bit to `validity`, and returns how many of `out` are null.
    ///
    /// That is Arrow's layout, as [`Strings`](super::Strings) describes it. A missing field gives a null: a zero
    /// value and a clear bit. So does each place in `out` after the last field.
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse). A field has no room if either `out` or `validity` is full. The values and
    /// bits from the bad field on are unspecified.
    ///
    /// ```
    /// let (mut out, mut validity) = ([0.0_f64; 3], [0_u8]);
    /// let nulls = numparse::column::Fields::new().parse_into(["1.5", "", "-2e3"], &mut out, &mut validity)?;
    /// assert_eq!((out, validity, nulls), ([1.5, 0.0, -2000.0], [0b101], 1));
    /// # Ok::<(), numparse::column::FieldError>(())
    /// ```
    #[inline]
    pub fn parse_into<T: Number>(
        &self,
        fields: impl IntoIterator<Item: Input>,
        out: &mut [T],
        validity: &mut [u8],
    ) -> Result<usize, FieldError> {
        let (len, mut nulls) = (out.len().min(validity.len().saturating_mul(8)), 0);
        let mut fields = fields.into_iter().fuse();
        let source = Slices(fields.by_ref().take(len).map(|field| Ok((field, 0))).fuse());
        let sink = Masked::new(&mut out[..len], &mut validity[..len.div_ceil(8)], &mut nulls, Err);
        let count = column::convert(&self.options, source, sink)?;
        if let Some(field) = fields.next() {
            let span = Span::new(0, field.units().len());
            return Err(FieldError { kind: ErrorKind::OutputFull, index: count, span });
        }
        for index in count..len {
            out[index] = T::default();
            validity[index / 8] &= !(1 << (index % 8));
        }
        Ok(nulls + len - count)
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

//! Columns whose fields end at a delimiter or a line end.

use alloc::vec::Vec;
use core::borrow::BorrowMut;

use token_core::{CodeUnit, Input};

use super::options::shared_options;
use super::{Cell, FieldError, output};
use crate::describe::builder::FormatError;
use crate::describe::format::Format;
use crate::route::column::Options;
use crate::route::column::source::Split;
use crate::route::single::Paths;
use crate::scan::split::{Rules, Splitter};

/// Converts every field of `text`, appends the values to `out`, and returns how many there were.
///
/// Fields end at `delimiter` and at line ends. Blank lines and blanks around a field make no
/// difference. With `Option<T>` as the type, an empty field is `None` instead of an error. The
/// [`column`](mod@crate::column) module has the rules, other formats, streams and Arrow's layout.
///
/// # Errors
///
/// Stops at the first field that is not a number. The values before it are in `out`.
///
/// ```
/// let mut values = Vec::new();
/// numparse::parse_column::<f64>("1.5, 2e3\r\n\r\n-4", b',', &mut values)?;
/// assert_eq!(values, [1.5, 2000.0, -4.0]);
///
/// let mut cells = Vec::new();
/// numparse::parse_column::<Option<u8>>("1;;3", b';', &mut cells)?;
/// assert_eq!(cells, [Some(1), None, Some(3)]);
/// # Ok::<(), numparse::column::FieldError>(())
/// ```
#[inline]
pub fn parse_column<T: Cell>(
    text: &(impl Input + ?Sized),
    delimiter: u8,
    out: &mut Vec<T>,
) -> Result<usize, FieldError> {
    Delimited::new(delimiter).parse(text, out)
}

/// How to read delimited text.
///
/// - A field ends at the delimiter, LF, CR or the end of the text.
/// - A leading byte-order mark, blank lines, and spaces and tabs around a field are passed over.
/// - A delimiter has a field on each side. An empty one is `None` in a column of `Option<T>`, and
///   otherwise an error. The exception is a space as the delimiter, whose runs count as one.
/// - Quotes have no meaning. For a table that has them, give a CSV reader's cells to
///   [`Fields`](super::Fields).
/// - **A blank line is no field**, so in a file of one number a line, an empty cell shifts the rows
///   after it. [`keep_blank_lines`](Self::keep_blank_lines) prevents that.
///
/// ```
/// use numparse::{Format, column::Delimited};
///
/// let format = Format::builder().decimal_point(',').build()?;
/// let mut values = Vec::new();
/// Delimited::new(b';').with_format(format)?.parse::<f32>("1,5; 2,5\n-3", &mut values)?;
/// assert_eq!(values, [1.5, 2.5, -3.0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Delimited {
    /// See [`Rules::delimiters`].
    delimiters: [u8; 2],
    keeps_blank_lines: bool,
    options: Options,
    /// Whether the delimiter could be part of a number.
    is_odd: bool,
}

impl Delimited {
    /// Fields in the standard format that end at `delimiter`. For one number a line, pass `b'\n'`.
    ///
    /// A `.` or an `e` can divide integers, but would cut a float in two. In a column of floats, a
    /// line that holds such a delimiter is one [bad field](crate::ErrorKind::AmbiguousDelimiter).
    #[inline(always)]
    pub fn new(delimiter: u8) -> Self {
        let is_odd = delimiter.is_ascii_alphanumeric() || matches!(delimiter, b'+' | b'-' | b'.');
        Self {
            delimiters: [delimiter; 2],
            keeps_blank_lines: false,
            options: Options::new(),
            is_odd,
        }
    }

    /// Fields in the standard format that are divided by runs of spaces and tabs.
    ///
    /// ```
    /// let mut values = Vec::new();
    /// numparse::column::Delimited::whitespace().parse::<u8>("1\t2  3\n 4 \t5", &mut values)?;
    /// assert_eq!(values, [1, 2, 3, 4, 5]);
    /// # Ok::<(), numparse::column::FieldError>(())
    /// ```
    #[inline]
    pub fn whitespace() -> Self {
        Self { delimiters: *b" \t", ..Self::new(b' ') }
    }

    /// Sets the format of the fields.
    ///
    /// # Errors
    ///
    /// Fails if the delimiter has a meaning in the format: as one of its marks, in its currency, or
    /// as the `#` of `1.#INF`. A `.` that is only the decimal point can still divide plain integers, as
    /// [`new`](Self::new) says.
    #[inline(always)]
    pub const fn with_format(mut self, format: Format) -> Result<Self, FormatError> {
        // A second delimiter is a tab, which no format can use.
        let delimiter = self.delimiters[0];
        if format.uses(delimiter) {
            return Err(FormatError::Ambiguous(delimiter as char));
        }
        self.options.set_format(format);
        Ok(self)
    }

    shared_options!();

    /// Whether a blank line is one empty field, so that values keep their rows. By default it is
    /// passed over. A CRLF is one line end, and blanks after the last line end are no line.
    ///
    /// ```
    /// let layout = numparse::column::Delimited::new(b'\n').keep_blank_lines(true);
    /// let mut cells: Vec<Option<u8>> = Vec::new();
    /// layout.parse("1\r\n\r\n3\r\n", &mut cells)?;
    /// assert_eq!(cells, [Some(1), None, Some(3)]);
    /// # Ok::<(), numparse::column::FieldError>(())
    /// ```
    #[inline]
    pub const fn keep_blank_lines(mut self, keep: bool) -> Self {
        self.keeps_blank_lines = keep;
        self
    }

    /// The delimiter, if it would cut a `T` in two.
    #[inline(always)]
    fn ambiguous_delimiter<T: Cell>(&self) -> Option<u8> {
        let (format, delimiter) = (self.options.format(), self.delimiters[0]);
        let is_ambiguous = self.is_odd
            && (delimiter as char == format.point || delimiter | 0x20 == b'e')
            && (!T::NumberInCell::IS_INTEGER || format.scale.is_some());
        is_ambiguous.then_some(delimiter)
    }

    /// A splitter for a column of `T`.
    #[inline(always)]
    pub(super) fn splitter<T: Cell>(&self) -> Splitter {
        let Self { delimiters, keeps_blank_lines, options: Options { trims_blanks, .. }, .. } =
            *self;
        let delimiters = self.ambiguous_delimiter::<T>().map_or(delimiters, |_| [b'\n'; 2]);
        Splitter::new(Rules { delimiters, keeps_blank_lines, trims_blanks })
    }

    /// Converts every field of `text`, appends the values to `out`, and returns how many there were.
    ///
    /// # Errors
    ///
    /// Stops at the first field that is not a number. The values before it are in `out`.
    #[inline]
    pub fn parse<T: Cell>(
        &self,
        text: &(impl Input + ?Sized),
        out: &mut Vec<T>,
    ) -> Result<usize, FieldError> {
        let mut splitter = self.splitter::<T>();
        splitter.skip_byte_order_mark(text.units());
        self.append(text.units(), splitter, true, out, Err)
    }

    /// Appends a cell for each field that `splitter` finds. See [`output::fill`].
    #[inline(always)]
    pub(super) fn append<T: Cell, U: CodeUnit>(
        &self,
        text: &[U],
        splitter: impl BorrowMut<Splitter>,
        is_last: bool,
        out: &mut Vec<T>,
        on_error: impl FnMut(FieldError) -> Result<(), FieldError>,
    ) -> Result<usize, FieldError> {
        let (has_odd_delimiter, ambiguous) = (self.is_odd, self.ambiguous_delimiter::<T>());
        let source = Split { text, splitter, is_last, has_odd_delimiter, ambiguous };
        output::fill(out, source, &self.options, on_error)
    }
}

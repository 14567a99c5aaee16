//! Columns whose fields end at a delimiter or a line end.

use alloc::vec::Vec;

use token_core::{CodeUnit, Input, Span};

use super::{Cell, FieldError};
use crate::describe::builder::FormatError;
use crate::describe::error::ErrorKind;
use crate::describe::format::Format;
use crate::kernel::{Batch, FIELDS, Kernel, ROOM_BEFORE};
use crate::route::batch::Options;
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
    rules: Rules,
    options: Options,
    invalid_as_missing: bool,
}

/// Shorter texts are not worth setting a batch up for.
const WORTH_A_BATCH: usize = 128;

/// The most units of UTF-16 that one batch can span.
const NARROWED: usize = 12 << 10;

impl Delimited {
    /// Fields in the standard format that end at `delimiter`. For one number a line, pass `b'\n'`.
    ///
    /// A `.` or an `e` can divide integers, but would cut a float in two. In a column of floats, a
    /// line that holds such a delimiter is one [bad field](ErrorKind::AmbiguousDelimiter).
    pub fn new(delimiter: u8) -> Self {
        Self { rules: Rules::new(delimiter), options: Options::new(), invalid_as_missing: false }
    }

    /// Fields in the standard format that are divided by runs of spaces and tabs.
    ///
    /// ```
    /// let mut values = Vec::new();
    /// numparse::column::Delimited::whitespace().parse::<u8>("1\t2  3\n 4 \t5", &mut values)?;
    /// assert_eq!(values, [1, 2, 3, 4, 5]);
    /// # Ok::<(), numparse::column::FieldError>(())
    /// ```
    pub fn whitespace() -> Self {
        let mut layout = Self::new(b' ');
        layout.rules.delimiters[1] = b'\t';
        layout
    }

    /// Sets the format of the fields.
    ///
    /// # Errors
    ///
    /// Fails if the delimiter is one of the format's marks, or is in its currency.
    pub const fn with_format(mut self, format: Format) -> Result<Self, FormatError> {
        // A second delimiter is a tab, which no format can use.
        let delimiter = self.rules.delimiters[0];
        if format.uses(delimiter) {
            return Err(FormatError::Ambiguous(delimiter as char));
        }
        self.options.format = format;
        Ok(self)
    }

    /// Chooses the vector code, to compare speeds. By default it is the fastest that the processor has.
    pub const fn with_kernel(mut self, kernel: Kernel) -> Self {
        self.options.kernel = kernel;
        self
    }

    /// Sets the words that mean what an empty field does. Case matters, and a word may be a number,
    /// such as `-999`.
    ///
    /// # Errors
    ///
    /// Fails if the words, with one more byte for each, take over 256 bytes.
    ///
    /// ```
    /// let layout = numparse::column::Delimited::new(b',').with_missing(["NA", "-999"])?;
    /// let mut cells: Vec<Option<i32>> = Vec::new();
    /// layout.parse("1,NA,-999", &mut cells)?;
    /// assert_eq!(cells, [Some(1), None, None]);
    /// assert!(layout.parse("oops", &mut cells).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_missing(
        self,
        words: impl IntoIterator<Item: AsRef<str>>,
    ) -> Result<Self, FormatError> {
        Ok(Self { options: self.options.with_missing(words)?, ..self })
    }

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
    pub const fn keep_blank_lines(mut self, keep: bool) -> Self {
        self.rules.keeps_blank_lines = keep;
        self
    }

    /// Whether a field that is not a number is `None` in a column of `Option<T>`. By default it is
    /// an error.
    pub const fn invalid_as_missing(self, invalid_as_missing: bool) -> Self {
        Self { invalid_as_missing, ..self }
    }

    /// The delimiter, if it would cut a `T` in two.
    fn ambiguous_delimiter<T: Cell>(&self) -> Option<u8> {
        let (format, delimiter) = (&self.options.format, self.rules.delimiters[0]);
        let is_in_floats = delimiter as char == format.point || delimiter | 0x20 == b'e';
        (is_in_floats && (T::IS_FLOAT || format.scale.is_some())).then_some(delimiter)
    }

    /// A splitter for a column of `T`.
    pub(super) fn splitter<T: Cell>(&self) -> Splitter {
        let lines = Rules { delimiters: [b'\n'; 2], ..self.rules };
        Splitter::new(if self.ambiguous_delimiter::<T>().is_some() { lines } else { self.rules })
    }

    /// Converts every field of `text`, appends the values to `out`, and returns how many there were.
    ///
    /// # Errors
    ///
    /// Stops at the first field that is not a number. The values before it are in `out`.
    pub fn parse<T: Cell>(
        &self,
        text: &(impl Input + ?Sized),
        out: &mut Vec<T>,
    ) -> Result<usize, FieldError> {
        let before = out.len();
        let mut splitter = self.splitter::<T>();
        splitter.skip_byte_order_mark(text.units());
        match self.append(text.units(), &mut splitter, true, out, Err) {
            Ok(()) => Ok(out.len() - before),
            Err(error) => {
                out.truncate(before + error.index);
                Err(error)
            }
        }
    }

    /// Appends a cell for each field that `splitter` finds. A bad field's cell means nothing. Its
    /// error, whose index counts from the first cell appended, goes to `on_error`, and that decides
    /// whether to go on.
    pub(super) fn append<T: Cell, U: CodeUnit, E>(
        &self,
        text: &[U],
        splitter: &mut Splitter,
        is_last: bool,
        out: &mut Vec<T>,
        mut on_error: impl FnMut(FieldError) -> Result<(), E>,
    ) -> Result<(), E> {
        let (before, ambiguous) = (out.len(), self.ambiguous_delimiter::<T>());
        let mut alone = |span: Span, slot: usize| {
            let cell = match ambiguous {
                Some(byte) if text[span.range()].contains(&byte.into()) => {
                    Err((ErrorKind::AmbiguousDelimiter, span))
                }
                _ => T::alone(text, span, &self.options)
                    .or_else(|error| T::ABSENT.filter(|_| self.invalid_as_missing).ok_or(error)),
            };
            cell.or_else(|(kind, span)| {
                on_error(FieldError { kind, index: slot - before, span }).map(|()| T::default())
            })
        };

        // Narrowed UTF-16 does not tell the units beyond ASCII apart.
        let can_index = size_of::<U>() == 1 || self.rules.delimiters.is_ascii();
        if can_index
            && ambiguous.is_none()
            && text.len() >= WORTH_A_BATCH
            && let Some(mut batches) = T::batches(&self.options)
        {
            let mut batch = Batch::EMPTY;
            let room: &mut [u8] = if size_of::<U>() == 1 { &mut [] } else { &mut [0; NARROWED] };
            let mut reach = NARROWED;
            while splitter.offset < text.len() {
                // Offsets count from a little way back, where a kernel's loads may reach.
                let base = splitter.offset.saturating_sub(ROOM_BEFORE);
                let place = |offset: u32| base + offset as usize;
                let bytes = batches.as_bytes(&text[base..], room, reach);
                let relative = Splitter { offset: splitter.offset - base, ..*splitter };
                batches.plan.index(bytes, relative, &mut batch);
                let Some(&last_end) = batch.ends.0[..batch.len].last() else {
                    // The text is about to end, or the next field is very far off or very long.
                    let Some(span) = splitter.next_field(text, is_last) else { return Ok(()) };
                    out.push(alone(span, out.len())?);
                    continue;
                };
                // The next batch will probably be about as long as a full one of these.
                reach = (last_end as usize / batch.len + 2).saturating_mul(FIELDS);

                batches.convert(bytes, &mut batch);
                let first = out.len();
                out.reserve(batch.len);
                batches.plan.accelerate(|| out.extend(T::cells(&batch)));
                for index in batch.declined.indices() {
                    let span = Span::new(place(batch.starts.0[index]), place(batch.ends.0[index]));
                    out[first + index] = alone(span, first + index)?;
                }
                splitter.pass(text, place(last_end));
            }
        }
        while let Some(span) = splitter.next_field(text, is_last) {
            out.push(alone(span, out.len())?);
        }
        Ok(())
    }
}

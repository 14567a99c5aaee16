//! Columns whose fields end at a delimiter or a line end.

use alloc::vec::Vec;

use token_core::{CodeUnit, Input, Span};

use super::{Cell, FieldError};
use crate::describe::format::{Format, FormatError};
use crate::kernel::{Batch, FIELDS, Kernel, ROOM_BEFORE};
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
/// - Quotes have no meaning.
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
    pub(super) rules: Rules,
    format: Format,
    kernel: Kernel,
}

/// Shorter texts are not worth setting a batch up for.
const WORTH_A_BATCH: usize = 128;

/// The most units of UTF-16 that one batch can span.
const NARROWED: usize = 12 << 10;

impl Delimited {
    /// Fields in the standard format that end at `delimiter`. For one number a line, pass `b'\n'`.
    pub fn new(delimiter: u8) -> Self {
        Self { rules: Rules::new(delimiter), format: Format::STANDARD, kernel: Kernel::best() }
    }

    /// Sets the format of the fields.
    ///
    /// # Errors
    ///
    /// Fails if the delimiter is one of the format's marks.
    pub const fn with_format(self, format: Format) -> Result<Self, FormatError> {
        let delimiter = self.rules.delimiters[0] as char;
        if format.is_mark(delimiter) {
            return Err(FormatError::Ambiguous(delimiter));
        }
        Ok(Self { format, ..self })
    }

    /// Sets the kernel, which changes only the speed.
    pub const fn with_kernel(self, kernel: Kernel) -> Self {
        Self { kernel, ..self }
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
        let mut splitter = Splitter::new(self.rules);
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
        let before = out.len();
        let mut alone = |span: Span, slot: usize| {
            T::alone(text, span, &self.format).or_else(|(kind, span)| {
                on_error(FieldError { kind, index: slot - before, span }).map(|()| T::default())
            })
        };

        // Narrowed UTF-16 does not tell the units beyond ASCII apart.
        let can_index = size_of::<U>() == 1 || self.rules.delimiters.is_ascii();
        if can_index
            && text.len() >= WORTH_A_BATCH
            && let Some(mut batches) = T::batches(self.kernel, &self.format)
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

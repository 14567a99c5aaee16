//! Columns whose fields end at a delimiter or a line end.

use alloc::vec::Vec;

use token_core::{CodeUnit, Input, Span};

use super::batch::Batch;
use super::split::Splitter;
use super::{FieldError, Kernel, convert_field};
use crate::arch::REACH;
use crate::number::Scan;
use crate::{ErrorKind, Format, FormatError, Number};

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
    pub(super) delimiter: u8,
    format: Format,
    kernel: Kernel,
}

/// Shorter texts are not worth setting a batch up for.
const WORTH_A_BATCH: usize = 128;

impl Delimited {
    /// Fields in the standard format that end at `delimiter`. For one number a line, pass `b'\n'`.
    pub fn new(delimiter: u8) -> Self {
        Self { delimiter, format: Format::STANDARD, kernel: Kernel::best() }
    }

    /// Sets the format of the fields.
    ///
    /// # Errors
    ///
    /// Fails if the delimiter is one of the format's marks.
    pub const fn with_format(self, format: Format) -> Result<Self, FormatError> {
        if format.is_mark(self.delimiter as char) {
            return Err(FormatError::Ambiguous(self.delimiter as char));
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
        let mut splitter = Splitter::new(self.delimiter);
        splitter.skip_byte_order_mark(text.units());
        self.append(text.units(), &mut splitter, true, out, Err)?;
        Ok(out.len() - before)
    }

    /// Appends the values of the fields that `splitter` finds. A bad field goes to `on_error`, with
    /// the number of values appended so far as its index, and that decides whether to go on.
    pub(super) fn append<T: Cell, U: CodeUnit, E>(
        &self,
        text: &[U],
        splitter: &mut Splitter,
        is_last: bool,
        out: &mut Vec<T>,
        mut on_error: impl FnMut(FieldError) -> Result<(), E>,
    ) -> Result<(), E> {
        let before = out.len();
        let mut alone = |span: Span, out: &mut Vec<T>| {
            match (convert_field(text, span, out.len() - before, &self.format), T::EMPTY) {
                (Ok(value), _) => out.push(T::from_value(value)),
                (Err(error), Some(empty)) if error.kind == ErrorKind::Empty => out.push(empty),
                (Err(error), _) => on_error(error)?,
            }
            Ok(())
        };

        if let Some(bytes) = U::as_bytes(text).filter(|bytes| bytes.len() >= WORTH_A_BATCH)
            && let Some(plan) = self.kernel.plan(T::Value::TARGET, &self.format)
        {
            let mut batch = Batch::new();
            while splitter.offset < bytes.len() {
                // Offsets count from a little way back, where a kernel's loads may reach.
                let base = splitter.offset.saturating_sub(REACH);
                let rest = &bytes[base..];
                plan.index(
                    rest,
                    Splitter { offset: splitter.offset - base, ..*splitter },
                    &mut batch,
                );
                let Some(&last_end) = batch.ends[..batch.len].last() else {
                    // The text is about to end, or the next field is very far off or very long.
                    let Some(span) = splitter.next_field(text, is_last) else { return Ok(()) };
                    alone(span, out)?;
                    continue;
                };
                plan.convert(rest, &mut batch);

                let place = |offset: u32| base + offset as usize;
                let cell = |&lane: &u64| T::from_value(T::Value::from_lane(lane));
                let mut done = 0;
                while let Some(odd) = batch.next_declined() {
                    out.extend(batch.lanes[done..odd].iter().map(cell));
                    alone(Span::new(place(batch.starts[odd]), place(batch.ends[odd])), out)?;
                    done = odd + 1;
                }
                out.extend(batch.lanes[done..batch.len].iter().map(cell));
                splitter.pass(text, place(last_end));
            }
        }
        while let Some(span) = splitter.next_field(text, is_last) {
            alone(span, out)?;
        }
        Ok(())
    }
}

/// What a delimited column holds: a [`Number`], or an `Option` of one if fields may be empty. It
/// cannot be implemented outside this crate.
pub trait Cell: Fill {}

/// The private half of [`Cell`].
pub trait Fill: Copy {
    type Value: Number;
    /// What an empty field becomes, unless it is an error.
    const EMPTY: Option<Self>;

    fn from_value(value: Self::Value) -> Self;
}

impl<T: Number> Cell for T {}
impl<T: Number> Fill for T {
    type Value = T;
    const EMPTY: Option<Self> = None;

    #[inline(always)]
    fn from_value(value: T) -> Self {
        value
    }
}

impl<T: Number> Cell for Option<T> {}
impl<T: Number> Fill for Option<T> {
    type Value = T;
    const EMPTY: Option<Self> = Some(None);

    #[inline(always)]
    fn from_value(value: T) -> Self {
        Some(value)
    }
}

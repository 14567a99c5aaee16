//! Columns in Arrow's layout: one buffer of text, and the offsets at which its strings meet.

use core::fmt;

use token_core::Span;

use super::FieldError;
use crate::describe::builder::FormatError;
use crate::describe::error::ErrorKind;
use crate::describe::format::Format;
use crate::entry::traits::Number;
use crate::kernel::{Batch, Bits, FIELDS, Kernel, ROOM_BEFORE};
use crate::route::batch::{self, Batches, Options};

/// An array of strings in Arrow's layout, to be converted without allocating.
///
/// String `i` is `values[offsets[i]..offsets[i + 1]]`. A bitmap has the bit for slot `i` at
/// `bitmap[i / 8] >> (i % 8)`, set where there is a value.
///
/// This has Arrow's layout, but the rules of the other columns. For the results of Arrow's own cast,
/// use the `numparse-arrow` crate. They differ on these:
///
/// | String | Here | Arrow's cast |
/// |---|---|---|
/// | `"1.5\r"`, `"7\n"` | Not a number: only spaces and tabs are passed over | The number |
/// | `"-0"` as an unsigned type | Not a number, as for `str::parse` | 0 |
/// | Empty or blank | Always null | Null in a safe cast, and an error in a strict one |
///
/// With [`invalid_as_null`](Self::invalid_as_null), what is not a number is null, and no error.
///
/// ```
/// use numparse::column::Strings;
///
/// let (mut out, mut validity) = ([0.0_f64; 3], [0_u8]);
/// let nulls = Strings::new(b"1.5-2e3", &[0, 3, 3, 7]).parse_into(&mut out, &mut validity)?;
/// assert_eq!((out, validity, nulls), ([1.5, 0.0, -2000.0], [0b101], 1));
/// # Ok::<(), numparse::column::StringsError>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Strings<'a, O = i32> {
    values: &'a [u8],
    offsets: &'a [O],
    /// The input's bitmap, and the index in it of the first string's bit.
    validity: Option<(&'a [u8], usize)>,
    options: Options,
    invalid_as_null: bool,
}

/// Why [`Strings::parse_into`] stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StringsError {
    /// A string is not a number. The span counts from the start of the values.
    Field(FieldError),
    /// The offsets of the string with this index are negative, descending or past the values.
    InvalidOffsets(usize),
    /// The output or a bitmap has no room for this many strings. Nothing was written.
    TooShort(usize),
}

impl fmt::Display for StringsError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Field(error) => error.fmt(f),
            Self::InvalidOffsets(index) => {
                write!(f, "the offsets of string {index} do not lie in order within the values")
            }
            Self::TooShort(count) => {
                write!(f, "the output or a bitmap is too short for {count} strings")
            }
        }
    }
}

impl core::error::Error for StringsError {}

impl From<FieldError> for StringsError {
    fn from(error: FieldError) -> Self {
        Self::Field(error)
    }
}

impl<'a, O: Offset> Strings<'a, O> {
    /// Strings in the standard format, none of them null. There is one more offset than strings.
    pub fn new(values: &'a [u8], offsets: &'a [O]) -> Self {
        Self { values, offsets, validity: None, options: Options::new(), invalid_as_null: false }
    }

    /// Says which strings are null, in a bitmap whose bit `first_bit` belongs to the first string.
    pub const fn with_validity(self, bitmap: &'a [u8], first_bit: usize) -> Self {
        Self { validity: Some((bitmap, first_bit)), ..self }
    }

    /// Sets the format of the strings.
    pub const fn with_format(mut self, format: Format) -> Self {
        self.options.format = format;
        self
    }

    /// Chooses the vector code, to compare speeds. By default it is the fastest that the processor has.
    pub const fn with_kernel(mut self, kernel: Kernel) -> Self {
        self.options.kernel = kernel;
        self
    }

    /// Sets the words that are null, as an empty string is. Case matters, and a word may be a number,
    /// such as `-999`.
    ///
    /// # Errors
    ///
    /// Fails if the words, with one more byte for each, take over 256 bytes.
    pub fn with_missing(
        self,
        words: impl IntoIterator<Item: AsRef<str>>,
    ) -> Result<Self, FormatError> {
        Ok(Self { options: self.options.with_missing(words)?, ..self })
    }

    /// Whether a string that is not a number becomes null, as in Arrow's "safe" cast. By default it
    /// is an error.
    pub const fn invalid_as_null(self, invalid_as_null: bool) -> Self {
        Self { invalid_as_null, ..self }
    }

    /// Writes each string's value to `out` and its bit to `validity`, and returns how many are null.
    ///
    /// A string that is null, empty or blank gives a null: a zero value and a clear bit.
    ///
    /// # Errors
    ///
    /// Stops at the first bad string or offset. The values and bits before it are written, and
    /// those from it on are unspecified.
    pub fn parse_into<T: Number>(
        &self,
        out: &mut [T],
        validity: &mut [u8],
    ) -> Result<usize, StringsError> {
        let count = self.offsets.len().saturating_sub(1);
        let covers = |(bitmap, first_bit): (&[u8], usize)| {
            first_bit.checked_add(count).is_some_and(|end| end.div_ceil(8) <= bitmap.len())
        };
        if out.len() < count || !covers((validity, 0)) || !self.validity.is_none_or(covers) {
            return Err(StringsError::TooShort(count));
        }

        let mut batches = Batches::new::<T>(&self.options, true);
        let mut batch = Batch::EMPTY;
        let mut nulls = 0;
        let outputs = out[..count].chunks_mut(FIELDS).zip(validity.chunks_mut(FIELDS / 8));
        for (first, (out, validity)) in (0..).step_by(FIELDS).zip(outputs) {
            batch.len = out.len();
            let (all, present) = (Bits::first(batch.len), self.present(first, batch.len));
            let (mut valid, mut left) = (Bits::NONE, all);
            if let Some(batches) = &mut batches
                && let Some(text) = batches.plan.accelerate(|| self.fill(first, &mut batch))
            {
                batches.convert(text, &mut batch);
                let answered = all.without(batch.declined).without(batch.missing);
                // A null's text may happen to be a number.
                answered.without(present).indices().for_each(|index| batch.lanes[index] = 0);
                let lanes = out.iter_mut().zip(&batch.lanes);
                batches
                    .plan
                    .accelerate(|| lanes.for_each(|(out, &lane)| *out = T::from_lane(lane)));
                (valid, left) = (answered.and(present), batch.declined.and(present));
            }
            let result = left.indices().try_for_each(|index| {
                let value = self.convert_alone(first + index, present.contains(index))?;
                valid.insert(index, value.is_some().into());
                out[index] = value.unwrap_or_default();
                Ok::<(), StringsError>(())
            });
            let (bytes, len) = (valid.0.map(u64::to_le_bytes), out.len().div_ceil(8));
            validity[..len].copy_from_slice(&bytes.as_flattened()[..len]);
            nulls += out.len() - valid.len();
            result?;
        }
        Ok(nulls)
    }

    /// Which of the `count` strings from `first` on are not null.
    #[inline]
    fn present(&self, first: usize, count: usize) -> Bits {
        let Some((bitmap, first_bit)) = self.validity else { return Bits::first(count) };
        // A copy with room after it, so that each word can be cut out of sixteen bytes.
        let (from, mut bytes) = (first_bit + first, [0; FIELDS / 8 + 8]);
        let source = &bitmap[from / 8..(from + count).div_ceil(8)];
        bytes[..source.len()].copy_from_slice(source);
        let word = |word: usize| {
            let sixteen = bytes[8 * word..].first_chunk().expect("the copy has room");
            (u128::from_le_bytes(*sixteen) >> (from % 8)) as u64
        };
        Bits(core::array::from_fn(word)).and(Bits::first(count))
    }

    /// Gives `batch` the spans of the strings from `first` on, if their offsets are sound, and
    /// returns the text that the spans are in.
    #[inline(always)]
    fn fill(&self, first: usize, batch: &mut Batch) -> Option<&'a [u8]> {
        let offsets = &self.offsets[first..=first + batch.len];
        // Offsets count from a little way back, where a kernel's loads may reach.
        let base = offsets[0].try_into().ok()?.saturating_sub(ROOM_BEFORE);
        u32::try_from(self.values.get(base..offsets[batch.len].try_into().ok()?)?.len()).ok()?;
        let (relative, mut is_sorted) =
            (|offset: O| offset.low_bits().wrapping_sub(base as u32), true);
        let spans = batch.starts.0.iter_mut().zip(&mut batch.ends.0);
        for ((start, end), (&from, &to)) in spans.zip(offsets.iter().zip(&offsets[1..])) {
            (*start, *end) = (relative(from), relative(to));
            is_sorted &= from <= to;
        }
        is_sorted.then(|| &self.values[base..])
    }

    fn convert_alone<T: Number>(
        &self,
        index: usize,
        is_present: bool,
    ) -> Result<Option<T>, StringsError> {
        let span = match [index, index + 1].map(|at| self.offsets[at].try_into()) {
            [Ok(start), Ok(end)] if start <= end && end <= self.values.len() => {
                Span::new(start, end)
            }
            _ => return Err(StringsError::InvalidOffsets(index)),
        };
        if !is_present {
            return Ok(None);
        }
        match batch::alone(self.values, span, &self.options) {
            Ok(value) => Ok(Some(value)),
            Err((ErrorKind::Empty | ErrorKind::Missing, _)) => Ok(None),
            Err(_) if self.invalid_as_null => Ok(None),
            Err((kind, span)) => Err(FieldError { kind, index, span }.into()),
        }
    }
}

/// The type of the offsets in [`Strings`]: `i32`, `i64`, `u32`, `u64` or `usize`. It cannot be
/// implemented outside this crate, and has no methods, so none collides with Arrow's.
///
/// ```
/// trait Native: Copy {
///     fn to_usize(self) -> Option<usize>;
///     fn low_bits(self) -> u8;
/// }
/// fn both<O: numparse::column::Offset + Native>(offset: O) -> (Option<usize>, u8) {
///     (offset.to_usize(), offset.low_bits())
/// }
/// ```
#[expect(private_bounds, reason = "as in `entry::traits`")]
pub trait Offset: Copy + Ord + TryInto<usize> + LowBits {}

/// The private half of [`Offset`].
trait LowBits {
    fn low_bits(self) -> u32;
}

macro_rules! offsets {
    ($($type:ty)*) => {$(
        impl Offset for $type {}
        impl LowBits for $type {
            #[inline(always)]
            fn low_bits(self) -> u32 {
                self as u32
            }
        }
    )*};
}

offsets!(i32 i64 u32 u64 usize);

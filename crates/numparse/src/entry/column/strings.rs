//! Columns in Arrow's layout: one buffer of text, and the offsets at which its strings meet.

use core::fmt;

use token_core::Cursor;

use super::FieldError;
use super::masked::Masked;
use super::options::shared_options;
use crate::describe::error::ErrorKind;
use crate::describe::format::Format;
use crate::entry::traits::Number;
use crate::route::column::source::{Adjacent, LowBits};
use crate::route::column::{self, Options};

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
/// With [`invalid_as_missing`](Self::invalid_as_missing), what is not a number is null, as in a safe cast.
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
    #[inline(always)]
    pub fn new(values: &'a [u8], offsets: &'a [O]) -> Self {
        Self { values, offsets, validity: None, options: Options::new() }
    }

    /// Says which strings are null, in a bitmap whose bit `first_bit` belongs to the first string.
    #[inline]
    pub const fn with_validity(mut self, bitmap: &'a [u8], first_bit: usize) -> Self {
        self.validity = Some((bitmap, first_bit));
        self
    }

    /// Sets the format of the strings.
    #[inline(always)]
    pub const fn with_format(mut self, format: Format) -> Self {
        self.options.set_format(format);
        self
    }

    shared_options!();

    /// Another name for [`invalid_as_missing`](Self::invalid_as_missing).
    #[inline]
    pub const fn invalid_as_null(self, invalid_as_null: bool) -> Self {
        self.invalid_as_missing(invalid_as_null)
    }

    /// Writes each string's value to `out` and its bit to `validity`, and returns how many are null.
    ///
    /// A string that is null, empty or blank gives a null: a zero value and a clear bit.
    ///
    /// # Errors
    ///
    /// Stops at the first bad string or offset. The values and bits before it are written, and
    /// those from it on are unspecified.
    #[inline]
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

        // Every string is converted, and nulls are seen to last. A null's text may be anything.
        let (out, validity) = (&mut out[..count], &mut validity[..count.div_ceil(8)]);
        let unless_null = |error: FieldError| {
            let is_null = self.validity.is_some_and(|(bitmap, first_bit)| {
                let bit = first_bit + error.index;
                bitmap[bit / 8] >> (bit % 8) & 1 == 0
            });
            if is_null && error.kind != ErrorKind::SpanOutOfBounds { Ok(()) } else { Err(error) }
        };
        let (source, mut nulls) = (Adjacent { values: self.values, offsets: self.offsets }, 0);
        let sink = Masked::new(out, validity, &mut nulls, unless_null);
        let result = column::convert(&self.options, source, sink);
        if let Some((bitmap, first_bit)) = self.validity {
            nulls += keep_nulls(out, validity, &bitmap[first_bit / 8..], first_bit % 8);
        }
        match result {
            Ok(_) => Ok(nulls),
            Err(FieldError { kind: ErrorKind::SpanOutOfBounds, index, .. }) => {
                Err(StringsError::InvalidOffsets(index))
            }
            Err(error) => Err(error.into()),
        }
    }
}

/// Makes null each value that is null in `given`, from its bit `shift` on, and returns how many were
/// not yet. Those are few, since a null's text is nearly always empty.
#[inline(never)]
fn keep_nulls<T: Default>(out: &mut [T], validity: &mut [u8], given: &[u8], shift: usize) -> usize {
    /// The bytes that a word still holds after the shift.
    const STEP: usize = 7;
    let mut count = 0;
    for at in (0..validity.len()).step_by(STEP) {
        let word = |bitmap: &[u8]| Cursor::at(bitmap, at).peek_word();
        let mut stale = word(validity) & !(word(given) >> shift) & ((1 << (8 * STEP)) - 1);
        while stale != 0 {
            let index = 8 * at + stale.trailing_zeros() as usize;
            out[index] = T::default();
            validity[index / 8] &= !(1 << (index % 8));
            (stale, count) = (stale & (stale - 1), count + 1);
        }
    }
    count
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

impl Offset for i32 {}
impl Offset for i64 {}
impl Offset for u32 {}
impl Offset for u64 {}
impl Offset for usize {}

//! Columns in Arrow's layout: one buffer of text, and the offsets at which its strings meet.

use token_core::Span;

use super::batch::{Batch, FIELDS};
use super::{FieldError, Kernel, convert_field};
use crate::arch::REACH;
use crate::{ErrorKind, Format, Number};

/// An array of strings in Arrow's layout, to be converted without allocating.
///
/// String `i` is `values[offsets[i]..offsets[i + 1]]`. A bitmap has the bit for slot `i` at
/// `bitmap[i / 8] >> (i % 8)`, set where there is a value.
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
    format: Format,
    kernel: Kernel,
    invalid_as_null: bool,
}

/// Why [`Strings::parse_into`] stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum StringsError {
    /// A string is not a number. The span counts from the start of the values.
    #[error(transparent)]
    Field(#[from] FieldError),
    /// The offsets of the string with this index are negative, descending or past the values.
    #[error("the offsets of string {0} do not lie in order within the values")]
    InvalidOffsets(usize),
    /// The output or a bitmap has no room for this many strings. Nothing was written.
    #[error("the output or a bitmap is too short for {0} strings")]
    TooShort(usize),
}

impl<'a, O: Offset> Strings<'a, O> {
    /// Strings in the standard format, none of them null. There is one more offset than strings.
    pub fn new(values: &'a [u8], offsets: &'a [O]) -> Self {
        let (format, kernel) = (Format::STANDARD, Kernel::best());
        Self { values, offsets, validity: None, format, kernel, invalid_as_null: false }
    }

    /// Says which strings are null, in a bitmap whose bit `first_bit` belongs to the first string.
    pub const fn with_validity(self, bitmap: &'a [u8], first_bit: usize) -> Self {
        Self { validity: Some((bitmap, first_bit)), ..self }
    }

    /// Sets the format of the strings.
    pub const fn with_format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    /// Sets the kernel, which changes only the speed.
    pub const fn with_kernel(self, kernel: Kernel) -> Self {
        Self { kernel, ..self }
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
        validity[..count / 8].fill(u8::MAX);
        if !count.is_multiple_of(8) {
            validity[count / 8] = (1 << (count % 8)) - 1;
        }

        let (mut batch, mut nulls) = (Batch::new(), 0);
        for (first, out) in (0..).step_by(FIELDS).zip(out[..count].chunks_mut(FIELDS)) {
            batch.len = out.len();
            if self.run_kernel::<T>(first, &mut batch).is_none() {
                batch.declined.fill(u64::MAX);
            }
            for (value, &lane) in out.iter_mut().zip(&batch.lanes) {
                *value = T::from_lane(lane);
            }
            while let Some(odd) = batch.next_declined() {
                let index = first + odd;
                out[odd] = self.convert_alone(index)?.unwrap_or_else(|| {
                    validity[index / 8] &= !(1 << (index % 8));
                    nulls += 1;
                    T::default()
                });
            }
        }
        Ok(nulls)
    }

    /// Converts the batch that starts at string `first`, if there is a kernel and sound offsets.
    fn run_kernel<T: Number>(&self, first: usize, batch: &mut Batch) -> Option<()> {
        let plan = self.kernel.plan(T::TARGET, &self.format)?;
        let offsets = &self.offsets[first..=first + batch.len];
        // Offsets count from a little way back, where a kernel's loads may reach.
        let base = offsets[0].to_usize()?.saturating_sub(REACH);
        let len = self.values.get(base..offsets[batch.len].to_usize()?)?.len();
        if u32::try_from(len).is_err() || !offsets.is_sorted() {
            return None;
        }
        let relative = |offset: &O| offset.low_bits().wrapping_sub(base as u32);
        batch.starts.iter_mut().zip(offsets).for_each(|(start, offset)| *start = relative(offset));
        batch.ends.iter_mut().zip(&offsets[1..]).for_each(|(end, offset)| *end = relative(offset));
        plan.convert(&self.values[base..], batch);
        if self.validity.is_some() {
            for index in 0..batch.len {
                batch.declined[index / 64] |=
                    u64::from(self.is_null(first + index)) << (index % 64);
            }
        }
        Some(())
    }

    fn convert_alone<T: Number>(&self, index: usize) -> Result<Option<T>, StringsError> {
        let span = match [index, index + 1].map(|at| self.offsets[at].to_usize()) {
            [Some(start), Some(end)] if start <= end && end <= self.values.len() => {
                Span::new(start, end)
            }
            _ => return Err(StringsError::InvalidOffsets(index)),
        };
        if self.is_null(index) {
            return Ok(None);
        }
        match convert_field(self.values, span, index, &self.format) {
            Ok(value) => Ok(Some(value)),
            Err(error) if self.invalid_as_null || error.kind == ErrorKind::Empty => Ok(None),
            Err(error) => Err(error.into()),
        }
    }

    #[inline]
    fn is_null(&self, index: usize) -> bool {
        self.validity.is_some_and(|(bitmap, first_bit)| {
            let bit = first_bit + index;
            bitmap[bit / 8] >> (bit % 8) & 1 == 0
        })
    }
}

/// The type of the offsets in [`Strings`]: `i32`, `i64`, `u32`, `u64` or `usize`. It cannot be
/// implemented outside this crate.
pub trait Offset: Index {}

/// The private half of [`Offset`].
pub trait Index: Copy + Ord + TryInto<usize> {
    fn low_bits(self) -> u32;

    #[inline(always)]
    fn to_usize(self) -> Option<usize> {
        self.try_into().ok()
    }
}

macro_rules! offsets {
    ($($type:ty)*) => {$(
        impl Offset for $type {}
        impl Index for $type {
            #[inline(always)]
            fn low_bits(self) -> u32 {
                self as u32
            }
        }
    )*};
}

offsets!(i32 i64 u32 u64 usize);

//! Reads any layout of strings into values and a validity bitmap.

use arrow_array::cast::AsArray;
use arrow_array::{
    Array, ArrayAccessor, ArrowPrimitiveType, GenericStringArray, LargeStringArray,
    OffsetSizeTrait, PrimitiveArray, StringArray, StringViewArray,
};
use arrow_buffer::{BooleanBuffer, NullBuffer, bit_util};
use arrow_schema::{ArrowError, DataType};
use numparse::column::{Offset, Strings};
use numparse::{Format, Number};

use crate::views::{self, Joined};

/// Fewer views are not worth joining.
const WORTH_JOINING: usize = 64;

/// An array of strings, in one of Arrow's three layouts.
#[derive(Clone, Copy)]
pub(crate) enum Source<'a> {
    Utf8(&'a StringArray),
    LargeUtf8(&'a LargeStringArray),
    Utf8View(&'a StringViewArray),
}

impl<'a> Source<'a> {
    pub(crate) fn of(array: &'a dyn Array) -> Option<Self> {
        match array.data_type() {
            DataType::Utf8 => array.as_string_opt().map(Self::Utf8),
            DataType::LargeUtf8 => array.as_string_opt().map(Self::LargeUtf8),
            _ => array.as_string_view_opt().map(Self::Utf8View),
        }
    }

    fn len(self) -> usize {
        match self {
            Self::Utf8(array) => array.len(),
            Self::LargeUtf8(array) => array.len(),
            Self::Utf8View(array) => array.len(),
        }
    }

    pub(crate) fn value(self, row: usize) -> &'a str {
        match self {
            Self::Utf8(array) => array.value(row),
            Self::LargeUtf8(array) => array.value(row),
            Self::Utf8View(array) => array.value(row),
        }
    }
}

/// An array of numbers in the making.
pub(crate) struct Column<A: ArrowPrimitiveType> {
    values: Vec<A::Native>,
    validity: Vec<u8>,
    null_count: usize,
}

impl<A: ArrowPrimitiveType<Native: Number>> Column<A> {
    /// Converts each string, or makes it null, as Arrow would.
    ///
    /// This is inlined, so that the compiler sees which format it is.
    #[inline(always)]
    pub(crate) fn read(source: Source<'_>, format: Format) -> Result<Self, ArrowError> {
        let len = source.len();
        let mut column =
            Self { values: zeros(len), validity: zeros(len.div_ceil(8)), null_count: 0 };
        match source {
            Source::Utf8(array) => column.convert_array(array, format)?,
            Source::LargeUtf8(array) => column.convert_array(array, format)?,
            Source::Utf8View(array) if len < WORTH_JOINING => {
                column.null_count = len;
                column.retry(array, format, |_| true);
            }
            Source::Utf8View(array) => {
                let mut joined = Joined::new(array);
                for first in (0..len).step_by(views::ROWS) {
                    column.convert(joined.rows_from(first), array.nulls(), first, format)?;
                }
                column
                    .retry(array, format, |text| views::is_left_out(text) | Self::may_differ(text));
            }
        }
        Ok(column)
    }

    #[inline(always)]
    fn convert_array(
        &mut self,
        array: &GenericStringArray<impl OffsetSizeTrait + Offset>,
        format: Format,
    ) -> Result<(), ArrowError> {
        let strings = Strings::new(array.value_data(), array.value_offsets());
        self.convert(strings, array.nulls(), 0, format)?;
        self.retry(array, format, Self::may_differ);
        Ok(())
    }

    /// Converts the rows from `first` on, which is a multiple of eight.
    #[inline(always)]
    fn convert(
        &mut self,
        strings: Strings<'_, impl Offset>,
        nulls: Option<&NullBuffer>,
        first: usize,
        format: Format,
    ) -> Result<(), ArrowError> {
        let mut strings = strings.with_format(format).invalid_as_null(true);
        if let Some(nulls) = nulls {
            strings = strings.with_validity(nulls.validity(), nulls.offset() + first);
        }
        let result = strings.parse_into(&mut self.values[first..], &mut self.validity[first / 8..]);
        self.null_count +=
            result.map_err(|error| ArrowError::InvalidArgumentError(error.to_string()))?;
        Ok(())
    }

    /// Whether `text` could be one of the two things that Arrow takes and [`Strings`] does not: a
    /// number with any ASCII white space around it, or an unsigned `-0`.
    #[inline(always)]
    fn may_differ(text: &str) -> bool {
        let (Some(&first), Some(&last)) = (text.as_bytes().first(), text.as_bytes().last()) else {
            return false;
        };
        (first.min(last) <= b' ')
            | A::DATA_TYPE.is_unsigned_integer() & (first == b'-') & (last == b'0')
    }

    /// Converts by Arrow's own rules each string that became null and `is_worth` it.
    #[inline(always)]
    fn retry<'a>(
        &mut self,
        array: impl ArrayAccessor<Item = &'a str>,
        format: Format,
        is_worth: impl Fn(&str) -> bool,
    ) {
        if self.null_count == array.null_count() {
            return;
        }
        let present = array.nulls().map(|nulls| nulls.inner().bit_chunks());
        let mut present = present.as_ref().map(|chunks| chunks.iter_padded());
        for (values, first) in self.values.chunks_mut(64).zip((0..).step_by(64)) {
            let bytes = &mut self.validity[first / 8..(first + values.len()).div_ceil(8)];
            let valid = bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte));
            let present = present
                .as_mut()
                .and_then(Iterator::next)
                .unwrap_or(u64::MAX >> (64 - values.len()));
            let mut lost = present & !valid;
            while lost != 0 {
                let row = lost.trailing_zeros() as usize;
                lost &= lost - 1;
                let text = array.value(first + row);
                if is_worth(text)
                    && let Some(value) = Self::parse(text, &format)
                {
                    values[row] = value;
                    bit_util::set_bit(bytes, row);
                    self.null_count -= 1;
                }
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn parse(text: &str, format: &Format) -> Option<A::Native> {
        let text = text.as_bytes().trim_ascii();
        match text {
            [b'-', zeros @ .., b'0'] if A::DATA_TYPE.is_unsigned_integer() => {
                zeros.iter().all(|&digit| digit == b'0').then(A::Native::default)
            }
            _ => format.parse(text).ok(),
        }
    }

    /// Makes null each value that `fits` refuses. It must accept zero, which a null holds.
    pub(crate) fn retain(&mut self, fits: impl Fn(A::Native) -> bool) {
        for (row, value) in self.values.iter_mut().enumerate().filter(|(_, value)| !fits(**value)) {
            *value = A::Native::default();
            bit_util::unset_bit(&mut self.validity, row);
            self.null_count += 1;
        }
    }

    #[inline]
    pub(crate) fn finish(self) -> PrimitiveArray<A> {
        let nulls = (self.null_count > 0).then(|| {
            NullBuffer::new(BooleanBuffer::new(self.validity.into(), 0, self.values.len()))
        });
        PrimitiveArray::new(self.values.into(), nulls)
    }
}

/// `vec![0; len]` asks for zeroed memory, for which glibc passes over its cache of small blocks.
#[inline]
fn zeros<T: Copy + Default>(len: usize) -> Vec<T> {
    let mut zeros = std::hint::black_box(Vec::with_capacity(len));
    zeros.resize(len, T::default());
    zeros
}

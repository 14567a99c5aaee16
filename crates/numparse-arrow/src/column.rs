//! Reads any layout of strings into values and a validity bitmap.

use std::ops::Range;

use arrow_array::cast::AsArray;
use arrow_array::{
    Array, ArrayAccessor, ArrowNativeTypeOp, ArrowPrimitiveType, GenericStringArray,
    LargeStringArray, OffsetSizeTrait, PrimitiveArray, StringArray, StringViewArray,
};
use arrow_buffer::{BooleanBuffer, NullBuffer, bit_util};
use arrow_schema::{ArrowError, DataType};
use numparse::column::{Offset, Strings};
use numparse::{Format, Number};

use crate::views::{self, Joined};

/// Fewer views are not worth joining.
const WORTH_JOINING: usize = 64;

/// How many views are converted one at a time, to learn whether the next are worth joining.
const TRIAL: usize = 8;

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
    /// Arrow has no integers of 128 bits.
    const IS_DECIMAL: bool = size_of::<A::Native>() == 16;

    #[inline(always)]
    fn is_unsigned() -> bool {
        A::Native::MIN_TOTAL_ORDER.is_zero()
    }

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
            Source::Utf8View(array) => column.convert_views(array, format)?,
        }
        Ok(column)
    }

    #[inline(always)]
    fn convert_array(
        &mut self,
        array: &GenericStringArray<impl OffsetSizeTrait + Offset>,
        format: Format,
    ) -> Result<(), ArrowError> {
        let (text, offsets) = (array.value_data(), array.value_offsets());
        let lost = self.convert(Strings::new(text, offsets), array.nulls(), 0, format)?;
        if lost > array.null_count()
            && Self::may_differ(&text[offsets[0].as_usize()..offsets[array.len()].as_usize()])
        {
            self.retry(array, 0..array.len(), format);
        }
        Ok(())
    }

    /// Views are joined for a kernel where a trial finds mostly numbers that it could take.
    #[inline(always)]
    fn convert_views(&mut self, array: &StringViewArray, format: Format) -> Result<(), ArrowError> {
        let (len, mut joined) = (array.len(), None);
        for first in (0..len).step_by(views::ROWS) {
            let end = len.min(first + views::ROWS);
            let rest = if end - first < WORTH_JOINING { end..end } else { first + TRIAL..end };
            let numbers = self.one_by_one(array, first..rest.start, format);
            if rest.is_empty() {
                break;
            } else if numbers <= TRIAL / 4 {
                self.one_by_one(array, rest, format);
                continue;
            }
            let joined = joined.get_or_insert_with(|| Joined::new(array));
            let are_all_there = joined.take(rest.clone());
            if self.convert(joined.strings(), array.nulls(), rest.start, format)? > 0
                && (!are_all_there || Self::may_differ(joined.text()))
            {
                self.retry(array, rest, format);
            }
        }
        Ok(())
    }

    /// Converts `rows`, and returns how many are numbers that could be joined.
    #[inline(always)]
    fn one_by_one(&mut self, array: &StringViewArray, rows: Range<usize>, format: Format) -> usize {
        let (mut numbers, mut long, count, nulls) = (0, 0, rows.len(), array.nulls());
        for (row, slot) in rows.clone().zip(&mut self.values[rows]) {
            if nulls.is_some_and(|nulls| nulls.is_null(row)) {
                continue;
            }
            let text = array.value(row);
            if let Some(value) = Self::parse(text, format) {
                *slot = value;
                bit_util::set_bit(&mut self.validity, row);
                (numbers, long) = (numbers + 1, long + usize::from(views::is_left_out(text)));
            }
        }
        self.null_count += count - numbers;
        numbers - long
    }

    /// Converts the rows from `first` on, which is a multiple of eight, and returns how many are null.
    #[inline(always)]
    fn convert(
        &mut self,
        strings: Strings<'_, impl Offset>,
        nulls: Option<&NullBuffer>,
        first: usize,
        format: Format,
    ) -> Result<usize, ArrowError> {
        let mut strings = strings.with_format(format).invalid_as_missing(true);
        if let Some(nulls) = nulls {
            strings = strings.with_validity(nulls.validity(), nulls.offset() + first);
        }
        let result = strings.parse_into(&mut self.values[first..], &mut self.validity[first / 8..]);
        let nulls = result.map_err(|error| ArrowError::InvalidArgumentError(error.to_string()))?;
        self.null_count += nulls;
        Ok(nulls)
    }

    /// Whether `text` could hold one of the two things that Arrow takes and [`Strings`] does not: a
    /// number with a line end or a form feed beside it, or an unsigned `-0`.
    #[inline(always)]
    fn may_differ(text: &[u8]) -> bool {
        memchr::memchr3(b'\n', b'\r', b'\x0C', text).is_some()
            || Self::is_unsigned() && memchr::memchr(b'-', text).is_some()
    }

    /// Converts by Arrow's own rules each of `rows` that became null, if those could differ.
    #[inline(never)]
    fn retry<'a>(
        &mut self,
        array: impl ArrayAccessor<Item = &'a str>,
        rows: Range<usize>,
        format: Format,
    ) {
        for row in rows {
            if !bit_util::get_bit(&self.validity, row)
                && array.is_valid(row)
                && let text = array.value(row)
                && (Self::is_odd(text) || views::is_left_out(text))
                && let Some(value) = Self::parse_odd(text, format)
            {
                self.values[row] = value;
                bit_util::set_bit(&mut self.validity, row);
                self.null_count -= 1;
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn parse(text: &str, format: Format) -> Option<A::Native> {
        match if Self::IS_DECIMAL { format.parse(text).ok() } else { numparse::parse(text).ok() } {
            None if Self::is_odd(text) => Self::parse_odd(text, format),
            value => value,
        }
    }

    /// [`Self::may_differ`], for one string.
    #[inline(always)]
    fn is_odd(text: &str) -> bool {
        let (Some(&first), Some(&last)) = (text.as_bytes().first(), text.as_bytes().last()) else {
            return false;
        };
        (first.min(last) <= b' ') | Self::is_unsigned() & (first == b'-') & (last == b'0')
    }

    #[cold]
    #[inline(never)]
    fn parse_odd(text: &str, format: Format) -> Option<A::Native> {
        let text = text.as_bytes().trim_ascii();
        match text {
            [b'-', zeros @ .., b'0'] if Self::is_unsigned() => {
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

//! Reads any layout of strings into values and a validity bitmap.

use arrow_array::cast::AsArray;
use arrow_array::{
    Array, ArrowPrimitiveType, GenericStringArray, LargeStringArray, OffsetSizeTrait,
    PrimitiveArray, StringArray, StringViewArray,
};
use arrow_buffer::bit_iterator::BitIndexIterator;
use arrow_buffer::{ArrowNativeType, BooleanBuffer, NullBuffer, bit_util};
use arrow_schema::ArrowError;
use numparse::column::{Offset, Strings};
use numparse::{Format, Number};

use crate::views::{self, Joined};

/// An array of strings, in one of Arrow's three layouts.
#[derive(Clone, Copy)]
pub(crate) enum Source<'a> {
    Utf8(&'a StringArray),
    LargeUtf8(&'a LargeStringArray),
    Utf8View(&'a StringViewArray),
}

impl<'a> Source<'a> {
    pub(crate) fn of(array: &'a dyn Array) -> Option<Self> {
        (array.as_string_opt().map(Self::Utf8))
            .or_else(|| array.as_string_opt().map(Self::LargeUtf8))
            .or_else(|| array.as_string_view_opt().map(Self::Utf8View))
    }

    fn array(self) -> &'a dyn Array {
        match self {
            Self::Utf8(array) => array,
            Self::LargeUtf8(array) => array,
            Self::Utf8View(array) => array,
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
pub(crate) struct Column<T> {
    values: Vec<T>,
    validity: Vec<u8>,
    null_count: usize,
}

impl<T: Number + ArrowNativeType> Column<T> {
    /// Converts each string, or makes it null, as Arrow would.
    pub(crate) fn read(source: Source<'_>, format: Format) -> Result<Self, ArrowError> {
        let (len, nulls) = (source.array().len(), source.array().nulls());
        let mut column = Self {
            values: vec![T::default(); len],
            validity: vec![0; len.div_ceil(8)],
            null_count: 0,
        };
        match source {
            Source::Utf8(array) => column.convert_array(array, format)?,
            Source::LargeUtf8(array) => column.convert_array(array, format)?,
            Source::Utf8View(array) => {
                let mut joined = Joined::new(array);
                for first in (0..len).step_by(views::ROWS) {
                    column.convert(joined.rows_from(first), nulls, first, format)?;
                }
            }
        }
        if column.null_count > source.array().null_count() {
            column.retry(source, format);
        }
        Ok(column)
    }

    fn convert_array(
        &mut self,
        array: &GenericStringArray<impl OffsetSizeTrait + Offset>,
        format: Format,
    ) -> Result<(), ArrowError> {
        self.convert(
            Strings::new(array.value_data(), array.value_offsets()),
            array.nulls(),
            0,
            format,
        )
    }

    /// Converts the rows from `first` on, which is a multiple of eight.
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

    /// Looks again at the strings that became null. Those include the long ones of a view array,
    /// and two things that Arrow takes and [`Strings`] does not: any ASCII white space around a
    /// number, and an unsigned `-0`.
    fn retry(&mut self, source: Source<'_>, format: Format) {
        let mut lost = !&BooleanBuffer::new(self.validity.clone().into(), 0, self.values.len());
        if let Some(nulls) = source.array().nulls() {
            lost = &lost & nulls.inner();
        }
        for row in BitIndexIterator::new(lost.values(), lost.offset(), lost.len()) {
            let mut text = source.value(row).trim_ascii();
            // A minus makes no difference to an integer zero, and only an integer type refuses one.
            if let Some(zeros) = text.strip_prefix('-')
                && zeros.bytes().all(|digit| digit == b'0')
                && parse::<T>(&format, text).is_none()
            {
                text = zeros;
            }
            if let Some(value) = parse(&format, text) {
                self.values[row] = value;
                bit_util::set_bit(&mut self.validity, row);
                self.null_count -= 1;
            }
        }
    }

    /// Makes null each value that `fits` refuses. It must accept zero, which a null holds.
    pub(crate) fn retain(&mut self, fits: impl Fn(T) -> bool) {
        for (row, value) in self.values.iter_mut().enumerate().filter(|(_, value)| !fits(**value)) {
            *value = T::default();
            bit_util::unset_bit(&mut self.validity, row);
            self.null_count += 1;
        }
    }

    pub(crate) fn finish<A: ArrowPrimitiveType<Native = T>>(self) -> PrimitiveArray<A> {
        let validity = BooleanBuffer::new(self.validity.into(), 0, self.values.len());
        PrimitiveArray::new(
            self.values.into(),
            (self.null_count > 0).then(|| NullBuffer::new(validity)),
        )
    }
}

#[inline(never)]
fn parse<T: Number>(format: &Format, text: &str) -> Option<T> {
    format.parse(text).ok()
}

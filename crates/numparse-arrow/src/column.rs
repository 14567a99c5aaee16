//! Numbers and their validity, on the way from an array of strings to an array of numbers.

use std::ops::Range;

use arrow_array::{ArrowNativeTypeOp, ArrowPrimitiveType, PrimitiveArray};
use arrow_buffer::{BooleanBuffer, NullBuffer, bit_util};
use numparse::column::Strings;
use numparse::{Format, Number};

use crate::source::{Chunk, Source};

/// A null holds zero.
pub(crate) struct Column<T> {
    values: Vec<T>,
    validity: Vec<u8>,
    null_count: usize,
}

impl<T: Number + ArrowNativeTypeOp> Column<T> {
    /// Converts each string, or makes it null, as Arrow would. What [`Strings`] does not read is trimmed,
    /// and goes to `parse`.
    #[inline(always)]
    pub(crate) fn read(
        source: Source<'_>,
        format: &Format,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Self {
        let (len, nulls) = (source.array().len(), source.array().nulls());
        let given_nulls = nulls.map_or(0, NullBuffer::null_count);
        let mut column =
            Self { values: zeros(len), validity: zeros(len.div_ceil(8)), null_count: len };
        if !source.repays_chunks() {
            column.one_by_one(source, 0..len, &parse);
            return column;
        }
        source.for_each_chunk(&mut |chunk| {
            let numbers = column.convert(&chunk, nulls, format);
            let may_have_lost = numbers < chunk.rows.len() && column.null_count > given_nulls;
            if may_have_lost && (!chunk.is_complete || Self::may_differ(chunk.written())) {
                column.one_by_one(source, chunk.rows, &parse);
            }
        });
        column
    }

    /// Returns how many of the strings are numbers.
    #[inline(always)]
    fn convert(&mut self, chunk: &Chunk<'_>, nulls: Option<&NullBuffer>, format: &Format) -> usize {
        let (first, count) = (chunk.rows.start, chunk.offsets.len() - 1);
        let mut strings =
            Strings::new(chunk.text, chunk.offsets).with_format(*format).invalid_as_missing(true);
        if let Some(nulls) = nulls {
            strings = strings.with_validity(nulls.validity(), nulls.offset() + first);
        }
        let result = strings.parse_into(&mut self.values[first..], &mut self.validity[first / 8..]);
        let numbers = count - result.expect("an array's offsets are sound");
        self.null_count -= numbers;
        numbers
    }

    /// Whether `text` could hold one of the two things that Arrow takes and [`Strings`] does not: a
    /// number with a line end or a form feed beside it, or an unsigned `-0`.
    fn may_differ(text: &[u8]) -> bool {
        memchr::memchr3(b'\n', b'\r', b'\x0C', text).is_some()
            || T::MIN_TOTAL_ORDER.is_zero() && memchr::memchr(b'-', text).is_some()
    }

    /// Converts each of `rows` that has a string, and no number yet.
    #[inline(never)]
    fn one_by_one(
        &mut self,
        source: Source<'_>,
        rows: Range<usize>,
        parse: &impl Fn(&str) -> Option<T>,
    ) {
        let nulls = source.array().nulls();
        for row in rows {
            if !bit_util::get_bit(&self.validity, row)
                && nulls.is_none_or(|nulls| nulls.is_valid(row))
                && let Some(value) = parse(source.value(row).trim_ascii())
            {
                self.values[row] = value;
                bit_util::set_bit(&mut self.validity, row);
                self.null_count -= 1;
            }
        }
    }

    /// Makes null each value that `fits` refuses. It must accept zero.
    pub(crate) fn retain(&mut self, fits: impl Fn(T) -> bool) {
        for (row, value) in self.values.iter_mut().enumerate().filter(|(_, value)| !fits(**value)) {
            *value = T::default();
            bit_util::unset_bit(&mut self.validity, row);
            self.null_count += 1;
        }
    }

    #[inline]
    pub(crate) fn finish<A: ArrowPrimitiveType<Native = T>>(self) -> PrimitiveArray<A> {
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

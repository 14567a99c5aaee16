//! An array of strings in any of Arrow's three layouts, handed out in the one that numparse reads.

use std::ops::Range;

use arrow_array::cast::AsArray;
use arrow_array::{Array, LargeStringArray, StringArray, StringViewArray};
use arrow_schema::DataType;

use crate::views::Joined;

/// How many strings are copied at a time, which keeps them in the cache. A multiple of eight.
const ROWS: usize = 2048;

#[derive(Clone, Copy)]
pub(crate) enum Source<'a> {
    Utf8(&'a StringArray),
    LargeUtf8(&'a LargeStringArray),
    Utf8View(&'a StringViewArray),
}

/// Some rows, the first of which is a multiple of eight, in the layout of `Utf8`.
pub(crate) struct Chunk<'a> {
    pub(crate) rows: Range<usize>,
    pub(crate) text: &'a [u8],
    pub(crate) offsets: &'a [i32],
    /// If not, some strings were too long to be here, and must be read from the array.
    pub(crate) is_complete: bool,
}

impl<'a> Source<'a> {
    pub(crate) fn of(array: &'a dyn Array) -> Option<Self> {
        match array.data_type() {
            DataType::Utf8 => array.as_string_opt().map(Self::Utf8),
            DataType::LargeUtf8 => array.as_string_opt().map(Self::LargeUtf8),
            _ => array.as_string_view_opt().map(Self::Utf8View),
        }
    }

    pub(crate) fn array(self) -> &'a dyn Array {
        match self {
            Self::Utf8(array) => array,
            Self::LargeUtf8(array) => array,
            Self::Utf8View(array) => array,
        }
    }

    #[inline]
    pub(crate) fn value(self, row: usize) -> &'a str {
        match self {
            Self::Utf8(array) => array.value(row),
            Self::LargeUtf8(array) => array.value(row),
            Self::Utf8View(array) => array.value(row),
        }
    }

    /// Copying a few strings takes longer than reading each where it is.
    pub(crate) fn repays_chunks(self) -> bool {
        matches!(self, Self::Utf8(_)) || self.array().len() >= 64
    }

    pub(crate) fn for_each_chunk(self, each: &mut dyn FnMut(Chunk<'_>)) {
        let len = self.array().len();
        let chunks = (0..len).step_by(ROWS).map(|first| first..len.min(first + ROWS));
        match self {
            Self::Utf8(array) => each(Chunk::of(0..len, array.value_data(), array.value_offsets())),
            Self::LargeUtf8(array) => {
                let mut narrow = Vec::new();
                for rows in chunks {
                    let wide = &array.value_offsets()[rows.start..=rows.end];
                    if i32::try_from(wide[rows.len()] - wide[0]).is_err() {
                        each(Chunk { is_complete: false, ..Chunk::of(rows, &[], &[0]) });
                        continue;
                    }
                    narrow.clear();
                    narrow.extend(wide.iter().map(|offset| (offset - wide[0]) as i32));
                    each(Chunk::of(rows, &array.value_data()[wide[0] as usize..], &narrow));
                }
            }
            Self::Utf8View(array) => {
                let mut joined = Joined::new(array, len.min(ROWS));
                for rows in chunks {
                    let is_complete = joined.take(rows.clone());
                    each(Chunk { is_complete, ..Chunk::of(rows, &joined.text, &joined.offsets) });
                }
            }
        }
    }
}

impl<'a> Chunk<'a> {
    const fn of(rows: Range<usize>, text: &'a [u8], offsets: &'a [i32]) -> Self {
        Self { rows, text, offsets, is_complete: true }
    }

    /// The strings, end to end.
    pub(crate) fn written(&self) -> &'a [u8] {
        &self.text[self.offsets[0] as usize..self.offsets[self.offsets.len() - 1] as usize]
    }
}

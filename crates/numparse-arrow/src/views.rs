//! Joins the strings of a view array end to end, so that they have the layout of any other.

use std::hint::select_unpredictable;

use arrow_array::StringViewArray;
use numparse::column::Strings;

/// How many strings are joined at a time, which keeps them in the cache. A multiple of eight.
pub(crate) const ROWS: usize = 512;

/// A view is the length in four bytes, and then a string of up to this many. For a longer one, it is
/// the length, the first four bytes, the index of a buffer, and an offset in that.
const INLINE: u32 = 12;

/// A string is copied as this many bytes, since a copy of a fixed length needs no branch. The next
/// string overwrites the excess.
const STRIDE: usize = 32;

pub(crate) struct Joined<'a> {
    views: &'a [u128],
    /// Where strings are: the views' own bytes, and then the array's buffers.
    sources: Vec<&'a [u8]>,
    text: Vec<u8>,
    offsets: Vec<u32>,
}

impl<'a> Joined<'a> {
    pub(crate) fn new(array: &'a StringViewArray) -> Self {
        let buffers = [array.views().inner()].into_iter().chain(array.data_buffers().iter());
        let rows = array.views().len().min(ROWS);
        Self {
            views: array.views(),
            sources: buffers.map(|buffer| buffer.as_slice()).collect(),
            // The kernels want room on both sides.
            text: vec![0; (rows + 2) * STRIDE],
            offsets: vec![STRIDE as u32; rows + 1],
        }
    }

    /// Up to [`ROWS`] strings, from the row `first` on. One that is too long for a kernel is left
    /// empty, for the caller to look at again.
    pub(crate) fn rows_from(&mut self, first: usize) -> Strings<'_, u32> {
        let (views, sources, text) = (&self.views[first..], &self.sources[..], &mut self.text[..]);
        let offsets = &mut self.offsets[..=views.len().min(ROWS)];
        let mut end = STRIDE;
        for ((row, &view), offset) in (first..).zip(views).zip(&mut offsets[1..]) {
            let (is_inline, mut len) = (view as u32 <= INLINE, view as u32 as usize);
            let source = select_unpredictable(is_inline, 0, 1 + (view >> 64) as u32 as usize);
            let start = select_unpredictable(is_inline, 16 * row + 4, (view >> 96) as usize);
            let source = sources[source];
            match source.get(start..start + STRIDE) {
                _ if len > STRIDE => len = 0,
                Some(stride) => text[end..end + STRIDE].copy_from_slice(stride),
                None => copy_exactly(&mut text[end..], &source[start..], len),
            }
            end += len;
            *offset = end as u32;
        }
        Strings::new(text, offsets)
    }
}

/// For the last few strings of a buffer.
#[cold]
#[inline(never)]
fn copy_exactly(to: &mut [u8], from: &[u8], len: usize) {
    to[..len].copy_from_slice(&from[..len]);
}

//! Joins the strings of a view array end to end, so that they have the layout of any other.

use std::hint::select_unpredictable;
use std::ops::Range;

use arrow_array::StringViewArray;
use arrow_buffer::ToByteSlice;
use numparse::column::Strings;

/// How many strings are joined at a time, which keeps them in the cache. A multiple of eight.
pub(crate) const ROWS: usize = 2048;

/// A view is the length in four bytes, and then a string of up to this many. For a longer one, it is
/// the length, the first four bytes, the index of a buffer, and an offset in that.
const INLINE: u32 = 12;

/// A string is copied as this many bytes, since a copy of a fixed length needs no branch. The next
/// string overwrites the excess.
const STRIDE: usize = 32;

/// Whether a string is too long for a kernel, and so is joined as an empty one.
#[inline]
pub(crate) fn is_left_out(text: &str) -> bool {
    text.len() > STRIDE
}

pub(crate) struct Joined<'a> {
    views: &'a [u128],
    /// Where strings are: the bytes of the views at hand, and then the array's buffers.
    sources: Vec<&'a [u8]>,
    text: Vec<u8>,
    offsets: Vec<u32>,
}

impl<'a> Joined<'a> {
    pub(crate) fn new(array: &'a StringViewArray) -> Self {
        let buffers = array.data_buffers().iter().map(|buffer| buffer.as_slice());
        let rows = array.views().len().min(ROWS);
        Self {
            views: array.views(),
            sources: [&[][..]].into_iter().chain(buffers).collect(),
            // The kernels want room on both sides.
            text: vec![0; (rows + 2) * STRIDE],
            offsets: Vec::new(),
        }
    }

    /// Joins up to [`ROWS`] strings in place of the last, and returns whether none was
    /// [left out](is_left_out).
    pub(crate) fn take(&mut self, rows: Range<usize>) -> bool {
        let views = &self.views[rows];
        self.sources[0] = views.to_byte_slice();
        self.offsets.resize(views.len() + 1, STRIDE as u32);
        join(views, &self.sources, &mut self.text, &mut self.offsets[1..])
    }

    pub(crate) fn strings(&self) -> Strings<'_, u32> {
        Strings::new(&self.text, &self.offsets)
    }

    /// Those strings, end to end.
    pub(crate) fn text(&self) -> &[u8] {
        &self.text[STRIDE..self.offsets[self.offsets.len() - 1] as usize]
    }
}

/// Copies the strings into `text`, notes where each one ends, and returns whether all are there.
///
/// The view of a null may hold anything. What it points to is copied if it is there, and ignored later.
#[inline(never)]
fn join(views: &[u128], sources: &[&[u8]], text: &mut [u8], ends: &mut [u32]) -> bool {
    let (mut end, mut inline_start, mut are_all_there) = (STRIDE as u32, 4_u32, true);
    for (&view, offset) in views.iter().zip(ends) {
        let (len, buffer, start) = (view as u32, (view >> 64) as u32, (view >> 96) as u32);
        if len <= STRIDE as u32 {
            let source = select_unpredictable(len <= INLINE, 0, (buffer as usize).wrapping_add(1));
            let start = select_unpredictable(len <= INLINE, inline_start, start) as usize;
            let from = sources.get(source).and_then(|from| from.get(start..)).unwrap_or_default();
            let to = &mut text[end as usize..end as usize + STRIDE];
            match from.get(..STRIDE) {
                Some(stride) => to.copy_from_slice(stride),
                None => copy_the_rest(to, from),
            }
            end += len;
        } else {
            are_all_there = false;
        }
        *offset = end;
        inline_start += 16;
    }
    are_all_there
}

/// For the last few strings of a buffer.
#[cold]
#[inline(never)]
fn copy_the_rest(to: &mut [u8], from: &[u8]) {
    to[..from.len()].copy_from_slice(from);
}

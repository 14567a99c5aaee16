//! Joins the strings of a view array end to end, so that they have the layout of any other.
//!
//! numparse's `Fields` could take them as slices. But it must not read past a slice, so its copies branch on the
//! length, and a cast then takes up to twice as long.

use std::hint::select_unpredictable;
use std::ops::Range;

use arrow_array::StringViewArray;
use arrow_buffer::ToByteSlice;

/// A view is the length in four bytes, and then a string of up to this many. For a longer one, it is
/// the length, the first four bytes, the index of a buffer, and an offset in that.
const INLINE: u32 = 12;

/// A string is copied as this many bytes, since a copy of a fixed length needs no branch. The next
/// string overwrites the excess.
const STRIDE: usize = 32;

pub(crate) struct Joined<'a> {
    array: &'a StringViewArray,
    /// Where strings are: the bytes of the views at hand, and then the array's buffers. It is filled when needed.
    sources: Vec<&'a [u8]>,
    pub(crate) text: Vec<u8>,
    pub(crate) offsets: Vec<i32>,
}

impl<'a> Joined<'a> {
    /// With room for so many `rows`.
    pub(crate) fn new(array: &'a StringViewArray, rows: usize) -> Self {
        // The kernels want room on both sides.
        let text = vec![0; (rows + 2) * STRIDE];
        Self { array, sources: Vec::new(), text, offsets: Vec::new() }
    }

    /// Joins these strings in place of the last, and returns whether all are there. One that is too long
    /// for a kernel is joined as an empty one.
    pub(crate) fn take(&mut self, rows: Range<usize>) -> bool {
        let views = &self.array.views()[rows];
        self.offsets.resize(views.len() + 1, STRIDE as i32);
        let (text, ends) = (&mut self.text[..], &mut self.offsets[1..]);
        if join_inline(views, text, ends).is_some() {
            return true;
        }
        if self.sources.is_empty() {
            let buffers = self.array.data_buffers().iter().map(|buffer| buffer.as_slice());
            self.sources = [&[][..]].into_iter().chain(buffers).collect();
        }
        self.sources[0] = views.to_byte_slice();
        join(views, &self.sources, text, ends)
    }
}

/// [`join`], if each string is in its view, as in most columns of numbers.
fn join_inline(views: &[u128], text: &mut [u8], ends: &mut [i32]) -> Option<()> {
    let mut end = STRIDE;
    for (view, offset) in views.iter().zip(ends) {
        let len = Some(*view as u32).filter(|&len| len <= INLINE)?;
        text[end..end + INLINE as usize].copy_from_slice(&view.to_byte_slice()[4..]);
        end += len as usize;
        *offset = end as i32;
    }
    Some(())
}

/// Copies the strings into `text`, notes where each one ends, and returns whether all are there.
///
/// The view of a null may hold anything. What it points to is copied if it is there, and ignored later.
#[inline(never)]
fn join(views: &[u128], sources: &[&[u8]], text: &mut [u8], ends: &mut [i32]) -> bool {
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
        *offset = end.cast_signed();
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

//! Joins the strings of a view array end to end, so that they have the layout of any other.

use arrow_array::StringViewArray;
use numparse::column::Strings;

/// How many strings are joined at a time, which keeps them in the cache. A multiple of eight.
pub(crate) const ROWS: usize = 1024;

/// A view is the length in four bytes, and then a string of up to this many. For a longer one, it is
/// the length, the first four bytes, the index of a buffer, and an offset in that.
const INLINE: usize = 12;

/// Most strings are copied as this many bytes, since a copy of a fixed length needs no branch. The
/// next string overwrites the excess.
const STRIDE: usize = 32;

#[derive(Default)]
pub(crate) struct Joined {
    text: Vec<u8>,
    offsets: Vec<usize>,
}

impl Joined {
    /// Up to [`ROWS`] strings of `array`, from the row `first` on.
    pub(crate) fn rows_from(
        &mut self,
        array: &StringViewArray,
        first: usize,
    ) -> Strings<'_, usize> {
        let (views, buffers) = (&array.views()[first..], array.data_buffers());
        let views = &views[..views.len().min(ROWS)];
        // The kernels want room on both sides.
        let (mut end, room) = (STRIDE, (views.len() + 2) * STRIDE);
        self.text.resize(room, 0);
        self.offsets.resize(views.len() + 1, end);

        for (&view, offset) in views.iter().zip(&mut self.offsets[1..]) {
            let len = view as u32 as usize;
            if len <= INLINE {
                self.text[end..end + 16].copy_from_slice(&(view >> 32).to_le_bytes());
            } else {
                let rest = &buffers[(view >> 64) as u32 as usize][(view >> 96) as usize..];
                if let Some(stride) = rest.first_chunk::<STRIDE>().filter(|_| len <= STRIDE) {
                    self.text[end..end + STRIDE].copy_from_slice(stride);
                } else {
                    self.text.resize(self.text.len() + len, 0);
                    self.text[end..end + len].copy_from_slice(&rest[..len]);
                }
            }
            end += len;
            *offset = end;
        }
        Strings::new(&self.text, &self.offsets)
    }
}

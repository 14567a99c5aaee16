//! Daniel Lemire's fast_float, the C++ library, as a peer for f64. It takes no `+` before a number.

use crate::Contest;

const NAME: &str = "C++ fast_float";

#[repr(C)]
struct Line {
    start: *const u8,
    end: *const u8,
}

impl Line {
    fn of(text: &'static str) -> Self {
        let bytes = text.strip_prefix('+').unwrap_or(text).as_bytes().as_ptr_range();
        Self { start: bytes.start, end: bytes.end }
    }
}

unsafe extern "C" {
    fn fast_float_digest(lines: *const Line, count: usize) -> u64;
    fn fast_float_walk(text: Line, values: *mut f64, capacity: usize) -> usize;
}

impl Contest {
    /// Enters a call on each of `lines`. It is spared any plus sign.
    pub(crate) fn each_with_fast_float(&mut self, lines: impl Iterator<Item = &'static str>) {
        let lines: Vec<_> = lines.map(Line::of).collect();
        // SAFETY: Each line bounds a text that is never freed, and the count is the vector's.
        self.enter(NAME, move |_| unsafe { fast_float_digest(lines.as_ptr(), lines.len()) });
    }

    /// Enters a walk through `text`, unless that has a plus sign before a number.
    pub(crate) fn walk_with_fast_float(&mut self, text: &'static str) {
        if text.lines().any(|line| line.starts_with('+')) {
            return;
        }
        // SAFETY: The text is never freed, and it writes as many values as it says, within the capacity.
        self.fill(NAME, move |values: &mut Vec<f64>| unsafe {
            let count = fast_float_walk(Line::of(text), values.as_mut_ptr(), values.capacity());
            values.set_len(count);
        });
    }
}

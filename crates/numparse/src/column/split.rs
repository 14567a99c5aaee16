//! Where fields start and end. This is the definition; `kernel::index` is its vector form.

use token_core::{CodeUnit, Span};

/// Cuts a text into fields.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Splitter {
    pub(crate) delimiter: u8,
    /// Where the text that has not been split starts.
    pub(crate) offset: usize,
    /// Whether a field is owed there even if it is empty, because a delimiter came last.
    pub(crate) owed: bool,
}

impl Splitter {
    pub(crate) const fn new(delimiter: u8) -> Self {
        Self { delimiter, offset: 0, owed: false }
    }

    /// Whether runs of the delimiter count as one, as those of line ends do.
    #[inline]
    pub(crate) const fn is_lenient(&self) -> bool {
        matches!(self.delimiter, b'\n' | b'\r' | b' ')
    }

    /// Moves past a byte-order mark at the start of `text`.
    pub(crate) fn skip_byte_order_mark<U: CodeUnit>(&mut self, text: &[U]) {
        if let (Some('\u{FEFF}'), len) = U::decode(text) {
            self.offset = len;
        }
    }

    /// Moves past the delimiter or line end at `end`.
    #[inline]
    pub(crate) fn pass<U: CodeUnit>(&mut self, text: &[U], end: usize) {
        self.offset = end + 1;
        self.owed = !self.is_lenient() && text.get(end) == Some(&self.delimiter.into());
    }

    /// The next field, with its blanks. If `is_last`, the end of `text` ends a line; otherwise
    /// `text` ends with a delimiter or a line end, and more is to come.
    #[inline]
    pub(crate) fn next_field<U: CodeUnit>(&mut self, text: &[U], is_last: bool) -> Option<Span> {
        loop {
            let (start, was_owed) = (self.offset, self.owed);
            let rest = text.get(start..)?;
            let len = match U::as_bytes(rest) {
                Some(bytes) => memchr::memchr3(self.delimiter, b'\n', b'\r', bytes),
                None => rest
                    .iter()
                    .position(|unit| [self.delimiter, b'\n', b'\r'].map(U::from).contains(unit)),
            };
            let len = len.or(is_last.then_some(rest.len()))?;
            self.pass(text, start + len);
            let is_blank = || rest[..len].iter().all(|unit| matches!(unit.narrow(), b' ' | b'\t'));
            if was_owed || self.owed || !is_blank() {
                return Some(Span::new(start, start + len));
            }
        }
    }
}

//! Where fields start and end. This is the definition; `kernel::index` is its vector form.

use token_core::{CodeUnit, Span};

use super::fast::window;
use super::is_blank;
use crate::arch::{Block, Register};

/// What ends a field, beside a line end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Rules {
    /// Either of these. They are the same, unless both are blanks.
    pub(crate) delimiters: [u8; 2],
    /// Whether a blank line is one empty field, and not nothing.
    pub(crate) keeps_blank_lines: bool,
    /// If not, a blank that is no delimiter is a character like any other.
    pub(crate) trims_blanks: bool,
}

impl Rules {
    /// Whether runs of delimiters count as one. If not, a delimiter is *firm*: it has a field on
    /// each side, even an empty one.
    #[inline]
    pub(crate) const fn merges_runs(self) -> bool {
        matches!(self.delimiters[0], b'\n' | b'\r' | b' ')
    }

    #[inline(always)]
    const fn separators(self) -> [u8; 4] {
        [self.delimiters[0], b'\n', b'\r', self.delimiters[1]]
    }

    #[inline(always)]
    pub(crate) fn is_firm_delimiter<U: CodeUnit>(self, unit: U) -> bool {
        unit == self.delimiters[0].into() && !self.merges_runs()
    }

    /// The place of the first separator from `start` on, or the end of the text. Fields are short,
    /// so this is not worth a call to `memchr`.
    #[inline(always)]
    fn find_separator<U: CodeUnit>(self, text: &[U], mut start: usize) -> usize {
        let Some(bytes) = U::as_bytes(text) else {
            let is_separator =
                |&unit: &U| self.separators().into_iter().any(|it| unit == it.into());
            let len = text[start..].iter().position(is_separator);
            return len.map_or(text.len(), |len| start + len);
        };
        let in_block = |block: Block| {
            self.separators().into_iter().fold(0, |found, byte| found | block.matches(byte))
        };
        while let Some(sixteen) = bytes[start..].first_chunk() {
            match in_block(Block::load(sixteen)) {
                0 => start += 16,
                found => return start + found.trailing_zeros() as usize,
            }
        }
        // The last block reaches back over what has been searched.
        let (last, place) = match bytes.last_chunk() {
            Some(last) => (in_block(Block::load(last)), bytes.len() - 16),
            None => (window::head(bytes).map_or(0, in_block), 0),
        };
        start + ((last | 1 << (bytes.len() - place)) >> (start - place)).trailing_zeros() as usize
    }
}

/// The separator that came last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum After {
    /// Or nothing but blanks since the start of the line or of the text.
    LineFeed,
    CarriageReturn,
    Delimiter,
}

/// Cuts a text into fields.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Splitter {
    pub(crate) rules: Rules,
    /// Where the text that has not been split starts.
    pub(crate) offset: usize,
    pub(crate) after: After,
}

impl Splitter {
    pub(crate) const fn new(rules: Rules) -> Self {
        Self { rules, offset: 0, after: After::LineFeed }
    }

    #[inline]
    pub(crate) fn is_after_firm_delimiter(&self) -> bool {
        self.after == After::Delimiter && !self.rules.merges_runs()
    }

    /// Moves past a byte-order mark at the start of `text`.
    #[inline]
    pub(crate) fn skip_byte_order_mark<U: CodeUnit>(&mut self, text: &[U]) {
        if text.first().is_some_and(|first| !first.narrow().is_ascii()) {
            if let (Some('\u{FEFF}'), len) = U::decode(text) {
                self.offset = len;
            }
        }
    }

    /// Moves past the delimiter or line end at `end`, and returns whether there is one. If
    /// `is_last`, the end of `text` is a line end.
    #[inline(always)]
    pub(crate) fn pass_separator<U: CodeUnit>(
        &mut self,
        text: &[U],
        end: usize,
        is_last: bool,
    ) -> bool {
        let unit = match text.get(end) {
            Some(&unit) => unit,
            None if is_last => b'\n'.into(),
            None => return false,
        };
        (self.offset, self.after) = if unit == b'\n'.into() {
            (end + 1, After::LineFeed)
        } else if unit == b'\r'.into() {
            match text.get(end + 1) == Some(&b'\n'.into()) {
                true => (end + 2, After::LineFeed),
                false => (end + 1, After::CarriageReturn),
            }
        } else if self.rules.delimiters.into_iter().any(|delimiter| unit == delimiter.into()) {
            (end + 1, After::Delimiter)
        } else {
            return false;
        };
        true
    }

    /// The text that has not been split, unless it can hold no field.
    #[inline(always)]
    pub(crate) fn rest<'a, U>(&self, text: &'a [U]) -> Option<&'a [U]> {
        text.get(self.offset..).filter(|rest| !rest.is_empty() || self.is_after_firm_delimiter())
    }

    /// Moves past the next separator, and returns the field before it, with its blanks. That is no
    /// field if it is only a gap, such as a blank line.
    ///
    /// If `is_last`, the end of `text` ends a line. Otherwise more is to come, and without a
    /// separator the result is `None`.
    #[inline(always)]
    pub(crate) fn end_field<U: CodeUnit>(
        &mut self,
        text: &[U],
        is_last: bool,
    ) -> Option<Option<Span>> {
        let (before, rest) = (*self, &text[self.offset..]);
        let len = self.rules.find_separator(text, before.offset) - before.offset;
        self.pass_separator(text, before.offset + len, is_last).then_some(())?;
        let field = Span::new(before.offset, before.offset + len);
        let is_field = rest[..len].first().is_some_and(|first| first.narrow() > b' ')
            || before.is_after_firm_delimiter()
            || self.is_after_firm_delimiter()
            || !rest[..len].iter().all(|&unit| self.rules.trims_blanks && is_blank(unit))
            || match (before.after, self.after) {
                (After::Delimiter, _) => false,
                (_, After::Delimiter) => {
                    self.after = After::LineFeed;
                    false
                }
                // A stream may cut a CRLF in two.
                (After::CarriageReturn, _) if rest.first() == Some(&b'\n'.into()) => false,
                _ => self.rules.keeps_blank_lines && len < rest.len(),
            };
        Some(is_field.then_some(field))
    }
}

//! Where fields start and end. This is the definition; `kernel::index` is its vector form.

use token_core::{CodeUnit, Span};

use crate::arch::{self, Block};

/// What ends a field, beside a line end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Rules {
    /// Either of these. Most often they are the same.
    pub(crate) delimiters: [u8; 2],
    /// Whether a blank line is one empty field, and not nothing.
    pub(crate) keeps_blank_lines: bool,
}

impl Rules {
    pub(crate) const fn new(delimiter: u8) -> Self {
        Self { delimiters: [delimiter; 2], keeps_blank_lines: false }
    }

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
    fn is_separator<U: CodeUnit>(self, unit: U) -> bool {
        self.separators().into_iter().any(|separator| unit == separator.into())
    }

    /// Fields are short, so this is not worth a call to `memchr`.
    #[inline(always)]
    fn find_separator<U: CodeUnit>(self, units: &[U]) -> Option<usize> {
        let mut searched = 0;
        for block in arch::chunks(U::as_bytes(units).unwrap_or_default()).map(Block::load) {
            let found =
                self.separators().into_iter().fold(0, |found, byte| found | block.matches(byte));
            if found != 0 {
                return Some(searched + found.trailing_zeros() as usize);
            }
            searched += 16;
        }
        Some(searched + units[searched..].iter().position(|&unit| self.is_separator(unit))?)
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
        if let (Some('\u{FEFF}'), len) = U::decode(text) {
            self.offset = len;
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
        let is = |at: usize, byte: u8| text.get(at).is_some_and(|&unit| unit == byte.into());
        let [first, second] = self.rules.delimiters;
        (self.offset, self.after) = if is(end, b'\n') || end >= text.len() && is_last {
            (end + 1, After::LineFeed)
        } else if is(end, b'\r') {
            if is(end + 1, b'\n') {
                (end + 2, After::LineFeed)
            } else {
                (end + 1, After::CarriageReturn)
            }
        } else if is(end, first) || is(end, second) {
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

    /// Moves past the next separator, which is not among the first `skip` units, and returns the
    /// field before it, with its blanks. That is no field if it is only a gap, such as a blank line.
    ///
    /// If `is_last`, the end of `text` ends a line. Otherwise more is to come, and without a
    /// separator the result is `None`.
    #[inline(always)]
    pub(crate) fn end_field<U: CodeUnit>(
        &mut self,
        text: &[U],
        skip: usize,
        is_last: bool,
    ) -> Option<Option<Span>> {
        let (before, rest) = (*self, &text[self.offset..]);
        let mut len = skip;
        if !self.pass_separator(text, before.offset + len, is_last) {
            len = self.rules.find_separator(&rest[skip..]).map_or(rest.len(), |at| skip + at);
            self.pass_separator(text, before.offset + len, is_last).then_some(())?;
        }
        let field = Span::new(before.offset, before.offset + len);
        let is_field = before.is_after_firm_delimiter()
            || self.is_after_firm_delimiter()
            || !rest[..len].iter().all(|unit| matches!(unit.narrow(), b' ' | b'\t'))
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

//! Where fields start and end. This is the definition; `kernel::index` is its vector form.

use token_core::{CodeUnit, Span};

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
    pub(crate) fn skip_byte_order_mark<U: CodeUnit>(&mut self, text: &[U]) {
        if let (Some('\u{FEFF}'), len) = U::decode(text) {
            self.offset = len;
        }
    }

    /// Moves past the delimiter or line end at `end`.
    #[inline]
    pub(crate) fn pass<U: CodeUnit>(&mut self, text: &[U], end: usize) {
        self.offset = end + 1;
        self.after = match text.get(end).map(|unit| unit.narrow()) {
            Some(b'\n') | None => After::LineFeed,
            Some(b'\r') => After::CarriageReturn,
            Some(_) => After::Delimiter,
        };
    }

    /// The next field, with its blanks. If `is_last`, the end of `text` ends a line; otherwise
    /// `text` ends with a delimiter or a line end, and more is to come.
    #[inline]
    pub(crate) fn next_field<U: CodeUnit>(&mut self, text: &[U], is_last: bool) -> Option<Span> {
        loop {
            let before = *self;
            let rest = text.get(before.offset..)?;
            let found = self.find_separator(rest);
            let len = found.or(is_last.then_some(rest.len()))?;
            let field = Span::new(before.offset, before.offset + len);
            self.pass(text, field.end);
            if before.is_after_firm_delimiter()
                || self.is_after_firm_delimiter()
                || !rest[..len].iter().all(|unit| matches!(unit.narrow(), b' ' | b'\t'))
            {
                return Some(field);
            }
            match (before.after, self.after) {
                (After::Delimiter, _) => {}
                (_, After::Delimiter) => self.after = After::LineFeed,
                (After::CarriageReturn, After::LineFeed) if len == 0 => {}
                _ if self.rules.keeps_blank_lines && found.is_some() => return Some(field),
                _ => {}
            }
        }
    }

    #[inline]
    fn find_separator<U: CodeUnit>(&self, units: &[U]) -> Option<usize> {
        let [first, second] = self.rules.delimiters;
        match U::as_bytes(units) {
            Some(bytes) if first == second => memchr::memchr3(first, b'\n', b'\r', bytes),
            _ => units
                .iter()
                .position(|unit| [first, second, b'\n', b'\r'].map(U::from).contains(unit)),
        }
    }
}

//! Cuts a text into rows and cells, with RFC 4180 quoting, one row in memory at a time.
//!
//! The CSV crates allow no blank before a quote, know no runs of blanks, and drop blank lines.

use std::borrow::Cow;
use std::io::{self, BufRead};

use bstr::ByteSlice;
use memchr::memchr;
use numparse::column::MAX_FIELD_LEN;
use token_core::{Position, Span};

use crate::lines;
use crate::num::layout::Delimiter;
use crate::report::Excerpt;

/// How a table is written.
#[derive(Clone, Copy, Default)]
pub struct Dialect {
    /// Without one, a row is one cell.
    pub delimiter: Option<Delimiter>,
    pub comment: Option<u8>,
    pub has_quoting: bool,
}

impl Dialect {
    /// If so, an empty cell cannot be seen.
    pub fn is_of_blanks(self) -> bool {
        self.delimiter.is_some_and(Delimiter::is_blank)
    }
}

pub struct Rows<R> {
    pub text: R,
    /// How many lines have been read.
    lines: u64,
    pub row: Row,
}

/// A row as it was written, but that each line end in it is a line feed.
#[derive(Clone, Default)]
pub struct Row {
    pub dialect: Dialect,
    text: Vec<u8>,
    /// Where each cell ends. The next one starts after the delimiter there.
    ends: Vec<u32>,
    has_quotes: bool,
    /// The line that it starts on.
    pub line: u64,
    pub spans_lines: bool,
    /// Whether it reached the limit, so that nothing after it can be read.
    pub is_too_long: bool,
}

impl<R: BufRead> Rows<R> {
    /// `lines` have been read before `text`.
    pub fn new(text: R, lines: u64, dialect: Dialect) -> Self {
        Self { text, lines, row: Row { dialect, ..Row::default() } }
    }

    pub fn next(&mut self) -> io::Result<Option<&Row>> {
        while !self.row.is_too_long
            && let Some(&first) = self.text.fill_buf()?.first()
        {
            if Some(first) != self.row.dialect.comment {
                return self.read_row().map(|()| Some(&self.row));
            }
            self.lines += 1;
            lines::read_line(&mut self.text, |_| true)?;
        }
        Ok(None)
    }

    fn read_row(&mut self) -> io::Result<()> {
        self.row.text.clear();
        self.row.ends.clear();
        self.read_line()?;
        let Self { row, lines, .. } = self;
        (row.line, row.spans_lines) = (*lines, false);
        row.has_quotes = row.dialect.has_quoting && memchr(b'"', &row.text).is_some();
        let delimiter = row.dialect.delimiter;
        // Most rows are this simple.
        let is_simple = !row.has_quotes && !row.dialect.is_of_blanks();
        if is_simple && let Some(Delimiter::Byte(mark)) = delimiter {
            find_all(mark, &mut row.text, &mut row.ends);
            row.ends.push(row.text.len() as u32);
            return Ok(());
        }
        let mut start = 0;
        while start <= self.row.text.len() {
            let is_padding = |byte: &&u8| {
                matches!(byte, b' ' | b'\t' | 0xEF | 0xBB | 0xBF)
                    && delimiter.is_none_or(|it| it.is_blank() || !it.matches(**byte))
            };
            let mut end = start + self.row.text[start..].iter().take_while(is_padding).count();
            let is_empty = end == self.row.text.len();
            while self.row.has_quotes && self.row.text.get(end) == Some(&b'"') {
                end = self.past_quote(end + 1)?;
            }
            let rest = &self.row.text[end..];
            end += delimiter.and_then(|it| it.find_in(rest)).unwrap_or(rest.len());
            if !(is_empty && self.row.dialect.is_of_blanks()) {
                self.row.ends.push(end as u32);
            }
            start = end + 1;
        }
        Ok(())
    }

    /// The offset after the first quote from `from` on, which may be lines later; or else the row's end.
    fn past_quote(&mut self, mut from: usize) -> io::Result<usize> {
        loop {
            if let Some(distance) = memchr(b'"', &self.row.text[from..]) {
                return Ok(from + distance + 1);
            }
            from = self.row.text.len();
            if self.row.is_too_long || self.text.fill_buf()?.is_empty() {
                return Ok(from);
            }
            self.row.text.push(b'\n');
            self.row.spans_lines = true;
            self.read_line()?;
        }
    }

    fn read_line(&mut self) -> io::Result<()> {
        let Self { text, lines, row } = self;
        *lines += 1;
        lines::read_line(text, |piece| {
            row.text.extend_from_slice(piece);
            row.is_too_long = row.text.len() > MAX_FIELD_LEN;
            !row.is_too_long
        })
    }
}

impl Row {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// The span of the cell at `index`, with its quotes but not the blanks around it.
    #[inline(always)]
    fn written(&self, index: usize) -> Span {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before] as usize + 1);
        let span = Span::new(start, self.ends[index] as usize);
        let is_bare =
            matches!(self.text[span.range()], [b'!'..=b'~', .., b'!'..=b'~'] | [b'!'..=b'~'] | []);
        if is_bare { span } else { trim(&self.text, span) }
    }

    /// The span of what a cell holds, less quotes and blanks. A quote inside it is still doubled.
    #[inline(always)]
    pub fn span(&self, index: usize) -> Span {
        let span = self.written(index);
        let is_quoted = self.has_quotes && matches!(self.text[span.range()], [b'"', .., b'"']);
        if is_quoted { trim(&self.text, Span::new(span.start + 1, span.end - 1)) } else { span }
    }

    /// What a cell holds, if the row is long enough to have it.
    pub fn cell(&self, index: usize) -> Option<&[u8]> {
        (index < self.len()).then(|| &self.text[self.span(index).range()])
    }

    /// A cell as a column's name.
    pub fn name(&self, index: usize) -> Cow<'_, [u8]> {
        let cell = &self.text[self.span(index).range()];
        if self.has_quotes { cell.replace("\"\"", "\"").into() } else { cell.into() }
    }

    /// The index of each cell that holds anything.
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.len()).filter(|&index| !self.span(index).is_empty())
    }

    /// Whether nothing but blanks was written, not even a delimiter or a pair of quotes.
    pub fn is_blank(&self) -> bool {
        self.len() == 0 || self.len() == 1 && self.written(0).is_empty()
    }

    /// Each cell as it is written.
    pub fn pieces(&self) -> impl Iterator<Item = &[u8]> {
        (0..self.len()).map(|index| &self.text[self.written(index).range()])
    }

    /// For each delimiter, whether it has a digit on both sides, as a mark in a number has.
    pub fn are_between_digits(&self) -> impl Iterator<Item = bool> {
        let is_digit = |at: u32| self.text.get(at as usize).is_some_and(u8::is_ascii_digit);
        let delimiters = self.ends.split_last().map_or(&[][..], |(_, ends)| ends);
        delimiters.iter().map(move |&at| is_digit(at.wrapping_sub(1)) && is_digit(at + 1))
    }

    /// The cells whose quotes are not as RFC 4180 has them, with their starts.
    pub fn badly_quoted(&self) -> impl Iterator<Item = (usize, &[u8])> {
        let spans = (0..if self.has_quotes { self.len() } else { 0 }).map(|at| self.written(at));
        spans.map(|span| (span.start, &self.text[span.range()])).filter(|(_, cell)| match cell {
            [b'"', inside @ .., b'"'] => has_lone_quote(inside),
            cell => cell.contains(&b'"'),
        })
    }

    /// A quote that is not closed, or is closed by the opening quote of a cell on a later line. Either
    /// way, it has swallowed what was meant to be other cells or rows.
    pub fn runaway_quote(&self) -> Option<Span> {
        self.badly_quoted().find_map(|(start, cell)| {
            let rest = cell.strip_prefix(b"\"")?;
            (!has_lone_quote(rest) || rest.contains(&b'\n')).then_some(Span::new(start, start + 1))
        })
    }

    /// Its lines, each cut as if quotes meant nothing.
    pub fn without_quoting(&self) -> Rows<&[u8]> {
        Rows::new(&self.text, self.line - 1, Dialect { has_quoting: false, ..self.dialect })
    }

    pub fn whole(&self) -> Span {
        Span::new(0, self.text.len())
    }

    pub fn excerpt(&self, span: Span) -> Excerpt<'_> {
        let (text, position) = (&self.text, Position::of(&self.text, span.start));
        Excerpt { text, span, line: self.line - 1 + position.line(), column: position.column() }
    }
}

/// Appends each offset of `mark` to `ends`. Cells are short, so a mask of many beats a search for each.
fn find_all(mark: u8, text: &mut Vec<u8>, ends: &mut Vec<u32>) {
    text.extend([!mark; 32]);
    for (block, start) in text.as_chunks::<32>().0.iter().zip((0..).step_by(32)) {
        let mut marks = (0..32).fold(0_u32, |bits, at| bits | u32::from(block[at] == mark) << at);
        while marks != 0 {
            ends.push(start + marks.trailing_zeros());
            marks &= marks - 1;
        }
    }
    text.truncate(text.len() - 32);
}

fn has_lone_quote(text: &[u8]) -> bool {
    text.contains(&b'"') && text.split_str("\"\"").any(|part| part.contains(&b'"'))
}

/// `span` less white space of any kind, such as the no-break spaces that spreadsheets leave.
fn trim(text: &[u8], span: Span) -> Span {
    let is_blank = |c: char| c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}');
    let rest = text[span.range()].trim_start_with(is_blank);
    let start = span.end - rest.len();
    Span::new(start, start + rest.trim_end_with(is_blank).len())
}

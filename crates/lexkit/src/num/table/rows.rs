//! Cuts a text into rows and cells, with RFC 4180 quoting, one row in memory at a time.
//!
//! The CSV crates allow no blank before a quote, know no runs of blanks, and drop blank lines.

use std::borrow::Cow;
use std::io::{self, BufRead};

use bstr::ByteSlice;
use numparse::column::MAX_FIELD_LEN;
use token_core::{Position, Span};

use crate::lines;
use crate::num::layout::Delimiter;
use crate::report::Excerpt;

pub struct Rows<R> {
    text: R,
    /// Without one, a row is one cell.
    delimiter: Option<Delimiter>,
    comment: Option<u8>,
    /// How many line ends have been read.
    lines: u64,
    row: Row,
}

/// Where in a cell the next byte is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    /// After nothing but blanks, or a byte-order mark.
    Start,
    Unquoted,
    Quoted,
    /// After a quote, which closes the cell unless another follows.
    AfterQuote,
}

/// A row as it was written.
#[derive(Clone, Default)]
pub struct Row {
    text: Vec<u8>,
    /// Where each cell ends. The next one starts after the delimiter there.
    ends: Vec<u32>,
    /// The line that it starts on.
    pub line: u64,
    pub spans_lines: bool,
    /// Whether it was cut off at the limit, so that nothing after it can be read.
    pub is_cut: bool,
    /// If so, an empty cell cannot be seen.
    pub has_blank_delimiter: bool,
}

impl<R: BufRead> Rows<R> {
    /// `lines` have been read before `text`.
    pub fn new(text: R, lines: u64, delimiter: Option<Delimiter>, comment: Option<u8>) -> Self {
        let has_blank_delimiter = delimiter.is_some_and(Delimiter::is_blank);
        Self { text, delimiter, comment, lines, row: Row { has_blank_delimiter, ..Row::default() } }
    }

    pub fn next(&mut self) -> io::Result<Option<&Row>> {
        while !self.row.is_cut
            && let Some(&first) = self.text.fill_buf()?.first()
        {
            self.lines += 1;
            if Some(first) != self.comment {
                return self.read_row().map(|()| Some(&self.row));
            }
            lines::read_line(&mut self.text, |_| true)?;
        }
        Ok(None)
    }

    fn read_row(&mut self) -> io::Result<()> {
        let Self { text, delimiter, row, lines, .. } = self;
        row.text.clear();
        row.ends.clear();
        let (mut place, mut is_whole) = (Place::Start, false);
        while !is_whole && !row.is_cut {
            let (available, mut len) = (text.fill_buf()?, 0);
            for &byte in available {
                place = match (place, byte) {
                    (Place::Quoted, b'"') => Place::AfterQuote,
                    (Place::Quoted, _) | (Place::Start | Place::AfterQuote, b'"') => Place::Quoted,
                    (_, b'\n' | b'\r') => break,
                    _ if delimiter.is_some_and(|delimiter| delimiter.matches(byte)) => {
                        row.end_cell(row.text.len() + len, place);
                        Place::Start
                    }
                    (Place::Start, b' ' | b'\t' | 0xEF | 0xBB | 0xBF) => Place::Start,
                    _ => Place::Unquoted,
                };
                len += 1;
            }
            is_whole = len < available.len() || available.is_empty();
            row.text.extend_from_slice(&available[..len]);
            row.is_cut = row.text.len() > MAX_FIELD_LEN;
            text.consume(len);
        }
        row.end_cell(row.text.len(), place);
        row.line = *lines;
        *lines += Position::of(&row.text, row.text.len()).line() - 1;
        row.spans_lines = *lines > row.line;
        if is_whole { lines::read_line(text, |_| true) } else { Ok(()) }
    }
}

impl Row {
    fn end_cell(&mut self, end: usize, place: Place) {
        // In a run of blank delimiters, all but the first are left to be trimmed from the next cell.
        if !(self.has_blank_delimiter && place == Place::Start) {
            self.ends.push(end as u32);
        }
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// The span of the cell at `index`, with its quotes but not the blanks around it.
    fn written(&self, index: usize) -> Span {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before] as usize + 1);
        trim(&self.text, Span::new(start, self.ends[index] as usize))
    }

    /// The span of what a cell holds, less quotes and blanks. A quote inside it is still doubled.
    pub fn span(&self, index: usize) -> Span {
        let span = self.written(index);
        match self.text[span.range()] {
            [b'"', .., b'"'] => trim(&self.text, Span::new(span.start + 1, span.end - 1)),
            _ => span,
        }
    }

    pub fn cell(&self, index: usize) -> &[u8] {
        &self.text[self.span(index).range()]
    }

    /// A cell as a column's name.
    pub fn name(&self, index: usize) -> Cow<'_, [u8]> {
        let cell = self.cell(index);
        if cell.contains(&b'"') { cell.replace("\"\"", "\"").into() } else { cell.into() }
    }

    /// The first cell from `index` on that holds anything.
    pub fn filled_from(&self, index: usize) -> Option<usize> {
        (index..self.len()).find(|&index| !self.cell(index).is_empty())
    }

    /// Whether nothing but blanks was written, not even a delimiter or a pair of quotes.
    pub fn is_blank(&self) -> bool {
        self.len() == 0 || self.len() == 1 && self.written(0).range().is_empty()
    }

    /// The cells whose quotes are not as RFC 4180 has them.
    pub fn badly_quoted(&self) -> impl Iterator<Item = Span> {
        let cells = if self.text.contains(&b'"') { 0..self.len() } else { 0..0 };
        cells.map(|index| self.written(index)).filter(|span| match &self.text[span.range()] {
            [b'"', inside @ .., b'"'] => has_lone_quote(inside),
            cell => cell.contains(&b'"'),
        })
    }

    /// Whether a cell opens with a quote that closes in mid-cell, after a `delimiter`.
    pub fn has_stray_quotes_around(&self, delimiter: Delimiter) -> bool {
        let mut cells = self.badly_quoted().map(|span| &self.text[span.range()]);
        cells.any(|cell| cell[0] == b'"' && cell.iter().any(|&byte| delimiter.matches(byte)))
            && self.runaway_quote().is_none()
    }

    /// A quote that is not closed, or is closed by the opening quote of a cell on a later line. Either
    /// way, it has swallowed what was meant to be other cells or rows.
    pub fn runaway_quote(&self) -> Option<Span> {
        self.badly_quoted().find_map(|span| {
            let [b'"', rest @ ..] = &self.text[span.range()] else { return None };
            let is_open = !has_lone_quote(rest);
            (is_open || rest.find_byteset(b"\n\r").is_some())
                .then_some(Span::new(span.start, span.start + 1))
        })
    }

    /// The lines that it spans.
    pub fn lines(&self) -> impl Iterator<Item = &[u8]> {
        self.text.split(|byte| matches!(byte, b'\n' | b'\r')).filter(|line| !line.is_empty())
    }

    pub fn end(&self) -> Span {
        Span::new(self.text.len(), self.text.len())
    }

    pub fn excerpt(&self, span: Span) -> Excerpt<'_> {
        let position = Position::of(&self.text, span.start);
        Excerpt {
            text: &self.text,
            span,
            line: self.line - 1 + position.line(),
            column: position.column(),
        }
    }
}

fn has_lone_quote(text: &[u8]) -> bool {
    text.split_str("\"\"").any(|part| part.contains(&b'"'))
}

/// `span` less white space of any kind, such as the no-break spaces that spreadsheets leave.
fn trim(text: &[u8], span: Span) -> Span {
    let cell = &text[span.range()];
    if cell.first().is_some_and(u8::is_ascii_graphic)
        && cell.last().is_some_and(u8::is_ascii_graphic)
    {
        return span;
    }
    let is_blank = |c: char| c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}');
    let rest = cell.trim_start_with(is_blank);
    let start = span.end - rest.len();
    Span::new(start, start + rest.trim_end_with(is_blank).len())
}

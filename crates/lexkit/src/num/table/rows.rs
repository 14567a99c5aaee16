//! Cuts a text into rows and cells, with RFC 4180 quoting, one row in memory at a time.

use std::borrow::Cow;
use std::io::{self, BufRead};

use bstr::ByteSlice;
use csv_core::{ReadFieldResult, Reader, ReaderBuilder};
use numparse::column::MAX_FIELD_LEN;
use token_core::{Position, Span};

use crate::lines;
use crate::num::layout::Delimiter;
use crate::report::Excerpt;

pub struct Rows<R> {
    text: R,
    parser: Reader,
    /// Without one, a row is one cell.
    delimiter: Option<Delimiter>,
    comment: Option<u8>,
    /// How many line ends have been read.
    lines: u64,
    row: Row,
}

/// A row as it was written. A blank line is a row without cells.
#[derive(Clone, Default)]
pub struct Row {
    text: Vec<u8>,
    /// Where each cell ends. The next one starts after the delimiter there.
    ends: Vec<u32>,
    /// The line that it starts on.
    pub line: u64,
    /// Whether it was cut off at the limit, so that nothing after it can be read.
    pub is_cut: bool,
}

impl<R: BufRead> Rows<R> {
    /// `lines` have been read before `text`.
    pub fn new(text: R, lines: u64, delimiter: Option<Delimiter>, comment: Option<u8>) -> Self {
        let byte = match delimiter {
            Some(Delimiter::Byte(byte)) => byte,
            Some(Delimiter::Whitespace) => b' ',
            // This is in no text, and any cells that it does make are joined again.
            None => 0xFF,
        };
        let parser = ReaderBuilder::new().delimiter(byte).build();
        Self { text, parser, delimiter, comment, lines, row: Row::default() }
    }

    pub fn next(&mut self) -> io::Result<Option<&Row>> {
        if self.row.is_cut {
            return Ok(None);
        }
        self.row.text.clear();
        self.row.ends.clear();
        loop {
            let Some(&first) = self.text.fill_buf()?.first() else { return Ok(None) };
            self.row.line = self.lines + 1;
            let is_blank = matches!(first, b'\n' | b'\r');
            if !is_blank && Some(first) != self.comment {
                self.read_cells()?;
                return Ok(Some(&self.row));
            }
            // The parser would pass over blank lines without a word.
            lines::read_line(&mut self.text, |_| true)?;
            self.lines += 1;
            if is_blank {
                return Ok(Some(&self.row));
            }
        }
    }

    fn read_cells(&mut self) -> io::Result<()> {
        let Self { text, parser, delimiter, row, .. } = self;
        // The parser says where cells end. Its copy of them, without the quotes, is not kept.
        let mut unquoted = [0; 256];
        let line_end = loop {
            let available = text.fill_buf()?;
            let (mut input, mut spaces) = (available, [b' '; 64]);
            if *delimiter == Some(Delimiter::Whitespace) {
                let pairs = spaces.iter_mut().zip(available);
                pairs.filter(|(_, byte)| **byte != b'\t').for_each(|(space, byte)| *space = *byte);
                input = &spaces[..available.len().min(spaces.len())];
            }
            let (result, read, _) = parser.read_field(input, &mut unquoted);
            let is_last = matches!(
                result,
                ReadFieldResult::Field { record_end: true } | ReadFieldResult::End
            );
            let line_end = available[..read].last().copied().filter(|_| is_last);
            row.text.extend_from_slice(&available[..read - usize::from(line_end.is_some())]);
            text.consume(read);

            row.is_cut = row.text.len() > MAX_FIELD_LEN;
            if is_last || row.is_cut {
                row.end_cell(row.text.len(), *delimiter);
                break line_end;
            } else if matches!(result, ReadFieldResult::Field { .. }) && delimiter.is_some() {
                row.end_cell(row.text.len() - 1, *delimiter);
            }
        };
        if line_end == Some(b'\r') && text.fill_buf()?.starts_with(b"\n") {
            text.consume(1);
        }
        self.lines += Position::of(&row.text, row.text.len()).line();
        Ok(())
    }
}

impl Row {
    fn end_cell(&mut self, end: usize, delimiter: Option<Delimiter>) {
        // In a run of blank delimiters, all but the last are left to be trimmed from the next cell.
        let is_in_run = delimiter.is_some_and(Delimiter::is_blank)
            && self.text[..end].last().is_none_or(|byte| matches!(byte, b' ' | b'\t'));
        if !is_in_run {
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

//! Reads as much of a table's start as it takes to know its columns.

use std::io::{self, BufRead, Cursor, Read};
use std::mem::take;

use bstr::ByteSlice;
use numparse::column::MAX_FIELD_LEN;

use super::Table;
use super::header::{self, Header, number};
use super::rows::{Dialect, Row, Rows};
use super::sniff::{self, Reading, Sample};
use crate::Failure;
use crate::input::{self, Text};
use crate::lines::{self, Lines};
use crate::num::layout::{self, Delimiter, Layout};
use crate::num::{Args, Formats};
use crate::report::Reporter;

/// A sample is full at this many lines, or at this many bytes if it has a few lines.
const LINES: u64 = 1_000;
const BYTES: usize = 256 << 10;

/// What the first rows have shown of all the others.
pub struct Columns<'a> {
    table: &'a Table,
    pub formats: Formats,
    pub header: Option<Header>,
    /// The index of each cell to print.
    pub chosen: Vec<usize>,
    /// The usual length of a row.
    width: usize,
    /// The same, if blanks are the delimiter. A shorter row has an empty cell that cannot be seen.
    pub least: Option<usize>,
}

impl<'a> Columns<'a> {
    fn new(table: &'a Table, formats: Formats, reading: Reading) -> Self {
        let (width, mut header) = (reading.width(), reading.header);
        let (chosen, mut least) = (table.chosen(header.as_ref(), width), width);
        if let Some(header) = &mut header {
            let marker = header.marker_len(width);
            (header.len, header.extent) = (header.len - marker, header.extent - marker);
            least = width.min(header.len);
        }
        let least = reading.delimiter.filter(|it| it.is_blank()).map(|_| least);
        Self { table, formats, header, chosen, width, least }
    }

    /// Whether `row` is as long as the table's, and has a number or a word for missing in a chosen cell.
    pub fn is_data(&self, row: &Row) -> bool {
        let width = self.header.as_ref().map_or(self.width, |header| header.extent.min(self.width));
        let is_missing = |cell: &[u8]| !cell.is_empty() && self.table.is_missing(cell);
        let is_value =
            |&at| number(row, at, &self.formats).is_some() || row.cell(at).is_some_and(is_missing);
        row.len() >= width && self.chosen.iter().any(is_value)
    }
}

/// Returns the columns, and the rows from the sample before its header on.
pub fn read<'a>(
    mut lines: Lines,
    args: &'a Args,
    formats: Formats,
    reporter: &Reporter,
) -> Result<(Columns<'a>, Rows<Text>), Failure> {
    let Layout { delimiter, comment, .. } = args.layout;
    let mut dialect = Dialect { delimiter, comment, has_quoting: !args.table.no_quotes };
    let name = args.table.names().next();
    let (mut text, mut count, mut earlier, mut unknown) = (Vec::new(), 0, (Vec::new(), 0), None);
    // The table may begin after any amount of other text.
    loop {
        let is_last = !append(&mut lines.text, &mut text).map_err(|it| reporter.unreadable(it))?;
        count += 1;
        if let Some(declared) = declared_delimiter(&text).filter(|_| earlier.1 == 0) {
            (dialect.delimiter, text) = (delimiter.or(Some(declared)), b"\n".to_vec());
        }
        let is_full = is_last || count >= LINES || text.len() >= BYTES && count >= 3;
        // With the delimiter known, no row is kept waiting for more input.
        if !(is_full || dialect.delimiter.is_some() && lines::would_wait(&lines.text)) {
            continue;
        }
        let sample = Sample { text: &text, lines_before: lines.count, dialect, args, formats };
        if unknown.is_none() || name.is_none_or(|name| may_hold(&text, name)) {
            let reading = sniff::choose(sample)?;
            let (has_header, has_rows) = (reading.header.is_some(), reading.rows > 0);
            if has_header && (has_rows || is_full) || name.is_none() && (has_rows || is_last) {
                dialect.delimiter = reading.delimiter;
                let all = Cursor::new([earlier.0, text].concat()).chain(lines.text);
                let rows = Rows::new(input::buffered(all), lines.count - earlier.1, dialect);
                return Ok((Columns::new(&args.table, formats, reading), rows));
            }
            let list = || header::unknown(sample.rows(reading.delimiter), &args.table, reporter);
            unknown = unknown.or_else(|| name.filter(|_| is_full).map(|_| list()));
        }
        if let Some(failure) = unknown.take_if(|_| is_last) {
            return Err(failure);
        } else if is_full {
            lines.count += count;
            earlier = (take(&mut text), take(&mut count));
        }
    }
}

/// A quick look, so that a mistyped name does not have a large file cut in every way.
fn may_hold(text: &[u8], name: &str) -> bool {
    let word = name.split(|c: char| c.is_whitespace() || c == '"').next().unwrap_or_default();
    text.to_str_lossy().to_uppercase().contains(&word.to_uppercase())
}

/// Appends a line to `sample`, and returns whether there was one, and room for it.
fn append(text: &mut Text, sample: &mut Vec<u8>) -> io::Result<bool> {
    let mut has_room = !text.fill_buf()?.is_empty();
    lines::read_line(text, |piece| {
        has_room = sample.len() <= MAX_FIELD_LEN;
        sample.extend_from_slice(if has_room { piece } else { &[] });
        has_room
    })?;
    sample.extend(has_room.then_some(b'\n'));
    Ok(has_room)
}

/// The delimiter that `line` names, if it is Excel's `sep=`.
fn declared_delimiter(line: &[u8]) -> Option<Delimiter> {
    let line = line.strip_prefix(b"\"").unwrap_or(line).strip_prefix(b"sep=")?;
    let ([byte, b'\n'] | [byte, b'"', b'\n']) = *line else { return None };
    layout::is_mark(byte).then_some(Delimiter::Byte(byte))
}

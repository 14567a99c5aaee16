//! Rows that are read as they stand, but may not mean that. The first of each kind gets a note.

use super::header::Header;
use super::rows::Row;
use crate::num::layout::Delimiter;
use crate::num::{Formats, parse};

pub struct Doubts<'a> {
    delimiter: Option<Delimiter>,
    header: Option<&'a Header>,
    chosen: &'a [usize],
    formats: Formats,
    /// The first row's line, its length, and its length up to the last filled cell.
    first: Option<(u64, usize, usize)>,

    swallowed: Option<String>,
    uneven: Option<String>,
    total: Option<String>,
}

impl<'a> Doubts<'a> {
    pub fn new(
        delimiter: Option<Delimiter>,
        header: Option<&'a Header>,
        chosen: &'a [usize],
        formats: Formats,
    ) -> Self {
        Self {
            delimiter,
            header,
            chosen,
            formats,
            first: None,
            swallowed: None,
            uneven: None,
            total: None,
        }
    }

    pub fn notes(self) -> impl Iterator<Item = String> {
        let last = self.header.filter(|_| self.first.is_none());
        let no_rows =
            last.map(|header| format!("no row follows the header on line {}", header.line));
        [no_rows, self.swallowed, self.uneven, self.total].into_iter().flatten()
    }

    pub fn look_at(&mut self, row: &Row) {
        let extent =
            || (0..row.len()).rposition(|at| !row.cell(at).is_empty()).map_or(0, |last| last + 1);
        self.first.get_or_insert_with(|| (row.line, row.len(), extent()));
        self.look_inside_quotes(row);
        if self.uneven.is_none() {
            self.uneven = self.unevenness(row);
        }
        if self.total.is_none() && is_total(row) {
            self.total = Some(format!(
                "line {} looks like a total, and was printed as any other row",
                row.line
            ));
        }
    }

    /// Two stray quotes, as in `"Big` and `12"`, make one sound cell of all the rows between them.
    pub fn look_inside_quotes(&mut self, row: &Row) {
        if self.swallowed.is_some() || !row.spans_lines || row.runaway_quote().is_some() {
            return;
        }
        let is_row = |line: &&[u8]| {
            let cells = line.split(|&byte| self.delimiter.is_some_and(|it| it.matches(byte)));
            let cells: Vec<_> =
                cells.filter(|cell| !(row.has_blank_delimiter && cell.is_empty())).collect();
            let is_number =
                |cell: &&[u8]| parse::<f64>(&self.formats.any, cell.trim_ascii()).is_ok();
            cells.len() >= row.len().max(2)
                || self.chosen.iter().any(|&at| cells.get(at).is_some_and(is_number))
        };
        if row.lines().filter(is_row).nth(1).is_some() {
            let (first, last) = (row.line, row.excerpt(row.end()).line);
            self.swallowed = Some(format!(
                "lines {first} to {last} look like rows, but a quote makes one row of them"
            ));
        }
    }

    /// Cells are counted from the left, so a mark too many or too few shifts those after it.
    fn unevenness(&self, row: &Row) -> Option<String> {
        let line = row.line;
        if self.delimiter.is_some_and(|delimiter| row.has_stray_quotes_around(delimiter)) {
            return Some(format!("on line {line}, stray quotes make one cell of several"));
        }
        if let Some(header) = self.header {
            if row.len() < header.extent && self.chosen.iter().any(|&at| 0 < at && at < row.len()) {
                return (!row.has_blank_delimiter).then(|| format!("line {line} has fewer cells than the header, and they were counted from the left"));
            }
            let may_be_title = !header.is_by_name && row.len() <= header.len;
            return row.filled_from(header.extent).filter(|_| may_be_title).map(|_| {
                format!("line {line} fills more cells than the header; if line {0} is a title, pass `--skip-lines {0}`", header.line)
            });
        }
        let (first, len, extent) = self.first?;
        (row.filled_from(len).is_some() || row.len() < extent).then(|| {
            format!("lines {first} and {line} have different numbers of cells, which were counted from the left")
        })
    }
}

/// Whether the row starts with a label that spreadsheets give to sums.
fn is_total(row: &Row) -> bool {
    const LABELS: [&str; 6] = ["total", "totals", "subtotal", "grand total", "sum", "summe"];
    let label = row.filled_from(0).map_or(&[][..], |index| row.cell(index));
    let label = label.strip_suffix(b":").unwrap_or(label);
    LABELS.iter().any(|known| label.eq_ignore_ascii_case(known.as_bytes()))
}

//! Rows that are read or passed over as they stand, but may not mean that. The first of each kind gets a note.

use super::rows::Row;
use super::start::Columns;

#[derive(Default)]
pub struct Doubts {
    /// The first row's line, and its length.
    first: Option<(u64, usize)>,
    /// The sums of the values: since the last total, and in all.
    sums: [f64; 2],
    /// The line of the latest row, if it is labelled as a total, with a capital.
    last_total: Option<u64>,
    above: Option<String>,
    swallowed: Option<String>,
    uneven: Option<String>,
    total: Option<u64>,
}

impl Doubts {
    pub fn notes(self, columns: &Columns<'_>) -> impl Iterator<Item = String> + use<> {
        let header = columns.header.as_ref();
        let no_rows = header.filter(|_| self.first.is_none());
        let no_rows = no_rows.map(|it| format!("no row follows the header on line {}", it.line));
        let wordy = header.filter(|it| it.is_by_name && columns.least.unwrap_or(it.len) < it.len);
        let wordy = wordy.map(|_| "the header has more words than the rows have cells, so names were counted from the left".into());
        let total = |it| format!("line {it} looks like a total, and was printed as any other row");
        let total = self.total.or(self.last_total).map(total);
        [no_rows, wordy, self.above, self.swallowed, self.uneven, total].into_iter().flatten()
    }

    /// For the header, and the rows above it.
    pub fn pass_over(&mut self, row: &Row, columns: &Columns<'_>) {
        self.look_inside_quotes(row, columns);
        let (line, header) = (row.line, columns.header.as_ref().map_or(0, |it| it.line));
        if self.above.is_none() && line < header && columns.is_data(row) {
            let note =
                format!("line {line} looks like a row, but is above the header on line {header}");
            self.above = Some(note + ", and was passed over");
        }
    }

    pub fn look_at(&mut self, row: &Row, value: f64, columns: &Columns<'_>) {
        self.look_inside_quotes(row, columns);
        if self.uneven.is_none() {
            self.uneven = self.unevenness(row, columns);
        }
        // "total" may be a word like any other. It is one more sign if the number is the sum of those above.
        let label = total_label(row);
        self.last_total = label.filter(|label| label[0].is_ascii_uppercase()).map(|_| row.line);
        if label.is_some() && self.sums.iter().any(|sum| (sum - value).abs() < 0.01 * value.abs()) {
            self.total.get_or_insert(row.line);
            self.sums[0] = 0.0;
        } else {
            self.sums = self.sums.map(|sum| sum + value);
        }
    }

    /// Two stray quotes, as in `"Big` and `12"`, make one sound cell of all the rows between them.
    fn look_inside_quotes(&mut self, row: &Row, columns: &Columns<'_>) {
        if !row.spans_lines || self.swallowed.is_some() || row.runaway_quote().is_some() {
            return;
        }
        let (first, cell) = (row.line, row.span(columns.chosen[0].min(row.len() - 1)));
        let has_own_value = columns.is_data(row) && row.excerpt(cell).line == first;
        let (mut lines, mut last, mut like_rows) = (row.without_quoting(), 0, 0);
        while let Ok(Some(line)) = lines.next() {
            last = line.line;
            like_rows += usize::from(columns.is_data(line) || last == first && has_own_value);
        }
        self.swallowed = (like_rows > 1).then(|| {
            format!("lines {first} to {last} look like rows, but a quote makes one row of them; if it should not, pass `--no-quotes`")
        });
    }

    /// Cells are counted from the left, so a mark too many or too few shifts those after it.
    fn unevenness(&mut self, row: &Row, columns: &Columns<'_>) -> Option<String> {
        let (line, len) = (row.line, row.len());
        let (first, first_len) = *self.first.get_or_insert((line, len));
        let hides_a_delimiter = |(_, cell): (_, &[u8])| {
            cell[0] == b'"' && row.dialect.delimiter.is_some_and(|it| it.find_in(cell).is_some())
        };
        if row.badly_quoted().any(hides_a_delimiter) && row.runaway_quote().is_none() {
            return Some(format!("on line {line}, stray quotes make one cell of several"));
        }
        match &columns.header {
            _ if columns.least.is_some_and(|least| len < least) => None,
            Some(header) if len < header.extent && columns.least.is_none() && columns.chosen.iter().any(|&at| 0 < at && at < len) => {
                Some(format!("line {line} has fewer cells than the header, and they were counted from the left"))
            }
            Some(header) if !header.is_by_name && len <= header.len && row.filled().next_back() >= Some(header.extent) => {
                Some(format!("line {line} fills more cells than the header; if line {0} is a title, pass `--skip-lines {0}`", header.line))
            }
            Some(header) if len.max(first_len) <= header.extent && columns.least.is_none() => None,
            _ => (len != first_len).then(|| {
                format!("lines {first} and {line} have different numbers of cells, which were counted from the left")
            }),
        }
    }
}

/// The first cell that holds anything, if it is a label that spreadsheets give to sums.
fn total_label(row: &Row) -> Option<&[u8]> {
    const LABELS: [&str; 6] = ["total", "totals", "subtotal", "grand total", "sum", "summe"];
    let label = row.cell(row.filled().next()?)?;
    let label = label.strip_suffix(b":").unwrap_or(label);
    LABELS.iter().any(|known| label.eq_ignore_ascii_case(known.as_bytes())).then_some(label)
}

//! Chooses a table's delimiter and its header, together, from its first lines.
//!
//! Each delimiter gives one *reading* of those lines. [`EVIDENCE`] rules some out. If two are left that
//! give different values, the command refuses. So the better of two never wins only for being better,
//! as it does in the crates that sniff CSV, which tell of no other.

use std::collections::BTreeMap;

use numparse::F128;

use super::header::{self, Header};
use super::rows::{Row, Rows};
use crate::Failure;
use crate::num::layout::Delimiter;
use crate::num::types::Type;
use crate::num::{Args, Formats, parse, readings};
use crate::report::Reporter;

const COMMA: Option<Delimiter> = Some(Delimiter::Byte(b','));
const BLANKS: Option<Delimiter> = Some(Delimiter::Whitespace);

/// What a reading must be, among the others that are left. A test that all of them fail is passed over.
const EVIDENCE: [fn(&Reading, &[Reading]) -> bool; 7] = [
    // Blanks are all over ordinary text. They count only against a comma, as in `0,5 20,1`.
    |it, all| {
        it.delimiter != BLANKS || all.iter().any(|one| one.delimiter == COMMA && one.divides())
    },
    |it, _| it.header.is_some(),
    |it, _| it.divides(),
    |it, _| it.fits(),
    |it, all| !all.iter().flat_map(|one| &one.header).any(|later| it.has_title_above(later)),
    // In `1,5;tea`, a comma that is known to be in numbers gives way to a mark that cannot be.
    |it, all| !it.is_doubtful || !all.iter().any(|one| !one.is_doubtful && one.cuts_most_rows()),
    // Under the wrong delimiter, quotes fall in the middle of cells.
    |it, _| 2 * it.misquoted <= it.rows,
];

/// What a chosen cell holds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cell {
    Number(u128),
    /// It may be a number: one that only other flags would read, or that an open quote has swallowed.
    Unread,
    Missing,
    Bad,
}

/// The lines as one delimiter cuts them. Without a delimiter, they are one column.
#[derive(Clone, Default)]
pub struct Reading {
    pub delimiter: Option<Delimiter>,
    pub header: Option<Header>,
    /// Whether it cuts at blanks, or at a mark that the numbers have.
    is_doubtful: bool,
    /// Whether a column after the first is chosen by its number.
    is_past_first: bool,
    /// The chosen cells, by line and by the place of their flag.
    cells: BTreeMap<(u64, usize), Cell>,
    /// How many rows there are under the header, how many have several cells, and how many a stray quote.
    pub rows: usize,
    cut: usize,
    misquoted: usize,
}

/// Some lines, and what the flags say of them.
#[derive(Clone, Copy)]
pub struct Sample<'a> {
    pub text: &'a [u8],
    pub lines_before: u64,
    /// If it is known.
    pub delimiter: Option<Delimiter>,
    pub args: &'a Args,
    pub formats: Formats,
}

impl<'a> Sample<'a> {
    /// The one reading that the evidence leaves, or the one with the fewest errors of several that agree.
    pub fn choose(self) -> Result<Reading, Failure> {
        let mut left = self.readings();
        for holds in EVIDENCE {
            let kept: Vec<_> = left.iter().filter(|it| holds(it, &left)).cloned().collect();
            if !kept.is_empty() {
                left = kept;
            }
        }
        left.sort_by_key(Reading::errors);
        let best = left.remove(0);
        if !best.fits() || best.header.is_none() && self.args.table.has_header() {
            // Errors will follow, so it is not silent.
            return Ok(best);
        }
        left.retain(|other| best.contradicts(other) || other.contradicts(&best));
        if left.is_empty() && (best.delimiter != BLANKS || self.delimiter.is_some()) {
            return Ok(best);
        }
        let advice = |reading: &Reading| match reading.delimiter {
            Some(delimiter) => format!("`{}`", delimiter.flag()),
            None => "`--delimiter tab` for one column".to_owned(),
        };
        let flags: Vec<String> = [&best].into_iter().chain(&left).map(advice).collect();
        let doubt = if left.is_empty() { "seems to be blanks" } else { "is ambiguous" };
        Err(Failure::Usage(format!("the delimiter {doubt}; pass {}", flags.join(", or "))))
    }

    /// Why no reading has a header.
    pub fn without_header(self, reporter: &Reporter) -> Failure {
        let cutting = self.readings().into_iter().filter(|it| it.delimiter != BLANKS && it.cut > 0);
        let likeliest =
            cutting.max_by_key(|it| (it.cut, !it.is_doubtful)).and_then(|it| it.delimiter);
        header::unknown(self.rows(self.delimiter.or(likeliest)), &self.args.table.columns, reporter)
    }

    fn readings(self) -> Vec<Reading> {
        if self.delimiter.is_some() {
            return vec![self.read(self.delimiter)];
        }
        let marks = b",;\t|".map(|byte| Some(Delimiter::Byte(byte)));
        let blanks = self.has_comma_in_numbers().then_some(BLANKS);
        marks
            .into_iter()
            .chain([None])
            .chain(blanks)
            .map(|delimiter| self.read(delimiter))
            .collect()
    }

    fn has_comma_in_numbers(self) -> bool {
        [self.args.layout.decimal_point, self.args.layout.group].contains(&Some(','))
    }

    fn rows(self, delimiter: Option<Delimiter>) -> Rows<&'a [u8]> {
        Rows::new(self.text, self.lines_before, delimiter, self.args.layout.comment)
    }

    fn read(self, delimiter: Option<Delimiter>) -> Reading {
        let table = &self.args.table;
        let is_doubtful = matches!(delimiter, COMMA | BLANKS) && self.has_comma_in_numbers();
        let is_past_first = table.chosen(None).iter().any(|&index| index > 0);
        let start = |header| Reading {
            delimiter,
            header,
            is_doubtful,
            is_past_first,
            ..Reading::default()
        };
        let (mut reading, mut rows) = (start(None), self.rows(delimiter));
        while let Ok(Some(row)) = rows.next() {
            if row.filled_from(0).is_none() {
                continue;
            }
            let is_runaway = row.runaway_quote().is_some();
            let may_be_header = table.has_header() && !is_runaway;
            let header = may_be_header.then(|| Header::of(row, &table.columns)).flatten();
            // A row that happens to hold the names is data if it has a value, whatever its length.
            let has_names = header.as_ref().is_some_and(|it| it.is_by_name);
            let fits =
                has_names || reading.header.as_ref().is_none_or(|it| it.misfit(row).is_none());
            for (place, index) in table.chosen(reading.header.as_ref()).into_iter().enumerate() {
                let cell =
                    if fits && index < row.len() { self.cell(row, index) } else { Cell::Bad };
                let cell = if is_runaway && delimiter.is_some() && cell == Cell::Bad {
                    Cell::Unread
                } else {
                    cell
                };
                reading.cells.insert((row.line, place), cell);
            }
            reading.rows += 1;
            reading.cut += usize::from(row.len() > 1);
            reading.misquoted += usize::from(row.badly_quoted().next().is_some());

            if let Some(header) = header
                && (reading.header.is_none() || reading.has_title_above(&header))
            {
                reading = start(Some(header));
            }
        }
        reading
    }

    fn cell(self, row: &Row, index: usize) -> Cell {
        /// Trying other flags is slow, and nobody writes a longer number with a comma.
        const LONGEST: usize = 40;
        let text = row.cell(index);
        if self.args.table.is_missing(text) {
            return Cell::Missing;
        } else if let Ok(value) = parse::<F128>(&self.formats.any, text) {
            return Cell::Number(value.to_bits());
        }
        // A whole line such as `1,2` is two cells, unless the flags put commas in numbers.
        let may_be_one = (row.len() > 1 || self.has_comma_in_numbers()) && text.contains(&b',');
        let text = str::from_utf8(text).ok().filter(|text| may_be_one && text.len() <= LONGEST);
        let is_number =
            |text| !readings::find(&self.args.layout, Type::F64, text, false).is_empty();
        if text.is_some_and(is_number) { Cell::Unread } else { Cell::Bad }
    }
}

impl Reading {
    fn errors(&self) -> usize {
        self.cells.values().filter(|&&cell| cell == Cell::Bad).count()
    }

    /// Whether at least half of the chosen cells are numbers, or missing.
    fn fits(&self) -> bool {
        2 * self.errors() <= self.cells.len()
    }

    fn cuts_most_rows(&self) -> bool {
        self.cut > 0 && 2 * self.cut >= self.rows
    }

    /// Whether its delimiter is in use: in the header, or else in most rows, or before a chosen number.
    fn divides(&self) -> bool {
        match &self.header {
            _ if self.delimiter.is_none() => true,
            Some(header) => header.len > 1,
            None => {
                self.cuts_most_rows()
                    || self.is_past_first && self.cut > 0 && self.errors() < self.cells.len()
            }
        }
    }

    /// Whether it has a number where `other` has something else, and would say nothing of that.
    fn contradicts(&self, other: &Self) -> bool {
        let mut numbers = self.cells.iter().filter(|(_, cell)| matches!(cell, Cell::Number(_)));
        numbers.any(|(place, cell)| {
            other.cells.get(place).is_none_or(|it| ![*cell, Cell::Bad].contains(it))
        })
    }

    /// Whether what it took for the header is a title, since a `later` row with the names fits better.
    fn has_title_above(&self, later: &Header) -> bool {
        let is_above = |first: &&Header| first.line < later.line && later.is_by_name;
        let Some(first) = self.header.as_ref().filter(is_above) else { return false };
        let between = || self.cells.range(..(later.line + 1, 0)).map(|(_, &cell)| cell);
        let has_only_errors = between().all(|cell| cell == Cell::Bad);
        if later.is_exact && !first.is_exact && between().next_back() == Some(Cell::Bad) {
            true
        } else if first.filled == 1 && later.filled > 1 {
            // It may have a year under it.
            between().filter(|cell| matches!(cell, Cell::Number(_))).count() <= 1
        } else {
            // The same header again, after bad rows, must not hide those.
            let is_repeat = (later.filled, &later.chosen) == (first.filled, &first.chosen);
            has_only_errors && (!is_repeat || between().count() == first.chosen.len())
        }
    }
}

//! Chooses a table's delimiter from the shape of its first rows, its header and the flags.
//!
//! Each delimiter gives one *reading* of those rows, and [`EVIDENCE`] rules some out. If two are left that
//! give different values, the command refuses. So the better of two never wins only for being better,
//! as it does in the crates that sniff CSV, which tell of no other.

use std::collections::BTreeMap;

use super::header::{Header, number};
use super::rows::{Dialect, Row, Rows};
use crate::Failure;
use crate::num::layout::Delimiter;
use crate::num::{Args, Formats};

const COMMA: Option<Delimiter> = Some(Delimiter::Byte(b','));
const TAB: Option<Delimiter> = Some(Delimiter::Byte(b'\t'));
const BLANKS: Option<Delimiter> = Some(Delimiter::Whitespace);

/// What a reading must be, among the others that are left. A test that all of them fail is passed over.
/// None looks at what the chosen cells hold.
const EVIDENCE: [fn(&Reading, &[Reading]) -> bool; 7] = [
    // Blanks are all over ordinary text. They count only against a comma, as in `0,5 20,1`.
    |it, all| it.delimiter != BLANKS || all.iter().any(Reading::may_be_of_blanks),
    |it, _| it.header.is_some(),
    |it, _| it.divides(),
    |it, _| !it.has_most(it.miscut),
    // One column is the last resort, unless the flags make one number of `1,5`.
    |it, all| it.delimiter.is_some() || all.iter().all(Reading::may_be_one_column),
    // In `1,5;tea`, a comma that the flags put in numbers gives way to a mark that cannot be in one.
    |it, all| !it.is_doubtful || all.iter().all(|one| one.is_doubtful),
    // Rows of one length beat ragged ones, unless they may be so only by the commas in their numbers.
    |it, all| it.is_even() || !all.iter().any(Reading::is_surely_even),
];

/// Some lines, and what the flags say of them.
#[derive(Clone, Copy)]
pub struct Sample<'a> {
    pub text: &'a [u8],
    pub lines_before: u64,
    /// It has a delimiter if that is known.
    pub dialect: Dialect,
    pub args: &'a Args,
    pub formats: Formats,
}

impl<'a> Sample<'a> {
    pub fn rows(self, delimiter: Option<Delimiter>) -> Rows<&'a [u8]> {
        Rows::new(self.text, self.lines_before, Dialect { delimiter, ..self.dialect })
    }
}

/// The first rows as one delimiter cuts them. Without a delimiter, they are one column.
#[derive(Clone, Default)]
pub struct Reading {
    pub delimiter: Option<Delimiter>,
    pub header: Option<Header>,
    /// Whether it is one column, or cuts at blanks or commas, although the flags put commas in numbers.
    is_doubtful: bool,
    /// How many rows there are under the header, and how many have each length.
    pub rows: usize,
    lengths: BTreeMap<usize, usize>,
    /// How many of them it cuts at all, and how many it [cuts wrongly](is_miscut).
    cut: usize,
    miscut: usize,
    /// How many have any, and all, of their commas between digits; and how many a cell such as `5 20`.
    any_in_numbers: usize,
    all_in_numbers: usize,
    paired: usize,
    /// The numbers in the chosen cells, each after its line and the place of its flag.
    numbers: Vec<(u64, usize, u128)>,
}

/// The one reading that the evidence leaves, or the first of several that agree.
pub fn choose(sample: Sample<'_>) -> Result<Reading, Failure> {
    if let Some(known) = sample.dialect.delimiter {
        return Ok(Reading::of(sample, Some(known)));
    }
    let marks = b",;\t|".map(|byte| Some(Delimiter::Byte(byte)));
    let mut left: Vec<_> =
        marks.into_iter().chain([BLANKS, None]).map(|it| Reading::of(sample, it)).collect();
    for holds in EVIDENCE {
        let kept: Vec<_> = left.iter().filter(|it| holds(it, &left)).cloned().collect();
        if !kept.is_empty() {
            left = kept;
        }
    }
    let best = left.remove(0);
    left.retain(|other| other.numbers != best.numbers);
    let lacks_names = best.header.is_none() && sample.args.table.names().next().is_some();
    if lacks_names || left.is_empty() && best.delimiter != BLANKS {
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

impl Reading {
    fn of(sample: Sample<'_>, delimiter: Option<Delimiter>) -> Self {
        let (layout, table) = (&sample.args.layout, &sample.args.table);
        let has_comma = [layout.decimal_point, layout.group].contains(&Some(','));
        let is_doubtful = has_comma && matches!(delimiter, COMMA | BLANKS | None);
        let header = Header::find(sample.rows(delimiter), table, &sample.formats);
        let first = header.as_ref().map_or(0, |it| it.line + 1);
        let mut it = Self { delimiter, header, is_doubtful, ..Self::default() };
        let mut rows = sample.rows(delimiter);
        while let Ok(Some(row)) = rows.next() {
            if row.line >= first && row.filled().next().is_some() {
                it.count(row);
                let chosen = table.chosen(it.header.as_ref(), row.len());
                let numbers = chosen.iter().map(|&at| number(row, at, &sample.formats));
                it.numbers.extend(numbers.zip(0..).filter_map(|(n, at)| Some((row.line, at, n?))));
            }
        }
        it
    }

    fn count(&mut self, row: &Row) {
        // Tabs that only end a row cut nothing.
        let is_stray = self.delimiter == TAB && self.header.is_none() && row.filled().eq([0]);
        let is_cut = row.len() > 1 && !is_stray;
        let is_comma = is_cut && self.delimiter == COMMA;
        let is_numeric = |byte: &u8| matches!(byte, b'0'..=b'9' | b' ' | b'.' | b'-' | b'+');
        let is_pair = |cell: &[u8]| cell.contains(&b' ') && cell.iter().all(is_numeric);
        *self.lengths.entry(row.len()).or_default() += 1;
        self.rows += 1;
        self.cut += usize::from(is_cut);
        self.miscut += usize::from(is_miscut(row));
        self.any_in_numbers += usize::from(is_comma && row.are_between_digits().any(|is| is));
        self.all_in_numbers += usize::from(is_comma && row.are_between_digits().all(|is| is));
        self.paired += usize::from(is_comma && row.pieces().any(is_pair));
    }

    /// The commonest length of a row, or the greater of two that are as common; or else the header's.
    pub fn width(&self) -> usize {
        let usual = self.lengths.iter().max_by_key(|&(_, count)| count).map(|(&len, _)| len);
        usual.or(self.header.as_ref().map(|header| header.len)).unwrap_or(0)
    }

    fn has_most(&self, rows: usize) -> bool {
        rows > 0 && 2 * rows >= self.rows
    }

    /// Whether its delimiter is in use: in the header, if there is one, and in most rows.
    fn divides(&self) -> bool {
        let cuts_header = self.header.as_ref().is_none_or(|header| header.len > 1);
        self.delimiter.is_none() || cuts_header && (self.rows == 0 || self.has_most(self.cut))
    }

    fn is_even(&self) -> bool {
        self.lengths.len() == 1 && self.header.as_ref().is_none_or(|it| it.len == self.width())
    }

    fn is_surely_even(&self) -> bool {
        self.is_even() && !self.is_doubtful && !self.has_most(self.all_in_numbers)
    }

    fn may_be_one_column(&self) -> bool {
        let is_named = self.header.as_ref().is_some_and(|header| header.is_by_name);
        self.delimiter.is_none()
            || self.is_doubtful && !is_named && self.has_most(self.all_in_numbers)
    }

    fn may_be_of_blanks(&self) -> bool {
        let has_pairs = self.has_most(self.all_in_numbers.min(self.paired));
        self.divides() && (has_pairs || self.is_doubtful && self.any_in_numbers > 0)
    }
}

/// Under the wrong delimiter, quotes and tabs fall in the middle of cells, and commas end them.
fn is_miscut(row: &Row) -> bool {
    let is_odd = |cell: &[u8]| {
        matches!(cell, [.., b',' | b';' | b'|']) || cell.contains(&b'\t') && cell[0] != b'"'
    };
    row.badly_quoted().next().is_some() && row.runaway_quote().is_none() || row.pieces().any(is_odd)
}

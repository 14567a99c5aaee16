//! Which cells of a row the `--column` flags choose.

use std::cmp::Reverse;

use bstr::ByteSlice;
use numparse::F128;

use super::Table;
use super::rows::{Row, Rows};
use crate::Failure;
use crate::num::{Formats, parse};
use crate::report::Reporter;

/// Nobody miscounts columns by so many. Such a number is a name, as a year is.
pub const NO_SLIP: usize = 100;

/// What numpy, LAS and others put before a header.
const MARKERS: &str = "#~%";

pub const OF_BLANKS: &str = "if blanks divide the columns, pass `--delimiter whitespace`";

/// The value of one `--column`.
#[derive(Clone)]
pub enum Column {
    /// From 0.
    Index(usize),
    Name(String),
}

impl Column {
    pub fn parse(text: &str) -> Result<Self, &'static str> {
        match text.parse::<usize>() {
            Ok(0) => Err("columns are numbered from 1"),
            Ok(number) if !text.starts_with(['0', '+']) => Ok(Self::Index(number - 1)),
            _ => Ok(Self::Name(text.to_owned())),
        }
    }

    pub fn name(&self) -> Option<&str> {
        if let Self::Name(name) = self { Some(name) } else { None }
    }

    pub fn index(&self) -> Option<usize> {
        if let Self::Index(index) = self { Some(*index) } else { None }
    }
}

/// The first two places of `wanted` among the cells of `row`, blanks aside, and whether they match exactly.
/// If none does, letter case makes no difference, and nor does a `#` before the first name.
fn places(row: &Row, wanted: &str) -> (Vec<usize>, bool) {
    fn letters(text: &[u8]) -> impl Iterator<Item = char> {
        text.fields_with(char::is_whitespace).flat_map(|word| word.chars().chain([' ']))
    }
    let find = |matches: &dyn Fn(usize, &[u8]) -> bool| -> Vec<usize> {
        (0..row.len()).filter(|&at| matches(at, &row.name(at))).take(2).collect()
    };
    let exact = find(&|_, name| letters(name).eq(letters(wanted.as_bytes())));
    if !exact.is_empty() {
        return (exact, true);
    }
    let capitals = || letters(wanted.as_bytes()).flat_map(char::to_uppercase);
    let is_like = |name: &[u8]| letters(name).flat_map(char::to_uppercase).eq(capitals());
    let is_marked = |name: &[u8]| name.strip_prefix(b"#").is_some_and(is_like);
    (find(&|at, name| is_like(name) || at == 0 && is_marked(name)), false)
}

/// The bits of the number in a cell, if the row has that cell and it holds one.
pub fn number(row: &Row, index: usize, formats: &Formats) -> Option<u128> {
    parse::<F128>(&formats.any, row.cell(index)?).ok().map(F128::to_bits)
}

/// A row that has all the names.
#[derive(Clone, Default)]
pub struct Header {
    pub line: u64,
    chosen: Vec<Place>,
    pub len: usize,
    /// How many cells have a name, and how many there are up to the last of those.
    filled: usize,
    pub extent: usize,
    /// Whether a name shows it to be a header. Any row would do for columns that are given by number.
    pub is_by_name: bool,
    is_exact: bool,
    /// Whether it starts with a word such as `#` or `~A`, among blanks.
    has_marker: bool,
    /// Two columns that match one name, as a message gives them.
    pub twins: Option<String>,
}

impl Header {
    /// The first of `rows` that has all the names, unless it is a title and a later one fits the table better.
    pub fn find(mut rows: Rows<&[u8]>, table: &Table, formats: &Formats) -> Option<Self> {
        let has_words = table.names().next().is_some();
        let (mut found, mut widest) = (None::<Self>, 0);
        // How many rows under it have a number in a chosen cell, and whether any has that or a missing value.
        let (mut numbers, mut has_sound_row) = (0, false);
        while let Ok(Some(row)) = rows.next() {
            let chosen = table.chosen(found.as_ref(), row.len());
            let is_data = chosen.iter().any(|&at| number(row, at, formats).is_some());
            let later = Self::of(row, table).filter(|_| row.runaway_quote().is_none());
            let is_better = |later: &Self| match &found {
                // Years can stand in any row, so only one that is wider than all above it is a header.
                _ if !has_words => {
                    later.filled > widest && (later.is_by_name || table.header && widest == 0)
                }
                None => true,
                Some(_) if is_data => false,
                // A title may have a year under it.
                Some(first) if first.filled == 1 && later.filled > 1 => numbers <= 1,
                // The same header again, after bad rows, must not hide those.
                Some(_) if has_sound_row => false,
                Some(first) => later.is_exact && !first.is_exact || later.filled > first.filled,
            };
            if later.as_ref().is_some_and(is_better) {
                (found, numbers, has_sound_row) = (later, 0, false);
            } else if row.filled().next().is_some() {
                let mut cells = chosen.iter().filter_map(|&at| row.cell(at));
                numbers += usize::from(is_data);
                has_sound_row |= is_data || cells.any(|cell| table.is_missing(cell));
            }
            widest = widest.max(row.filled().count());
        }
        found
    }

    fn of(row: &Row, table: &Table) -> Option<Self> {
        let (line, len, filled) = (row.line, row.len(), row.filled().count());
        let extent = row.filled().next_back()? + 1;
        let mut it = Self { line, len, filled, extent, is_exact: true, ..Self::default() };
        it.has_marker = row.dialect.is_of_blanks() && row.name(0).find_byteset(MARKERS) == Some(0);
        for column in &table.columns {
            let (found, is_exact) = match *column {
                Column::Name(ref name) => places(row, name),
                Column::Index(index) if index < len => (Vec::new(), true),
                Column::Index(index) => places(row, &(index + 1).to_string()),
            };
            if let [first, second] = found[..] {
                let names = [first, second].map(|at| format!("{:?}", row.name(at).as_bstr()));
                let numbers = format!("{} and {}", first + 1, second + 1);
                it.twins = Some(format!("{numbers} are named {}", names.join(" and ")));
            }
            let named = found.first().map(|&at| Place::Named(at));
            it.chosen.push(named.or(column.index().map(Place::Given))?);
            it.has_marker &= named != Some(Place::Named(0));
            it.is_by_name |= named.is_some() && column.index().is_none_or(|at| at >= NO_SLIP);
            it.is_exact &= is_exact || named.is_none();
        }
        Some(it)
    }

    /// How many of its words are no column, over rows of `width` cells.
    pub fn marker_len(&self, width: usize) -> usize {
        usize::from(self.has_marker && self.len > width)
    }

    /// The index of each chosen cell, in rows of `width` cells.
    pub fn chosen(&self, width: usize) -> Vec<usize> {
        let index = |place: &Place| match *place {
            Place::Named(at) => at - self.marker_len(width),
            Place::Given(at) => at,
        };
        self.chosen.iter().map(index).collect()
    }
}

/// Where a chosen cell is: under this word of the header, or at this index whatever the header is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Named(usize),
    Given(usize),
}

/// Why none of `rows` is the header. It lists the names of the one that is most like a header.
pub fn unknown(mut rows: Rows<&[u8]>, table: &Table, reporter: &Reporter) -> Failure {
    const LISTED: usize = 200;
    const LONGEST: usize = 200;
    let lacking =
        |row: &Row| table.names().filter(|name| places(row, name).0.is_empty()).collect::<Vec<_>>();
    let initial = |cell: &[u8]| cell.chars().find(|&c| c != ' ' && !MARKERS.contains(c));
    let (mut row, mut best) = (Row::default(), None);
    while let Ok(Some(next)) = rows.next() {
        let initials = next.filled().filter_map(|at| initial(&next.name(at)));
        let words = initials.filter(|c| c.is_alphabetic()).count();
        let rank = Some((Reverse(lacking(next).len()), next.runaway_quote().is_some(), words));
        if next.filled().next().is_some() && rank > best {
            (row, best) = (next.clone(), rank);
        }
    }
    let name = lacking(&row).first().copied().unwrap_or_default();
    let names: Vec<_> = (0..row.len().min(LISTED)).map(|at| row.name(at)).collect();
    let show = |name: &[u8]| format!("\"{}\"", reporter.escaped(&name[..name.len().min(LONGEST)]));
    let mut list: Vec<String> = names.iter().map(|name| show(name)).collect();
    list.extend((row.len() > LISTED).then(|| format!("and {} more", row.len() - LISTED)));
    let listing = format!("no column is named {name:?}; line {} has {}", row.line, list.join(", "));
    let has_name =
        |cell: &[u8]| cell.fields_with(char::is_whitespace).any(|word| word == name.as_bytes());
    Failure::Usage(match (row.runaway_quote().map(|span| row.excerpt(span).line), &names[..]) {
        (Some(at), _) => format!("no header was found, since the quote on line {at} is not closed"),
        (_, []) => format!("no column is named {name:?}, since the input has no rows"),
        _ if names.iter().any(|name| !name.is_utf8()) => {
            let problem = reporter.undecodable();
            format!("{listing}; {}; {}", problem.message, problem.help.concat())
        }
        (_, [only]) if has_name(only) => format!("{listing}; {OF_BLANKS}"),
        _ => listing,
    })
}

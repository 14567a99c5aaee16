//! Which cells of a row the `--column` flags choose.

use std::borrow::Cow;

use bstr::ByteSlice;

use super::rows::Row;
use crate::Failure;
use crate::report::{Problem, Reporter};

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

/// A row's cells as names. Among blanks, the `#` that numpy puts first is no column.
fn names(row: &Row) -> Vec<Cow<'_, [u8]>> {
    let first = usize::from(row.has_blank_delimiter && row.len() > 1 && row.cell(0) == b"#");
    (first..row.len()).map(|index| row.name(index)).collect()
}

/// The places of `wanted` among `names`, blanks aside, and whether they match exactly. If none does,
/// letter case makes no difference, and nor does a `#` before the first name.
fn places(names: &[Cow<'_, [u8]>], wanted: &str) -> (Vec<usize>, bool) {
    fn words(text: &[u8]) -> impl Iterator<Item = &[u8]> {
        text.fields_with(char::is_whitespace)
    }
    fn folded(text: &[u8]) -> impl Iterator<Item = char> {
        let letters = words(text).flat_map(|word| word.chars().chain([' ']));
        letters.flat_map(char::to_uppercase)
    }
    let (all, wanted) = (0..names.len(), wanted.as_bytes());
    let exact: Vec<_> = all.clone().filter(|&at| words(&names[at]).eq(words(wanted))).collect();
    if !exact.is_empty() {
        return (exact, true);
    }
    let bare = |at: usize| names[at].strip_prefix(b"#").filter(|_| at == 0);
    let is_like = |name: &[u8]| folded(name).eq(folded(wanted));
    (all.filter(|&at| is_like(&names[at]) || bare(at).is_some_and(is_like)).collect(), false)
}

/// A row that has all the names.
#[derive(Clone)]
pub struct Header {
    pub line: u64,
    /// The index of each chosen cell.
    pub chosen: Vec<usize>,
    pub len: usize,
    /// How many cells have a name, and how many there are up to the last of those.
    pub filled: usize,
    pub extent: usize,
    /// Whether a name shows it to be a header. Any row would do for columns that are given by number.
    pub is_by_name: bool,
    pub is_exact: bool,
    /// What to say if this is the header, since it has a name twice.
    pub twins: Option<String>,
}

impl Header {
    pub fn of(row: &Row, columns: &[Column]) -> Option<Self> {
        /// Nobody miscounts columns by so many. Such a number is a name, as a year is.
        const NO_SLIP: usize = 100;
        let names = names(row);
        let mut header = Self {
            line: row.line,
            chosen: Vec::new(),
            len: names.len(),
            filled: names.iter().filter(|name| !name.is_empty()).count(),
            extent: names.iter().rposition(|name| !name.is_empty())? + 1,
            is_by_name: false,
            is_exact: true,
            twins: None,
        };
        for column in columns {
            let (found, is_exact) = match *column {
                Column::Name(ref name) => places(&names, name),
                Column::Index(index) if index < names.len() => (Vec::new(), true),
                Column::Index(index) => (places(&names, &(index + 1).to_string()).0, true),
            };
            if let [first, second, ..] = found[..] {
                let [one, other] = [first, second].map(|at| names[at].to_str_lossy());
                let (first, second) = (first + 1, second + 1);
                header.twins = Some(format!(
                    "columns {first} and {second} are named {one:?} and {other:?}; choose one by its number, with --header"
                ));
            }
            header.chosen.push(found.first().copied().or(column.index())?);
            header.is_by_name |= !found.is_empty() && column.index().is_none_or(|at| at >= NO_SLIP);
            header.is_exact &= is_exact;
        }
        Some(header)
    }

    /// Why the cells of `row` may not stand under their names, and the index of the cell to blame.
    pub fn misfit(&self, row: &Row) -> Option<(Problem, usize)> {
        if row.has_blank_delimiter && row.len() < self.len {
            let problem = Problem::new("this row has fewer cells than the header");
            return Some((
                problem.with_help("between blanks, an empty cell must be written as \"\""),
                0,
            ));
        }
        // Where every row ends with a delimiter, the header's empty last cell is no column, and a
        // longer row has spilled into it.
        let index = (row.len() > self.len).then(|| row.filled_from(self.extent))??;
        let problem = Problem::new("this row has more cells than the header");
        Some((problem.with_help("a cell that holds the delimiter must be in quotes"), index))
    }
}

/// Why none of `rows` is the header. It lists the names of the one that is most like a header.
pub fn unknown(
    rows: impl Iterator<Item = Row>,
    columns: &[Column],
    reporter: &Reporter,
) -> Failure {
    const LISTED: usize = 200;
    const LONGEST: usize = 200;
    let lacking = |row: &Row| -> Vec<&str> {
        let (names, wanted) = (names(row), columns.iter().filter_map(Column::name));
        wanted.filter(|name| places(&names, name).0.is_empty()).collect()
    };
    let likeliest = rows.filter(|row| row.filled_from(0).is_some()).min_by_key(|row| {
        let is_word = |&at: &usize| row.cell(at).chars().next().is_some_and(char::is_alphabetic);
        let words = (0..row.len()).filter(is_word).count();
        (lacking(row).len(), row.runaway_quote().is_none(), std::cmp::Reverse(words))
    });
    let row = likeliest.unwrap_or_default();
    if let Some(span) = row.runaway_quote() {
        let line = row.excerpt(span).line;
        return Failure::Usage(format!(
            "no header was found, since the quote on line {line} is not closed"
        ));
    }
    let (cells, lacking) = (names(&row), lacking(&row).first().copied().unwrap_or_default());
    if cells.is_empty() {
        return Failure::Usage(format!(
            "no column is named {lacking:?}, since the input has no rows"
        ));
    }
    let show = |name: &[u8]| format!("\"{}\"", reporter.escaped(&name[..name.len().min(LONGEST)]));
    let mut list: Vec<String> = cells.iter().take(LISTED).map(|name| show(name)).collect();
    list.extend((cells.len() > LISTED).then(|| format!("and {} more", cells.len() - LISTED)));
    let words: Vec<_> = cells[0].fields_with(char::is_whitespace).map(Cow::from).collect();
    let advice = if cells.iter().any(|name| str::from_utf8(name).is_err()) {
        let problem = reporter.undecodable();
        format!("; {}; {}", problem.message, problem.help.concat())
    } else if cells.len() == 1 && !places(&words, lacking).0.is_empty() {
        "; if blanks divide the columns, pass `--delimiter whitespace`".to_owned()
    } else {
        String::new()
    };
    Failure::Usage(format!(
        "no column is named {lacking:?}; line {} has {}{advice}",
        row.line,
        list.join(", ")
    ))
}

//! Which cells of a row the `--column` flags choose.

use std::borrow::Cow;

use bstr::ByteSlice;

use super::rows::{Row, Rows};
use crate::Failure;
use crate::report::{Problem, Reporter};

/// Nobody miscounts columns by so many. Such a number is a name, as a year is.
pub const NO_SLIP: usize = 100;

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
fn names(row: &Row) -> impl ExactSizeIterator<Item = Cow<'_, [u8]>> + DoubleEndedIterator + Clone {
    let first = usize::from(row.has_blank_delimiter && row.len() > 1 && row.cell(0) == b"#");
    (first..row.len()).map(|index| row.name(index))
}

/// The first two places of `wanted` among `names`, blanks aside, and whether they match exactly. If none does,
/// letter case makes no difference, and nor does a `#` before the first name.
fn places<'a>(
    names: impl Iterator<Item = Cow<'a, [u8]>> + Clone,
    wanted: &str,
) -> (Vec<usize>, bool) {
    fn words(text: &[u8]) -> impl Iterator<Item = &[u8]> {
        text.fields_with(char::is_whitespace)
    }
    fn folded(text: &[u8]) -> impl Iterator<Item = char> {
        let letters = words(text).flat_map(|word| word.chars().chain([' ']));
        letters.flat_map(char::to_uppercase)
    }
    let find = |matches: &dyn Fn(usize, &[u8]) -> bool| -> Vec<usize> {
        names
            .clone()
            .enumerate()
            .filter(|(at, name)| matches(*at, name))
            .map(|(at, _)| at)
            .take(2)
            .collect()
    };
    let exact = find(&|_, name| words(name).eq(words(wanted.as_bytes())));
    if !exact.is_empty() {
        return (exact, true);
    }
    let is_like = |name: &[u8]| folded(name).eq(folded(wanted.as_bytes()));
    (
        find(&|at, name| is_like(name) || at == 0 && name.strip_prefix(b"#").is_some_and(is_like)),
        false,
    )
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
        let names = names(row);
        let mut header = Self {
            line: row.line,
            chosen: Vec::new(),
            len: names.len(),
            filled: names.clone().filter(|name| !name.is_empty()).count(),
            extent: names.clone().rposition(|name| !name.is_empty())? + 1,
            is_by_name: false,
            is_exact: true,
            twins: None,
        };
        for column in columns {
            let (found, is_exact) = match *column {
                Column::Name(ref name) => places(names.clone(), name),
                Column::Index(index) if index < names.len() => (Vec::new(), true),
                Column::Index(index) => (places(names.clone(), &(index + 1).to_string()).0, true),
            };
            if let [first, second, ..] = found[..] {
                let [one, other] = [first, second].map(|at| {
                    names.clone().nth(at).unwrap_or_default().to_str_lossy().into_owned()
                });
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
pub fn unknown(mut rows: Rows<&[u8]>, columns: &[Column], reporter: &Reporter) -> Failure {
    const LISTED: usize = 200;
    const LONGEST: usize = 200;
    let lacking = |row: &Row| -> Vec<&str> {
        let (names, wanted) = (names(row), columns.iter().filter_map(Column::name));
        wanted.filter(|name| places(names.clone(), name).0.is_empty()).collect()
    };
    let (mut row, mut best) = (Row::default(), None);
    while let Ok(Some(next)) = rows.next() {
        let is_word = |&at: &usize| next.cell(at).chars().next().is_some_and(char::is_alphabetic);
        let words = (0..next.len()).filter(is_word).count();
        let rank =
            Some((std::cmp::Reverse(lacking(next).len()), next.runaway_quote().is_some(), words));
        if next.filled_from(0).is_some() && rank > best {
            (row, best) = (next.clone(), rank);
        }
    }
    if let Some(span) = row.runaway_quote() {
        let line = row.excerpt(span).line;
        return Failure::Usage(format!(
            "no header was found, since the quote on line {line} is not closed"
        ));
    }
    let (cells, lacking) = (
        names(&row).take(LISTED).collect::<Vec<_>>(),
        lacking(&row).first().copied().unwrap_or_default(),
    );
    if cells.is_empty() {
        return Failure::Usage(format!(
            "no column is named {lacking:?}, since the input has no rows"
        ));
    }
    let show = |name: &[u8]| format!("\"{}\"", reporter.escaped(&name[..name.len().min(LONGEST)]));
    let mut list: Vec<String> = cells.iter().map(|name| show(name)).collect();
    list.extend((row.len() > LISTED).then(|| format!("and {} more", row.len() - LISTED)));
    let words = cells[0].split(u8::is_ascii_whitespace).map(Cow::from);
    let advice = if cells.iter().any(|name| str::from_utf8(name).is_err()) {
        let problem = reporter.undecodable();
        format!("; {}; {}", problem.message, problem.help.concat())
    } else if cells.len() == 1 && !places(words, lacking).0.is_empty() {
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

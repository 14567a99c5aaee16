//! Which cells of a row the `--column` flags choose.

use std::io::BufRead;

use bstr::ByteSlice;

use super::rows::{Row, Rows};
use crate::Failure;
use crate::report::Reporter;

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
}

/// The cells of `row` that are `name`, blanks aside.
fn places(row: &Row, name: &str) -> impl Iterator<Item = usize> {
    fn words(text: &[u8]) -> impl Iterator<Item = &[u8]> {
        text.fields_with(char::is_whitespace)
    }
    (0..row.len()).filter(move |&index| words(&row.name(index)).eq(words(name.as_bytes())))
}

/// How many of the names among `columns` are in `row`, and whether that is all of them.
pub fn count_names(row: &Row, columns: &[Column]) -> (usize, bool) {
    let names = columns.iter().filter_map(Column::name);
    let count = names.clone().filter(|name| places(row, name).next().is_some()).count();
    (count, count == names.count())
}

/// A table's header row.
pub struct Header {
    /// The index of each chosen cell.
    pub chosen: Vec<usize>,
    pub len: usize,
    /// How many cells it has up to its last name.
    named: usize,
}

impl Header {
    /// Reads up to the first row that is not empty and has all the names. Without names, `None` means
    /// that there are no rows.
    pub fn find(
        rows: &mut Rows<impl BufRead>,
        columns: &[Column],
        reporter: &Reporter,
    ) -> Result<Option<Self>, Failure> {
        /// A header is looked for everywhere, but only a row this early is listed in its place.
        const EARLY: u64 = 1_000;
        let mut likeliest: Option<((usize, usize), Row)> = None;
        while let Some(row) = rows.next().map_err(|error| reporter.unreadable(error))? {
            if let Some(span) = row.runaway_quote() {
                let line = row.excerpt(span).line;
                return Err(Failure::Usage(format!(
                    "no header was found, since the quote on line {line} is not closed"
                )));
            }
            let (count, has_all) = count_names(row, columns);
            if has_all && row.filled_from(0).is_some() {
                return Self::new(row, columns).map(Some);
            }
            let is_word =
                |&index: &usize| row.cell(index).chars().next().is_some_and(char::is_alphabetic);
            let rank = (count, (0..row.len()).filter(is_word).count());
            if likeliest
                .as_ref()
                .is_none_or(|(best, _)| rank > *best && (count > best.0 || row.line < EARLY))
            {
                likeliest = Some((rank, row.clone()));
            }
        }
        if columns.iter().all(|column| column.name().is_none()) {
            return Ok(None);
        }
        Err(unknown(&likeliest.unwrap_or_default().1, columns, reporter))
    }

    fn new(row: &Row, columns: &[Column]) -> Result<Self, Failure> {
        let index = |column: &Column| match column {
            // A year, say, is a name after all.
            &Column::Index(index) if index >= row.len() => {
                Ok(places(row, &(index + 1).to_string()).next().unwrap_or(index))
            }
            &Column::Index(index) => Ok(index),
            Column::Name(name) => match places(row, name).take(2).collect::<Vec<_>>()[..] {
                [first, second] => Err(Failure::Usage(format!(
                    "columns {} and {} are both named {name:?}; choose one by its number, with --header",
                    first + 1,
                    second + 1
                ))),
                ref found => Ok(found[0]),
            },
        };
        let named =
            (0..row.len()).rfind(|&index| !row.cell(index).is_empty()).map_or(0, |last| last + 1);
        Ok(Self {
            chosen: columns.iter().map(index).collect::<Result<_, _>>()?,
            len: row.len(),
            named,
        })
    }

    /// The first filled cell of `row` that is beyond the header's last. Where every row ends with a
    /// delimiter, the header's empty last cell is no column, and a longer row has spilled into it.
    pub fn overhang(&self, row: &Row) -> Option<usize> {
        if row.len() > self.len { row.filled_from(self.named) } else { None }
    }
}

fn unknown(row: &Row, columns: &[Column], reporter: &Reporter) -> Failure {
    const LISTED: usize = 200;
    const LONGEST: usize = 200;
    let mut names = columns.iter().filter_map(Column::name);
    let lacking = names.find(|name| places(row, name).next().is_none()).unwrap_or_default();
    if row.filled_from(0).is_none() {
        return Failure::Usage(format!(
            "no column is named {lacking:?}, since the input has no rows"
        ));
    }
    let cells: Vec<_> = (0..row.len().min(LISTED)).map(|index| row.name(index)).collect();
    let show = |name: &[u8]| format!("\"{}\"", reporter.escaped(&name[..name.len().min(LONGEST)]));
    let mut list: Vec<String> = cells.iter().map(|name| show(name)).collect();
    list.extend((row.len() > LISTED).then(|| format!("and {} more", row.len() - LISTED)));
    let advice = if cells.iter().any(|name| str::from_utf8(name).is_err()) {
        let problem = reporter.undecodable();
        format!("; {}; {}", problem.message, problem.help.concat())
    } else if cells
        .iter()
        .any(|name| String::from_utf8_lossy(name).to_lowercase() == lacking.to_lowercase())
    {
        "; upper and lower case differ".to_owned()
    } else if row.len() == 1
        && cells[0].fields_with(char::is_whitespace).any(|word| word == lacking.as_bytes())
    {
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

//! Prints the chosen cells of each row, and reports those that have no value.

use std::io::{self, Write};

use numparse::{Number, Span};

use super::header::{NO_SLIP, OF_BLANKS};
use super::rows::Row;
use super::start::Columns;
use crate::Console;
use crate::json::{self, Field};
use crate::num::{Args, Tally, hint};
use crate::print::Print;
use crate::report::{Problem, Reporter};

const SWALLOWED: &str =
    "what follows it was read as part of one cell; if quotes mean nothing here, pass `--no-quotes`";
const UNSEEN: &str = "between blanks, an empty cell must be written as \"\"";
const UNQUOTED: &str = "a cell that holds the delimiter must be in quotes";

type Fault = (Problem, Span);

pub struct Printer<'a> {
    pub args: &'a Args,
    pub columns: &'a Columns<'a>,
    pub tally: Tally,
    pub scratch: String,
    pub out: &'a mut Console,
    pub reporter: &'a mut Reporter,
}

impl Printer<'_> {
    /// Prints a row's line, and then its diagnostics. Returns the rough sum of its values.
    pub fn row<T: Number + Print>(&mut self, row: &Row, is_first: bool) -> io::Result<f64> {
        if let Some((problem, span)) = self.fault_of_row(row) {
            self.without_values(row.line, Some(&problem.message))?;
            return self.reporter.report(self.out, problem, row.excerpt(span)).map(|()| 0.0);
        }
        let (mut sum, mut problems) = (0.0, Vec::<Fault>::new());
        for (place, &index) in self.columns.chosen.iter().enumerate() {
            let result = self.value::<T>(row, index, is_first);
            let value = result.as_ref().ok().copied().flatten();
            self.cell(row.line, place, value, result.as_ref().err().map(|it| &*it.0.message))?;
            sum += value.map_or(0.0, T::roughly);
            // Several columns can be past the end of one short row.
            problems.extend(
                result.err().filter(|it| problems.last().is_none_or(|last| last.1 != it.1)),
            );
        }
        for (problem, span) in problems {
            self.reporter.report(self.out, problem, row.excerpt(span))?;
        }
        Ok(sum)
    }

    /// What leaves every cell of the row in doubt.
    fn fault_of_row(&self, row: &Row) -> Option<Fault> {
        let (problem, help, span) = match (row.runaway_quote(), row.is_too_long) {
            (None, true) => return Some((Problem::too_long("row"), row.whole())),
            (Some(span), true) => {
                (Problem::too_long("quoted cell"), "its closing quote is probably missing", span)
            }
            (Some(span), false) => (Problem::new("this quote is not closed"), SWALLOWED, span),
            _ if self.columns.least.is_some_and(|least| row.len() < least) => {
                (Problem::new("this row has fewer cells than the others"), UNSEEN, row.span(0))
            }
            // Where every row ends with a delimiter, the header's empty last cell is no column, and a
            // longer row has spilled into it.
            _ => {
                let header = self.columns.header.as_ref().filter(|it| row.len() > it.len)?;
                let span = row.span(row.filled().find(|&at| at >= header.extent)?);
                (Problem::new("this row has more cells than the header"), UNQUOTED, span)
            }
        };
        Some((problem.with_help(help), span))
    }

    fn value<T: Number + Print>(
        &mut self,
        row: &Row,
        index: usize,
        is_first: bool,
    ) -> Result<Option<T>, Fault> {
        let Some(cell) = row.cell(index) else {
            let problem = Problem::new(format!("this row is too short for column {}", index + 1));
            let is_uncut = row.len() == 1 && self.args.layout.delimiter.is_none();
            let problem = if self.columns.header.is_none() && index >= NO_SLIP {
                problem.with_help("if that is a column's name, pass `--header`")
            } else if is_uncut && row.name(0).contains(&b' ') {
                problem.with_help(OF_BLANKS)
            } else {
                problem
            };
            return Err((problem, Span::new(row.whole().end, row.whole().end)));
        };
        if self.args.table.is_missing(cell) {
            return Ok(None);
        }
        let value = self.tally.convert(cell, &self.columns.formats);
        let explain = |kind| hint::in_table(self.args, kind, cell, is_first, self.reporter);
        value.map(Some).map_err(|error| (explain(error.kind()), row.span(index)))
    }

    pub fn without_values(&mut self, line: u64, error: Option<&str>) -> io::Result<()> {
        (0..self.columns.chosen.len())
            .try_for_each(|place| self.cell::<f64>(line, place, None, error))
    }

    /// Prints the chosen cell at `place` of the row that starts on `line`.
    fn cell<T: Print>(
        &mut self,
        line: u64,
        place: usize,
        value: Option<T>,
        error: Option<&str>,
    ) -> io::Result<()> {
        let Self { args, scratch, out, .. } = self;
        if !args.io.json {
            scratch.clear();
            value.inspect(|&value| args.show(value, scratch));
            scratch.push(if place + 1 < self.columns.chosen.len() { '\t' } else { '\n' });
            return out.write_all(scratch.as_bytes());
        }
        let (column, null) = (self.columns.chosen[place] + 1, ("value", Field::Null));
        let position = [("line", Field::Count(line)), ("column", column.into())];
        match (value, error) {
            (Some(value), _) => args.print(value, &position, scratch, out),
            (None, None) => json::line(out, &[null], &position),
            (None, Some(error)) => json::line(out, &[null, ("error", error.into())], &position),
        }
    }
}

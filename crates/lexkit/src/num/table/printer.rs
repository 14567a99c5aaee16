//! Prints the chosen cells of each row, and reports those that have no value.

use std::io::{self, Write};

use numparse::{Number, Span};

use super::header::{Header, NO_SLIP};
use super::rows::Row;
use crate::Console;
use crate::json::{self, Field};
use crate::num::{Args, Formats, Tally, hint};
use crate::print::Print;
use crate::report::{Problem, Reporter};

pub struct Printer<'a> {
    pub args: &'a Args,
    pub formats: Formats,
    pub header: Option<&'a Header>,
    /// The index of each cell to print.
    pub chosen: &'a [usize],
    pub tally: Tally,
    pub scratch: String,
    pub out: &'a mut Console,
    pub reporter: &'a mut Reporter,
}

impl Printer<'_> {
    /// Prints a row's line, and then its diagnostics.
    pub fn row<T: Number + Print>(&mut self, row: &Row, is_first: bool) -> io::Result<()> {
        if let Some((problem, span)) = self.fault_of_row(row) {
            self.without_values(row.line, Some(&problem.message))?;
            return self.reporter.report(self.out, problem, row.excerpt(span));
        }
        let mut problems = Vec::new();
        for place in 0..self.chosen.len() {
            let index = self.chosen[place];
            match self.value::<T>(row, index, is_first) {
                Ok(value) => self.cell(row.line, place, value, None)?,
                Err((problem, span)) => {
                    self.cell::<T>(row.line, place, None, Some(&problem.message))?;
                    problems.push((problem, span));
                }
            }
        }
        // Several columns can be past the end of one short row.
        problems.dedup_by_key(|(_, span)| *span);
        problems.into_iter().try_for_each(|(problem, span)| {
            self.reporter.report(self.out, problem, row.excerpt(span))
        })
    }

    /// What leaves every cell of the row in doubt.
    fn fault_of_row(&self, row: &Row) -> Option<(Problem, Span)> {
        match (row.runaway_quote(), row.is_cut) {
            (Some(span), true) => {
                let problem = Problem::too_long("quoted cell");
                Some((problem.with_help("its closing quote is probably missing"), span))
            }
            (Some(span), false) => {
                let problem = Problem::new("this quote is not closed");
                Some((problem.with_help("what follows it was read as part of one cell"), span))
            }
            (None, true) => Some((Problem::too_long("row"), Span::new(0, row.end().end))),
            (None, false) => {
                self.header?.misfit(row).map(|(problem, index)| (problem, row.span(index)))
            }
        }
    }

    fn value<T: Number + Print>(
        &mut self,
        row: &Row,
        index: usize,
        is_first: bool,
    ) -> Result<Option<T>, (Problem, Span)> {
        if index >= row.len() {
            let mut problem =
                Problem::new(format!("this row is too short for column {}", index + 1));
            if self.header.is_none() && index >= NO_SLIP {
                problem = problem.with_help("if that is a column's name, pass `--header`");
            } else if row.len() == 1
                && self.args.layout.delimiter.is_none()
                && row.cell(0).contains(&b' ')
            {
                problem = problem
                    .with_help("if blanks divide the columns, pass `--delimiter whitespace`");
            }
            return Err((problem, row.end()));
        }
        let cell = row.cell(index);
        if self.args.table.is_missing(cell) {
            return Ok(None);
        }
        let value = self.tally.convert(cell, self.formats);
        let explain = |error: numparse::Error| {
            hint::in_table(self.args, error.kind(), cell, is_first, self.reporter)
        };
        value.map(Some).map_err(|error| (explain(error), row.span(index)))
    }

    pub fn without_values(&mut self, line: u64, error: Option<&str>) -> io::Result<()> {
        (0..self.chosen.len()).try_for_each(|place| self.cell::<f64>(line, place, None, error))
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
            scratch.push(if place + 1 < self.chosen.len() { '\t' } else { '\n' });
            return out.write_all(scratch.as_bytes());
        }
        let position = [("line", Field::Count(line)), ("column", (self.chosen[place] + 1).into())];
        match (value, error) {
            (Some(value), _) => args.print(value, &position, scratch, out),
            (None, None) => json::line(out, &[("value", Field::Null)], &position),
            (None, Some(error)) => {
                json::line(out, &[("value", Field::Null), ("error", error.into())], &position)
            }
        }
    }
}

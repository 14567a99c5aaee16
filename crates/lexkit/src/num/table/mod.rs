//! `lexkit num --column`: chosen cells of a table, one row a line.

mod header;
mod rows;
mod sniff;

use std::io::{self, Read, Write};

use header::{Column, Header};
use numparse::{Number, Span};
use rows::{Row, Rows};

use super::{Args, Formats, Tally, hint};
use crate::json::{self, Field};
use crate::print::Print;
use crate::report::{self, Problem, Reporter};
use crate::{Console, Failure};

/// The words that always mean a missing cell.
pub const MISSING: [&str; 6] = ["NA", "N/A", "#N/A", "null", "NULL", "None"];

#[derive(clap::Args)]
#[command(next_help_heading = "Tables")]
pub struct Table {
    /// Read a table with quoted cells, and print this column: a name, or a number from 1. May be repeated
    #[arg(long = "column", value_name = "C", value_parser = Column::parse)]
    columns: Vec<Column>,
    /// The first row is a header, where columns are given by number
    #[arg(long, requires = "columns")]
    header: bool,
    /// One more word for a missing cell, beside NA, N/A, #N/A, null, NULL and None. May be repeated
    #[arg(long, value_name = "WORD", requires = "columns", allow_hyphen_values = true)]
    missing: Vec<String>,
}

impl Table {
    pub fn is_chosen(&self) -> bool {
        !self.columns.is_empty()
    }

    fn has_header(&self) -> bool {
        self.header || self.columns.iter().any(|column| column.name().is_some())
    }

    pub(super) fn run<T: Number + Print>(
        &self,
        args: &Args,
        formats: Formats,
        out: &mut Console,
    ) -> Result<bool, Failure> {
        self.each_row(args, formats, out, |printer, row, is_first| printer.row::<T>(row, is_first))
    }

    /// Only `print_row` depends on the type, so the rest is compiled once.
    fn each_row(
        &self,
        args: &Args,
        formats: Formats,
        out: &mut Console,
        print_row: fn(&mut Printer<'_>, &Row, bool) -> io::Result<()>,
    ) -> Result<bool, Failure> {
        args.io.run(out, |input, out, reporter| {
            let (layout, mut lines) = (&args.layout, args.after_header(input, out, reporter)?);
            let sample = sniff::sample(&mut lines.text, layout.delimiter.is_none());
            let mut sample = sample.map_err(|error| reporter.unreadable(error))?;
            // The line's end stays, so that lines keep their numbers.
            let declared = sniff::declared(&sample).inspect(|&(_, len)| drop(sample.drain(..len)));
            let delimiter = match layout.delimiter.or(declared.map(|(delimiter, _)| delimiter)) {
                None => sniff::delimiter(&sample, self, layout, formats.any)?,
                known => known,
            };
            let mut rows = Rows::new(
                io::Cursor::new(sample).chain(lines.text),
                lines.count,
                delimiter,
                layout.comment,
            );

            let header = if self.has_header() {
                Header::find(&mut rows, &self.columns, reporter)?
            } else {
                None
            };
            let index = |column: &Column| {
                if let Column::Index(index) = column { Some(*index) } else { None }
            };
            let chosen = header.as_ref().map_or_else(
                || self.columns.iter().filter_map(index).collect(),
                |header| header.chosen.clone(),
            );
            let mut width = header.as_ref().map(|header| header.len);
            let mut printer = Printer {
                args,
                formats,
                header,
                chosen,
                tally: Tally::default(),
                scratch: String::new(),
                out,
                reporter,
            };

            let mut total = None;
            // In a table of one column, the blank lines that wait to see whether a row follows, as runs
            // of line numbers. Only JSON prints those, so without it they are counted as one run.
            let mut blanks: Vec<std::ops::Range<u64>> = Vec::new();
            while let Some(row) = rows.next().map_err(|error| printer.reporter.unreadable(error))? {
                if width == Some(1) && row.is_blank() {
                    match blanks.last_mut() {
                        Some(run) if run.end == row.line || !args.io.json => run.end += 1,
                        _ => blanks.push(row.line..row.line + 1),
                    }
                } else if row.filled_from(0).is_some()
                    || row.len() == 1 && !row.is_blank() && width <= Some(1)
                {
                    for line in blanks.drain(..).flatten() {
                        printer.without_values(line, None)?;
                    }
                    print_row(&mut printer, row, width.is_none())?;
                    width.get_or_insert(row.len());
                    total = total.or(is_total(row).then_some(row.line));
                }
            }
            args.finish(&printer.tally, printer.out)?;
            if let Some(line) = total {
                printer.out.note(&format!(
                    "line {line} looks like a total, and was printed as any other row"
                ))?;
            }
            Ok(())
        })
    }

    fn is_missing(&self, cell: &[u8]) -> bool {
        let mut words = MISSING.into_iter().chain(self.missing.iter().map(|word| word.trim()));
        cell.is_empty() || words.any(|word| word.as_bytes() == cell)
    }
}

/// Whether the row starts with a label that spreadsheets give to sums.
fn is_total(row: &Row) -> bool {
    const LABELS: [&str; 6] = ["total", "totals", "subtotal", "grand total", "sum", "summe"];
    let label = row.filled_from(0).map_or(&[][..], |index| row.cell(index));
    let label = label.strip_suffix(b":").unwrap_or(label);
    LABELS.iter().any(|known| label.eq_ignore_ascii_case(known.as_bytes()))
}

struct Printer<'a> {
    args: &'a Args,
    formats: Formats,
    header: Option<Header>,
    /// The index of each cell to print.
    chosen: Vec<usize>,
    tally: Tally,
    scratch: String,
    out: &'a mut Console,
    reporter: &'a mut Reporter,
}

impl Printer<'_> {
    /// Prints a row's line, and then its diagnostics.
    fn row<T: Number + Print>(&mut self, row: &Row, is_first: bool) -> io::Result<()> {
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
                let span = row.span(self.header.as_ref()?.overhang(row)?);
                let problem = Problem::new("this row has more cells than the header");
                Some((problem.with_help("a cell that holds the delimiter must be in quotes"), span))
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
            if row.len() == 1 && self.args.layout.delimiter.is_none() && row.cell(0).contains(&b' ')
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
        let value = match super::parse(&self.formats.finite, cell) {
            Ok(value) => Ok(self.tally.count_finite(value)),
            Err(_) => self.tally.count_any(cell, self.formats),
        };
        let explain = |error: numparse::Error| {
            hint::in_table(self.args, error.kind(), cell, is_first, self.reporter)
        };
        value.map(Some).map_err(|error| (explain(error), row.span(index)))
    }

    fn without_values(&mut self, line: u64, error: Option<&str>) -> io::Result<()> {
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

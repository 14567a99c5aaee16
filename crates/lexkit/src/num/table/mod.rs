//! `lexkit num --column`: chosen cells of a table, one row a line.

mod doubts;
mod header;
mod printer;
mod rows;
mod sniff;
mod start;

use std::io::{self, Write};

use doubts::Doubts;
use header::{Column, Header};
use printer::Printer;
use rows::Row;

use super::layout::{Layout, MISSING};
use super::{Args, Formats, Tally, clash};
use crate::{Console, Failure, lines};

const BY_NUMBER: &str = "choose one by its number, with --header";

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
    /// Take " for an ordinary character, as some files of tab-separated values need
    #[arg(long, requires = "columns")]
    no_quotes: bool,
}

impl Table {
    pub fn is_chosen(&self) -> bool {
        !self.columns.is_empty()
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        self.columns.iter().filter_map(Column::name)
    }

    /// The index of each cell to print, in rows of `width` cells.
    fn chosen(&self, header: Option<&Header>, width: usize) -> Vec<usize> {
        let by_number = || self.columns.iter().filter_map(Column::index).collect();
        header.map_or_else(by_number, |header| header.chosen(width))
    }

    /// `print_row` is [`Printer::row`]. Only it depends on the type, so the rest is compiled once.
    pub(super) fn run(
        &self,
        args: &Args,
        formats: Formats,
        out: &mut Console,
        print_row: fn(&mut Printer<'_>, &Row, bool) -> io::Result<f64>,
    ) -> Result<bool, Failure> {
        args.io.run(out, |input, out, reporter| {
            let lines = args.after_header(input, out, reporter)?;
            let (ref columns, mut rows) = start::read(lines, args, formats, reporter)?;
            if let Some(twins) = columns.header.as_ref().and_then(|header| header.twins.as_ref()) {
                return Err(Failure::Usage(format!("columns {twins}; {BY_NUMBER}")));
            }
            // A cell that holds the delimiter is quoted, but nothing that writes `1.#INF` knows to do that.
            let (delimiter, microsoft) = (rows.row.dialect.delimiter, args.layout.microsoft);
            let bare = Layout { delimiter, microsoft, ..Layout::default() };
            _ = bare.builder(None).build().and_then(|format| bare.fields(format)).map_err(clash)?;
            let (mut doubts, tally, scratch) = (Doubts::default(), Tally::default(), String::new());
            let mut printer = Printer { args, columns, tally, scratch, out, reporter };
            let mut width = columns.header.as_ref().map(|header| header.len);
            // In a table of one column, the blank lines that wait to see whether a row follows, as runs
            // of line numbers. Only JSON prints those, so without it they are counted as one run.
            let mut blanks: Vec<std::ops::Range<u64>> = Vec::new();
            while let Some(row) = rows.next().map_err(|error| printer.reporter.unreadable(error))? {
                // In a table of one column, `""` is a row.
                let is_lone = row.len() == 1 && width <= Some(1) && !row.is_blank();
                if columns.header.as_ref().is_some_and(|header| row.line <= header.line) {
                    doubts.pass_over(row, columns);
                } else if width == Some(1) && row.is_blank() {
                    match blanks.last_mut() {
                        Some(run) if run.end == row.line || !args.io.json => run.end += 1,
                        _ => blanks.push(row.line..row.line + 1),
                    }
                } else if row.filled().next().is_some() || is_lone {
                    for line in blanks.drain(..).flatten() {
                        printer.without_values(line, None)?;
                    }
                    let value = print_row(&mut printer, row, width.is_none())?;
                    width.get_or_insert(row.len());
                    doubts.look_at(row, value, columns);
                }
                if lines::would_wait(&rows.text) {
                    printer.out.flush()?;
                }
            }
            args.finish(&printer.tally, printer.out)?;
            Ok(doubts.notes(columns).try_for_each(|note| printer.out.note(&note))?)
        })
    }

    fn is_missing(&self, cell: &[u8]) -> bool {
        let mut words = MISSING.into_iter().chain(self.missing.iter().map(|word| word.trim()));
        cell.is_empty() || words.any(|word| word.as_bytes() == cell)
    }
}

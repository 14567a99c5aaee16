//! `lexkit num --column`: chosen cells of a table, one row a line.

mod doubts;
mod header;
mod printer;
mod rows;
mod sniff;
mod start;

use std::io::{self, Read};

use doubts::Doubts;
use header::{Column, Header};
use numparse::{FormatError, Number};
use printer::Printer;
use rows::{Row, Rows};
use sniff::Reading;

use super::layout::Delimiter;
use super::{Args, Formats, Tally, clash};
use crate::print::Print;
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

    /// The index of each cell to print.
    fn chosen(&self, header: Option<&Header>) -> Vec<usize> {
        let by_number = || self.columns.iter().filter_map(Column::index).collect();
        header.map_or_else(by_number, |header| header.chosen.clone())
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
            let mut lines = args.after_header(input, out, reporter)?;
            let (sample, Reading { delimiter, header, .. }) =
                start::read(&mut lines, args, formats, reporter)?;
            if let Some(twins) = header.as_ref().and_then(|header| header.twins.clone()) {
                return Err(Failure::Usage(twins));
            } else if args.layout.microsoft && delimiter == Some(Delimiter::Byte(b'#')) {
                // Other marks are quoted in a table, but nothing that writes `1.#INF` knows to do that.
                return Err(clash(FormatError::Ambiguous('#')));
            }
            let text = io::Cursor::new(sample).chain(lines.text);
            let mut rows = Rows::new(text, lines.count, delimiter, args.layout.comment);
            let (header, chosen) = (header.as_ref(), &self.chosen(header.as_ref())[..]);
            let mut doubts = Doubts::new(delimiter, header, chosen, formats);
            let (tally, scratch) = (Tally::default(), String::new());
            let mut printer =
                Printer { args, formats, header, chosen, tally, scratch, out, reporter };

            let mut width = header.map(|header| header.len);
            // In a table of one column, the blank lines that wait to see whether a row follows, as runs
            // of line numbers. Only JSON prints those, so without it they are counted as one run.
            let mut blanks: Vec<std::ops::Range<u64>> = Vec::new();
            while let Some(row) = rows.next().map_err(|error| printer.reporter.unreadable(error))? {
                if let Some(header) = header.filter(|header| row.line <= header.line) {
                    if row.line == header.line {
                        doubts.look_inside_quotes(row);
                    }
                } else if width == Some(1) && row.is_blank() {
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
                    doubts.look_at(row);
                }
            }
            args.finish(&printer.tally, printer.out)?;
            Ok(doubts.notes().try_for_each(|note| printer.out.note(&note))?)
        })
    }

    fn is_missing(&self, cell: &[u8]) -> bool {
        let mut words = MISSING.into_iter().chain(self.missing.iter().map(|word| word.trim()));
        cell.is_empty() || words.any(|word| word.as_bytes() == cell)
    }
}

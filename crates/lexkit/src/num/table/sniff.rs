//! Finds a table's delimiter from its first rows.

use std::collections::BTreeMap;
use std::io::{self, BufRead};

use bstr::ByteSlice;
use numparse::Format;

use super::Table;
use super::header::{self, Column};
use super::rows::Rows;
use crate::Failure;
use crate::num::layout::{self, Delimiter, Layout};

const CANDIDATES: [u8; 4] = *b",;\t|";

/// Reads the start of `text`: its first line, or if `is_needed`, enough to find a delimiter in.
pub fn sample(text: &mut impl BufRead, is_needed: bool) -> io::Result<Vec<u8>> {
    const MOST_BYTES: usize = 256 << 10;
    let (mut sample, mut lines_left) = (Vec::new(), if is_needed { 1_000_usize } else { 1 });
    while lines_left > 0 && sample.len() < MOST_BYTES {
        let available @ [_, ..] = text.fill_buf()? else { break };
        lines_left =
            lines_left.saturating_sub(memchr::memchr2_iter(b'\n', b'\r', available).count());
        sample.extend_from_slice(available);
        let len = available.len();
        text.consume(len);
    }
    Ok(sample)
}

/// The delimiter that Excel's `sep=` line names, if `sample` starts with one, and that line's length.
pub fn declared(sample: &[u8]) -> Option<(Delimiter, usize)> {
    let line = &sample[..sample.find_byteset(b"\n\r")?];
    match *line {
        [b's', b'e', b'p', b'=', byte] | [b'"', b's', b'e', b'p', b'=', byte, b'"']
            if layout::is_mark(byte) =>
        {
            Some((Delimiter::Byte(byte), line.len()))
        }
        _ => None,
    }
}

/// How the sample looks when one delimiter cuts it.
struct Fit {
    delimiter: u8,
    /// The length of the header, if one is wanted and was found.
    header: Option<usize>,
    /// How many rows there are after it, and the most that share a length of two or more.
    rows: usize,
    agreeing: usize,
    longest: usize,
}

/// The delimiter, or `None` for a table of one column.
///
/// It is one that gives the header more than one cell, and under which the most rows are of one length.
pub fn delimiter(
    sample: &[u8],
    table: &Table,
    layout: &Layout,
    format: Format,
) -> Result<Option<Delimiter>, Failure> {
    let mut fits = Vec::from(CANDIDATES.map(|delimiter| fit(sample, delimiter, table, layout)));
    let needed = table
        .columns
        .iter()
        .map(|column| if let Column::Index(index) = column { index + 1 } else { 1 })
        .max();
    if fits.iter().any(|fit| fit.header.is_some()) {
        fits.retain(|fit| fit.header > Some(1));
    } else if needed > Some(1) {
        fits.retain(|fit| fit.longest > 1);
    } else {
        fits.retain(|fit| 2 * fit.agreeing > fit.rows);
    }
    let most = fits.iter().map(|fit| fit.agreeing).max();
    fits.retain(|fit| Some(fit.agreeing) == most);

    // A mark that the numbers have is the delimiter only if nothing else can be.
    let is_in_numbers =
        |fit: &Fit| [layout.decimal_point, layout.group].contains(&Some(fit.delimiter.into()));
    if !fits.iter().all(is_in_numbers) {
        fits.retain(|fit| !is_in_numbers(fit));
    }
    let flag = |fit: &Fit| format!("`{}`", Delimiter::Byte(fit.delimiter).flag());
    match &fits[..] {
        [] => Ok(None),
        [fit]
            if fit.header.is_none()
                && needed == Some(1)
                && is_in_numbers(fit)
                && has_whole_lines(sample, format) =>
        {
            Err(Failure::Usage(format!(
                "the delimiter is ambiguous: each line could be one number, or several cells; pass `--delimiter tab` for one, or {} for several",
                flag(fit)
            )))
        }
        [fit] => Ok(Some(Delimiter::Byte(fit.delimiter))),
        _ => {
            let flags: Vec<String> = fits.iter().map(flag).collect();
            Err(Failure::Usage(format!("the delimiter is ambiguous; pass {}", flags.join(" or "))))
        }
    }
}

fn fit(sample: &[u8], delimiter: u8, table: &Table, layout: &Layout) -> Fit {
    let mut rows = Rows::new(sample, 0, Some(Delimiter::Byte(delimiter)), layout.comment);
    let (mut header, mut count, mut lengths) = (None, 0, BTreeMap::<usize, usize>::new());
    while let Ok(Some(row)) = rows.next() {
        if row.filled_from(0).is_none() {
            continue;
        }
        if header.is_none() && table.has_header() && header::count_names(row, &table.columns).1 {
            (header, count, lengths) = (Some(row.len()), 0, BTreeMap::new());
        }
        // A row that a quote has swallowed does not speak against any delimiter.
        count += usize::from(row.runaway_quote().is_none());
        // Under the wrong delimiter, quotes fall in the middle of cells.
        *lengths.entry(row.len()).or_default() += usize::from(row.badly_quoted().next().is_none());
    }
    let agreeing = lengths.range(2..).map(|(_, &count)| count).max().unwrap_or(0);
    Fit {
        delimiter,
        header,
        rows: count,
        agreeing,
        longest: lengths.keys().max().copied().unwrap_or(0),
    }
}

/// Whether most lines are numbers as they stand.
fn has_whole_lines(sample: &[u8], format: Format) -> bool {
    let lines = sample.split(|byte| matches!(byte, b'\n' | b'\r')).map(<[u8]>::trim_ascii);
    let lines = lines.filter(|line| !line.is_empty());
    2 * lines.clone().filter(|line| crate::num::parse::<f64>(&format, line).is_ok()).count()
        > lines.count()
}

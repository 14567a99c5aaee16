//! Reads as much of a table's start as it takes to choose a reading.

use std::io::{self, BufRead};

use bstr::ByteSlice;
use numparse::column::MAX_FIELD_LEN;

use super::header::Column;
use super::sniff::{Reading, Sample};
use crate::Failure;
use crate::lines::{self, Lines};
use crate::num::layout::{self, Delimiter};
use crate::num::{Args, Formats};
use crate::report::Reporter;

/// Returns the reading, and the lines that were read and are still needed.
pub fn read(
    lines: &mut Lines,
    args: &Args,
    formats: Formats,
    reporter: &Reporter,
) -> Result<(Vec<u8>, Reading), Failure> {
    const SAMPLE_LINES: u64 = 1_000;
    let (unreadable, mut text) = (|error| reporter.unreadable(error), Vec::new());
    let mut count = read_lines(&mut lines.text, 1, &mut text).map_err(unreadable)?;
    let declared = declared_delimiter(&text).inspect(|_| text = b"\n".to_vec());
    let delimiter = args.layout.delimiter.or(declared);
    let wanted = if delimiter.is_some() && !args.table.has_header() { 0 } else { SAMPLE_LINES };
    let (name, mut unknown) = (args.table.columns.iter().find_map(Column::name), None);
    // The table may begin after any amount of other text.
    loop {
        count += read_lines(&mut lines.text, wanted, &mut text).map_err(unreadable)?;
        let is_last = count == 0 || wanted == 0 || text.len() > MAX_FIELD_LEN;
        let sample = Sample { text: &text, lines_before: lines.count, delimiter, args, formats };
        if name.is_none_or(|name| may_hold(&text, name)) {
            let reading = sample.choose()?;
            if reading.header.is_some() || name.is_none() && (reading.rows > 0 || is_last) {
                return Ok((text, reading));
            }
        }
        unknown = unknown.or_else(|| name.map(|_| sample.without_header(reporter)));
        if let Some(failure) = unknown.take_if(|_| is_last) {
            return Err(failure);
        }
        lines.count += std::mem::take(&mut count);
        text.clear();
    }
}

/// A quick look, so that a mistyped name does not have a large file cut in every way.
fn may_hold(text: &[u8], name: &str) -> bool {
    let word = name.split(|c: char| c.is_whitespace() || c == '"').next().unwrap_or_default();
    text.to_str_lossy().to_uppercase().contains(&word.to_uppercase())
}

/// Appends up to `most` lines to `sample`, or fewer if they are long, and returns how many.
fn read_lines(text: &mut impl BufRead, most: u64, sample: &mut Vec<u8>) -> io::Result<u64> {
    const ENOUGH: usize = 256 << 10;
    let mut count = 0;
    while count < most && (sample.len() < ENOUGH || count < 3) && !text.fill_buf()?.is_empty() {
        let mut has_room = true;
        lines::read_line(text, |piece| {
            has_room = sample.len() <= MAX_FIELD_LEN;
            sample.extend_from_slice(if has_room { piece } else { &[] });
            has_room
        })?;
        if !has_room {
            break;
        }
        sample.push(b'\n');
        count += 1;
    }
    Ok(count)
}

/// The delimiter that `line` names, if it is Excel's `sep=`.
fn declared_delimiter(line: &[u8]) -> Option<Delimiter> {
    match *line {
        [b's', b'e', b'p', b'=', byte, b'\n']
        | [b'"', b's', b'e', b'p', b'=', byte, b'"', b'\n'] => {
            layout::is_mark(byte).then_some(Delimiter::Byte(byte))
        }
        _ => None,
    }
}

//! Lines that end in LF, CRLF or CR, in bounded memory.

use std::io::{self, BufRead};

use numparse::column::MAX_FIELD_LEN;
use token_core::Span;

use crate::input::Text;
use crate::report::{Excerpt, Problem, Reporter};
use crate::{Console, Failure};

pub struct Lines {
    pub text: Text,
    /// How many lines have been read.
    pub count: u64,
}

/// A line without its end.
pub struct Line<'a> {
    pub bytes: &'a [u8],
    number: u64,
}

impl<'a> Line<'a> {
    pub fn excerpt(&self, span: Span) -> Excerpt<'a> {
        let column = token_core::Position::of(self.bytes, span.start).column();
        Excerpt { text: self.bytes, span, line: self.number, column }
    }
}

impl Lines {
    pub fn new(text: Text) -> Self {
        Self { text, count: 0 }
    }

    /// Moves past `count` lines, however long they are, and returns whether that left nothing.
    pub fn skip(&mut self, count: u64) -> io::Result<bool> {
        while self.count < count && self.advance(|_| true)? {}
        Ok(count > 0 && self.text.fill_buf()?.is_empty())
    }

    /// Calls `each` on every line, and reports those that did not decode. A line over the limit is
    /// reported too, and ends the run.
    pub fn for_each(
        mut self,
        out: &mut Console,
        reporter: &mut Reporter,
        mut each: impl FnMut(Line<'_>, &mut Console, &mut Reporter) -> io::Result<()>,
    ) -> Result<(), Failure> {
        let mut bytes = Vec::new();
        loop {
            bytes.clear();
            let keep = |piece: &[u8]| {
                bytes.extend_from_slice(piece);
                bytes.len() <= MAX_FIELD_LEN
            };
            if !self.advance(keep).map_err(|error| reporter.unreadable(error))? {
                return Ok(());
            }
            let line = Line { bytes: &bytes, number: self.count };
            if bytes.len() > MAX_FIELD_LEN {
                let excerpt = line.excerpt(Span::new(0, bytes.len()));
                return Ok(reporter.report(out, Problem::too_long("line"), excerpt)?);
            }
            if let Some(span) = crate::report::undecoded(&bytes) {
                reporter.report(out, reporter.undecodable(), line.excerpt(span))?;
            }
            each(line, out, reporter)?;
        }
    }

    /// [`read_line`], unless the text has ended.
    fn advance(&mut self, keep: impl FnMut(&[u8]) -> bool) -> io::Result<bool> {
        if self.text.fill_buf()?.is_empty() {
            return Ok(false);
        }
        self.count += 1;
        read_line(&mut self.text, keep).map(|()| true)
    }
}

/// Whether the next line has yet to be read in full, which on a pipe may take any time.
pub fn would_wait(text: &Text) -> bool {
    memchr::memchr2(b'\n', b'\r', text.buffer()).is_none()
}

/// Passes the pieces of the next line to `keep` until that refuses, and moves past the line's end.
pub fn read_line(text: &mut impl BufRead, mut keep: impl FnMut(&[u8]) -> bool) -> io::Result<()> {
    loop {
        let available = text.fill_buf()?;
        let len = memchr::memchr2(b'\n', b'\r', available).unwrap_or(available.len());
        let end = available.get(len).copied();
        if available.is_empty() || !keep(&available[..len]) {
            return Ok(());
        }
        text.consume(len + usize::from(end.is_some()));
        if end == Some(b'\r') && text.fill_buf()?.starts_with(b"\n") {
            text.consume(1);
        }
        if end.is_some() {
            return Ok(());
        }
    }
}

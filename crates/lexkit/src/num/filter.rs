//! What the stream of numbers reads: whole lines where it can, with the comments made blank.

use std::io::{self, Read};

pub struct Filter<R> {
    text: R,
    comment: Option<u8>,
    line: Line,
    is_after_return: bool,
    /// The blank lines since the last line with fields, if there has been one.
    blank_run: Option<u64>,
    /// How many blank lines had fields both before and after them.
    pub blank_lines: u64,
}

/// What has been seen of the current line.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Line {
    Nothing,
    Blanks,
    Fields,
    Comment,
}

impl<R: Read> Filter<R> {
    pub fn new(text: R, comment: Option<u8>) -> Self {
        Self {
            text,
            comment,
            line: Line::Nothing,
            is_after_return: false,
            blank_run: None,
            blank_lines: 0,
        }
    }

    /// Takes in a part of a line, and the line end after it if there is one.
    fn take_in(&mut self, part: &mut [u8], end: Option<u8>) {
        self.line = match self.line {
            line if part.is_empty() => line,
            Line::Nothing if Some(part[0]) == self.comment => Line::Comment,
            Line::Nothing | Line::Blanks
                if part.iter().all(|byte| matches!(byte, b' ' | b'\t')) =>
            {
                Line::Blanks
            }
            Line::Nothing | Line::Blanks => {
                self.blank_lines += self.blank_run.replace(0).unwrap_or(0);
                Line::Fields
            }
            line => line,
        };
        if self.line == Line::Comment {
            part.fill(b' ');
        }
        let Some(end) = end else { return };
        let is_second_of_crlf = self.is_after_return && self.line == Line::Nothing && end == b'\n';
        if let (Line::Nothing | Line::Blanks, Some(run), false) =
            (self.line, &mut self.blank_run, is_second_of_crlf)
        {
            *run += 1;
        }
        (self.line, self.is_after_return) = (Line::Nothing, end == b'\r');
    }
}

impl<R: Read> Read for Filter<R> {
    /// Goes on to a line end, since a diagnostic can show only as much of its line as has been read.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut len = 0;
        while len < buffer.len() {
            let count = match self.text.read(&mut buffer[len..]) {
                // It will come again, after the bytes that came before it.
                Err(_) if len > 0 => 0,
                result => result?,
            };
            len += count;
            if count == 0 || memchr::memchr2(b'\n', b'\r', &buffer[len - count..len]).is_some() {
                break;
            }
        }
        let mut rest = &mut buffer[..len];
        while let Some(at) = memchr::memchr2(b'\n', b'\r', rest) {
            let (part, later) = rest.split_at_mut(at);
            self.take_in(part, Some(later[0]));
            rest = &mut later[1..];
        }
        self.take_in(rest, None);
        Ok(len)
    }
}

//! Delimited columns from a reader, in bounded memory.

use alloc::collections::VecDeque;
use alloc::vec::Vec;
use core::fmt;
use core::iter::FusedIterator;
use std::io::{self, Read};

use token_core::{Position, Span};

use super::{Cell, Delimited, FieldError};
use crate::scan::split::Splitter;

/// The most bytes that one field of a [`Stream`] may have, blanks included: 32 MiB.
pub const MAX_FIELD_LEN: usize = 32 << 20;

/// How much is read at a time. It bounds the values and the errors that are held, too.
const READ_LEN: usize = 64 << 10;

/// How much of a line's start stays in the buffer, to be shown with an error later in the line.
const CONTEXT_LEN: usize = 256;

impl Delimited {
    /// Reads fields from `reader` as they are asked for. It does its own buffering.
    ///
    /// ```
    /// use numparse::column::Delimited;
    ///
    /// let file: &[u8] = b"1.5\r\noops\r\n2.5";
    /// let mut stream = Delimited::new(b'\n').stream::<f64, _>(file);
    /// assert_eq!(stream.next().unwrap()?, 1.5);
    /// assert_eq!(stream.next().unwrap().unwrap_err().to_string(), "expected a digit at 2:1");
    /// assert_eq!(stream.next().unwrap()?, 2.5);
    /// assert!(stream.next().is_none());
    /// # Ok::<(), numparse::column::StreamError>(())
    /// ```
    pub fn stream<T: Cell, R: Read>(&self, reader: R) -> Stream<T, R> {
        Stream {
            reader,
            state: State::Reading,
            failure: None,
            layout: *self,
            splitter: self.splitter::<T>(),
            buffer: Vec::new(),
            filled: 0,
            converted: 0,
            searched: 0,
            offset: 0,
            position: Position::default(),
            positioned: 0,
            values: Vec::new(),
            yielded: 0,
            errors: VecDeque::new(),
            fields_before: 0,
        }
    }
}

/// An iterator over the fields of a reader, made by [`Delimited::stream`].
///
/// It goes on after a [`StreamError::Field`], and ends after any other error, unless it is told to
/// [`resume`](Self::resume). It holds a few megabytes at most, and more only for one long field.
#[derive(Debug)]
#[must_use]
pub struct Stream<T, R> {
    reader: R,
    state: State,
    /// What stopped the input, to be yielded after the fields before it.
    failure: Option<StreamError>,
    layout: Delimited,
    splitter: Splitter,

    /// Holds `filled` bytes, of which `converted` are behind `values` and `errors`.
    buffer: Vec<u8>,
    filled: usize,
    converted: usize,
    /// How many bytes after those are known to hold no separator.
    searched: usize,
    /// The stream offset of the buffer's start.
    offset: u64,
    /// The position `positioned` bytes into the buffer.
    position: Position,
    positioned: usize,

    values: Vec<T>,
    yielded: usize,
    /// Each has the index of the value that it stands in for.
    errors: VecDeque<FieldError>,
    /// How many fields earlier buffers held.
    fields_before: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Reading,
    /// The reader failed, and may be tried again.
    Paused,
    Ended,
}

/// Why a [`Stream`] has no value to give.
#[derive(Debug)]
#[non_exhaustive]
pub enum StreamError {
    /// A field is not a number.
    #[non_exhaustive]
    Field {
        /// The cause, the field's index, and its span in the stream.
        error: FieldError<u64>,
        /// Where the span starts.
        position: Position,
    },
    /// A field has more than [`MAX_FIELD_LEN`] bytes.
    #[non_exhaustive]
    FieldTooLong {
        /// How many fields come before it.
        index: u64,
        /// The part of it that was read.
        span: Span<u64>,
        /// Where it starts.
        position: Position,
    },
    /// The reader failed.
    Io(io::Error),
}

impl fmt::Display for StreamError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Field { error, position } => write!(f, "{} at {position}", error.kind()),
            Self::FieldTooLong { position, .. } => {
                write!(f, "the field at {position} is longer than {} MiB", MAX_FIELD_LEN >> 20)
            }
            Self::Io(error) => error.fmt(f),
        }
    }
}

impl core::error::Error for StreamError {
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        if let Self::Io(error) = self { error.source() } else { None }
    }
}

impl From<io::Error> for StreamError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

/// A reader's error is given back as it was. Any other is wrapped as `InvalidData`.
///
/// ```
/// fn total(file: impl std::io::Read) -> std::io::Result<f64> {
///     Ok(numparse::column::Delimited::new(b'\n').stream::<f64, _>(file).sum::<Result<_, _>>()?)
/// }
/// assert_eq!(total(&b"1\nx"[..]).unwrap_err().kind(), std::io::ErrorKind::InvalidData);
/// ```
impl From<StreamError> for io::Error {
    fn from(error: StreamError) -> Self {
        match error {
            StreamError::Io(error) => error,
            _ => Self::new(io::ErrorKind::InvalidData, error),
        }
    }
}

impl<T: Cell, R: Read> Stream<T, R> {
    /// The text that is in memory, and the stream offset of its first byte, for showing an error in
    /// context. It holds the field that was yielded last, and what led up to it on its line.
    pub fn buffer(&self) -> (&[u8], u64) {
        (&self.buffer[..self.filled], self.offset)
    }

    /// Lets the stream go on after a [`StreamError::Io`], such as `WouldBlock` or `TimedOut`, and
    /// returns whether there was one to go on from. A field that was half read is kept.
    ///
    /// ```
    /// use std::io::{self, Read};
    ///
    /// use numparse::column::{Delimited, StreamError};
    ///
    /// /// Gives a byte on every other call.
    /// struct Slow(&'static [u8], bool);
    /// impl Read for Slow {
    ///     fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
    ///         self.1 = !self.1;
    ///         if self.1 { Err(io::ErrorKind::WouldBlock.into()) } else { self.0.read(&mut buffer[..1]) }
    ///     }
    /// }
    ///
    /// let mut stream = Delimited::new(b',').stream::<u32, _>(Slow(b"12,345", false));
    /// let mut sum = 0;
    /// while let Some(item) = stream.next() {
    ///     match item {
    ///         Err(StreamError::Io(error)) if error.kind() == io::ErrorKind::WouldBlock => {
    ///             stream.resume(); // A real program would wait for the reader first.
    ///         }
    ///         item => sum += item?,
    ///     }
    /// }
    /// assert_eq!(sum, 357);
    /// # Ok::<(), StreamError>(())
    /// ```
    pub fn resume(&mut self) -> bool {
        let is_paused = self.state == State::Paused && self.failure.is_none();
        if is_paused {
            self.state = State::Reading;
        }
        is_paused
    }

    /// The reader, for example to wait on it or to set its timeout. What is read from it directly
    /// is lost to the stream.
    pub const fn get_mut(&mut self) -> &mut R {
        &mut self.reader
    }

    #[inline(never)]
    fn next_slowly(&mut self) -> Option<Result<T, StreamError>> {
        loop {
            if let Some(&error) = self.errors.front().filter(|error| error.index == self.yielded) {
                self.errors.pop_front();
                return Some(Err(self.report(error)));
            }
            if let Some(&value) = self.values.get(self.yielded) {
                self.yielded += 1;
                return Some(Ok(value));
            }
            if self.state != State::Reading {
                return self.failure.take().map(Err);
            }
            self.discard_converted();
            match self.read_whole_fields() {
                Ok(Some(len)) => self.convert(len, false),
                Ok(None) => {
                    self.state = State::Ended;
                    self.convert(self.filled, true);
                }
                Err(error) => {
                    self.state =
                        if let StreamError::Io(_) = error { State::Paused } else { State::Ended };
                    // Whole fields that were waiting for the end of their line still count.
                    let unsearched = self.converted + self.searched;
                    let end = self.last_delimiter(&self.buffer[unsearched..self.filled]);
                    self.convert(end.map_or(self.converted, |at| unsearched + at + 1), false);
                    self.searched = self.filled - self.converted;
                    self.failure = Some(error);
                }
            }
        }
    }

    fn report(&mut self, error: FieldError) -> StreamError {
        let index = self.fields_before + error.index as u64;
        self.yielded += 1;
        self.advance_position(error.span.start);
        let error = FieldError { kind: error.kind, index, span: self.in_stream(error.span) };
        StreamError::Field { error, position: self.position }
    }

    fn last_delimiter(&self, bytes: &[u8]) -> Option<usize> {
        let [first, second] = self.splitter.rules.delimiters;
        memchr::memrchr2(first, second, bytes)
    }

    fn in_stream(&self, span: Span) -> Span<u64> {
        Span::new(self.offset + span.start as u64, self.offset + span.end as u64)
    }

    fn advance_position(&mut self, to: usize) {
        self.position.advance(&self.buffer[self.positioned..to]);
        self.positioned = to;
    }

    fn discard_converted(&mut self) {
        self.advance_position(self.converted);
        let recent = &self.buffer[self.converted.saturating_sub(CONTEXT_LEN)..self.converted];
        let kept = recent.len() - memchr::memrchr2(b'\n', b'\r', recent).map_or(0, |at| at + 1);
        let discarded = self.converted - kept;
        if discarded > 0 {
            self.buffer.copy_within(discarded..self.filled, 0);
        }
        self.filled -= discarded;
        self.offset += discarded as u64;
        (self.converted, self.positioned, self.splitter.offset) = (kept, kept, kept);

        self.fields_before += self.values.len() as u64;
        self.values.clear();
        self.yielded = 0;
    }

    /// Reads until the buffer has new whole fields, and returns where they end, or `None` at the
    /// end of the input. It cuts at a line end if it can, so that errors can show their lines.
    fn read_whole_fields(&mut self) -> Result<Option<usize>, StreamError> {
        while self.read()? > 0 {
            let searched = self.converted + self.searched;
            let new = &self.buffer[searched..self.filled];
            let line_end = memchr::memrchr2(b'\n', b'\r', new);
            if let Some(at) = line_end.or_else(|| self.last_delimiter(new)) {
                self.searched = 0;
                return Ok(Some(searched + at + 1));
            }
            if self.filled - self.converted > MAX_FIELD_LEN {
                let span = self.in_stream(Span::new(self.converted, self.filled));
                let (index, position) = (self.fields_before, self.position);
                return Err(StreamError::FieldTooLong { index, span, position });
            }
            self.searched = self.filled - self.converted;
        }
        Ok(None)
    }

    fn read(&mut self) -> io::Result<usize> {
        let end = (self.filled + READ_LEN).min(self.converted + MAX_FIELD_LEN + 1);
        if self.buffer.len() < end {
            self.buffer.resize(end, 0);
        }
        loop {
            match self.reader.read(&mut self.buffer[self.filled..end]) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => return result.inspect(|len| self.filled += len),
            }
        }
    }

    fn convert(&mut self, len: usize, is_last: bool) {
        let text = &self.buffer[..len];
        if self.offset == 0 && self.converted == 0 {
            self.splitter.skip_byte_order_mark(text);
            self.positioned = self.splitter.offset;
        }
        let keep = |error| {
            self.errors.push_back(error);
            Ok(())
        };
        let result = self.layout.append(text, &mut self.splitter, is_last, &mut self.values, keep);
        debug_assert!(result.is_ok(), "every error is kept, and a `Vec` is never full");
        self.converted = len;
    }
}

impl<T: Cell, R: Read> Iterator for Stream<T, R> {
    type Item = Result<T, StreamError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if let (true, Some(&value)) = (self.errors.is_empty(), self.values.get(self.yielded)) {
            self.yielded += 1;
            return Some(Ok(value));
        }
        self.next_slowly()
    }
}

impl<T: Cell, R: Read> FusedIterator for Stream<T, R> {}

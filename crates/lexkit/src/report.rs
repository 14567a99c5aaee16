//! Diagnostics on standard error: the first screenful in full, and then a summary by cause.

use std::io::{self, Write};

use annotate_snippets::{AnnotationKind, Group, Level, Snippet};
use encoding_rs::Encoding;
use numparse::column::MAX_FIELD_LEN;
use token_core::{Diagnostic, Span};

use crate::console::render;
use crate::input::{Input, Undecoded};
use crate::{Console, Failure, visible};

const SHOWN_IN_FULL: u64 = 10;
/// From this many problems on, each doubling is said. Otherwise a run that finds nothing else would
/// never write again, and so never learn that nobody is reading.
const FIRST_MILESTONE: u64 = 1 << 18;
const LINES_LISTED: usize = 12;
/// How many bytes of a long line are shown before a fault, of it, and after it.
const CONTEXT: usize = 48;

/// A fault in the input.
pub struct Problem {
    /// The cause. It quotes no input, so that a flood has few different ones.
    pub message: String,
    pub help: Vec<String>,
}

impl Problem {
    pub fn new(message: impl ToString) -> Self {
        Self { message: message.to_string(), help: Vec::new() }
    }

    /// What a library's error says, and where it points.
    pub fn of(error: &dyn Diagnostic) -> (Self, Span) {
        (Self::new(error), error.span())
    }

    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        self.help.push(help.into());
        self
    }

    pub fn too_long(what: &str) -> Self {
        Self::new(format!("this {what} is longer than the limit of {} MiB", MAX_FIELD_LEN >> 20))
            .with_help("nothing after it was read")
    }
}

/// Where a fault is: its span in some of the input, and where that span starts in all of it.
#[derive(Clone, Copy)]
pub struct Excerpt<'a> {
    pub text: &'a [u8],
    pub span: Span,
    pub line: u64,
    pub column: u64,
}

/// The first bytes that are not UTF-8.
pub fn undecoded(bytes: &[u8]) -> Option<Span> {
    let chunk = bytes.utf8_chunks().next().filter(|chunk| !chunk.invalid().is_empty())?;
    Some(Span::new(chunk.valid().len(), chunk.valid().len() + chunk.invalid().len()))
}

pub struct Reporter {
    name: String,
    encoding: &'static Encoding,
    undecoded: Undecoded,
    limit: u64,
    count: u64,
    held_back: Vec<Cause>,
}

/// The problems past the limit that share a message.
struct Cause {
    first: Problem,
    count: u64,
    lines: Vec<u64>,
    last_line: u64,
}

impl Reporter {
    pub fn new(input: &Input, show_all: bool) -> Self {
        let (name, limit) = (input.name.clone(), if show_all { u64::MAX } else { SHOWN_IN_FULL });
        Self {
            name,
            encoding: input.encoding,
            undecoded: input.undecoded.clone(),
            limit,
            count: 0,
            held_back: Vec::new(),
        }
    }

    pub fn is_clean(&self) -> bool {
        self.count == 0
    }

    pub fn unreadable(&self, error: io::Error) -> Failure {
        Failure::Read { name: self.name.clone(), error }
    }

    pub fn undecodable(&self) -> Problem {
        Problem::new(format!("these bytes are not valid {}", self.encoding.name()))
            .with_help("name the file's encoding with --encoding, as in `--encoding windows-1252`")
    }

    /// Some of the input, made safe to print, with each byte that did not decode as it was in the file.
    pub fn escaped(&self, bytes: &[u8]) -> String {
        visible::escaped_with(bytes, |byte| self.undecoded.show(byte))
    }

    /// Whether the next problem will be shown in full. If not, costly help can be left out.
    pub fn shows_next(&self) -> bool {
        self.count < self.limit
    }

    /// `out` is flushed first, so that results and diagnostics come in order.
    pub fn report(
        &mut self,
        out: &mut Console,
        problem: Problem,
        excerpt: Excerpt<'_>,
    ) -> io::Result<()> {
        let shows = self.shows_next();
        self.count += 1;
        if shows {
            out.flush()?;
            return out.say(&self.rendered(&problem, excerpt));
        }
        self.hold_back(problem, excerpt.line);
        if self.count >= FIRST_MILESTONE && self.count.is_power_of_two() {
            out.note(&format!("{} errors so far", self.count))?;
        }
        Ok(())
    }

    fn rendered(&self, problem: &Problem, excerpt: Excerpt<'_>) -> String {
        let [before, fault, after] = excerpt.pieces(|bytes| self.escaped(bytes));
        let (source, name) =
            (format!("{before}{fault}{after}"), visible::escaped(self.name.as_bytes()));
        let mark = AnnotationKind::Primary.span(before.len()..before.len() + fault.len());
        let snippet =
            Snippet::source(&source).path(&name).line_start(excerpt.line as usize).annotation(mark);
        let group = Level::ERROR.primary_title(&problem.message).element(snippet);
        let text = render(group.elements(
            problem.help.iter().map(|help| Level::HELP.message(visible::escaped(help.as_bytes()))),
        ));
        // The renderer counts the column in what it was shown, which is cut and escaped.
        let place = |column: u64| format!("{name}:{}:{column}", excerpt.line);
        text.replacen(&place(before.chars().count() as u64 + 1), &place(excerpt.column), 1)
    }

    fn hold_back(&mut self, problem: Problem, line: u64) {
        let known = self.held_back.iter().position(|cause| cause.first.message == problem.message);
        let index = known.unwrap_or_else(|| {
            self.held_back.push(Cause {
                first: problem,
                count: 0,
                lines: Vec::new(),
                last_line: 0,
            });
            self.held_back.len() - 1
        });
        let cause = &mut self.held_back[index];
        if cause.last_line != line && cause.lines.len() < LINES_LISTED {
            cause.lines.push(line);
        }
        (cause.count, cause.last_line) = (cause.count + 1, line);
    }

    pub fn summarise(&self, out: &mut Console) {
        if self.held_back.is_empty() {
            return;
        }
        let title =
            format!("{} errors in all, {} of them not shown", self.count, self.count - self.limit);
        let mut group = Group::with_title(Level::ERROR.primary_title(title));
        for Cause { first, count, lines, last_line } in &self.held_back {
            let mut list: Vec<String> = lines.iter().map(u64::to_string).collect();
            if lines.last() != Some(last_line) {
                list.push(format!("… {last_line}"));
            }
            let noun = if list.len() == 1 { "line" } else { "lines" };
            let note = format!("{count} × {}, on {noun} {}", first.message, list.join(", "));
            group = group.element(Level::NOTE.message(note));
            group = group.elements(first.help.iter().map(|help| Level::HELP.message(help)));
        }
        _ = out
            .say(&render(group.element(Level::HELP.message("pass --all-errors to see each one"))));
    }
}

impl<'a> Excerpt<'a> {
    /// The line that the fault starts on, as far as it is within `reach` bytes.
    pub fn line_within(&self, reach: usize) -> &'a [u8] {
        let start = self.span.start;
        let (from, to) = (start.saturating_sub(reach), self.text.len().min(start + reach));
        let from = memchr::memrchr2(b'\n', b'\r', &self.text[from..start])
            .map_or(from, |at| from + at + 1);
        let to = memchr::memchr2(b'\n', b'\r', &self.text[start..to]).map_or(to, |at| start + at);
        &self.text[from..to]
    }

    /// What comes before the fault on its line, the fault's first line, and what follows it.
    fn pieces(&self, escape: impl Fn(&[u8]) -> String) -> [String; 3] {
        let is_line_end = |byte: &u8| matches!(byte, b'\n' | b'\r');
        let is_boundary =
            |at: usize| self.text.get(at).is_none_or(|byte| !matches!(byte, 0x80..=0xBF));
        // At most three bytes on, so that a run of stray continuation bytes is cut too.
        let boundary =
            |at: usize| (at..at + 3).find(|&at| is_boundary(at)).unwrap_or(at).min(self.text.len());

        let Span { start, end } = self.span;
        let from = if start > CONTEXT { boundary(start - CONTEXT) } else { 0 };
        let line_start =
            self.text[from..start].iter().rposition(is_line_end).map(|at| from + at + 1);
        let to = boundary(end.min(start + CONTEXT) + CONTEXT);
        let line_end = self.text[start..to].iter().position(is_line_end).map(|at| start + at);

        let is_cut = [line_start.is_none() && from > 0, line_end.is_none() && to < self.text.len()];
        let [opening, closing] = is_cut.map(|is_cut| if is_cut { "…" } else { "" });
        let (from, to) = (line_start.unwrap_or(from), line_end.unwrap_or(to));
        let show = |bytes: &[u8]| escape(&bstr::ByteSlice::replace(bytes, "\t", "    "));
        [
            opening.to_owned() + &show(&self.text[from..start]),
            show(&self.text[start..end.min(to)]),
            show(&self.text[end.min(to)..to]) + closing,
        ]
    }
}

/// As in "1 line" and "2 lines".
pub fn count_of(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

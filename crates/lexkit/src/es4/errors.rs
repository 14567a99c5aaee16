//! Reports the lexer's errors, with advice where the cause is likely to be the dialect or the encoding.

use std::cell::OnceCell;
use std::io;
use std::iter::Peekable;

use lexer_es4::{Dialect, Error, ErrorKind, Kind, Tokens, tokenize_bytes};

use super::locator::{Locator, Offsets};
use crate::Console;
use crate::report::{Excerpt, Problem, Reporter};

/// For the errors of one text, in order.
pub struct Errors<'a> {
    locator: Locator<'a>,
    dialect: Dialect,
    as_js: Option<Peekable<Tokens<'a>>>,
    is_flow: OnceCell<bool>,
}

impl<'a> Errors<'a> {
    pub fn new(text: &'a [u8], dialect: Dialect) -> Self {
        Self {
            locator: Locator::new(text, Offsets::Utf8),
            dialect,
            as_js: None,
            is_flow: OnceCell::new(),
        }
    }

    /// The problem, and its help in few enough words to add to its message.
    pub fn explain(&mut self, error: Error, reporter: &Reporter) -> (Problem, &'static str) {
        let (text, problem) = (self.locator.text, Problem::new(error));
        match error.kind() {
            ErrorKind::InvalidUtf8 => (reporter.undecodable(), "; see --encoding"),
            ErrorKind::UnterminatedElement | ErrorKind::MalformedTag | ErrorKind::MismatchedTag
                if *self.is_flow.get_or_init(|| memchr::memmem::find(text, b"@flow").is_some()) =>
            {
                let help = "the file has `@flow`, and Flow's types are not supported: \
                            a generic such as `<T>(x: T) => x` is read as an element";
                (problem.with_help(help), "; Flow's types are not supported")
            }
            _ if self.dialect == Dialect::Es4 && self.suits_js(error) => {
                let help = "today's JavaScript allows this, and ES4 does not; pass `--dialect js`";
                (problem.with_help(help), "; --dialect js allows this")
            }
            _ => (problem, ""),
        }
    }

    /// Whether JavaScript finds nothing wrong in the same place.
    fn suits_js(&mut self, error: Error) -> bool {
        let as_js = self
            .as_js
            .get_or_insert_with(|| tokenize_bytes(self.locator.text, Dialect::Js).peekable());
        while as_js.next_if(|other| other.span.range().end <= error.span().start).is_some() {}
        as_js.peek().is_some_and(|other| !matches!(other.kind, Kind::Error(_)))
    }

    pub fn report(
        &mut self,
        error: Error,
        problem: Problem,
        reporter: &mut Reporter,
        out: &mut Console,
    ) -> io::Result<()> {
        let (span, position) = (error.span(), self.locator.locate(error.span().start));
        let excerpt = Excerpt {
            text: self.locator.text,
            span,
            line: position.line(),
            column: position.column(),
        };
        reporter.report(out, problem, excerpt)
    }
}

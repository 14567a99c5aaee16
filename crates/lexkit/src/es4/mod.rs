//! `lexkit es4` and `lexkit js`, which differ only in their default dialect.

mod fields;
mod language;

use std::cell::LazyCell;
use std::io::{self, Read, Write};

use fields::{describe, kind_name, with_fields};
pub use language::Subcommand;
use lexer_es4::{
    Dialect, ErrorKind, Goal, Kind, MAX_INPUT_LEN, Options, Position, Token, Utf16Locator, Value,
    tokenize_bytes,
};

use crate::report::{Excerpt, Problem};
use crate::{Console, Failure, Io, json, visible};

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    io: Io,
    #[command(flatten)]
    language: language::Flags,
    /// How a slash is read
    #[arg(long, default_value = "auto")]
    goal: GoalArg,
    /// Print white space and comments too
    #[arg(long)]
    trivia: bool,
    /// What offsets and columns count
    #[arg(long, default_value = "utf8")]
    offsets: Offsets,
}

const EXAMPLES: &str = "\
Examples:
  echo 'if (ok) /a/.test(s / 2L)' | lexkit es4
  lexkit js --json --offsets utf16 App.tsx";

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Offsets {
    /// Offsets count bytes, and columns characters
    Utf8,
    /// Both count UTF-16 code units, as editors and JavaScript do
    Utf16,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum GoalArg {
    /// As the program so far requires
    Auto,
    /// As a regular expression, except after a number
    Re,
    /// As a division
    Div,
}

impl Args {
    pub fn run(&self, subcommand: Subcommand, out: &mut Console) -> Result<bool, Failure> {
        let (dialect, is_module) = self.language.choose(subcommand, &self.io.file)?;
        let options = Options::new(dialect).module(is_module).trivia(self.trivia);
        let options = match self.goal {
            GoalArg::Auto => options,
            GoalArg::Re => options.fixed_goal(Goal::Re),
            GoalArg::Div => options.fixed_goal(Goal::Div),
        };
        self.io.run(out, |input, out, reporter| {
            let mut text = Vec::new();
            // One byte more than the lexer takes, so that it can say so.
            let read = input.text.take(MAX_INPUT_LEN as u64 + 1).read_to_end(&mut text);
            read.map_err(|error| reporter.unreadable(error))?;

            self.language.note_other_dialect(subcommand, &self.io.file, out)?;

            let utf16 = (self.offsets == Offsets::Utf16).then(|| Utf16Locator::new(&text));
            let mut locator =
                Locator { text: &text, offset: 0, position: Position::default(), utf16 };
            let mut as_js = LazyCell::new(|| tokenize_bytes(&text, Dialect::Js).peekable());
            let is_flow = LazyCell::new(|| memchr::memmem::find(&text, b"@flow").is_some());
            for token in tokenize_bytes(&text, options) {
                let Kind::Error(error) = token.kind else {
                    self.print(token, &mut locator, dialect, "", out)?;
                    continue;
                };
                let (problem, span) = Problem::of(&error);
                // Whether JavaScript finds nothing wrong in the same place.
                let mut suits_js = || {
                    while as_js.next_if(|other| other.span.range().end <= span.start).is_some() {}
                    as_js.peek().is_some_and(|other| !matches!(other.kind, Kind::Error(_)))
                };
                let (problem, advice) = match error.kind() {
                    ErrorKind::InvalidUtf8 => (reporter.undecodable(), "; see --encoding"),
                    ErrorKind::UnterminatedElement
                    | ErrorKind::MalformedTag
                    | ErrorKind::MismatchedTag
                        if *is_flow =>
                    {
                        let help = "the file has `@flow`, and Flow's types are not supported: \
                                    a generic such as `<T>(x: T) => x` is read as an element";
                        (problem.with_help(help), "; Flow's types are not supported")
                    }
                    _ if dialect == Dialect::Es4 && suits_js() => {
                        let help =
                            "today's JavaScript allows this, and ES4 does not; pass `--dialect js`";
                        (problem.with_help(help), "; --dialect js allows this")
                    }
                    _ => (problem, ""),
                };
                self.print(
                    token,
                    &mut locator,
                    dialect,
                    &format!("{}{advice}", problem.message),
                    out,
                )?;
                let position = locator.locate(span.start);
                let excerpt =
                    Excerpt { text: &text, span, line: position.line(), column: position.column() };
                reporter.report(out, problem, excerpt)?;
            }
            Ok(())
        })
    }

    /// `message` is an error token's.
    fn print(
        &self,
        token: Token,
        locator: &mut Locator<'_>,
        dialect: Dialect,
        message: &str,
        out: &mut Console,
    ) -> io::Result<()> {
        let (range, kind) = (token.span.range(), kind_name(token.kind));
        if self.io.json {
            let [start, end] = [range.start, range.end].map(|offset| locator.offset(offset));
            let common = [("kind", kind.into()), ("start", start.into()), ("end", end.into())];
            let value = Value::of(token, locator.text, dialect);
            return with_fields(token.kind, value, message, |own| json::line(out, &common, own));
        }
        let place = locator.place(range.start);
        let written = visible::escaped(&locator.text[range]);
        match token.kind {
            Kind::LineBreak | Kind::EndOfInput => writeln!(out, "{place:<8} {kind}"),
            Kind::Number(number) => {
                let [ty, _, value] = describe(number);
                writeln!(out, "{place:<8} {kind:<11} {written} = {value} ({ty})")
            }
            _ => writeln!(out, "{place:<8} {kind:<11} {written}"),
        }
    }
}

/// Finds the positions of ascending offsets, in one pass over the text.
struct Locator<'a> {
    text: &'a [u8],
    offset: usize,
    position: Position,
    utf16: Option<Utf16Locator<'a>>,
}

impl Locator<'_> {
    /// A byte offset, in the units that were asked for.
    fn offset(&mut self, offset: usize) -> usize {
        self.utf16.as_mut().map_or(offset, |utf16| utf16.locate(offset).offset)
    }

    /// Its `line:column`, likewise.
    fn place(&mut self, offset: usize) -> String {
        match self.utf16.as_mut().map(|utf16| utf16.locate(offset)) {
            Some(found) => format!("{}:{}", found.line, found.column),
            None => self.locate(offset).to_string(),
        }
    }

    fn locate(&mut self, offset: usize) -> Position {
        self.position.advance(&self.text[self.offset..offset]);
        self.offset = offset;
        self.position
    }
}

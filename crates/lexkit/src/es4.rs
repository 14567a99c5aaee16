//! `lexkit es4`.

use std::cell::LazyCell;
use std::io::{self, Read, Write};

use lexer_es4::{
    Dialect, ErrorKind, Exception, Goal, Kind, MAX_INPUT_LEN, Number, Options, Position, Text,
    Token, Value, tokenize_bytes,
};
use num_bigint::BigUint;

use crate::json::{self, Field};
use crate::print::Print;
use crate::report::{Excerpt, Problem};
use crate::{Failure, Io, Output, visible};

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    io: Io,
    /// The lexical grammar
    #[arg(long, default_value = "es4")]
    dialect: DialectArg,
    /// Read JavaScript as a module: no HTML-like comments, and `await` is always an operator
    #[arg(long)]
    module: bool,
    /// How a slash is read
    #[arg(long, default_value = "auto")]
    goal: GoalArg,
    /// Print white space and comments too
    #[arg(long)]
    trivia: bool,
}

const EXAMPLES: &str = "\
Examples:
  echo 'if (ok) /a/.test(s / 2L)' | lexkit es4
  lexkit es4 --dialect js --module --json app.mjs";

#[derive(Clone, Copy, clap::ValueEnum)]
enum DialectArg {
    /// Netscape's ECMAScript 4 proposal of 2003
    Es4,
    /// Today's JavaScript
    Js,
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
    pub fn run(&self, out: &mut Output) -> Result<bool, Failure> {
        let dialect = match (self.dialect, self.module) {
            (DialectArg::Js, _) => Dialect::Js,
            (DialectArg::Es4, false) => Dialect::Es4,
            (DialectArg::Es4, true) => {
                return Err(Failure::Usage("--module needs --dialect js".to_owned()));
            }
        };
        let options = Options::new(dialect).module(self.module).trivia(self.trivia);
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

            let mut locator = Locator { text: &text, offset: 0, position: Position::default() };
            let mut as_js = LazyCell::new(|| tokenize_bytes(&text, Dialect::Js).peekable());
            for token in tokenize_bytes(&text, options) {
                let Kind::Error(error) = token.kind else {
                    self.print(token, &mut locator, dialect, "", out)?;
                    continue;
                };
                let span = error.span();
                // Whether JavaScript finds nothing wrong in the same place.
                let mut suits_js = || {
                    while as_js.next_if(|other| other.span.range().end <= span.start).is_some() {}
                    as_js.peek().is_some_and(|other| !matches!(other.kind, Kind::Error(_)))
                };
                let (problem, advice) = match error.kind() {
                    ErrorKind::InvalidUtf8 => (reporter.undecodable(), "; see --encoding"),
                    _ if dialect == Dialect::Es4 && suits_js() => {
                        let help =
                            "today's JavaScript allows this, and ES4 does not; pass `--dialect js`";
                        (Problem::new(error).with_help(help), "; --dialect js allows this")
                    }
                    _ => (Problem::new(error), ""),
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
        out: &mut Output,
    ) -> io::Result<()> {
        let (range, kind) = (token.span.range(), kind_name(token.kind));
        if self.io.json {
            let common =
                [("kind", kind.into()), ("start", range.start.into()), ("end", range.end.into())];
            let value = Value::of(token, locator.text, dialect);
            return with_fields(token.kind, value, message, |own| json::line(out, &common, own));
        }
        let place = locator.locate(range.start).to_string();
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
}

impl Locator<'_> {
    fn locate(&mut self, offset: usize) -> Position {
        self.position.advance(&self.text[self.offset..offset]);
        self.offset = offset;
        self.position
    }
}

fn kind_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Keyword(_) => "keyword",
        Kind::Identifier => "identifier",
        Kind::Punctuator(_) => "punctuator",
        Kind::Number(_) => "number",
        Kind::NegatedMinLong => "negatedMinLong",
        Kind::String => "string",
        Kind::RegExp => "regexp",
        Kind::BigInt => "bigint",
        Kind::PrivateName => "privateName",
        Kind::Template(_) => "template",
        Kind::LineBreak => "lineBreak",
        Kind::WhiteSpace => "whiteSpace",
        Kind::Comment(_) => "comment",
        Kind::Error(_) => "error",
        Kind::EndOfInput => "endOfInput",
        _ => "other",
    }
}

/// Calls `write` with the keys that a token has beyond its kind and span.
fn with_fields<T>(
    kind: Kind,
    value: Option<Value<'_>>,
    message: &str,
    write: impl FnOnce(&[(&str, Field<'_>)]) -> T,
) -> T {
    match (kind, value) {
        (Kind::Keyword(keyword), _) => write(&[("value", keyword.as_str().into())]),
        (Kind::Punctuator(punctuator), _) => write(&[("value", punctuator.as_str().into())]),
        (Kind::Number(number), _) => {
            let [ty, bits, value] = describe(number);
            write(&[
                ("type", Field::Text(&ty)),
                ("bits", Field::Text(&bits)),
                ("value", Field::Text(&value)),
            ])
        }
        (Kind::Error(error), _) => {
            let exception = match error.exception() {
                Exception::SyntaxError => "syntaxError",
                Exception::RangeError => "rangeError",
            };
            write(&[("error", exception.into()), ("message", message.into())])
        }
        (_, Some(Value::Name(text) | Value::String(text))) => {
            write(&[("value", Field::Units(text))])
        }
        (_, Some(Value::RegExp { body, flags })) => {
            write(&[("body", body.into()), ("flags", Field::Units(flags))])
        }
        (_, Some(Value::Template { cooked, raw })) => write(&[
            ("value", cooked.map_or(Field::Null, Field::Units)),
            ("raw", Field::Units(raw)),
        ]),
        (_, Some(Value::BigInt { radix, digits })) => {
            write(&[("value", Field::Text(&big_integer(radix, digits)))])
        }
        _ => write(&[]),
    }
}

/// A number's type, bits and value.
fn describe(number: Number) -> [String; 3] {
    fn parts(ty: &str, value: impl Print) -> [String; 3] {
        [ty.to_owned(), value.hex(), value.text()]
    }
    match number {
        Number::F64(value) => parts("f64", value),
        Number::F32(value) => parts("f32", value),
        Number::Long(value) => parts("long", value),
        Number::Ulong(value) => parts("ulong", value),
    }
}

/// A BigInt in decimal. Changing radix takes more than linear time, so a huge one stays in hex.
fn big_integer(radix: u32, digits: Text<'_>) -> String {
    const MOST_BITS: u64 = 1 << 14;
    let digits = digits.to_str().unwrap_or_default();
    if radix == 10 {
        return digits.into_owned();
    }
    let value = BigUint::parse_bytes(digits.as_bytes(), radix).unwrap_or_default();
    if value.bits() <= MOST_BITS { value.to_string() } else { format!("{value:#x}") }
}

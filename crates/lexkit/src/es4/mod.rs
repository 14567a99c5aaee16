//! `lexkit es4` and `lexkit js`, which differ only in their default dialect.

mod errors;
mod fields;
mod language;
mod locator;
pub mod module;

use std::io::{self, Read, Write};

use errors::Errors;
use fields::{describe, kind_name, with_fields};
pub use language::Subcommand;
use lexer_es4::{
    Dialect, Goal, Kind, MAX_INPUT_LEN, Options, Role, Roles, Token, Value, tokenize_bytes,
};
use locator::{Locator, Offsets};

use crate::input::Input;
use crate::report::Reporter;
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
    /// Say what each word is in its place: a keyword, variable, property, type, tag or attribute
    #[arg(long)]
    roles: bool,
    /// What offsets and columns count
    #[arg(long, default_value = "utf8")]
    offsets: Offsets,
}

const EXAMPLES: &str = "\
Examples:
  echo 'if (ok) /a/.test(s / 2L)' | lexkit es4
  lexkit js --json --offsets utf16 App.tsx
  lexkit js --roles App.tsx";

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
        if self.roles && dialect == Dialect::Es4 {
            return Err(Failure::Usage(
                "ES4 has no roles; use `lexkit js`, or pass --dialect js".to_owned(),
            ));
        }
        self.io.run(out, |input, out, reporter| {
            let text = read_whole(input, reporter)?;
            self.language.note_other_dialect(subcommand, &self.io.file, out)?;

            let (mut locator, mut errors) =
                (Locator::new(&text, self.offsets), Errors::new(&text, dialect));
            let mut print = |token: Token, role| {
                let Kind::Error(error) = token.kind else {
                    return self.print((token, role), &mut locator, dialect, "", out);
                };
                let (problem, advice) = errors.explain(error, reporter);
                self.print(
                    (token, role),
                    &mut locator,
                    dialect,
                    &format!("{}{advice}", problem.message),
                    out,
                )?;
                errors.report(error, problem, reporter, out)
            };
            if self.roles {
                Roles::from_bytes(&text, options)
                    .try_for_each(|(token, role)| print(token, role))?;
            } else {
                tokenize_bytes(&text, options).try_for_each(|token| print(token, None))?;
            }
            Ok(())
        })
    }

    /// `message` is an error token's.
    fn print(
        &self,
        (token, role): (Token, Option<Role>),
        locator: &mut Locator<'_>,
        dialect: Dialect,
        message: &str,
        out: &mut Console,
    ) -> io::Result<()> {
        let (range, kind, role) =
            (token.span.range(), kind_name(token.kind), role.map_or("", Role::as_str));
        if self.io.json {
            let [start, end] = [range.start, range.end].map(|offset| locator.offset(offset));
            let common = [
                ("kind", kind.into()),
                ("start", start.into()),
                ("end", end.into()),
                ("role", role.into()),
            ];
            let common = &common[..common.len() - usize::from(role.is_empty())];
            let value = Value::of(token, locator.text, dialect);
            return with_fields(token.kind, value, message, |own| json::line(out, common, own));
        }
        let place = locator.place(range.start);
        let (written, width) =
            (visible::escaped(&locator.text[range]), if self.roles { 10 } else { 0 });
        match token.kind {
            Kind::LineBreak | Kind::EndOfInput => writeln!(out, "{place:<8} {kind}"),
            Kind::Number(number) => {
                let [ty, _, value] = describe(number);
                writeln!(out, "{place:<8} {kind:<11} {role:<width$}{written} = {value} ({ty})")
            }
            _ => writeln!(out, "{place:<8} {kind:<11} {role:<width$}{written}"),
        }
    }
}

fn read_whole(input: Input, reporter: &Reporter) -> Result<Vec<u8>, Failure> {
    let mut text = Vec::new();
    // One byte more than the lexer takes, so that it can say so.
    let read = input.text.take(MAX_INPUT_LEN as u64 + 1).read_to_end(&mut text);
    read.map_err(|error| reporter.unreadable(error))?;
    Ok(text)
}

//! The `lexkit` command. It reads, decodes and prints; the libraries do all the lexing.
//!
//! It is a library only so that tests and fuzzers can run it in memory, and promises no stable API.

mod console;
mod es4;
mod failure;
mod input;
mod json;
mod lines;
mod num;
mod print;
mod report;
mod rustnum;
mod shortest;
mod visible;

use std::io::Write;
use std::process::ExitCode;

use clap::error::{ContextKind, ContextValue};
use clap::{CommandFactory, Parser};
use console::{Console, Memory};
use failure::Failure;
use input::Input;
use report::Reporter;

/// Turns text into tokens and exact numbers.
#[derive(Parser)]
#[command(bin_name = "lexkit", version, max_term_width = 100, after_help = EXAMPLES)]
enum Command {
    /// Convert numbers, and print each in the shortest form that reads back the same
    Num(num::Args),
    /// Lex JavaScript, JSX or TypeScript, as the file's extension says, and print one token a line
    Js(es4::Args),
    /// List the modules that JavaScript, JSX or TypeScript files import, one a line
    Imports(es4::module::Args),
    /// List the names that they export, one a line
    Exports(es4::module::Args),
    /// Lex the ECMAScript 4 proposal of 2003, and print one input element a line
    Es4(es4::Args),
    /// Lex the Rust numeric literal at the start of each line, and give its value
    Rustnum(rustnum::Args),
    /// Print a script that makes a shell complete lexkit's flags
    Completions {
        /// The shell to write for
        shell: clap_complete::Shell,
    },
}

const EXAMPLES: &str = "\
Examples:
  echo 0.1 | lexkit num --type f16 --bits
  lexkit js --json App.tsx
  lexkit imports src/*.ts
  echo 0xFF_u8 | lexkit rustnum
  lexkit completions bash > ~/.local/share/bash-completion/completions/lexkit

Exit status: 0 for clean input, 1 if the input had errors, 2 for a wrong call or an unreadable file.";

/// The arguments that every subcommand with input has.
#[derive(clap::Args)]
struct Io {
    /// The file to read, or - for standard input
    #[arg(default_value = "-", value_hint = clap::ValueHint::FilePath)]
    file: std::path::PathBuf,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
    /// The encoding of a file without a byte-order mark, such as windows-1252 [default: utf-8]
    #[arg(long, value_name = "LABEL", value_parser = input::encoding)]
    encoding: Option<&'static encoding_rs::Encoding>,
    /// Show every error in full, instead of summarising after the first few
    #[arg(long)]
    all_errors: bool,
}

impl Io {
    /// Runs a subcommand, and returns whether its input was clean.
    fn run(
        &self,
        out: &mut Console,
        body: impl FnOnce(Input, &mut Console, &mut Reporter) -> Result<(), Failure>,
    ) -> Result<bool, Failure> {
        self.run_on(&self.file, out, body)
    }

    /// The same, on any `file`.
    fn run_on(
        &self,
        file: &std::path::Path,
        out: &mut Console,
        body: impl FnOnce(Input, &mut Console, &mut Reporter) -> Result<(), Failure>,
    ) -> Result<bool, Failure> {
        let input = Input::open(file, self.encoding, || out.take_input())?;
        let mut reporter = Reporter::new(&input, self.all_errors);
        let result = body(input, out, &mut reporter).and_then(|()| Ok(out.flush()?));
        match result {
            // A closed pipe ends the run quietly.
            Err(failure) if failure.is_closed_pipe() => Ok(reporter.is_clean()),
            _ => {
                reporter.summarise(out);
                result.map(|()| reporter.is_clean())
            }
        }
    }
}

/// Runs the command with the process's arguments and streams.
#[must_use]
pub fn main() -> ExitCode {
    let command = Command::try_parse().unwrap_or_else(|error| with_escapes(error).exit());
    command.run(&mut Console::standard()).into()
}

/// Runs the command on `input`, and returns its status, its results and its diagnostics.
///
/// ```
/// let (status, results, _) = lexkit::run_in_memory(&["num", "--column", "b"], b"a;b\n1;2.50\n");
/// assert_eq!((status, &*results), (0, "2.5\n"));
/// ```
///
/// # Panics
///
/// Panics if `arguments` are not a call of a subcommand.
#[must_use]
pub fn run_in_memory(arguments: &[impl AsRef<str>], input: &[u8]) -> (u8, String, String) {
    let words = ["lexkit"].into_iter().chain(arguments.iter().map(AsRef::as_ref));
    let command = Command::try_parse_from(words).unwrap_or_else(|error| panic!("{error}"));
    let (results, diagnostics) = (Memory::default(), Memory::default());
    let status = command.run(&mut Console::in_memory(input, results.clone(), diagnostics.clone()));
    (status, results.text(), diagnostics.text())
}

impl Command {
    /// Returns the exit status.
    fn run(&self, out: &mut Console) -> u8 {
        let result = match self {
            Self::Num(args) => args.run(out),
            Self::Js(args) => args.run(es4::Subcommand::Js, out),
            Self::Imports(args) => args.run(es4::module::Side::Imports, out),
            Self::Exports(args) => args.run(es4::module::Side::Exports, out),
            Self::Es4(args) => args.run(es4::Subcommand::Es4, out),
            Self::Rustnum(args) => args.run(out),
            Self::Completions { shell } => completions(*shell, out),
        };
        match result {
            Ok(is_clean) => u8::from(!is_clean),
            Err(failure) if failure.is_closed_pipe() => 0,
            Err(Failure::Reported) => 2,
            Err(failure) => {
                out.fail(&failure);
                2
            }
        }
    }
}

/// clap quotes an argument as it stands, and a file's name may hold a terminal's escapes.
fn with_escapes(mut error: clap::Error) -> clap::Error {
    for kind in [ContextKind::InvalidArg, ContextKind::InvalidValue, ContextKind::InvalidSubcommand]
    {
        if let Some(ContextValue::String(text)) = error.get(kind)
            && text.contains(visible::needs_escape)
        {
            error.insert(kind, ContextValue::String(visible::escaped(text.as_bytes())));
            // Its tips quote the argument too.
            error.remove(ContextKind::Suggested);
        }
    }
    error
}

fn completions(shell: clap_complete::Shell, out: &mut Console) -> Result<bool, Failure> {
    // The generator panics if it cannot write, so it gets memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "lexkit", &mut script);
    out.write_all(&script).and_then(|()| out.flush())?;
    Ok(true)
}

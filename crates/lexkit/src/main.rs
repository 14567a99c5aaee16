//! The `lexkit` command. It reads, decodes and prints; the libraries do all the lexing.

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

use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use failure::Failure;
use input::Input;
use report::Reporter;

/// Turns text into tokens and exact numbers.
#[derive(Parser)]
#[command(version, max_term_width = 100, after_help = EXAMPLES)]
enum Command {
    /// Convert numbers, and print each in the shortest form that reads back the same
    Num(num::Args),
    /// Lex JavaScript, JSX or TypeScript, as the file's extension says, and print one token a line
    Js(es4::Args),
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

type Output = BufWriter<StdoutLock<'static>>;

impl Io {
    /// Runs a subcommand, and returns whether its input was clean.
    fn run(
        &self,
        out: &mut Output,
        body: impl FnOnce(Input, &mut Output, &mut Reporter) -> Result<(), Failure>,
    ) -> Result<bool, Failure> {
        let input = Input::open(&self.file, self.encoding)?;
        let mut reporter = Reporter::new(&input, self.all_errors);
        let result = body(input, out, &mut reporter).and_then(|()| Ok(out.flush()?));
        match result {
            // A closed pipe ends the run quietly.
            Err(failure) if failure.is_closed_pipe() => Ok(reporter.is_clean()),
            _ => {
                reporter.summarise();
                result.map(|()| reporter.is_clean())
            }
        }
    }
}

fn main() -> ExitCode {
    let command = Command::parse();
    // A terminal is buffered by the line already.
    let capacity = if io::stdout().is_terminal() { 0 } else { 64 << 10 };
    let out = &mut BufWriter::with_capacity(capacity, io::stdout().lock());
    let result = match &command {
        Command::Num(args) => args.run(out),
        Command::Js(args) => args.run(es4::Subcommand::Js, out),
        Command::Es4(args) => args.run(es4::Subcommand::Es4, out),
        Command::Rustnum(args) => args.run(out),
        Command::Completions { shell } => completions(*shell, out),
    };
    match result {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        Err(failure) if failure.is_closed_pipe() => ExitCode::SUCCESS,
        Err(failure) => {
            report::failure(&failure);
            ExitCode::from(2)
        }
    }
}

fn completions(shell: clap_complete::Shell, out: &mut Output) -> Result<bool, Failure> {
    // The generator panics if it cannot write, so it gets memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "lexkit", &mut script);
    out.write_all(&script).and_then(|()| out.flush())?;
    Ok(true)
}

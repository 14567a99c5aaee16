//! This program as cargo's `RUSTC_WRAPPER`, for the flags that cargo cannot give to some crates only.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};
use xshell::Cmd;

/// Names the [`Purpose`] while cargo runs.
const VARIABLE: &str = "LEXKIT_WRAPPER";

#[derive(Clone, Copy, Debug)]
pub enum Purpose {
    /// Adds coverage counters to all but the oracles, whose big-integer loops would only distract the fuzzer.
    Fuzzing,
    /// Makes our crates' code the same in every checkout. Cargo hashes their path into their symbols,
    /// and the order of the symbols sways what the compiler inlines.
    Counting,
}

impl Purpose {
    /// Has `cargo` call this program in place of rustc. Cargo does not notice that, so it must build in
    /// a folder of its own.
    pub fn wrap(self, cargo: Cmd<'_>) -> Result<Cmd<'_>> {
        Ok(cargo.env("RUSTC_WRAPPER", std::env::current_exe()?).env(VARIABLE, format!("{self:?}")))
    }

    /// The purpose for which cargo has called this program, if it has.
    pub fn of_this_run() -> Option<Self> {
        let name = std::env::var(VARIABLE).ok()?;
        [Self::Fuzzing, Self::Counting].into_iter().find(|purpose| format!("{purpose:?}") == name)
    }

    pub fn run_rustc(self, checkout: &Path) -> Result<()> {
        let mut arguments = std::env::args_os().skip(1);
        let rustc = arguments.next().context("cargo names the compiler first")?;
        let mut arguments: Vec<_> = arguments.collect();
        match self {
            Self::Fuzzing => add_coverage(&mut arguments),
            Self::Counting => fix_symbols(&mut arguments, checkout),
        }
        std::process::exit(Command::new(rustc).args(arguments).status()?.code().unwrap_or(1))
    }
}

/// These are cargo-fuzz's flags.
fn add_coverage(arguments: &mut Vec<OsString>) {
    const COVERAGE: [&str; 6] = [
        "-Cpasses=sancov-module",
        "-Cllvm-args=-sanitizer-coverage-level=4",
        "-Cllvm-args=-sanitizer-coverage-inline-8bit-counters",
        "-Cllvm-args=-sanitizer-coverage-pc-table",
        "-Cllvm-args=-sanitizer-coverage-trace-compares",
        // Keeps each condition a branch, which the fuzzer can see.
        "-Cllvm-args=-simplifycfg-branch-fold-threshold=0",
    ];
    let is_oracle =
        matches!(std::env::var("CARGO_CRATE_NAME").as_deref(), Ok("oracle" | "num_bigint"));
    if !is_oracle && arguments.iter().any(|argument| argument == "fuzzing") {
        arguments.extend(COVERAGE.map(OsString::from));
        // This rewards deep recursion. Only Linux's libFuzzer reads it.
        if cfg!(target_os = "linux") {
            arguments.push("-Cllvm-args=-sanitizer-coverage-stack-depth".into());
        }
    }
}

fn fix_symbols(arguments: &mut [OsString], checkout: &Path) {
    let folder = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    for argument in arguments.iter_mut().filter(|_| Path::new(&folder).starts_with(checkout)) {
        if argument.as_encoded_bytes().starts_with(b"metadata=") {
            *argument = "metadata=lexkit".into();
        }
    }
}

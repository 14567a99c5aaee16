//! The workspace's chores. Each subcommand has a module of its own.

mod codegen;
mod npm;

use std::path::Path;

use clap::Parser;
use xshell::Shell;

/// Chores for the lexkit workspace.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Regenerate the Unicode tables and the powers of ten
    Codegen(codegen::Codegen),
}

fn main() -> anyhow::Result<()> {
    let task = Task::parse();
    let sh = Shell::new()?;
    sh.change_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
    match task {
        Task::Codegen(task) => task.run(&sh),
    }
}

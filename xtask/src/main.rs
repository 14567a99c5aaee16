//! The workspace's chores. Each subcommand has a module of its own.

mod api;
mod apt;
mod bench;
mod ci;
mod codegen;
mod conformance;
mod cross;
mod debian;
mod engines;
mod footprint;
mod fuzz;
mod growth;
mod machine;
mod needs;
mod npm;
mod package;
mod perf;
mod publish;
mod registry;
mod stack;
mod tools;
mod wrapper;

use std::path::Path;

use anyhow::Result;
use clap::{Parser, Subcommand};
use xshell::{Shell, cmd};

use crate::needs::Need;

/// Chores for the lexkit workspace.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
struct Arguments {
    #[command(subcommand)]
    task: Task,
    /// Install what the chore lacks, system packages included. CI=true does the same
    #[arg(long, global = true)]
    install: bool,
}

#[derive(Subcommand)]
enum Task {
    /// Run every check that CI runs
    Ci(ci::Ci),
    /// Run rustfmt, clippy and `cargo check`, with the compiler that is in use
    Lint,
    /// Check that the public API still covers each release's
    Api,
    /// Regenerate the Unicode tables, the powers of ten and the keyword hash's factors
    Codegen(codegen::Codegen),
    /// Compare with outside test data, and with a full JavaScript parser on real packages
    Conformance(conformance::Conformance),
    /// Time us and the peers
    Bench(bench::Bench),
    /// Count instructions, and compare them with the committed baseline
    Perf(perf::Perf),
    /// Measure code size, table size and clean build time, beside the peers'
    Footprint,
    /// Run the fuzz targets
    Fuzz(fuzz::Fuzz),
    /// Convert every f16 and bf16 and their midpoints, and every f32
    Sweep {
        /// Only this sweep
        #[arg(value_parser = ["f16", "bf16", "f32"])]
        only: Option<String>,
    },
    /// Check that time and memory grow linearly on hostile input
    Growth,
    /// Run the libraries' tests on 64-bit ARM, on a big-endian processor, or as WebAssembly
    Cross(cross::Cross),
    /// Check that every entry point runs on a small thread in a debug build
    Stack(stack::Stack),
    /// Package the crates, and use each alone from outside the checkout
    Package,
    /// Build the npm package and its page in target/npm-package, and test them
    Npm(npm::Npm),
    /// Test numparse-datafusion, and run a query on a Ballista cluster on the loopback address
    Engines,
    /// Publish the crates on crates.io, or with --dry-run check that they are ready
    Publish(publish::Publish),
}

fn main() -> Result<()> {
    let checkout =
        Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is in the workspace");
    if let Some(purpose) = wrapper::Purpose::of_this_run() {
        return purpose.run_rustc(checkout);
    }
    let Arguments { task, install } = Arguments::parse();
    let sh = Shell::new()?;
    sh.change_dir(checkout);
    needs::provide(&sh, task.needs(&sh), install || sh.var("CI").is_ok_and(|ci| ci == "true"))?;
    task.run(&sh)
}

impl Task {
    fn needs(&self, sh: &Shell) -> Vec<Need> {
        match self {
            Self::Ci(_) => ci::Ci::needs(sh),
            Self::Lint => ci::lint_needs(),
            Self::Npm(task) => task.needs(sh),
            Self::Api => api::needs(),
            Self::Codegen(_) | Self::Conformance(_) => registry::needs(),
            Self::Bench(task) => task.needs(),
            Self::Perf(task) => task.needs(sh),
            Self::Footprint => footprint::needs(),
            Self::Fuzz(task) => task.needs(),
            Self::Sweep { .. } | Self::Growth | Self::Stack(_) => Vec::new(),
            Self::Cross(task) => task.needs(),
            Self::Package => package::needs(),
            Self::Engines => vec![Need::git()],
            Self::Publish(_) => publish::Publish::needs(),
        }
    }

    fn run(self, sh: &Shell) -> Result<()> {
        match self {
            Self::Ci(task) => task.run(sh),
            Self::Lint => ci::lint(sh),
            Self::Npm(task) => task.run(sh),
            Self::Api => api::run(sh),
            Self::Codegen(task) => task.run(sh),
            Self::Conformance(task) => task.run(sh),
            Self::Bench(task) => task.run(sh),
            Self::Perf(task) => task.run(sh),
            Self::Footprint => footprint::run(sh),
            Self::Fuzz(task) => task.run(sh),
            Self::Sweep { only } => {
                Ok(cmd!(sh, "cargo run --release -p checks --bin sweep -- {only...}").run()?)
            }
            Self::Growth => growth::run(sh),
            Self::Cross(task) => task.run(sh),
            Self::Stack(task) => task.run(sh),
            Self::Package => package::run(sh),
            Self::Engines => engines::run(sh),
            Self::Publish(task) => task.run(sh),
        }
    }
}

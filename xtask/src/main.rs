//! The workspace's chores. Each subcommand has a module of its own.

mod api;
mod bench;
mod ci;
mod codegen;
mod conformance;
mod cross;
mod debian;
mod footprint;
mod fuzz;
mod growth;
mod machine;
mod npm;
mod package;
mod perf;
mod stack;
mod tools;

use std::path::Path;

use clap::Parser;
use xshell::{Shell, cmd};

/// Chores for the lexkit workspace.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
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
}

fn main() -> anyhow::Result<()> {
    if let Some(result) = fuzz::run_as_compiler_wrapper() {
        return result;
    }
    let task = Task::parse();
    let sh = Shell::new()?;
    sh.change_dir(
        Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is in the workspace"),
    );
    match task {
        Task::Ci(task) => task.run(&sh),
        Task::Lint => ci::lint(&sh),
        Task::Api => api::run(&sh),
        Task::Codegen(task) => task.run(&sh),
        Task::Conformance(task) => task.run(&sh),
        Task::Bench(task) => task.run(&sh),
        Task::Perf(task) => task.run(&sh),
        Task::Fuzz(task) => task.run(&sh),
        Task::Sweep { only } => {
            Ok(cmd!(sh, "cargo run --release -p checks --bin sweep -- {only...}").run()?)
        }
        Task::Footprint => footprint::run(&sh),
        Task::Growth => growth::run(&sh),
        Task::Cross(task) => task.run(&sh),
        Task::Stack(task) => task.run(&sh),
        Task::Package => package::run(&sh),
    }
}

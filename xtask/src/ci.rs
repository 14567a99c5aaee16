//! `cargo xtask ci`: every check, the quick ones first.

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use crate::codegen::Codegen;
use crate::conformance::Conformance;
use crate::cross::{Cross, Machine};
use crate::fuzz::Fuzz;
use crate::perf::Perf;
use crate::stack::Stack;
use crate::{api, growth, package};

#[derive(clap::Args)]
pub struct Ci {
    /// The folder of outside test data; the checks that need it are skipped if it is not there
    #[arg(long, value_name = "DIR", default_value = "../shared/data")]
    data: PathBuf,
}

const MANIFESTS: [&str; 3] = ["Cargo.toml", "benches/Cargo.toml", "fuzz/Cargo.toml"];
pub const LIBRARIES: [&str; 5] =
    ["token-core", "charclass", "numparse", "lexer-es4", "lexer-rustnum"];

impl Ci {
    pub fn run(&self, sh: &Shell) -> Result<()> {
        let data = Some(sh.current_dir().join(&self.data)).filter(|data| data.is_dir());
        if data.is_none() {
            eprintln!(
                "note: {} does not exist, so the checks against it are skipped",
                self.data.display()
            );
        }
        let fuzz = Fuzz { target: None, seconds: 3, list: false, stable: true, replay: None };
        step("format and lints", || lint(sh))?;
        step("tests", || test(sh))?;
        step("documentation", || document(sh))?;

        let chores: [(&str, &dyn Fn() -> Result<()>); _] = [
            ("generated tables", &|| Codegen { check: true }.run(sh)),
            ("conformance", &|| Conformance { data: data.clone() }.run(sh)),
            ("examples", &|| examples(sh)),
            ("instruction counts", &|| Perf { accept: false }.run(sh)),
            ("growth", &|| growth::run(sh)),
            ("stack", &|| Stack { release: false }.run(sh)),
            ("packages", &|| package::run(sh)),
            ("ARM", &|| Cross { machine: Machine::Aarch64, debian: false }.run(sh)),
            ("fuzzing", &|| fuzz.run(sh)),
        ];
        // The chores often leave a core idle, and on a new machine the API's checker takes minutes
        // to build.
        let root = sh.current_dir();
        std::thread::scope(|scope| {
            let api = scope.spawn(|| {
                let sh = Shell::new()?;
                sh.change_dir(&root);
                step("the released API", || api::run(&sh))
            });
            chores.into_iter().try_for_each(|(name, chore)| step(name, chore))?;
            api.join().expect("the check does not panic")
        })
    }
}

fn step(name: &str, run: impl FnOnce() -> Result<()>) -> Result<()> {
    eprintln!("\n== {name}");
    let start = Instant::now();
    run().with_context(|| format!("the step \"{name}\" failed"))?;
    eprintln!("== {name}: passed in {} s", start.elapsed().as_secs());
    Ok(())
}

fn lint(sh: &Shell) -> Result<()> {
    cmd!(sh, "cargo check --locked --workspace").run()?;
    for manifest in MANIFESTS {
        cmd!(sh, "cargo fmt --check --all --manifest-path {manifest}").run()?;
        cmd!(sh, "cargo clippy --locked --manifest-path {manifest} --workspace --all-targets --all-features -- -D warnings").run()?;
    }
    // One at a time, so that no other crate switches a feature back on.
    for library in LIBRARIES {
        cmd!(sh, "cargo clippy --locked -p {library} --no-default-features -- -D warnings")
            .run()?;
    }
    Ok(cmd!(sh, "cargo clippy --locked -p numparse -p lexer-es4 --no-default-features --features alloc -- -D warnings").run()?)
}

fn test(sh: &Shell) -> Result<()> {
    Ok(cmd!(sh, "cargo test --workspace").run()?)
}

fn document(sh: &Shell) -> Result<()> {
    let command = cmd!(sh, "cargo doc --locked --workspace --no-deps --all-features");
    Ok(command.env("RUSTDOCFLAGS", "-D warnings").run()?)
}

/// Runs each example on a sample, and looks for a part of what it should print.
fn examples(sh: &Shell) -> Result<()> {
    for (example, sample, expected) in [
        ("csv_column", "weather.csv", "3 values in 5 rows, with a sum of 1217.55"),
        (
            "obj_vertices",
            "tetrahedron.obj",
            "4 vertices, from [0.0, 0.0, -1.0] to [1.5, 0.25, 0.0]",
        ),
        ("highlight", "inventory.js", "const"),
        ("imports", "Basket.tsx", "react\n./inventory.js\n./units\n./Receipt"),
        ("relex", "Basket.tsx", "the tokens agree"),
    ] {
        // `cargo test` has built them.
        let printed =
            cmd!(sh, "target/debug/examples/{example} crates/lexkit/samples/{sample}").read()?;
        ensure!(printed.contains(expected), "{example} printed {printed:?}");
    }
    Ok(())
}

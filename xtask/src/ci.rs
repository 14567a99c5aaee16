//! `cargo xtask ci`: every check, two at a time.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use crate::codegen::Codegen;
use crate::conformance::Conformance;
use crate::cross::Cross;
use crate::fuzz::Fuzz;
use crate::machine::Machine;
use crate::needs::Need;
use crate::npm::Npm;
use crate::perf::Perf;
use crate::publish::Publish;
use crate::stack::Stack;
use crate::tools::Programs;
use crate::{api, engines, growth, package, registry};

#[derive(clap::Args)]
pub struct Ci {
    /// The folder of outside test data; the checks that need it are skipped if it is not there
    #[arg(long, value_name = "DIR", default_value = "../shared/data")]
    data: PathBuf,
}

/// Each workspace, and the features with which clippy sees all of its code.
const WORKSPACES: [(&str, &str); 4] = [
    ("Cargo.toml", "--all-features"),
    ("benches/Cargo.toml", "--all-features"),
    (engines::MANIFEST, "--all-features"),
    ("fuzz/Cargo.toml", "--no-default-features"),
];
pub const LIBRARIES: [&str; 5] =
    ["token-core", "charclass", "numparse", "lexer-es4", "lexer-rustnum"];

const ARM: Cross = Cross { machine: Machine::Aarch64, debian: false };
const WASM: Cross = Cross { machine: Machine::Wasm, debian: false };
const FUZZ: Fuzz = Fuzz { target: None, seconds: 3, list: false, stable: true, replay: None };
const NPM: Npm = Npm { serve: false, debian: false };
const PERF: Perf = Perf { accept: false, since: None };

impl Ci {
    pub fn needs(sh: &Shell) -> Vec<Need> {
        let all = [
            lint_needs(),
            api::needs(),
            ARM.needs(),
            WASM.needs(),
            FUZZ.needs(),
            package::needs(),
            Publish::needs(),
            PERF.needs(sh),
            NPM.needs(sh),
        ];
        all.into_iter().flatten().collect()
    }

    pub fn run(&self, sh: &Shell) -> Result<()> {
        let data = Some(sh.current_dir().join(&self.data)).filter(|data| data.is_dir());
        if data.is_none() {
            eprintln!(
                "note: {} does not exist, so the checks against it are skipped",
                self.data.display()
            );
        }

        // Each chore leaves a core idle for long spells. The longest go first, so that both cores end together.
        let chores: [Chore<'_>; _] = [
            ("the workspace", &workspace),
            ("ARM", &|sh| ARM.run(sh)),
            ("WebAssembly", &|sh| WASM.run(sh)),
            ("fuzzing", &|sh| FUZZ.run(sh)),
            ("conformance", &|sh| Conformance { data: data.clone() }.run(sh)),
            ("growth", &growth::run),
            ("the released API", &api::run),
            ("packages", &package::run),
            ("instruction counts", &|sh| PERF.run(sh)),
            ("the npm package", &|sh| NPM.run(sh)),
            ("stack", &|sh| Stack { release: false }.run(sh)),
            ("a dry run of publishing", &|sh| Publish { dry_run: true, repository: None }.run(sh)),
            ("generated tables", &|sh| Codegen { check: true }.run(sh)),
        ];
        two_at_once(&sh.current_dir(), &chores)
    }
}

type Chore<'a> = (&'a str, &'a (dyn Fn(&Shell) -> Result<()> + Sync));

/// After a failure, no further chore is begun.
fn two_at_once(root: &Path, chores: &[Chore<'_>]) -> Result<()> {
    let next = AtomicUsize::new(0);
    let work = || {
        while let Some((name, chore)) = chores.get(next.fetch_add(1, Ordering::Relaxed)) {
            let sh = Shell::new()?;
            sh.change_dir(root);
            step(name, || chore(&sh))
                .inspect_err(|_| next.store(chores.len(), Ordering::Relaxed))?;
        }
        Ok(())
    };
    std::thread::scope(|scope| {
        let other = scope.spawn(work);
        work().and(other.join().expect("no chore panics"))
    })
}

fn step(name: &str, run: impl FnOnce() -> Result<()>) -> Result<()> {
    eprintln!("\n== {name}");
    let start = Instant::now();
    // The other chore may go on for minutes, so this is said at once.
    let result = run().inspect_err(|_| eprintln!("== {name}: FAILED"));
    result.with_context(|| format!("the step \"{name}\" failed"))?;
    eprintln!("== {name}: passed in {} s", start.elapsed().as_secs());
    Ok(())
}

/// These share one target folder, which Cargo locks.
fn workspace(sh: &Shell) -> Result<()> {
    step("format and lints", || lint(sh))?;
    step("tests", || test(sh))?;
    step("examples", || examples(sh))?;
    step("documentation", || document(sh))
}

pub fn lint_needs() -> Vec<Need> {
    let rust = [Need::component("rustfmt", "fmt"), Need::component("clippy", "clippy")];
    rust.into_iter().chain(registry::needs()).collect()
}

pub fn lint(sh: &Shell) -> Result<()> {
    cmd!(sh, "cargo check --locked --workspace").run()?;
    for (manifest, features) in WORKSPACES {
        cmd!(sh, "cargo fmt --check --all --manifest-path {manifest}").run()?;
        cmd!(sh, "cargo clippy --locked --manifest-path {manifest} --workspace --all-targets {features} -- -D warnings").run()?;
    }
    // One at a time, so that no other crate switches a feature back on.
    for library in LIBRARIES {
        cmd!(sh, "cargo clippy --locked -p {library} --no-default-features -- -D warnings")
            .run()?;
    }
    cmd!(sh, "cargo clippy --locked -p numparse -p lexer-es4 --no-default-features --features alloc -- -D warnings").run()?;
    // ESLint and `tsc`, for the npm package and the chores' scripts.
    cmd!(sh, "npm ci --ignore-scripts --no-audit --no-fund").run()?;
    Ok(cmd!(sh, "npm run lint").run()?)
}

fn test(sh: &Shell) -> Result<()> {
    Ok(cmd!(sh, "cargo test --workspace").run()?)
}

/// As docs.rs does it, whose nightly rustdoc labels each item with the features that it needs.
fn document(sh: &Shell) -> Result<()> {
    let command = cmd!(sh, "cargo doc --locked --workspace --no-deps --all-features")
        .env("RUSTDOCFLAGS", "-D warnings --cfg docsrs")
        .env("RUSTC_BOOTSTRAP", LIBRARIES.join(",").replace('-', "_"));
    Ok(command.run()?)
}

/// Runs each example, and looks for a part of what it should print.
fn examples(sh: &Shell) -> Result<()> {
    let programs = Programs::of_workspace(sh)?;
    let _samples = sh.push_dir("crates/lexkit/samples");
    for (example, argument, expected) in [
        ("csv_column", "weather.csv", "3 values in 5 rows, with a sum of 1217.55"),
        (
            "obj_vertices",
            "tetrahedron.obj",
            "4 vertices, from [0.0, 0.0, -1.0] to [1.5, 0.25, 0.0]",
        ),
        ("highlight", "Basket.tsx", "\x1B[1;35mfrom"),
        ("relex", "Basket.tsx", "the tokens agree"),
        ("proc_macro", "10px + 1.5in + 0xFFpt", "10f64 + 144f64 + 340f64"),
        ("tiny_lexer", "größe <= 12", "1:1 Name größe\n1:7 Operator <=\n1:10 Number 12"),
    ] {
        let program = programs.path(example)?;
        let printed = cmd!(sh, "{program} {argument}").read()?;
        ensure!(printed.contains(expected), "{example} printed {printed:?}");
    }
    Ok(())
}

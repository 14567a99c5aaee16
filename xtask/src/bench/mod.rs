//! `cargo xtask bench`: runs the package in `benches/`.

mod chart;
mod command;
mod measure;
mod table;
mod throughput;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use self::measure::Unit;
use self::table::Page;
use crate::needs::Need;
use crate::{engines, npm, registry, tools};

#[derive(clap::Args)]
pub struct Bench {
    /// Run only the benchmarks whose `work/input` name contains this, such as "column f64/"
    filter: Option<String>,
    /// Interleave us and the peers, check the answers, and print ratios. With --on and no filter,
    /// also write that column of docs/performance.md, and docs/performance.svg
    #[arg(long)]
    compare: bool,
    /// Time numparse against a plain loop in every cell of entry point/size/type/content, and print
    /// the cells that lose. The filter may join parts with & and |, as in "Fields/3/&prices". Without
    /// one, also write docs/performance.md and docs/grid.svg
    #[arg(long, conflicts_with = "compare")]
    grid: bool,
    /// Time `lexkit num --column` on tables of 100 MB, beside awk and cut, and print megabytes a second
    #[arg(long, conflicts_with_all = ["compare", "grid", "on", "filter"])]
    command: bool,
    /// Time the npm package in Node.js, beside js-tokens and es-module-lexer, and print ratios
    #[arg(long, conflicts_with_all = ["compare", "grid", "command", "on", "filter"])]
    npm: bool,
    /// Time whole queries over Parquet, with numparse-datafusion and without it, and print ratios
    #[arg(long, conflicts_with_all = ["compare", "grid", "command", "npm", "on", "filter"])]
    datafusion: bool,
    /// What to run on, if not the best that this machine has. Another machine needs --compare
    #[arg(long, value_name = "UNIT")]
    on: Option<Unit>,
    /// For another machine, use Debian's compiler even if rustup has the target
    #[arg(long)]
    debian: bool,
    /// A folder that holds bench/canada.txt, mesh.txt and contrived.txt; skipped if it is not there
    #[arg(long, value_name = "DIR", default_value = "../shared/data")]
    data: PathBuf,
}

/// The packages that `benches/src/inputs/code.rs` reads, and the npm package's `test/inputs.js`.
const PACKAGES: [&str; 14] = [
    "jquery@1.12.4",
    "underscore@1.8.3",
    "typescript@5.6.3",
    "vue@3.5.13",
    "three@0.170.0",
    "lodash@4.17.21",
    "moment@2.30.1",
    "svelte@5.16.0",
    "zod@3.25.76",
    "rxjs@7.8.1",
    "mobx@6.13.5",
    "tldraw@3.6.1",
    "@blueprintjs/core@5.16.2",
    "react-native-paper@5.12.5",
];

/// Crates that the benchmarks depend on anyway, whose sources serve as real Rust.
const CRATES: [&str; 6] =
    ["clap_builder", "criterion", "itertools", "regex-automata", "serde_json", "syn"];

impl Bench {
    /// It can do without npm, and says so.
    pub fn needs(&self) -> Vec<Need> {
        if self.command {
            return vec![Need::new("awk and cut", |_| cfg!(unix))];
        }
        if self.npm {
            return npm::needs_to_install(self.debian);
        }
        self.on.and_then(Unit::machine).map_or_else(Vec::new, |machine| machine.needs(self.debian))
    }

    pub fn run(&self, sh: &Shell) -> Result<()> {
        if self.command {
            return command::run(sh);
        }
        if self.npm {
            return npm::measure(sh, self.debian);
        }
        if self.datafusion {
            return engines::measure(sh);
        }
        let is_here = self.on.and_then(Unit::machine).is_none();
        ensure!(is_here || self.compare, "only --compare runs on another machine");
        self.on.iter().try_for_each(|unit| unit.select(sh))?;
        let (data, mut is_complete) = (sh.current_dir().join(&self.data), true);
        if data.join("bench").is_dir() {
            sh.set_var("LEXKIT_DATA", data.canonicalize()?);
        } else {
            eprintln!(
                "note: {} has no bench/, so only generated numbers are used",
                self.data.display()
            );
            is_complete = false;
        }
        match fetch_packages(sh) {
            Ok(folder) => sh.set_var("LEXKIT_NPM", folder),
            Err(error) => {
                eprintln!("note: {error}, so our own samples stand in for real packages");
                is_complete = false;
            }
        }

        // The other machines have no C++ compiler.
        let headers = fast_float(sh).filter(|_| is_here);
        if is_here && headers.is_none() {
            eprintln!("note: C++ fast_float is left out; docs/performance.md says how to get it");
            is_complete &= self.grid;
        }
        sh.set_var(FAST_FLOAT, headers.unwrap_or_default());
        sh.set_var("LEXKIT_RUST", rust_sources(sh)?);

        let filter = self.filter.as_deref().unwrap_or_default();
        if !self.compare && !self.grid {
            // Criterion takes a regular expression.
            let pattern: String = filter
                .chars()
                .map(|c| if "+.".contains(c) { format!("\\{c}") } else { c.into() })
                .collect();
            return Ok(cmd!(
                sh,
                "cargo bench --manifest-path benches/Cargo.toml --bench criterion -- {pattern}"
            )
            .run()?);
        }
        if !is_complete {
            eprintln!(
                "note: with inputs missing, the table and the chart go to target/ and not to docs/"
            );
            tools::copy(sh, "docs/performance.md".as_ref(), "target/performance.md".as_ref())?;
        }
        let folder = filter.is_empty().then_some(if is_complete { "docs" } else { "target" });
        if self.grid {
            return Ok(cmd!(sh, "cargo run --release --manifest-path benches/Cargo.toml --bin grid -- {filter} {folder...}").run()?);
        }
        let costs = measure::measure(sh, self.on, filter, self.debian)?;
        table::print(&costs);
        if let Some((unit, folder)) = self.on.zip(folder) {
            let path = Path::new(folder).join("performance.md");
            let mut text = sh.read_file(&path)?;
            // Most people's processors have this unit.
            if unit == Unit::Avx2 {
                text = throughput::rewrite(&text, &costs)?;
            }
            let mut page = Page::parse(&text)?;
            page.set(unit, &costs);
            sh.write_file(path.with_extension("svg"), chart::render(&page))?;
            sh.write_file(path, page.to_string())?;
        }
        Ok(())
    }
}

/// Fetches [`PACKAGES`], and returns the folder that holds them.
pub fn fetch_packages(sh: &Shell) -> Result<PathBuf> {
    PACKAGES.iter().try_for_each(|package| registry::fetch(sh, package).map(drop))?;
    Ok(sh.current_dir().join(registry::CACHE))
}

/// A page, cut after `<!-- name -->` and before `<!-- /name -->`.
fn around_section<'a>(page: &'a str, name: &str) -> Result<[&'a str; 3]> {
    let (opening, closing) = (format!("<!-- {name} -->\n"), format!("<!-- /{name} -->"));
    let start = page.find(&opening).with_context(|| format!("the page has no {opening}"))?;
    let (before, rest) = page.split_at(start + opening.len());
    let end = rest.find(&closing).with_context(|| format!("the page has no {closing}"))?;
    Ok([before, &rest[..end], &rest[end..]])
}

/// Names the folder that holds C++'s `fast_float/`.
const FAST_FLOAT: &str = "LEXKIT_FAST_FLOAT";

/// That folder, or else the one of the active conda environment, if the header is there.
fn fast_float(sh: &Shell) -> Option<PathBuf> {
    let conda = sh.var_os("CONDA_PREFIX").map(|prefix| Path::new(&prefix).join("include"));
    let folder = sh.var_os(FAST_FLOAT).map(PathBuf::from).or(conda)?.canonicalize().ok()?;
    folder.join("fast_float/fast_float.h").exists().then_some(folder)
}

/// The `src` folders of [`CRATES`], one a line.
fn rust_sources(sh: &Shell) -> Result<String> {
    let metadata =
        cmd!(sh, "cargo metadata --format-version 1 --manifest-path benches/Cargo.toml").read()?;
    let metadata: serde_json::Value = serde_json::from_str(&metadata)?;
    let packages = metadata["packages"].as_array().into_iter().flatten();
    let wanted = packages.filter(|package| CRATES.iter().any(|name| package["name"] == *name));
    let folders = wanted.filter_map(|package| {
        Some(package["manifest_path"].as_str()?.replace("Cargo.toml", "src\n"))
    });
    Ok(folders.collect())
}

//! `cargo xtask perf`: instruction counts, which a noisy machine does not move.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use xshell::{Shell, cmd};

use crate::tools;

#[derive(clap::Args)]
pub struct Perf {
    /// Rewrite the baseline with the current counts and compiler
    #[arg(long)]
    pub accept: bool,
}

const BASELINE: &str = "benches/baseline.json";
const REPORT: &str = "target/perf.json";
const TOLERANCE_PERCENT: f64 = 3.0;

#[derive(Serialize, Deserialize)]
struct Baseline {
    /// Counts are comparable only with the same compiler, for the same target.
    rustc: String,
    target: String,
    instructions: BTreeMap<String, u64>,
}

/// One point on a dashboard, in the form that github-action-benchmark calls `customSmallerIsBetter`.
#[derive(Serialize)]
struct Point {
    name: String,
    unit: &'static str,
    value: f64,
}

impl Perf {
    pub fn run(&self, sh: &Shell) -> Result<()> {
        tools::require(sh, "valgrind", &["valgrind"])?;
        let target = tools::rustc_fact(sh, "host")?;
        if self.accept {
            let baseline = Baseline {
                rustc: tools::rustc_fact(sh, "release")?,
                target,
                instructions: count(sh)?,
            };
            sh.write_file(BASELINE, serde_json::to_string_pretty(&baseline)? + "\n")?;
            eprintln!("wrote {BASELINE}");
            return Ok(());
        }
        let baseline: Baseline = serde_json::from_str(&sh.read_file(BASELINE)?)?;
        ensure!(
            baseline.target == target,
            "the baseline is for {}; make one for {target} with --accept",
            baseline.target
        );
        let counts = tools::with_release(sh, &baseline.rustc, || count(sh))?;
        compare(&baseline.instructions, &counts)
    }
}

/// Counts each workload, and writes the report.
fn count(sh: &Shell) -> Result<BTreeMap<String, u64>> {
    cmd!(sh, "cargo build --locked --release --manifest-path benches/Cargo.toml --target-dir benches/target --no-default-features --bin workload").run()?;
    sh.remove_path("target/callgrind")?;
    let out = sh.create_dir("target/callgrind")?.join("out");
    let function = "benches::Entrant::run";
    let listing = cmd!(sh, "valgrind --quiet --tool=callgrind --toggle-collect={function} --dump-after={function} --callgrind-out-file={out} benches/target/release/workload")
        .env("LEXKIT_LINES", "10000")
        .env_remove("LEXKIT_DATA")
        .env_remove("LEXKIT_NPM")
        .read()?;

    let (mut counts, mut points) = (BTreeMap::new(), Vec::new());
    for (dump, line) in (1..).zip(listing.lines()) {
        let (name, items) = line.split_once('\t').context("a workload has a name and a size")?;
        let profile = sh.read_file(out.with_extension(dump.to_string()))?;
        let total = profile.lines().find_map(|line| line.strip_prefix("totals: "));
        let total: u64 = total.context("callgrind gave no total")?.trim().parse()?;
        ensure!(total > 0, "callgrind counted nothing in {name}");
        counts.insert(name.to_owned(), total);
        let value = total as f64 / items.parse::<f64>()?;
        points.push(Point { name: name.to_owned(), unit: "instructions per item", value });
    }
    sh.write_file(REPORT, serde_json::to_string_pretty(&points)? + "\n")?;
    eprintln!("wrote {REPORT}");
    Ok(counts)
}

fn compare(baseline: &BTreeMap<String, u64>, counts: &BTreeMap<String, u64>) -> Result<()> {
    ensure!(
        baseline.keys().eq(counts.keys()),
        "the workloads are not those of {BASELINE}; rewrite it with --accept"
    );
    let mut slower = Vec::new();
    for ((name, &before), &now) in baseline.iter().zip(counts.values()) {
        let change = 100.0 * (now as f64 / before as f64 - 1.0);
        println!("{name:<40}{now:>12}{change:>+8.2}%");
        if change > TOLERANCE_PERCENT {
            slower.push(format!("{name} ({change:+.1}%)"));
        }
    }
    ensure!(
        slower.is_empty(),
        "more than {TOLERANCE_PERCENT}% above the baseline: {}",
        slower.join(", ")
    );
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_rise_past_the_tolerance_fails_and_it_is_named() {
        let counts = |a, b| BTreeMap::from([("a".to_owned(), a), ("b".to_owned(), b)]);
        assert!(compare(&counts(1000, 1000), &counts(1029, 500)).is_ok());
        let error = compare(&counts(1000, 1000), &counts(1000, 1031)).unwrap_err();
        assert_eq!(error.to_string(), "more than 3% above the baseline: b (+3.1%)");
        assert!(compare(&counts(1, 1), &BTreeMap::new()).is_err());
    }
}

//! `cargo xtask perf`: instruction counts, which a noisy machine does not move.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use xshell::{Shell, cmd};

use crate::tools;

#[derive(clap::Args)]
pub struct Perf {
    /// Rewrite the baseline with the current counts and compiler
    #[arg(long)]
    pub accept: bool,
    /// Only report what moved since the baseline of this commit, and never fail for it
    #[arg(long, value_name = "COMMIT", conflicts_with = "accept")]
    pub since: Option<String>,
}

const BASELINE: &str = "benches/baseline.json";
const REPORT: &str = "target/perf.json";
const TABLE: &str = "target/perf.md";
const TOLERANCE_PERCENT: f64 = 3.0;
/// A smaller change is left out of the table.
const NOTABLE_PERCENT: f64 = 1.0;

/// The instructions that each workload takes, by its name.
type Counts = BTreeMap<String, u64>;

#[derive(Serialize, Deserialize)]
struct Baseline {
    /// Counts are comparable only with the same compiler, for the same target.
    rustc: String,
    target: String,
    instructions: Counts,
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
        let before = match &self.since {
            Some(commit) => {
                serde_json::from_str(&cmd!(sh, "git show {commit}:{BASELINE}").read()?)?
            }
            None => baseline,
        };
        let table = table(&before.instructions, &counts);
        print!("{table}");
        sh.write_file(TABLE, table)?;
        if self.since.is_some() { Ok(()) } else { gate(&before.instructions, &counts) }
    }
}

/// Counts each workload, and writes the report.
fn count(sh: &Shell) -> Result<Counts> {
    cmd!(sh, "cargo build --locked --release --manifest-path benches/Cargo.toml --target-dir benches/target --no-default-features --bin workload").run()?;
    sh.remove_path("target/callgrind")?;
    let out = sh.create_dir("target/callgrind")?.join("out");
    let function = "lexkit_workload";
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

/// A workload whose count has changed, or that is only on one side.
struct Move<'a> {
    name: &'a str,
    before: Option<u64>,
    now: Option<u64>,
}

impl Move<'_> {
    fn percent(&self) -> Option<f64> {
        Some(100.0 * (self.now? as f64 / self.before? as f64 - 1.0))
    }

    fn change(&self) -> String {
        match (self.percent(), self.now) {
            (Some(percent), _) => format!("{percent:+.1}%"),
            (None, Some(_)) => "new".to_owned(),
            (None, None) => "gone".to_owned(),
        }
    }
}

/// What has moved by more than `percent`, either way. The worst comes first.
fn moves<'a>(before: &'a Counts, now: &'a Counts, percent: f64) -> Vec<Move<'a>> {
    let names: BTreeSet<_> = before.keys().chain(now.keys()).collect();
    let mut moves: Vec<_> = names
        .into_iter()
        .map(|name| Move { name, before: before.get(name).copied(), now: now.get(name).copied() })
        .filter(|moved| moved.percent().is_none_or(|change| change.abs() > percent))
        .collect();
    moves.sort_by(|a, b| b.percent().unwrap_or(0.0).total_cmp(&a.percent().unwrap_or(0.0)));
    moves
}

/// What has moved, as Markdown.
fn table(before: &Counts, now: &Counts) -> String {
    let moves = moves(before, now, NOTABLE_PERCENT);
    let mut table = format!(
        "Instruction counts: of {} workloads, {} moved by more than {NOTABLE_PERCENT}%.\n",
        now.len(),
        moves.len()
    );
    if !moves.is_empty() {
        table += "\n| Workload | Before | Now | Change |\n|---|--:|--:|--:|\n";
    }
    for moved in moves {
        let [before, now] = [moved.before, moved.now]
            .map(|count| count.map_or(String::new(), |count| count.to_string()));
        table += &format!("| {} | {before} | {now} | {} |\n", moved.name, moved.change());
    }
    table
}

/// A gain fails too. Otherwise a later change could lose it again, and still pass.
fn gate(baseline: &Counts, counts: &Counts) -> Result<()> {
    let moves = moves(baseline, counts, TOLERANCE_PERCENT);
    let list: Vec<_> =
        moves.iter().map(|moved| format!("{} ({})", moved.name, moved.change())).collect();
    ensure!(
        list.is_empty(),
        "more than {TOLERANCE_PERCENT}% from the baseline: {}\nif that is meant, run `cargo xtask perf --accept`",
        list.join(", ")
    );
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn counts<const N: usize>(pairs: [(&str, u64); N]) -> Counts {
        pairs.map(|(name, count)| (name.to_owned(), count)).into()
    }

    #[test]
    fn a_loss_or_a_gain_past_the_tolerance_fails_and_is_named() {
        let baseline = counts([("a", 1000), ("b", 1000)]);
        assert!(gate(&baseline, &counts([("a", 1029), ("b", 971)])).is_ok());
        for (now, named) in [
            (counts([("a", 1000), ("b", 1031)]), "b (+3.1%)"),
            (counts([("a", 969), ("b", 1000)]), "a (-3.1%)"),
            (counts([("a", 1000), ("c", 1000)]), "b (gone), c (new)"),
        ] {
            let message = gate(&baseline, &now).unwrap_err().to_string();
            assert!(
                message.starts_with(&format!("more than 3% from the baseline: {named}\n")),
                "{message}"
            );
        }
    }

    #[test]
    fn the_table_has_only_what_moved() {
        let before = counts([("faster", 200), ("same", 1000), ("slower", 100)]);
        let now = counts([("added", 7), ("faster", 100), ("same", 1005), ("slower", 102)]);
        let expected = "Instruction counts: of 4 workloads, 3 moved by more than 1%.

| Workload | Before | Now | Change |
|---|--:|--:|--:|
| slower | 100 | 102 | +2.0% |
| added |  | 7 | new |
| faster | 200 | 100 | -50.0% |
";
        assert_eq!(table(&before, &now), expected);
    }

    #[test]
    fn the_baseline_is_for_the_compiler_that_gates() {
        let baseline: Baseline =
            serde_json::from_str(include_str!("../../benches/baseline.json")).unwrap();
        assert_eq!(baseline.rustc, include_str!("../../.ci/rust-version").trim());
    }
}

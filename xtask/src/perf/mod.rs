//! `cargo xtask perf`: a gate on instruction counts, which a noisy machine does not move.

mod callgrind;
mod counts;

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};
use xshell::{Shell, cmd};

use self::counts::Counts;
use crate::needs::Need;
use crate::tools;

#[derive(clap::Args)]
pub struct Perf {
    /// Rewrite this target's baseline with the current counts and compiler
    #[arg(long)]
    pub accept: bool,
    /// Only report what moved since the baseline of this commit, and never fail for it
    #[arg(long, value_name = "COMMIT", conflicts_with = "accept")]
    pub since: Option<String>,
}

const TABLE: &str = "target/perf.md";

#[derive(Serialize, Deserialize)]
struct Baseline {
    /// Counts are comparable only with the same compiler, for the same target.
    rustc: String,
    target: String,
    instructions: Counts,
}

impl Baseline {
    /// Each target has a file of its own.
    fn path(target: &str) -> String {
        match target {
            "x86_64-unknown-linux-gnu" => "benches/baseline.json".to_owned(),
            _ => format!("benches/baseline-{target}.json"),
        }
    }

    fn read(sh: &Shell) -> Result<Self> {
        let path = Self::path(&tools::rustc_fact(sh, "host")?);
        Ok(serde_json::from_str(&sh.read_file(path)?)?)
    }

    fn write(&self, sh: &Shell) -> Result<String> {
        let path = Self::path(&self.target);
        sh.write_file(&path, serde_json::to_string_pretty(self)? + "\n")?;
        Ok(path)
    }
}

impl Perf {
    pub fn needs(&self, sh: &Shell) -> Vec<Need> {
        let mut needs = vec![Need::linux(), Need::program("valgrind", &["valgrind"])];
        if !self.accept {
            let lack =
                "a baseline for this target; make one on main, with `cargo xtask perf --accept`";
            needs.push(match Baseline::read(sh) {
                Ok(baseline) => Need::rust(&baseline.rustc),
                Err(_) => Need::new(lack, |_| false),
            });
        }
        needs.extend(self.since.as_ref().map(|_| Need::git()));
        needs
    }

    pub fn run(&self, sh: &Shell) -> Result<()> {
        if self.accept {
            let baseline = Baseline {
                rustc: tools::rustc_fact(sh, "release")?,
                target: tools::rustc_fact(sh, "host")?,
                instructions: callgrind::count(sh)?,
            };
            eprintln!("wrote {}", baseline.write(sh)?);
            return Ok(());
        }
        let mut baseline = Baseline::read(sh)?;
        if let Some(commit) = &self.since {
            let path = Baseline::path(&baseline.target);
            let text = cmd!(sh, "git show {commit}:{path}").read();
            let text = text.with_context(|| format!("{commit} has no {path}"))?;
            baseline.instructions = serde_json::from_str::<Baseline>(&text)?.instructions;
        }
        let now = tools::with_release(sh, &baseline.rustc, || callgrind::count(sh))?;
        let table = counts::table(&baseline.instructions, &now);
        print!("{table}");
        sh.write_file(TABLE, table)?;
        if self.since.is_none() {
            counts::gate(&baseline.instructions, &now)?;
            if counts::keep_gains(&mut baseline.instructions, &now) {
                eprintln!("note: {} now holds the gains; commit it", baseline.write(sh)?);
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_baseline_is_for_the_compiler_that_gates() {
        let baseline: Baseline =
            serde_json::from_str(include_str!("../../../benches/baseline.json")).unwrap();
        assert_eq!(baseline.rustc, include_str!("../../../.ci/rust-version").trim());
        assert_eq!(Baseline::path(&baseline.target), "benches/baseline.json");
        assert_ne!(Baseline::path("aarch64-unknown-linux-gnu"), "benches/baseline.json");
    }
}

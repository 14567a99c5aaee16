//! Runs the `compare` program on each kind of processor, and reads what it found.

use std::collections::HashMap;
use std::io::{BufRead, BufReader};
use std::mem::take;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};
use xshell::{Shell, cmd};

use crate::machine::{Machine, SIMD128, Toolchain};

/// What the benchmarks run on. Each has a column in the table of ratios.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Unit {
    /// This machine, which must have AVX-512
    Avx512,
    /// This machine, which must have AVX2, with AVX-512 left out
    Avx2,
    /// This machine, with no vector unit for columns and whole texts
    Portable,
    /// WebAssembly with simd128, in Node.js
    Wasm,
    /// 64-bit ARM under QEMU, in instructions and not in time
    Arm,
}

impl Unit {
    pub fn heading(self) -> &'static str {
        match self {
            Self::Avx512 => "AVX-512",
            Self::Avx2 => "AVX2",
            Self::Portable => "No vector unit",
            Self::Wasm => "WebAssembly",
            Self::Arm => "ARM, in instructions",
        }
    }

    /// What it runs on, if not on this machine.
    pub fn machine(self) -> Option<Machine> {
        match self {
            Self::Avx512 | Self::Avx2 | Self::Portable => None,
            Self::Wasm => Some(Machine::Wasm),
            Self::Arm => Some(Machine::Aarch64),
        }
    }

    /// Limits the builds that `sh` makes from now on to this unit.
    pub fn select(self, sh: &Shell) -> Result<()> {
        #[cfg(target_arch = "x86_64")]
        let (has_avx512, has_avx2) =
            (is_x86_feature_detected!("avx512vbmi2"), is_x86_feature_detected!("avx2"));
        #[cfg(not(target_arch = "x86_64"))]
        let (has_avx512, has_avx2) = (false, false);
        match self {
            Self::Avx512 if has_avx512 => sh.set_var("LEXKIT_VECTOR_UNIT", ""),
            Self::Avx2 if has_avx2 => sh.set_var("LEXKIT_VECTOR_UNIT", "avx2"),
            Self::Avx512 | Self::Avx2 => bail!("this machine has no {}", self.heading()),
            Self::Portable => sh.set_var("LEXKIT_VECTOR_UNIT", "portable"),
            Self::Wasm | Self::Arm => {}
        }
        Ok(())
    }
}

/// What one library spent on one contest.
pub struct Cost {
    pub work: String,
    pub input: String,
    pub entrant: String,
    pub bytes_per_item: f64,
    /// Nanoseconds or instructions.
    pub per_item: f64,
}

/// QEMU's log is slow, so by default it gets only these.
const COUNTED: &str = "parse f64/|parse i64/|strtod/|column f64/|column i64/|cast Utf8 to Float64/|\
    tokenize js/jquery|fill js/jquery|js next_token/jquery";

const PROGRAM: [&str; 5] =
    ["--release", "--manifest-path", "benches/Cargo.toml", "--bin", "compare"];

/// The costs of the contests that match `filter`. In each, ours comes first.
pub fn measure(sh: &Shell, unit: Option<Unit>, filter: &str, debian: bool) -> Result<Vec<Cost>> {
    let cargo = match unit {
        Some(Unit::Arm) => {
            let filter = if filter.is_empty() { COUNTED } else { filter };
            return count(sh, &Machine::Aarch64.toolchain(sh, debian)?, filter);
        }
        Some(Unit::Wasm) => {
            let mut toolchain = Machine::Wasm.toolchain(sh, debian)?;
            // All code is compiled at its best at once, so no timing depends on when it grew hot.
            toolchain.runner.insert(1, "--no-liftoff".to_owned());
            toolchain.cargo(sh, "run", "benches/target/wasm", &[SIMD128])
        }
        _ => cmd!(sh, "cargo run"),
    };
    parse(&cargo.args(PROGRAM).args(["--", "time", filter]).read()?)
}

fn count(sh: &Shell, toolchain: &Toolchain, filter: &str) -> Result<Vec<Cost>> {
    const FOLDER: &str = "benches/target/arm";
    toolchain.cargo(sh, "build", FOLDER, &[]).args(PROGRAM).run()?;
    let ([qemu, options @ ..], target) = (&toolchain.runner[..], toolchain.target) else {
        bail!("nothing runs the program");
    };
    let traced = cmd!(
        sh,
        "{qemu} {options...} -d in_asm,exec,nochain {FOLDER}/{target}/release/compare once {filter}"
    );
    let mut child = Command::from(traced)
        .env("LEXKIT_LINES", "1000")
        .env_remove("LEXKIT_RUST")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()?;
    let log = BufReader::with_capacity(1 << 16, child.stderr.take().context("it is piped")?);
    let counts = instructions_of_each_job(log)?;
    let output = child.wait_with_output()?;
    ensure!(output.status.success(), "the benchmark failed under QEMU");

    let mut costs = parse(&String::from_utf8(output.stdout)?)?;
    ensure!(costs.len() == counts.len(), "QEMU's log has {} jobs of {}", counts.len(), costs.len());
    for (cost, count) in costs.iter_mut().zip(counts) {
        cost.per_item = count as f64 / cost.per_item;
    }
    Ok(costs)
}

/// QEMU lists the instructions of a block when it first meets it. Each time that it runs the block,
/// it logs the block's address and its function.
///
/// One function calls every job. So the stretches between its own blocks are outside a job and
/// inside one, by turns.
fn instructions_of_each_job(log: impl BufRead) -> Result<Vec<u64>> {
    let (mut stretches, mut count) = (Vec::new(), 0);
    let (mut sizes, mut listed) = (HashMap::new(), 0);
    for line in log.lines() {
        let line = line?;
        let Some((address, function)) =
            line.strip_prefix("Trace 0: ").and_then(|rest| rest.split_once(' '))
        else {
            listed += u64::from(line.starts_with("0x"));
            continue;
        };
        if listed > 0 {
            sizes.insert(address.to_owned(), take(&mut listed));
        }
        if !function.ends_with(" lexkit_workload") {
            count += sizes.get(address).context("this QEMU does not list instructions")?;
        } else if count > 0 {
            stretches.push(take(&mut count));
        }
    }
    Ok(stretches.into_iter().skip(1).step_by(2).collect())
}

fn parse(printed: &str) -> Result<Vec<Cost>> {
    ensure!(!printed.is_empty(), "no benchmark's name contains the filter");
    let cost = |line: &str| {
        let [work, input, entrant, bytes, number] = line.split('\t').collect::<Vec<_>>()[..] else {
            bail!("the benchmark printed {line:?}");
        };
        let [work, input, entrant] = [work, input, entrant].map(str::to_owned);
        Ok(Cost { work, input, entrant, bytes_per_item: bytes.parse()?, per_item: number.parse()? })
    };
    printed.lines().map(cost).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_the_jobs_are_counted() {
        // Each block is a function's name, and how many instructions are listed before it runs.
        let call = |job| [("lexkit_workload", 0), job, ("lexkit_workload", 0), ("main", 0)];
        let blocks = [call(("ours", 2)), call(("theirs", 3)), call(("ours", 0))].concat();
        let block = |&(name, listed): &(&str, usize)| {
            format!("{}Trace 0: @{name} [0/1] {name}\n", "0x10: nop\n".repeat(listed))
        };
        let log: String = [("main", 7)].iter().chain(&blocks).map(block).collect();
        assert_eq!(super::instructions_of_each_job(log.as_bytes()).unwrap(), [2, 3, 2]);
    }
}

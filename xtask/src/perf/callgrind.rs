//! Counts the instructions of each workload that lie in our own program.
//!
//! Those in the C library are left out. What `memcpy` or `malloc` takes depends on its release, on
//! the processor and on `GLIBC_TUNABLES`, so it would give each machine a verdict of its own.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::Serialize;
use xshell::{Shell, cmd};

use super::counts::Counts;
use crate::tools::Programs;
use crate::wrapper::Purpose;

const REPORT: &str = "target/perf.json";

/// The function that runs each workload.
const FUNCTION: &str = "lexkit_workload";

/// One point on a dashboard, in the form that github-action-benchmark calls `customSmallerIsBetter`.
#[derive(Serialize)]
struct Point<'a> {
    name: &'a str,
    unit: &'static str,
    value: f64,
}

/// Counts each workload, and writes the report.
pub fn count(sh: &Shell) -> Result<Counts> {
    let build = cmd!(sh, "cargo build --locked --release --manifest-path benches/Cargo.toml --target-dir benches/target/counted --no-default-features --bin workload")
        // This overrides the flags of the environment and of cargo's settings, such as `target-cpu`.
        .env("CARGO_ENCODED_RUSTFLAGS", "")
        .env_remove("LEXKIT_VECTOR_UNIT");
    let program =
        Programs::built_by(Purpose::Counting.wrap(build)?)?.path("workload")?.canonicalize()?;
    sh.remove_path("target/callgrind")?;
    let out = sh.create_dir("target/callgrind")?.join("out");
    let listing = cmd!(sh, "valgrind --quiet --tool=callgrind --compress-strings=no --compress-pos=no --toggle-collect={FUNCTION} --dump-after={FUNCTION} --callgrind-out-file={out} {program}")
        .env("LEXKIT_LINES", "10000")
        .env_remove("LEXKIT_DATA")
        .env_remove("LEXKIT_NPM")
        .env_remove("LEXKIT_RUST")
        .read()?;

    let (mut counts, mut points) = (Counts::new(), Vec::new());
    for (dump, line) in (1..).zip(listing.lines()) {
        let (name, items) = line.split_once('\t').context("a workload has a name and a size")?;
        let total = instructions_in(&program, &sh.read_file(out.with_extension(dump.to_string()))?);
        ensure!(total > 0, "callgrind counted nothing in {name}");
        counts.insert(name.to_owned(), total);
        let value = total as f64 / items.parse::<f64>()?;
        points.push(Point { name, unit: "instructions per item", value });
    }
    sh.write_file(REPORT, serde_json::to_string_pretty(&points)? + "\n")?;
    eprintln!("wrote {REPORT}");
    Ok(counts)
}

/// Adds up the costs that a `profile` lists under `program`.
///
/// `ob=` names the program or library that the next lines are about. A cost is a line of two numbers:
/// a place, and the instructions there. The one after `calls=` repeats those of the function called.
fn instructions_in(program: &Path, profile: &str) -> u64 {
    let (mut lines, mut is_ours, mut total) = (profile.lines(), false, 0);
    while let Some(line) = lines.next() {
        if let Some(object) = line.strip_prefix("ob=") {
            is_ours = Path::new(object) == program;
        } else if line.starts_with("calls=") {
            lines.next();
        } else if is_ours && line.starts_with(|first: char| first.is_ascii_digit()) {
            total += line.split(' ').nth(1).and_then(|cost| cost.parse().ok()).unwrap_or(0);
        }
    }
    total
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_c_library_is_left_out() {
        let profile = "summary: 1023\n\
            ob=/bin/workload\nfn=parse\n7 20\ncob=/lib/libc.so.6\ncfn=memcpy\ncalls=1 0\n8 1000\n9 3\n\
            ob=/lib/libc.so.6\nfn=memcpy\n0 1000\n\
            totals: 1023\n";
        assert_eq!(super::instructions_in("/bin/workload".as_ref(), profile), 23);
    }
}

//! `cargo xtask fuzz`: builds the targets with coverage counters, and runs libFuzzer on each.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use xshell::{Shell, cmd};

use crate::needs::Need;
use crate::tools;
use crate::wrapper::Purpose;

#[derive(clap::Args)]
pub struct Fuzz {
    /// The target to run; without one, each runs in turn
    pub target: Option<String>,
    /// How long to run each target
    #[arg(long, default_value_t = 60)]
    pub seconds: u32,
    /// Only list the targets
    #[arg(long)]
    pub list: bool,
    /// Use the stable toolchain and no sanitizer, even if there is a nightly one
    #[arg(long)]
    pub stable: bool,
    /// Run the target on this one input
    #[arg(long, value_name = "FILE", requires = "target")]
    pub replay: Option<PathBuf>,
}

impl Fuzz {
    /// libFuzzer is built from C++. Microsoft's compiler is there wherever its linker is, but its
    /// programs get the symbols that bound the coverage counters only from a sanitizer's runtime.
    pub fn needs(&self) -> Vec<Need> {
        match (self.list, cfg!(target_env = "msvc")) {
            (true, _) => Vec::new(),
            (false, false) => vec![Need::program("c++", &["g++"])],
            (false, true) if self.stable => vec![Need::new("a run without --stable", |_| false)],
            (false, true) => vec![Need::rust("nightly")],
        }
    }

    pub fn run(&self, sh: &Shell) -> Result<()> {
        let all = targets(sh)?;
        let chosen: Vec<_> = all
            .iter()
            .filter(|(name, _)| self.target.as_ref().is_none_or(|wanted| wanted == name))
            .collect();
        for (name, purpose) in if chosen.is_empty() { all.iter().collect() } else { chosen.clone() }
        {
            eprintln!("{name:<12}{purpose}");
        }
        ensure!(!chosen.is_empty(), "there is no such target; these are the ones there are");
        if self.list {
            return Ok(());
        }

        let binaries = self.build(sh)?;
        for (name, _) in chosen {
            let binary = binaries.join(name);
            match &self.replay {
                Some(input) => cmd!(sh, "{binary}").arg(std::path::absolute(input)?).run()?,
                None => self.explore(sh, name, &binary)?,
            }
        }
        Ok(())
    }

    /// Returns the folder of the binaries.
    fn build(&self, sh: &Shell) -> Result<PathBuf> {
        let mut flags = vec!["--cfg", "fuzzing"];
        let (cargo, folder) = if !self.stable && tools::has_release(sh, "nightly") {
            eprintln!("using the nightly toolchain, with AddressSanitizer");
            flags.push("-Zsanitizer=address");
            (cmd!(sh, "rustup run nightly cargo"), "fuzz/target/address")
        } else {
            eprintln!("using the stable toolchain, without a sanitizer");
            (cmd!(sh, "cargo"), "fuzz/target/plain")
        };
        if cfg!(target_env = "msvc") {
            // `main` is in libFuzzer's library, where this linker would not look for it.
            flags.push("-Clink-arg=/include:main");
        }
        // With a target named, build scripts and macros are spared the flags.
        let host = tools::rustc_fact(sh, "host")?;
        let only = self.target.as_ref().map(|name| format!("--bin={name}"));
        Purpose::Fuzzing
            .wrap(cargo)?
            .args(["build", "--release", "--manifest-path", "fuzz/Cargo.toml"])
            .args(["--target", &host, "--target-dir", folder])
            .args(only)
            .env("RUSTFLAGS", flags.join(" "))
            .run()?;
        Ok(sh.current_dir().join(folder).join(host).join("release"))
    }

    fn explore(&self, sh: &Shell, name: &str, binary: &Path) -> Result<()> {
        let corpus = sh.create_dir(format!("fuzz/corpus/{name}"))?;
        let failure = sh.create_dir(format!("fuzz/artifacts/{name}"))?.join("failure");
        sh.remove_path(&failure)?;
        let (seconds, dictionary) = (self.seconds.max(1).to_string(), dictionary(name));
        let mut command = Command::from(cmd!(
            sh,
            "{binary} {corpus} -max_total_time={seconds} -timeout=20 -len_control=20 -dict=fuzz/dictionaries/{dictionary}.dict -exact_artifact_path={failure}"
        ));
        let mut child = command.stderr(Stdio::piped()).spawn()?;

        // Pass on a status line now and then, and keep the rest in case it tells of a failure.
        let (mut report, mut shown) = (Vec::new(), Instant::now());
        for line in BufReader::new(child.stderr.take().context("it was piped")?).split(b'\n') {
            let line = String::from_utf8_lossy(&line?).into_owned();
            if !(line.starts_with('#') && line.contains("cov:")) {
                report.push(line);
                continue;
            }
            report.clear();
            if line.contains("DONE") || shown.elapsed() > Duration::from_secs(5) {
                eprintln!("{name}: {}", line.split(" L: ").next().unwrap_or(&line));
                shown = Instant::now();
            }
        }
        if child.wait()?.success() {
            return Ok(());
        }
        eprintln!("{}", report.join("\n"));
        let input = minimise(sh, binary, &failure)?;
        let stable = if self.stable { " --stable" } else { "" };
        bail!(
            "{name} failed; replay it with\n    cargo xtask fuzz {name}{stable} --replay {}",
            input.display()
        )
    }
}

/// Returns the smallest failing input found, under a name that a later failure will not take.
fn minimise(sh: &Shell, binary: &Path, failure: &Path) -> Result<PathBuf> {
    let stamp = std::time::UNIX_EPOCH.elapsed()?.as_secs();
    let smallest = failure.with_file_name(format!("minimal-{stamp}"));
    sh.copy_file(failure, &smallest).context("the target left no failing input")?;
    eprintln!("minimising {} bytes", sh.read_binary_file(failure)?.len());
    // Its exit status says only whether the last attempt failed.
    tools::succeeds(cmd!(
        sh,
        "{binary} {failure} -minimize_crash=1 -max_total_time=10 -exact_artifact_path={smallest}"
    ));
    eprintln!("minimised to {} bytes", sh.read_binary_file(&smallest)?.len());
    Ok(smallest)
}

/// Each target's name, and the first line of its documentation.
fn targets(sh: &Shell) -> Result<Vec<(String, String)>> {
    let describe = |path: PathBuf| {
        let name = path.file_stem().context("a target has a name")?.to_string_lossy().into_owned();
        Ok((name, sh.read_file(path)?.lines().next().unwrap_or_default().replace("//! ", "")))
    };
    sh.read_dir("fuzz/fuzz_targets")?.into_iter().map(describe).collect()
}

/// Without a sanitizer, libFuzzer cannot learn words from string comparisons.
fn dictionary(target: &str) -> &'static str {
    match target {
        "ecmascript" | "goal" | "tiling" => "ecmascript",
        "rust" => "rust",
        _ => "numbers",
    }
}

//! Finds the programs that chores need, and installs them where that is possible.

use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};

use anyhow::{Context, Result, ensure};
use xshell::{Cmd, Shell, cmd};

/// Whether `command` runs and succeeds. It prints nothing.
pub fn succeeds(command: Cmd<'_>) -> bool {
    command.quiet().ignore_stdout().ignore_stderr().run().is_ok()
}

/// Makes sure that `program` is there, by installing Debian `packages` if it is not.
pub fn require(sh: &Shell, program: &str, packages: &[&str]) -> Result<()> {
    if succeeds(cmd!(sh, "{program} --version")) {
        return Ok(());
    }
    install(sh, packages).with_context(|| format!("{program} is needed; please install it"))
}

/// Hold this while using apt or dpkg. They fail if another chore is using them.
pub fn lock_packages() -> MutexGuard<'static, ()> {
    static PACKAGES: Mutex<()> = Mutex::new(());
    PACKAGES.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The arguments of `apt-get` before the packages to install.
pub const INSTALL: [&str; 3] = ["install", "-qqy", "--no-install-recommends"];

fn install(sh: &Shell, packages: &[&str]) -> Result<()> {
    let _turn = lock_packages();
    as_root(sh, "apt-get")?.args(["update", "-qq"]).run()?;
    Ok(as_root(sh, "apt-get")?.args(INSTALL).args(packages).run()?)
}

/// A command for one of Debian's package tools, through `sudo` if that asks for no password.
pub fn as_root<'a>(sh: &'a Shell, program: &str) -> Result<Cmd<'a>> {
    ensure!(succeeds(cmd!(sh, "apt-get --version")), "there is no apt-get to install with");
    let sudo: &[&str] = if cmd!(sh, "id -u").read()? == "0" { &[] } else { &["sudo", "-n"] };
    Ok(cmd!(sh, "env {sudo...} env DEBIAN_FRONTEND=noninteractive {program}"))
}

/// Where tools are kept: outside the checkout, so that every clone shares them, and apart from the
/// user's own programs.
pub fn cache() -> Result<PathBuf> {
    Ok(std::env::home_dir().context("there is no home folder to install in")?.join(".cache/lexkit"))
}

/// Returns the path of one version of a program from crates.io, which is built if it is not there.
pub fn cargo_tool(sh: &Shell, name: &str, version: &str) -> Result<PathBuf> {
    let root = cache()?.join(format!("{name}-{version}"));
    let program = root.join("bin").join(name);
    if !program.exists() {
        // Without optimisation, it builds in a fraction of the time and runs fast enough.
        let plain = r#"profile.dev.package."*".opt-level=0"#;
        cmd!(
            sh,
            "cargo install --quiet --locked --debug --config {plain} --root {root} {name}@{version}"
        )
        .env("CARGO_PROFILE_DEV_DEBUG", "0")
        .run()?;
    }
    Ok(program)
}

/// The value of `key` in what `rustc -vV` prints, such as `host` or `release`.
pub fn rustc_fact(sh: &Shell, key: &str) -> Result<String> {
    let facts = cmd!(sh, "rustc -vV").read()?;
    let value = facts.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(": "));
    Ok(value.with_context(|| format!("rustc does not state its {key}"))?.to_owned())
}

/// Runs `body` with this release of Rust, which rustup installs if it is not the one in use.
pub fn with_release<T>(sh: &Shell, release: &str, body: impl FnOnce() -> Result<T>) -> Result<T> {
    if rustc_fact(sh, "release")? == release {
        return body();
    }
    if !succeeds(cmd!(sh, "rustup run {release} rustc --version")) {
        cmd!(sh, "rustup toolchain install {release} --profile minimal").run()?;
    }
    let _toolchain = sh.push_env("RUSTUP_TOOLCHAIN", release);
    body()
}

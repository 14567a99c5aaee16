//! Running cargo, rustc and rustup, and finding what they made.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::{Cmd, Shell, cmd};

/// Whether `command` runs and succeeds. It prints nothing.
pub fn succeeds(command: Cmd<'_>) -> bool {
    command.quiet().ignore_stdout().ignore_stderr().run().is_ok()
}

/// Where tools are kept: outside the checkout, so that every clone shares them, and apart from the
/// user's own programs.
pub fn cache() -> PathBuf {
    std::env::home_dir().unwrap_or_else(std::env::temp_dir).join(".cache/lexkit")
}

/// The programs and examples that a cargo command has built, wherever its settings put them.
pub struct Programs(HashMap<String, PathBuf>);

impl Programs {
    /// Runs `cargo`, which builds and runs nothing else.
    pub fn built_by(cargo: Cmd<'_>) -> Result<Self> {
        let mut programs = HashMap::new();
        for line in cargo.arg("--message-format=json-render-diagnostics").read()?.lines() {
            let message: serde_json::Value = serde_json::from_str(line)?;
            if let Some(path) = message["executable"].as_str()
                && let Some(name) = message["target"]["name"].as_str()
                && message["profile"]["test"] == false
            {
                programs.insert(name.to_owned(), path.into());
            }
        }
        Ok(Self(programs))
    }

    /// Those that `cargo test --workspace` builds. After the tests, that takes no time.
    pub fn of_workspace(sh: &Shell) -> Result<Self> {
        Self::built_by(cmd!(sh, "cargo test --quiet --workspace --no-run"))
    }

    pub fn path(&self, name: &str) -> Result<&Path> {
        Ok(self.0.get(name).with_context(|| format!("cargo built no program called {name}"))?)
    }
}

/// The value of `key` in what `rustc -vV` prints, such as `host` or `release`.
pub fn rustc_fact(sh: &Shell, key: &str) -> Result<String> {
    let facts = cmd!(sh, "rustc -vV").read()?;
    let value = facts.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(": "));
    Ok(value.with_context(|| format!("rustc does not state its {key}"))?.to_owned())
}

/// Whether this release of Rust, or this channel, is in use or is one of rustup's.
pub fn has_release(sh: &Shell, release: &str) -> bool {
    rustc_fact(sh, "release").is_ok_and(|used| used == release)
        || succeeds(cmd!(sh, "rustup run {release} rustc --version"))
}

pub fn install_release(sh: &Shell, release: &str) -> Result<()> {
    Ok(cmd!(sh, "rustup toolchain install {release} --profile minimal").run()?)
}

/// Runs `body` with this release of Rust.
pub fn with_release<T>(sh: &Shell, release: &str, body: impl FnOnce() -> Result<T>) -> Result<T> {
    let is_in_use = rustc_fact(sh, "release")? == release;
    let _toolchain = (!is_in_use).then(|| sh.push_env("RUSTUP_TOOLCHAIN", release));
    body()
}

/// Copies a file, or a folder with all that is in it, to the path `to`.
pub fn copy(sh: &Shell, from: &Path, to: &Path) -> Result<()> {
    if !sh.current_dir().join(from).is_dir() {
        sh.create_dir(to.parent().context("a file is in a folder")?)?;
        return Ok(sh.copy_file(from, to)?);
    }
    let copy_one = |path: &PathBuf| copy(sh, path, &to.join(path.file_name().unwrap_or_default()));
    sh.read_dir(from)?.iter().try_for_each(copy_one)
}

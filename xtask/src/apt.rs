//! Debian's package tools. Only the installer of a [`Need`](crate::needs::Need) may change the system.

use std::ffi::OsStr;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Result, ensure};
use xshell::{Cmd, Shell, cmd};

/// Whether the lists of packages are those of today, for every architecture.
static IS_UPDATED: AtomicBool = AtomicBool::new(false);

pub fn is_here() -> bool {
    Path::new("/usr/bin/apt-get").exists()
}

pub fn update(sh: &Shell) -> Result<()> {
    if !IS_UPDATED.swap(true, Ordering::Relaxed) {
        as_root(sh, "apt-get")?.args(["update", "-qq"]).run()?;
    }
    Ok(())
}

pub fn install(sh: &Shell, packages: &[impl AsRef<OsStr>]) -> Result<()> {
    update(sh)?;
    let command = as_root(sh, "apt-get")?.args(["install", "-qqy", "--no-install-recommends"]);
    Ok(command.args(packages).run()?)
}

/// Lets apt download the packages of another `architecture`, such as `arm64`.
pub fn add_architecture(sh: &Shell, architecture: &str) -> Result<()> {
    as_root(sh, "dpkg")?.args(["--add-architecture", architecture]).run()?;
    IS_UPDATED.store(false, Ordering::Relaxed);
    update(sh)
}

/// A command for one of the tools, through `sudo` unless we are root.
fn as_root<'a>(sh: &'a Shell, program: &str) -> Result<Cmd<'a>> {
    ensure!(is_here(), "there is no apt-get to install with");
    let sudo = (cmd!(sh, "id -u").read()? != "0").then_some("sudo");
    Ok(cmd!(sh, "env {sudo...} env DEBIAN_FRONTEND=noninteractive {program}"))
}

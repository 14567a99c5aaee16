//! `cargo xtask cross`: the libraries' tests on another processor, under QEMU.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use crate::ci::LIBRARIES;
use crate::tools;

#[derive(clap::Args)]
pub struct Cross {
    /// The processor to emulate
    #[arg(default_value = "aarch64")]
    pub machine: Machine,
    /// Use Debian's compiler even if rustup has the target
    #[arg(long)]
    pub debian: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Machine {
    /// 64-bit ARM, with NEON
    Aarch64,
    /// Big-endian and 32-bit, with no vector code
    Powerpc,
}

impl Cross {
    pub fn run(&self, sh: &Shell) -> Result<()> {
        let (name, debian_name, qemu) = match self.machine {
            Machine::Aarch64 => ("aarch64", "arm64", "qemu-aarch64"),
            Machine::Powerpc => ("powerpc", "powerpc", "qemu-ppc"),
        };
        let (target, linker) =
            (format!("{name}-unknown-linux-gnu"), format!("{name}-linux-gnu-gcc"));
        tools::require(
            sh,
            &linker,
            &[&format!("gcc-{name}-linux-gnu"), &format!("libc6-dev-{debian_name}-cross")],
        )?;
        tools::require(sh, qemu, &["qemu-user"])?;

        let packages = LIBRARIES.into_iter().chain(["checks"]).flat_map(|name| ["-p", name]);
        let setting =
            |key: &str| format!("CARGO_TARGET_{}_{key}", target.to_uppercase().replace('-', "_"));
        // No doctests: Debian's compiler brings no rustdoc. A tenth of the seeded cases: QEMU is slow.
        let mut test = cmd!(
            sh,
            "cargo test --target {target} --target-dir target/cross --tests {packages...}"
        )
        .env(setting("LINKER"), linker)
        .env(setting("RUNNER"), format!("{qemu} -L /usr/{name}-linux-gnu"))
        .env("LEXKIT_PERCENT", "10");

        // Where rustup cannot download, it may keep trying for minutes.
        if !self.debian && tools::succeeds(cmd!(sh, "timeout 60 rustup target add {target}")) {
            eprintln!("using rustup's {target}");
            let libraries = LIBRARIES.into_iter().flat_map(|name| ["-p", name]);
            cmd!(sh, "cargo clippy --target {target} --target-dir target/cross {libraries...} -- -D warnings").run()?;
        } else {
            ensure!(self.machine == Machine::Aarch64, "{target} needs rustup");
            eprintln!("using Debian's compiler and its standard library for {target}");
            let flags = format!("--sysroot\x1f{}", debian_sysroot(sh)?.display());
            test = test.env("RUSTC", "/usr/bin/rustc").env("CARGO_ENCODED_RUSTFLAGS", flags);
        }
        // The tests against rustc would run the host's compiler, as the native run has done already.
        Ok(test.args(["--", "--skip", "rustc_"]).run()?)
    }
}

/// Installs Debian's newest rustc, and unpacks the ARM standard library that goes with it.
fn debian_sysroot(sh: &Shell) -> Result<PathBuf> {
    let version = || {
        sh.cmd("dpkg-query")
            .args(["--show", "--showformat=${Version}", "rustc-web"])
            .ignore_stderr()
            .read()
    };
    if !version().is_ok_and(|version| !version.is_empty()) || !sh.path_exists("/usr/bin/rustc") {
        tools::install(sh, &["rustc-web"])?;
    }
    let version = version()?;
    let root = sh.current_dir().join("target/cross").join(format!("sysroot-{version}"));
    if !root.exists() {
        let _turn = tools::lock_packages();
        tools::as_root(sh, "dpkg")?.args(["--add-architecture", "arm64"]).run()?;
        tools::as_root(sh, "apt-get")?.args(["update", "-qq"]).run()?;
        let staging = sh.create_dir("target/cross/staging")?;
        let _cwd = sh.push_dir(&staging);
        cmd!(sh, "apt-get download libstd-rust-web-dev:arm64={version}").run()?;
        let archive =
            sh.read_dir(".")?.into_iter().find(|path| path.extension() == Some("deb".as_ref()));
        cmd!(sh, "dpkg-deb --extract")
            .arg(archive.context("apt-get downloaded nothing")?)
            .arg(".")
            .run()?;
        std::fs::rename(&staging, &root)?;
    }
    Ok(root.join("usr"))
}

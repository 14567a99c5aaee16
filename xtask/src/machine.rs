//! Other processors: how to build for each, and what runs the result.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use wait_timeout::ChildExt;
use xshell::{Cmd, Shell, cmd};

use crate::debian::Compiler;
use crate::needs::Need;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Machine {
    /// 64-bit ARM, with NEON, under QEMU
    Aarch64,
    /// Big-endian and 32-bit, with no vector code, under QEMU
    Powerpc,
    /// WebAssembly, in Node.js
    Wasm,
    /// WebAssembly without an operating system, for the npm package. It runs no programs
    #[value(skip)]
    BareWasm,
}

/// All that cargo needs to build and run for a [`Machine`].
pub struct Toolchain {
    pub target: &'static str,
    /// The command that runs a program.
    pub runner: Vec<String>,
    linker: OsString,
    flags: Vec<&'static str>,
    /// Used if rustup does not have the target.
    debian: Option<Compiler>,
}

/// The flag that gives WebAssembly its vector instructions.
pub const SIMD128: &str = "-Ctarget-feature=+simd128";

/// The names by which Debian knows an emulated processor.
struct Emulated {
    /// What its cross tools start with, such as `aarch64-linux-gnu`.
    system: String,
    architecture: &'static str,
    qemu: &'static str,
}

impl Machine {
    const fn target(self) -> &'static str {
        match self {
            Self::Aarch64 => "aarch64-unknown-linux-gnu",
            Self::Powerpc => "powerpc-unknown-linux-gnu",
            Self::Wasm => "wasm32-wasip1",
            Self::BareWasm => "wasm32-unknown-unknown",
        }
    }

    fn emulated(self) -> Option<Emulated> {
        let (architecture, qemu) = match self {
            Self::Aarch64 => ("arm64", "qemu-aarch64"),
            Self::Powerpc => ("powerpc", "qemu-ppc"),
            Self::Wasm | Self::BareWasm => return None,
        };
        Some(Emulated { system: self.target().replace("-unknown", ""), architecture, qemu })
    }

    /// With `debian`, rustup is not asked.
    pub fn needs(self, debian: bool) -> Vec<Need> {
        let mut needs = match self.emulated() {
            Some(Emulated { system, architecture, qemu }) => {
                let libc = format!("libc6-dev-{architecture}-cross");
                let gcc =
                    Need::program(&format!("{system}-gcc"), &[&format!("gcc-{system}"), &libc]);
                vec![Need::linux(), gcc, Need::program(qemu, &["qemu-user"])]
            }
            None => vec![Need::node()],
        };
        let name = format!("Rust's standard library for {}", self.target());
        let library = Need::new(name, move |sh| self.toolchain(sh, debian).is_ok());
        needs.push(library.installed_by(move |sh| self.install_library(sh, debian)));
        needs
    }

    fn install_library(self, sh: &Shell, debian: bool) -> Result<()> {
        let target = self.target();
        if !debian && rustup_adds(sh, target) {
            return Ok(());
        }
        match self {
            Self::Aarch64 => Compiler::unpack(sh, "")?.add_architecture(sh, "arm64"),
            Self::Powerpc => bail!("{target} needs rustup"),
            Self::Wasm => Compiler::unpack(sh, "")?.add_wasi(sh, target),
            Self::BareWasm => Compiler::unpack(sh, "")?.add_bare(sh, target),
        }
    }

    /// It takes the compiler in use if that has the target, unless `debian` asks for Debian's.
    pub fn toolchain(self, sh: &Shell, debian: bool) -> Result<Toolchain> {
        let target = self.target();
        let libraries = cmd!(sh, "rustc --print target-libdir --target {target}").read()?;
        let debian = if debian || !sh.path_exists(libraries) {
            let compiler = Compiler::find(sh, "").filter(|compiler| compiler.builds_for(target));
            Some(compiler.with_context(|| format!("no compiler builds for {target}"))?)
        } else {
            None
        };
        if let Some(Emulated { system, qemu, .. }) = self.emulated() {
            let runner = vec![qemu.to_owned(), "-L".to_owned(), format!("/usr/{system}")];
            let linker = format!("{system}-gcc").into();
            return Ok(Toolchain { target, runner, linker, flags: Vec::new(), debian });
        }
        let host_libraries = cmd!(sh, "rustc --print target-libdir").read()?;
        let linker = Path::new(&host_libraries).with_file_name("bin").join("rust-lld").into();
        let script = sh.current_dir().join("xtask/src/wasi.cjs").display().to_string();
        let runner = vec!["node".to_owned(), "--no-warnings".to_owned(), script];
        // Debian's C library has no threads. The standard library names them, but needs none.
        let lacks_threads = self == Self::Wasm && debian.is_some();
        let flags =
            Vec::from_iter(lacks_threads.then_some("-Clink-arg=--unresolved-symbols=ignore-all"));
        Ok(Toolchain { target, runner, linker, flags, debian })
    }
}

/// Whether rustup adds `target` within a minute. Where it cannot download, it may keep trying.
fn rustup_adds(sh: &Shell, target: &str) -> bool {
    let Ok(mut rustup) = Command::from(cmd!(sh, "rustup target add {target}")).spawn() else {
        return false;
    };
    let status = rustup.wait_timeout(Duration::from_secs(60)).ok().flatten();
    if status.is_none() {
        _ = rustup.kill().and_then(|()| rustup.wait());
    }
    status.is_some_and(|status| status.success())
}

impl Toolchain {
    /// A cargo command that builds in `folder`, with these more `flags` for the compiler.
    pub fn cargo<'a>(&self, sh: &'a Shell, verb: &str, folder: &str, flags: &[&str]) -> Cmd<'a> {
        let Self { target, runner, linker, .. } = self;
        let setting =
            |key| format!("CARGO_TARGET_{}_{key}", target.to_uppercase().replace('-', "_"));
        cmd!(sh, "cargo {verb} --target {target} --target-dir {folder}")
            .env(setting("LINKER"), linker)
            .env(setting("RUNNER"), runner.join(" "))
            .env("RUSTFLAGS", [&self.flags, flags].concat().join(" "))
            .envs(self.debian.as_ref().map(|compiler| ("RUSTC", compiler.rustc())))
    }

    /// Runs clippy on `packages`, with warnings denied.
    pub fn lint(&self, sh: &Shell, folder: &str, flags: &[&str], packages: &[&str]) -> Result<()> {
        let command = match &self.debian {
            Some(compiler) => (self.cargo(sh, "check", folder, flags).args(packages))
                .env("RUSTC_WORKSPACE_WRAPPER", compiler.clippy()),
            None => {
                self.cargo(sh, "clippy", folder, flags).args(packages).args(["--", "-Dwarnings"])
            }
        };
        Ok(command.run()?)
    }
}

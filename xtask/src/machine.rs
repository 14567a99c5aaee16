//! Other processors: how to build for each, and what runs the result.

use std::ffi::OsString;
use std::path::Path;

use anyhow::{Result, bail};
use xshell::{Cmd, Shell, cmd};

use crate::debian::Compiler;
use crate::tools;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Machine {
    /// 64-bit ARM, with NEON, under QEMU
    Aarch64,
    /// Big-endian and 32-bit, with no vector code, under QEMU
    Powerpc,
    /// WebAssembly, in Node.js
    Wasm,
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

impl Machine {
    /// Installs what is missing. With `debian`, rustup is not asked.
    pub fn toolchain(self, sh: &Shell, debian: bool) -> Result<Toolchain> {
        let mut toolchain = match self {
            Self::Aarch64 => emulated(sh, "aarch64-unknown-linux-gnu", "arm64", "qemu-aarch64")?,
            Self::Powerpc => emulated(sh, "powerpc-unknown-linux-gnu", "powerpc", "qemu-ppc")?,
            Self::Wasm => in_node(sh)?,
        };
        let target = toolchain.target;
        // Where rustup cannot download, it may keep trying for minutes.
        if !debian && tools::succeeds(cmd!(sh, "timeout 60 rustup target add {target}")) {
            eprintln!("using rustup's {target}");
            return Ok(toolchain);
        }
        eprintln!("using Debian's compiler for {target}");
        let compiler = Compiler::unpack(sh, "")?;
        match self {
            Self::Aarch64 => compiler.add_architecture(sh, "arm64", target)?,
            Self::Powerpc => bail!("{target} needs rustup"),
            Self::Wasm => {
                compiler.add_wasi(sh, target)?;
                // Debian's C library has no threads. The standard library names them, but needs none.
                toolchain.flags.push("-Clink-arg=--unresolved-symbols=ignore-all");
            }
        }
        Ok(Toolchain { debian: Some(compiler), ..toolchain })
    }
}

fn emulated(sh: &Shell, target: &'static str, debian_name: &str, qemu: &str) -> Result<Toolchain> {
    let system = target.replace("-unknown", "");
    let (linker, libc) = (format!("{system}-gcc"), format!("libc6-dev-{debian_name}-cross"));
    tools::require(sh, &linker, &[&format!("gcc-{system}"), &libc])?;
    tools::require(sh, qemu, &["qemu-user"])?;
    let runner = vec![qemu.to_owned(), "-L".to_owned(), format!("/usr/{system}")];
    Ok(Toolchain { target, runner, linker: linker.into(), flags: Vec::new(), debian: None })
}

fn in_node(sh: &Shell) -> Result<Toolchain> {
    tools::require(sh, "node", &["nodejs"])?;
    let host_libraries = cmd!(sh, "rustc --print target-libdir").read()?;
    let linker = Path::new(&host_libraries).with_file_name("bin").join("rust-lld").into();
    let script = sh.current_dir().join("xtask/src/wasi.cjs").display().to_string();
    let runner = vec!["node".to_owned(), "--no-warnings".to_owned(), script];
    Ok(Toolchain { target: "wasm32-wasip1", runner, linker, flags: Vec::new(), debian: None })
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

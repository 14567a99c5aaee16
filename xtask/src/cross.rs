//! `cargo xtask cross`: clippy and the libraries' tests for another processor.

use anyhow::Result;
use xshell::Shell;

use crate::ci::LIBRARIES;
use crate::machine::{Machine, SIMD128};
use crate::needs::Need;

#[derive(clap::Args)]
pub struct Cross {
    /// The processor. WebAssembly is tried with simd128 and without
    #[arg(default_value = "aarch64")]
    pub machine: Machine,
    /// Use Debian's compiler even if rustup has the target
    #[arg(long)]
    pub debian: bool,
}

impl Cross {
    pub fn needs(&self) -> Vec<Need> {
        let mut needs = self.machine.needs(self.debian);
        needs.push(Need::component("clippy", "clippy"));
        needs
    }

    pub fn run(&self, sh: &Shell) -> Result<()> {
        let toolchain = self.machine.toolchain(sh, self.debian)?;
        let builds: &[(&str, &[&str])] = match self.machine {
            Machine::Wasm => &[("target/cross/simd128", &[SIMD128]), ("target/cross/wasm", &[])],
            _ => &[("target/cross/emulated", &[])],
        };
        let libraries: Vec<_> = LIBRARIES.into_iter().flat_map(|name| ["-p", name]).collect();
        for (folder, flags) in builds {
            toolchain.lint(sh, folder, flags, &libraries)?;
            // No doctests: Debian's compiler brings no rustdoc. The tests against rustc would run
            // the host's compiler, as the native run has done already.
            (toolchain.cargo(sh, "test", folder, flags).args(&libraries))
                .args(["-p", "checks", "--tests", "--", "--skip", "rustc_"])
                .env("LEXKIT_PERCENT", "10")
                .run()?;
        }
        Ok(())
    }
}

//! Rust from Debian's packages, for where rustup cannot download. It is unpacked apart from the
//! user's own programs, so it shadows nothing.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::tools;

/// One unpacked release of the compiler, with clippy.
pub struct Compiler {
    root: PathBuf,
    /// As apt knows it, such as `1.85.0+dfsg3-1`.
    version: String,
}

impl Compiler {
    /// The newest that Debian has whose version starts with `prefix`.
    pub fn unpack(sh: &Shell, prefix: &str) -> Result<Self> {
        let _turn = tools::lock_packages();
        tools::as_root(sh, "apt-get")?.args(["update", "-qq"]).run()?;
        let listing = cmd!(sh, "apt-cache madison rustc-web").read()?;
        let mut versions = listing.lines().filter_map(|line| Some(line.split('|').nth(1)?.trim()));
        let version = versions.find(|version| version.starts_with(prefix));
        let version = version.with_context(|| format!("Debian has no rustc-web {prefix}"))?;
        let root = tools::cache()?.join(format!("rustc-{version}"));
        let compiler = Self { root, version: version.to_owned() };
        if compiler.rustc().exists() {
            return Ok(compiler);
        }

        let release: Vec<_> = version.split('.').take(2).collect();
        let runtime = format!("libstd-rust-web-{}={version}", release.join("."));
        // This brings LLVM. Its files have the release in their names, so several can be installed.
        tools::as_root(sh, "apt-get")?.args(tools::INSTALL).arg(&runtime).run()?;
        let [rustc, std, clippy] =
            ["rustc-web", "libstd-rust-web-dev", "rust-web-clippy"].map(|name| compiler.own(name));
        compiler.extract(sh, &[&runtime, &rustc, &std, &clippy])?;
        compiler.wrap(sh, "clippy-driver", "--deny warnings")?;
        compiler.wrap(sh, "rustc", "")?;
        Ok(compiler)
    }

    /// For `RUSTC`.
    pub fn rustc(&self) -> PathBuf {
        self.root.join("rustc")
    }

    /// For `RUSTC_WORKSPACE_WRAPPER`. It denies warnings.
    pub fn clippy(&self) -> PathBuf {
        self.root.join("clippy-driver")
    }

    /// Adds the standard library that Debian has for another `architecture`, such as `arm64`.
    pub fn add_architecture(&self, sh: &Shell, architecture: &str, target: &str) -> Result<()> {
        let _turn = tools::lock_packages();
        if self.libraries(target).exists() {
            return Ok(());
        }
        tools::as_root(sh, "dpkg")?.args(["--add-architecture", architecture]).run()?;
        tools::as_root(sh, "apt-get")?.args(["update", "-qq"]).run()?;
        self.extract(sh, &[&self.own(&format!("libstd-rust-web-dev:{architecture}"))])
    }

    /// Adds the standard library for a WASI `target`. Debian has only its source, so this builds it.
    pub fn add_wasi(&self, sh: &Shell, target: &str) -> Result<()> {
        let libraries = self.libraries(target);
        if libraries.exists() {
            return Ok(());
        }
        {
            let _turn = tools::lock_packages();
            self.extract(sh, &[&self.own("rust-web-src"), "wasi-libc"])?;
        }
        let scratch = sh.create_temp_dir()?;
        let _cwd = sh.push_dir(scratch.path());
        sh.write_file("Cargo.toml", "[package]\nname = 'empty'\nedition = '2024'")?;
        sh.write_file("src/lib.rs", "")?;
        cmd!(sh, "cargo build --quiet --release --target {target} --target-dir target -Zbuild-std=std,panic_abort,test")
            .env("RUSTC", self.rustc())
            .env("RUSTC_BOOTSTRAP", "1")
            .env("RUSTFLAGS", "-Cembed-bitcode=yes")
            .run()?;

        let built = scratch.path().join("target").join(target).join("release/deps");
        let staging = libraries.with_extension("staging");
        copy_files(sh, &built, &staging)?;
        copy_files(sh, &self.root.join("usr/lib/wasm32-wasi"), &staging.join("self-contained"))?;
        Ok(std::fs::rename(staging, libraries)?)
    }

    fn libraries(&self, target: &str) -> PathBuf {
        self.root.join("usr/lib/rustlib").join(target).join("lib")
    }

    /// The version of a package that goes with this compiler.
    fn own(&self, package: &str) -> String {
        format!("{package}={}", self.version)
    }

    fn extract(&self, sh: &Shell, packages: &[&str]) -> Result<()> {
        let (scratch, root) = (sh.create_temp_dir()?, sh.create_dir(&self.root)?);
        let _cwd = sh.push_dir(scratch.path());
        cmd!(sh, "apt-get download -qq {packages...}").run()?;
        for archive in sh.read_dir(".")? {
            cmd!(sh, "dpkg-deb --extract {archive} {root}").quiet().run()?;
        }
        Ok(())
    }

    /// Writes a script that runs `program` with the unpacked libraries, and with `flags`.
    fn wrap(&self, sh: &Shell, program: &str, flags: &str) -> Result<()> {
        let (script, usr) = (self.root.join(program), self.root.join("usr"));
        let usr = usr.display();
        let line = format!("exec '{usr}/bin/{program}' \"$@\" --sysroot '{usr}' {flags}");
        sh.write_file(&script, format!("#!/bin/sh\n{line}\n"))?;
        Ok(cmd!(sh, "chmod +x {script}").quiet().run()?)
    }
}

fn copy_files(sh: &Shell, from: &Path, to: &Path) -> Result<()> {
    let to = sh.create_dir(to)?;
    for file in sh.read_dir(from)?.iter().filter(|path| path.is_file()) {
        sh.copy_file(file, &to)?;
    }
    Ok(())
}

//! Rust from Debian's packages, for where rustup cannot download. It is unpacked apart from the
//! user's own programs, so it shadows nothing.

use std::path::PathBuf;

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::{apt, tools};

/// One unpacked release of the compiler, with clippy.
pub struct Compiler {
    root: PathBuf,
    /// As apt knows it, such as `1.85.0+dfsg3-1`.
    version: String,
}

impl Compiler {
    fn new(version: &str) -> Self {
        Self { root: tools::cache().join(format!("rustc-{version}")), version: version.to_owned() }
    }

    /// The newest of those that are unpacked whose version starts with `prefix`.
    pub fn find(sh: &Shell, prefix: &str) -> Option<Self> {
        let folders = sh.read_dir(tools::cache()).ok()?;
        let versions =
            folders.iter().filter_map(|path| path.file_name()?.to_str()?.strip_prefix("rustc-"));
        let matching = versions.filter(|version| version.starts_with(prefix)).map(Self::new);
        matching.filter(|compiler| compiler.rustc().exists()).max_by_key(Self::minor_version)
    }

    /// Unpacks the newest that Debian has whose version starts with `prefix`.
    pub fn unpack(sh: &Shell, prefix: &str) -> Result<Self> {
        apt::update(sh)?;
        let listing = cmd!(sh, "apt-cache madison rustc-web").read()?;
        let mut versions = listing.lines().filter_map(|line| Some(line.split('|').nth(1)?.trim()));
        let version = versions.find(|version| version.starts_with(prefix));
        let version = version.with_context(|| format!("Debian has no rustc-web {prefix}"))?;
        let compiler = Self::new(version);
        if compiler.rustc().exists() {
            return Ok(compiler);
        }

        let runtime = format!("libstd-rust-web-1.{}={version}", compiler.minor_version());
        // This brings LLVM. Its files have the release in their names, so several can be installed.
        apt::install(sh, &[&runtime])?;
        let [rustc, std, clippy] =
            ["rustc-web", "libstd-rust-web-dev", "rust-web-clippy"].map(|name| compiler.own(name));
        compiler.extract(sh, &[&runtime, &rustc, &std, &clippy])?;
        compiler.wrap(sh, "clippy-driver", "--deny warnings")?;
        compiler.wrap(sh, "rustc", "")?;
        Ok(compiler)
    }

    fn minor_version(&self) -> u32 {
        self.version.split('.').nth(1).and_then(|minor| minor.parse().ok()).unwrap_or(0)
    }

    /// Whether it has the standard library for `target`.
    pub fn builds_for(&self, target: &str) -> bool {
        self.libraries(target).exists()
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
    pub fn add_architecture(&self, sh: &Shell, architecture: &str) -> Result<()> {
        apt::add_architecture(sh, architecture)?;
        self.extract(sh, &[&self.own(&format!("libstd-rust-web-dev:{architecture}"))])
    }

    /// Adds the standard library for a WASI `target`, and the C library that it needs.
    pub fn add_wasi(&self, sh: &Shell, target: &str) -> Result<()> {
        self.extract(sh, &["wasi-libc"])?;
        let staging = self.build_libraries(sh, target, "std,panic_abort,test")?;
        tools::copy(sh, &self.root.join("usr/lib/wasm32-wasi"), &staging.join("self-contained"))?;
        Ok(std::fs::rename(staging, self.libraries(target))?)
    }

    /// Adds `core` and `alloc` for a `target` without an operating system.
    pub fn add_bare(&self, sh: &Shell, target: &str) -> Result<()> {
        let staging = self.build_libraries(sh, target, "core,alloc")?;
        Ok(std::fs::rename(staging, self.libraries(target))?)
    }

    /// For WebAssembly, Debian has only the source of the standard library. This builds those `crates` of it, into a
    /// folder beside their place.
    fn build_libraries(&self, sh: &Shell, target: &str, crates: &str) -> Result<PathBuf> {
        self.extract(sh, &[&self.own("rust-web-src")])?;
        let scratch = sh.create_temp_dir()?;
        let _cwd = sh.push_dir(scratch.path());
        sh.write_file("Cargo.toml", "[package]\nname = 'empty'\nedition = '2024'")?;
        sh.write_file("src/lib.rs", "#![no_std]")?;
        cmd!(sh, "cargo build --quiet --release --target {target} --target-dir target -Zbuild-std={crates}")
            .env("RUSTC", self.rustc())
            .env("RUSTC_BOOTSTRAP", "1")
            .env("RUSTFLAGS", "-Cembed-bitcode=yes")
            .run()?;

        let built = scratch.path().join("target").join(target).join("release/deps");
        let staging = self.libraries(target).with_extension("staging");
        tools::copy(sh, &built, &staging)?;
        Ok(staging)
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

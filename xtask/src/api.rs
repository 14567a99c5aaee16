//! `cargo xtask api`: a program written against any release must keep compiling.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::ci::LIBRARIES;
use crate::tools;

/// `testing/checks/tests/stored/` holds the tokens that they stored.
const RELEASES: [&str; 2] = ["8f7a86d", "ed58b65"];

/// It reads rustdoc's JSON, whose format changes with the compiler, so the two are pinned together.
const CHECKER: (&str, &str) = ("cargo-semver-checks", "0.51.0");

pub fn run(sh: &Shell) -> Result<()> {
    let checker = tools::cargo_tool(sh, CHECKER.0, CHECKER.1)?;
    RELEASES.iter().try_for_each(|commit| {
        check(sh, &checker, commit).with_context(|| format!("against {commit}"))
    })
}

fn check(sh: &Shell, checker: &Path, commit: &str) -> Result<()> {
    let release = unpack(sh, commit)?;
    let released = |name: &&str| release.join("crates").join(name).is_dir();
    let libraries: Vec<&str> = LIBRARIES.into_iter().filter(released).collect();

    // Before 1.0, a new version number could excuse a break. Calling it minor excuses none.
    let packages = libraries.iter().flat_map(|name| ["-p", name]);
    cmd!(sh, "{checker} semver-checks --baseline-root {release} --release-type minor --all-features {packages...}")
        // It builds each crate twice, in folders of their own. This lets them share dependencies.
        .env("CARGO_BUILD_BUILD_DIR", sh.current_dir().join("target/api-build"))
        .run()
        .context("the public API no longer covers the release's")?;

    // That compares items, but not the types in their signatures. The release's own command,
    // tests and examples call nearly every function, so they are compiled against today's code.
    for name in libraries.into_iter().chain(Some("numparse-arrow").filter(released)) {
        let (ours, theirs) = (Path::new("crates").join(name), release.join("crates").join(name));
        sh.remove_path(theirs.join("src"))?;
        let script = Some(ours.join("build.rs")).filter(|script| sh.path_exists(script));
        cmd!(sh, "cp -R {ours}/src {ours}/README.md {ours}/Cargo.toml {script...} {theirs}")
            .quiet()
            .run()?;
    }
    sh.copy_file("Cargo.toml", &release)?;
    sh.copy_file("Cargo.lock", &release)?;
    // In our own target folder, its packages would pass for ours of the same name.
    cmd!(sh, "cargo check --quiet --manifest-path {release}/Cargo.toml --target-dir target/api-check --workspace --exclude xtask --all-targets")
        .run()
        .context("the release's own programs no longer compile")
}

fn unpack(sh: &Shell, commit: &str) -> Result<PathBuf> {
    sh.remove_path("target/api")?;
    let (folder, archive) = (sh.create_dir("target/api")?, "target/api.tar");
    cmd!(sh, "git archive --output {archive} {commit}")
        .run()
        .context("the release is not in this clone; try `git fetch --unshallow`")?;
    cmd!(sh, "tar xmf {archive} -C {folder}").quiet().run()?;
    Ok(folder)
}

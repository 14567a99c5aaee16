//! `cargo xtask api`: a program written against any release must keep compiling.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::ci::LIBRARIES;
use crate::needs::Need;
use crate::tools;

/// `testing/checks/tests/stored/` holds the tokens that they stored.
const RELEASES: [&str; 3] = ["8f7a86d", "ed58b65", "5507d95"];

/// It reads rustdoc's JSON, whose format changes with the compiler, so the two are pinned together.
const CHECKER: &str = "cargo-semver-checks";
const CHECKER_VERSION: &str = "0.51.0";

pub fn needs() -> Vec<Need> {
    let is_whole = |sh: &Shell| {
        RELEASES.iter().all(|commit| tools::succeeds(cmd!(sh, "git cat-file -e {commit}")))
    };
    let is_built = |sh: &Shell| tools::succeeds(sh.cmd(checker()).arg("--version"));
    vec![
        Need::git(),
        Need::program("tar", &["tar"]),
        Need::new("the released commits; try `git fetch --unshallow`", is_whole),
        Need::new(format!("{CHECKER} {CHECKER_VERSION}"), is_built).installed_by(build_checker),
    ]
}

fn checker_root() -> PathBuf {
    tools::cache().join(format!("{CHECKER}-{CHECKER_VERSION}"))
}

fn checker() -> PathBuf {
    checker_root().join("bin").join(CHECKER)
}

/// Without optimisation, it builds in a fraction of the time and runs fast enough.
fn build_checker(sh: &Shell) -> Result<()> {
    let (plain, root) = (r#"profile.dev.package."*".opt-level=0"#, checker_root());
    let install = cmd!(
        sh,
        "cargo install --quiet --locked --debug --config {plain} --root {root} {CHECKER}@{CHECKER_VERSION}"
    );
    Ok(install.env("CARGO_PROFILE_DEV_DEBUG", "0").run()?)
}

pub fn run(sh: &Shell) -> Result<()> {
    let checker = checker();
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
        for part in ["src", "build.rs", "README.md", "Cargo.toml"] {
            if sh.path_exists(ours.join(part)) {
                tools::copy(sh, &ours.join(part), &theirs.join(part))?;
            }
        }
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
    cmd!(sh, "git archive --output {archive} {commit}").run()?;
    cmd!(sh, "tar xmf {archive} -C {folder}").quiet().run()?;
    Ok(folder)
}

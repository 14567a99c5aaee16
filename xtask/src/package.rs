//! `cargo xtask package`: uses each crate as a stranger would, outside the checkout.
//!
//! The programs are in `xtask/consumers/`. Each is built against its crate alone, from the packaged
//! archives and from a git URL, with the default features and with none.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use crate::ci::LIBRARIES;
use crate::debian::Compiler;
use crate::needs::Need;
use crate::publish::{self, registry_name};
use crate::{engines, tools};

/// What numparse and token-core claim to build with.
const OLDEST: &str = "1.85";

/// The same for the other crates.
const CLAIMED: &str = concat!(env!("CARGO_PKG_RUST_VERSION"), ".0");

pub fn needs() -> Vec<Need> {
    let release = || format!("{OLDEST}.0");
    let oldest = Need::new(format!("Rust {OLDEST}"), move |sh| {
        Compiler::find(sh, OLDEST).is_some() || tools::has_release(sh, &release())
    });
    let oldest = oldest.installed_by(move |sh| {
        Compiler::unpack(sh, OLDEST).map(drop).or_else(|error| {
            eprintln!("note: {error}, so rustup is asked");
            tools::install_release(sh, &release())
        })
    });
    vec![Need::git(), Need::program("tar", &["tar"]), Need::rust(CLAIMED), oldest]
}

pub fn run(sh: &Shell) -> Result<()> {
    let scratch = sh.create_temp_dir()?;
    let unpacked = unpack_packages(sh, scratch.path())?;
    let url = format!("file://{}", snapshot(sh, scratch.path())?.display());
    let patch = |(name, path): &(String, _)| format!("{}.path = {path:?}\n", registry_name(name));
    let patches: String = unpacked.iter().map(patch).collect();
    let _target = sh.push_env("CARGO_TARGET_DIR", scratch.path().join("target"));

    use_with_oldest_rust(sh, scratch.path(), &patches)?;

    // Building with the oldest release that we claim is what tests the claim.
    tools::with_release(sh, CLAIMED, || {
        for is_packaged in [true, false] {
            let (patches, origin) =
                if is_packaged { (&patches[..], "its package") } else { ("", "git") };
            let dependency = |name: &str, defaults: bool| {
                let (name, source) = match is_packaged {
                    true => (registry_name(name), "version = '*'".to_owned()),
                    false => (name, format!("git = {url:?}")),
                };
                format!("{name} = {{ {source}, default-features = {defaults} }}\n")
            };
            for (name, defaults) in
                LIBRARIES.into_iter().flat_map(|name| [(name, true), (name, false)])
            {
                eprintln!(
                    "{name} from {origin}, default features {}",
                    if defaults { "on" } else { "off" }
                );
                consume(sh, scratch.path(), name, &dependency(name, defaults), patches)?;
            }
            // Each Arrow is tried once. It is in the lock file before we are, as it is for an engine.
            let version = if is_packaged { 59 } else { 60 };
            eprintln!("numparse-arrow from {origin}, with Arrow {version}");
            let arrow = format!("arrow-array = '{version}'\narrow-schema = '{version}'\n");
            let folder = write_manifest(sh, scratch.path(), "numparse-arrow", &arrow, patches)?;
            cmd!(sh, "cargo generate-lockfile --quiet --manifest-path {folder}/Cargo.toml")
                .quiet()
                .run()?;
            let dependencies = dependency("numparse-arrow", true) + &arrow;
            consume(sh, scratch.path(), "numparse-arrow", &dependencies, patches)?;
            eprintln!("all five from {origin}, without the standard library or an allocator");
            consume(
                sh,
                scratch.path(),
                "no-std",
                &LIBRARIES.map(|name| dependency(name, false)).concat(),
                patches,
            )?;
        }
        install_command(sh, scratch.path(), &url)
    })
}

fn use_with_oldest_rust(sh: &Shell, scratch: &Path, patches: &str) -> Result<()> {
    let try_both = || {
        [true, false].into_iter().try_for_each(|defaults| {
            eprintln!("numparse and token-core with Rust {OLDEST}, default features: {defaults}");
            let dependency =
                |name| format!("{name} = {{ version = '*', default-features = {defaults} }}\n");
            consume(
                sh,
                scratch,
                "oldest",
                &["numparse", "token-core"].map(dependency).concat(),
                patches,
            )
        })
    };
    match Compiler::find(sh, OLDEST) {
        Some(compiler) => {
            let _compiler = sh.push_env("RUSTC", compiler.rustc());
            try_both()
        }
        None => tools::with_release(sh, &format!("{OLDEST}.0"), try_both),
    }
}

/// Packages each crate of the workspace as it would be published, and returns where each is unpacked.
fn unpack_packages(sh: &Shell, scratch: &Path) -> Result<Vec<(String, PathBuf)>> {
    let _staged = sh.push_dir(publish::stage(sh, scratch, None)?);
    let mut names = publish::crates(sh)?;
    names.retain(|name| name != engines::CRATE);
    let selection = names.iter().flat_map(|name| ["-p", registry_name(name)]);
    // The consumers build them.
    cmd!(sh, "cargo package --quiet --allow-dirty --no-verify --exclude-lockfile --target-dir {scratch} {selection...}").run()?;
    let unpack = |name: String| {
        let file = format!("{}-{}.crate", registry_name(&name), env!("CARGO_PKG_VERSION"));
        let (archive, folder) = (scratch.join("package").join(file), scratch.join(&name));
        sh.create_dir(&folder)?;
        cmd!(sh, "tar xzf {archive} --strip-components=1 -C {folder}").quiet().run()?;
        for file in ["README.md", "LICENSE-MIT", "LICENSE-APACHE", ".cargo_vcs_info.json"] {
            ensure!(folder.join(file).is_file(), "the package of {name} lacks {file}");
        }
        Ok((name, folder))
    };
    names.into_iter().map(unpack).collect()
}

/// Commits the working tree, as it stands, to a repository of its own.
fn snapshot(sh: &Shell, scratch: &Path) -> Result<PathBuf> {
    let repository = scratch.join("lexkit.git");
    cmd!(sh, "git init --quiet --bare --initial-branch=main {repository}").quiet().run()?;
    let git = || {
        cmd!(sh, "git --git-dir {repository} --work-tree . -c user.name=xtask -c user.email=xtask@localhost").quiet()
    };
    git().args(["add", "--all"]).run()?;
    git().args(["commit", "--quiet", "--no-gpg-sign", "--message=Snapshot"]).run()?;
    Ok(repository)
}

/// Builds and runs the consumer `name`, and checks that it got our `charclass` and no other.
fn consume(
    sh: &Shell,
    scratch: &Path,
    name: &str,
    dependencies: &str,
    patches: &str,
) -> Result<()> {
    let program = sh.read_file(format!("xtask/consumers/{name}.rs"))?;
    let _cwd = sh.push_dir(write_manifest(sh, scratch, name, dependencies, patches)?);
    sh.write_file("src/main.rs", program)?;
    cmd!(sh, "cargo run --quiet")
        .quiet()
        .run()
        .with_context(|| format!("the consumer {name} failed"))?;
    let lock = sh.read_file("Cargo.lock")?;
    let is_foreign =
        |entry: &str| entry.contains("name = \"charclass\"") && entry.contains("registry+");
    ensure!(!lock.split("\n\n").any(is_foreign), "{name} pulled in the unrelated charclass");
    Ok(())
}

/// Returns the consumer's folder.
fn write_manifest(
    sh: &Shell,
    scratch: &Path,
    name: &str,
    dependencies: &str,
    patches: &str,
) -> Result<PathBuf> {
    let folder = scratch.join("consumer");
    let manifest = format!(
        "[package]\nname = \"consumer\"\nedition = \"2024\"\n[profile.dev]\ndebug = 0\npanic = \"abort\"\nopt-level = {}\n\
         [dependencies]\n{dependencies}[patch.crates-io]\n{patches}",
        u8::from(name == "no-std"),
    );
    sh.write_file(folder.join("Cargo.toml"), manifest)?;
    Ok(folder)
}

fn install_command(sh: &Shell, scratch: &Path, url: &str) -> Result<()> {
    let _cwd = sh.push_dir(scratch);
    cmd!(sh, "cargo install --quiet --debug --git {url} lexkit --root installed")
        // As the consumers are built, so that this shares their dependencies.
        .envs([("CARGO_PROFILE_DEV_OPT_LEVEL", "0"), ("CARGO_PROFILE_DEV_DEBUG", "0")])
        .run()?;
    let printed =
        cmd!(sh, "{scratch}/installed/bin/lexkit num --type f16 --bits").stdin("0.1").read()?;
    ensure!(printed == "2E66", "the installed command printed {printed:?}");
    Ok(())
}

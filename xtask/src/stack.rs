//! `cargo xtask stack`: the least stack on which an outside crate can call every entry point.
//!
//! Our own profile optimises a little even for tests, which hides what a user's debug build takes.

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::ci::LIBRARIES;
use crate::tools::{self, Programs};

/// What the documentation promises, in kB.
const LIMIT: usize = 128;

/// Each build's name, its profile, and a setting. The last is only tried on request.
const BUILDS: [(&str, &str, &str); 4] = [
    ("a debug build", "dev", "profile.dev.opt-level=0"),
    ("a debug build without assertions", "dev", "profile.dev.debug-assertions=false"),
    ("a debug build with optimised dependencies", "dev", "profile.dev.package.'*'.opt-level=3"),
    ("a release build", "release", "profile.release.opt-level=3"),
];

#[derive(clap::Args)]
pub struct Stack {
    /// Measure a release build too
    #[arg(long)]
    pub release: bool,
}

impl Stack {
    pub fn run(&self, sh: &Shell) -> Result<()> {
        let root = sh.current_dir();
        let folder = sh.create_dir("target/stack")?;
        sh.create_dir(folder.join("src"))?;
        sh.copy_file("xtask/consumers/small-stack.rs", folder.join("src/main.rs"))?;
        sh.copy_file("testing/checks/src/exercise.rs", folder.join("src"))?;
        sh.copy_file("Cargo.lock", &folder)?;
        let dependency = |name| format!("{name}.path = {:?}\n", root.join("crates").join(name));
        let dependencies = LIBRARIES.map(dependency).concat();
        let package = "[package]\nname = 'small-stack'\nedition = '2024'\n[workspace]\n";
        sh.write_file(
            folder.join("Cargo.toml"),
            format!("{package}[dependencies]\n{dependencies}"),
        )?;

        let _cwd = sh.push_dir(&folder);
        for (output, profile, setting) in &BUILDS[..BUILDS.len() - usize::from(!self.release)] {
            // Debug information takes stack slots too, and a user's build has it.
            let build = cmd!(
                sh,
                "cargo build --quiet --profile {profile} --config {setting} --target-dir target"
            );
            let programs = Programs::built_by(build.env_remove("CARGO_PROFILE_DEV_DEBUG"))?;
            let program = programs.path("small-stack")?;
            let sizes: Vec<usize> = (16..=LIMIT).step_by(4).collect();
            let overflows =
                |size: &usize| !tools::succeeds(cmd!(sh, "{program}").arg(size.to_string()));
            let least = sizes.get(sizes.partition_point(overflows));
            let least = least.with_context(|| format!("{output} fails on {LIMIT} kB"))?;
            println!("{output} runs on a thread of {least} kB");
        }
        Ok(())
    }
}

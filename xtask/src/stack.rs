//! `cargo xtask stack`: the least stack on which an outside crate can call every entry point.
//!
//! Our own profile optimises a little even for tests, which hides what a user's debug build takes.

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::ci::LIBRARIES;
use crate::tools::{self, Programs};

/// What the documentation promises, in kB.
const LIMIT: usize = 128;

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
        let profiles = [("dev", "debug"), ("release", "release")];
        for (profile, output) in &profiles[..=usize::from(self.release)] {
            // Debug information takes stack slots too, and a user's build has it.
            let build = cmd!(sh, "cargo build --quiet --profile {profile} --target-dir target");
            let programs = Programs::built_by(build.env_remove("CARGO_PROFILE_DEV_DEBUG"))?;
            let program = programs.path("small-stack")?;
            let sizes: Vec<usize> = (16..=LIMIT).step_by(4).collect();
            let overflows =
                |size: &usize| !tools::succeeds(cmd!(sh, "{program}").arg(size.to_string()));
            let least = sizes.get(sizes.partition_point(overflows));
            let least = least.with_context(|| format!("a {output} build fails on {LIMIT} kB"))?;
            println!("a {output} build runs on a thread of {least} kB");
        }
        Ok(())
    }
}

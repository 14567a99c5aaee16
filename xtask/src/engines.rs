//! `cargo xtask engines`: tests numparse-datafusion in DataFusion, and on a Ballista cluster.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::publish;

/// It is a workspace of its own.
pub const CRATE: &str = "numparse-datafusion";
pub const MANIFEST: &str = "crates/numparse-datafusion/Cargo.toml";

pub fn run(sh: &Shell) -> Result<()> {
    // The lock file has the DataFusion that Ballista uses. With `--workspace`, both commands share one build of it.
    cmd!(sh, "cargo test --locked --manifest-path {MANIFEST} --workspace").run()?;
    cmd!(sh, "cargo run --locked --manifest-path {MANIFEST} -p cluster").run()?;
    test_with_the_newest(sh)
}

/// In a copy without the cluster and without the lock file, Cargo takes the newest DataFusion that we accept.
fn test_with_the_newest(sh: &Shell) -> Result<()> {
    let (scratch, target) = (sh.create_temp_dir()?, sh.current_dir().join("target/engines"));
    let manifest = publish::stage(sh, scratch.path(), None)?.join(MANIFEST);
    sh.remove_path(manifest.with_file_name("Cargo.lock"))?;
    publish::edit(sh, &manifest, |manifest| {
        manifest["workspace"]["members"] = toml_edit::Item::None;
    })?;
    cmd!(sh, "cargo tree --manifest-path {manifest} --depth 1 --edges normal").run()?;
    Ok(cmd!(sh, "cargo test --manifest-path {manifest} --target-dir {target}").run()?)
}

pub fn measure(sh: &Shell) -> Result<()> {
    Ok(cmd!(sh, "cargo bench --locked --manifest-path {MANIFEST} --bench queries").run()?)
}

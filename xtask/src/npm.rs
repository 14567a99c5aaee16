//! Fetches pinned npm packages on demand. Nothing in them is installed, and no script of theirs runs.

use std::path::PathBuf;

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

/// Returns the folder of `package`, given as `name@version`, unpacking it first if need be.
pub fn fetch(sh: &Shell, package: &str) -> Result<PathBuf> {
    let cache = sh.create_dir("target/npm")?;
    let folder = cache.join(package.trim_start_matches('@').replace('/', "-"));
    if !folder.exists() {
        // Unpack beside the cache and rename, so that an interrupted run leaves no half package.
        let staging = sh.create_dir(cache.join("staging"))?;
        let _cwd = sh.push_dir(&staging);
        let archive = cmd!(sh, "npm pack --silent --ignore-scripts {package}")
            .read()
            .with_context(|| format!("cannot fetch {package}; is npm installed?"))?;
        cmd!(sh, "tar xzf {archive} --strip-components=1 --no-same-owner")
            .ignore_stderr()
            .quiet()
            .run()?;
        sh.remove_path(&archive)?;
        std::fs::rename(&staging, &folder)?;
    }
    Ok(folder)
}

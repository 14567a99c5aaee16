//! Fetches pinned npm packages on demand. They are unpacked, not installed.

use std::path::PathBuf;
use std::sync::Mutex;

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::needs::Need;

/// Where packages are unpacked, each in a folder named `name@version`.
pub const CACHE: &str = "target/npm";

/// What it takes to fetch a package, and to run it.
pub fn needs() -> Vec<Need> {
    vec![Need::node(), Need::program("npm", &["npm"]), Need::program("tar", &["tar"])]
}

/// Returns the folder of `package`, given as `name@version`, unpacking it first if need be.
pub fn fetch(sh: &Shell, package: &str) -> Result<PathBuf> {
    // Chores that run at once may want the same package.
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock();
    let cache = sh.create_dir(CACHE)?;
    let folder = cache.join(package.trim_start_matches('@').replace('/', "-"));
    if !folder.exists() {
        // Unpack beside the cache and rename, so that an interrupted run leaves no half package.
        let staging = sh.create_dir(cache.join("staging"))?;
        let _cwd = sh.push_dir(&staging);
        let archive = cmd!(sh, "npm pack --silent --ignore-scripts {package}")
            .read()
            .with_context(|| format!("cannot fetch {package}"))?;
        cmd!(sh, "tar xzf {archive} --strip-components=1 --no-same-owner")
            .ignore_stderr()
            .quiet()
            .run()?;
        sh.remove_path(&archive)?;
        std::fs::rename(&staging, &folder)?;
    }
    Ok(folder)
}

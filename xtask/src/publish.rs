//! `cargo xtask publish`: sends the crates to crates.io, from a staged copy of the checkout.
//!
//! The copy differs in two ways. Its manifests name the repository. And our `charclass` is
//! `lexkit-charclass` there, since an unrelated crate has that name on the registry. In the checkout
//! it keeps its name, for those who depend on it by git or by path.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use toml_edit::{DocumentMut, table, value};
use xshell::{Shell, cmd};

use crate::needs::Need;
use crate::{engines, npm, tools};

#[derive(clap::Args)]
pub struct Publish {
    /// Package each crate and build it from the packages alone, but upload nothing
    #[arg(long)]
    pub dry_run: bool,
    /// The repository's web address, if it is not that of the git remote `origin`
    #[arg(long, value_name = "URL")]
    pub repository: Option<String>,
}

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// The name on the registry of the crate in `folder`.
pub fn registry_name(folder: &str) -> &str {
    if folder == "charclass" { "lexkit-charclass" } else { folder }
}

/// The folders in `crates/`, less the one that goes to npm.
pub fn crates(sh: &Shell) -> Result<Vec<String>> {
    let folders = sh
        .read_dir("crates")?
        .into_iter()
        .filter(|path| path.is_dir() && !path.ends_with(npm::CRATE));
    Ok(folders.filter_map(|path| Some(path.file_name()?.to_str()?.to_owned())).collect())
}

impl Publish {
    pub fn needs() -> Vec<Need> {
        vec![Need::git()]
    }

    pub fn run(&self, sh: &Shell) -> Result<()> {
        let repository = self.repository(sh)?;
        let scratch = sh.create_temp_dir()?;
        let folders = crates(sh)?;
        let mut names: Vec<_> = folders.iter().map(|folder| registry_name(folder)).collect();
        if !self.dry_run {
            let changes = cmd!(sh, "git status --porcelain").read()?;
            ensure!(changes.is_empty(), "commit these first:\n{changes}");
            // So a run that was cut short can be taken up again.
            let _outside = sh.push_dir(scratch.path());
            names.retain(|name| !tools::succeeds(cmd!(sh, "cargo info {name}@{VERSION}")));
            ensure!(!names.is_empty(), "every crate's {VERSION} is published already");
        }

        let _staged = sh.push_dir(stage(sh, scratch.path(), repository.as_deref())?);
        let dry_run = self.dry_run.then_some("--dry-run");
        let (apart, together): (Vec<_>, Vec<_>) =
            names.into_iter().partition(|&name| name == engines::CRATE);
        let packages = together.iter().flat_map(|name| ["-p", name]);
        // Cargo finds the order, and builds each package against the packages before it. In a used
        // target folder it could take an earlier package of the same version for today's.
        let publish = || cmd!(sh, "cargo publish {dry_run...} --allow-dirty --target-dir target");
        let advice = "if crates.io asked for a pause, run this again after it";
        if !together.is_empty() {
            publish().args(packages).run().context(advice)?;
        }
        if !apart.is_empty() {
            let manifest = engines::MANIFEST;
            let id = cmd!(sh, "cargo pkgid --manifest-path {manifest}").read()?;
            ensure!(id.ends_with(VERSION), "{manifest} must have the version {VERSION}");
            // A dry run has not uploaded numparse-arrow, and leaves it to `engines` to build DataFusion.
            let patch = "patch.crates-io.numparse-arrow.path = 'crates/numparse-arrow'";
            let unverified = self.dry_run.then_some(["--no-verify", "--config", patch]);
            let command = publish().args(["--manifest-path", manifest]);
            command.args(unverified.into_iter().flatten()).run().context(advice)?;
        }
        Ok(())
    }

    /// A dry run can do without one.
    fn repository(&self, sh: &Shell) -> Result<Option<String>> {
        if let Some(given) = &self.repository {
            return web_address(given).map(Some).context("--repository takes an https or ssh URL");
        }
        let remote = cmd!(sh, "git remote get-url origin").ignore_stderr().read();
        let address = remote.ok().and_then(|remote| web_address(&remote));
        match &address {
            Some(address) => eprintln!("the repository is {address}"),
            None => {
                let lack = "the git remote `origin` has no web address";
                ensure!(self.dry_run, "{lack}; pass --repository URL");
                eprintln!("note: {lack}, so publishing will need --repository URL");
            }
        }
        Ok(address)
    }
}

/// The page of a git remote. A user name or a token in it is left out, since this is published.
fn web_address(remote: &str) -> Option<String> {
    let (host, path) = match remote.split_once("://") {
        Some(("https" | "http", rest)) => rest.split_once('/')?,
        // The port of ssh is not that of the pages.
        Some(("ssh", rest)) => {
            let (host, path) = rest.split_once('/')?;
            (host.split(':').next()?, path)
        }
        Some(_) => return None,
        None => remote.split_once(':').filter(|(host, _)| host.contains('@'))?,
    };
    let (host, path) = (host.rsplit('@').next()?, path.trim_matches('/'));
    Some(format!("https://{host}/{}", path.strip_suffix(".git").unwrap_or(path)))
}

/// Copies the checkout into `scratch` as it is to be published, and returns the copy's folder.
///
/// The copy is a clone, so that each package records its commit and its folder. By that, crates.io
/// resolves the relative links of a front page.
pub fn stage(sh: &Shell, scratch: &Path, repository: Option<&str>) -> Result<PathBuf> {
    let staged = scratch.join("staged");
    cmd!(sh, "git clone --quiet --no-checkout . {staged}").quiet().run()?;
    cmd!(sh, "git -C {staged} reset --quiet").quiet().run()?;
    let files = cmd!(sh, "git ls-files -z --cached --others --exclude-standard").read()?;
    for file in files.split_terminator('\0').filter(|file| sh.path_exists(file)) {
        tools::copy(sh, file.as_ref(), &staged.join(file))?;
    }

    edit(sh, &staged.join("Cargo.toml"), |manifest| {
        let dependency = &mut manifest["workspace"]["dependencies"]["charclass"];
        dependency["package"] = value(registry_name("charclass"));
        dependency["version"] = value(VERSION);
    })?;
    for folder in crates(sh)? {
        edit(sh, &staged.join("crates").join(&folder).join("Cargo.toml"), |manifest| {
            if let Some(repository) = repository {
                manifest["package"]["repository"] = value(repository);
            }
            if registry_name(&folder) != folder {
                manifest["package"]["name"] = value(registry_name(&folder));
                manifest["package"]["version"] = value(VERSION);
                manifest["package"]["publish"] = value(true);
                manifest["lib"].or_insert(table())["name"] = value(&folder);
            }
        })?;
    }
    Ok(staged)
}

pub fn edit(sh: &Shell, path: &Path, change: impl FnOnce(&mut DocumentMut)) -> Result<()> {
    let mut manifest: DocumentMut = sh.read_file(path)?.parse()?;
    change(&mut manifest);
    Ok(sh.write_file(path, manifest.to_string())?)
}

#[cfg(test)]
mod tests {
    use super::web_address;

    #[test]
    fn a_remote_gives_its_page_without_credentials() {
        for remote in [
            "https://example.org/owner/lexkit",
            "https://example.org/owner/lexkit.git/",
            "https://user:token@example.org/owner/lexkit.git",
            "git@example.org:owner/lexkit.git",
            "ssh://git@example.org:2222/owner/lexkit.git",
        ] {
            let page = web_address(remote);
            assert_eq!(page.as_deref(), Some("https://example.org/owner/lexkit"), "{remote}");
        }
    }

    #[test]
    fn a_folder_has_no_page() {
        for remote in ["/srv/lexkit", "../lexkit", "file:///srv/lexkit", r"C:\lexkit", ""] {
            assert_eq!(web_address(remote), None, "{remote}");
        }
    }
}

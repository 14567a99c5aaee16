//! What a chore needs on the machine. All that is lacking is named before the chore starts, and
//! nothing is installed without leave.

use anyhow::{Context, Result, bail, ensure};
use xshell::{Shell, cmd};

use crate::apt;
use crate::tools::{self, succeeds};

type Probe = Box<dyn Fn(&Shell) -> bool>;
type Installer = Box<dyn Fn(&Shell) -> Result<()>>;

/// One thing that a chore cannot do without.
pub struct Need {
    /// As a message names it. Needs with one name are one need.
    name: String,
    is_met: Probe,
    install: Option<Installer>,
}

impl Need {
    /// Something that only the user can provide.
    pub fn new(name: impl Into<String>, is_met: impl Fn(&Shell) -> bool + 'static) -> Self {
        Self { name: name.into(), is_met: Box::new(is_met), install: None }
    }

    /// The same, with a way to install it.
    pub fn installed_by(self, install: impl Fn(&Shell) -> Result<()> + 'static) -> Self {
        Self { install: Some(Box::new(install)), ..self }
    }

    pub fn linux() -> Self {
        Self::new("Linux", |_| cfg!(target_os = "linux"))
    }

    /// A program on the `PATH`, and the Debian packages that bring it.
    pub fn program(program: &str, packages: &[&str]) -> Self {
        let name = format!("{program} (in Debian: {})", packages.join(", "));
        let program = program.to_owned();
        let packages: Vec<_> = packages.iter().map(|&package| package.to_owned()).collect();
        let need = Self::new(name, move |sh| succeeds(cmd!(sh, "{program} --version")));
        match apt::is_here() {
            true => need.installed_by(move |sh| apt::install(sh, &packages)),
            false => need,
        }
    }

    pub fn git() -> Self {
        Self::program("git", &["git"])
    }

    pub fn node() -> Self {
        Self::program("node", &["nodejs"])
    }

    /// A release of Rust, for [`tools::with_release`].
    pub fn rust(release: &str) -> Self {
        let (wanted, release) = (release.to_owned(), release.to_owned());
        Self::new(format!("Rust {release}"), move |sh| tools::has_release(sh, &wanted))
            .installed_by(move |sh| tools::install_release(sh, &release))
    }

    /// A `component` of the toolchain in use, which gives cargo this `subcommand`.
    pub fn component(component: &'static str, subcommand: &'static str) -> Self {
        Self::new(component, move |sh| succeeds(cmd!(sh, "cargo {subcommand} --version")))
            .installed_by(move |sh| Ok(cmd!(sh, "rustup component add {component}").run()?))
    }
}

/// Makes sure that all of `needs` are met, in their order. Unless it `may_install` all that are not,
/// it installs nothing, and the error lists them.
pub fn provide(sh: &Shell, needs: Vec<Need>, may_install: bool) -> Result<()> {
    let mut lacking: Vec<Need> = Vec::new();
    for need in needs {
        if lacking.iter().all(|known| known.name != need.name) && !(need.is_met)(sh) {
            lacking.push(need);
        }
    }
    if lacking.is_empty() {
        return Ok(());
    }
    let line = |need: &Need| match need.install {
        Some(_) => format!("\n  - {}; --install gets it", need.name),
        None => format!("\n  - {}", need.name),
    };
    let list = format!("this chore lacks:{}", lacking.iter().map(line).collect::<String>());
    let installers: Option<Vec<_>> = lacking.iter().map(|need| need.install.as_ref()).collect();
    let Some(installers) = installers.filter(|_| may_install) else { bail!(list) };
    eprintln!("{list}");
    for (Need { name, is_met, .. }, install) in lacking.iter().zip(installers) {
        install(sh).with_context(|| format!("cannot install {name}"))?;
        ensure!(is_met(sh), "{name} was installed, but does not work");
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::rc::Rc;

    use super::*;

    /// A need that is met once it is installed, and whether it is.
    fn installable(name: &str) -> (Need, Rc<Cell<bool>>) {
        let is_there = Rc::new(Cell::new(false));
        let (probed, installed) = (is_there.clone(), is_there.clone());
        let need = Need::new(name, move |_| probed.get()).installed_by(move |_| {
            installed.set(true);
            Ok(())
        });
        (need, is_there)
    }

    #[test]
    fn all_that_is_lacking_is_named_once_and_nothing_is_installed_without_leave() {
        let sh = Shell::new().unwrap();
        let [(a, has_a), (again, _), (b, has_b)] = ["a", "a", "b"].map(installable);
        let error = provide(&sh, vec![a, Need::new("there", |_| true), again, b], false);
        let expected = "this chore lacks:\n  - a; --install gets it\n  - b; --install gets it";
        assert_eq!(error.unwrap_err().to_string(), expected);
        assert!(!has_a.get() && !has_b.get());
    }

    #[test]
    fn with_leave_all_is_installed_or_nothing() {
        let sh = Shell::new().unwrap();
        let (need, is_there) = installable("a");
        assert!(provide(&sh, vec![need], true).is_ok() && is_there.get());
        let (need, is_there) = installable("a");
        assert!(provide(&sh, vec![need, Need::new("b", |_| false)], true).is_err());
        assert!(!is_there.get());
    }
}

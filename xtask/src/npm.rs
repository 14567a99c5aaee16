//! `cargo xtask npm`: builds the npm package and its page, and tests them as a user gets them.
//!
//! All but the compiling happens in a folder outside the checkout, where the packed file is installed.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::{Shell, TempDir, cmd};

use crate::machine::{Machine, SIMD128};
use crate::needs::Need;
use crate::tools::{self, Programs, succeeds};
use crate::{bench, registry};

#[derive(clap::Args)]
pub struct Npm {
    /// Serve the page on the loopback address, instead of running the tests
    #[arg(long)]
    pub serve: bool,
    /// Use Debian's compiler even if rustup has the target
    #[arg(long)]
    pub debian: bool,
}

/// The crate that holds the package.
pub const CRATE: &str = "lexer-es4-wasm";

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Where the packed file and the page are left.
const OUTPUT: &str = "target/npm-package";

const BUILD: &str = "target/npm-build";

/// Names the browser, if it is not `chromium` on the `PATH`.
const CHROMIUM: &str = "LEXKIT_CHROMIUM";

impl Npm {
    pub fn needs(&self, sh: &Shell) -> Vec<Need> {
        let mut needs = needs_to_install(self.debian);
        if !self.serve {
            needs.push(Need::component("clippy", "clippy"));
            needs.extend(
                sh.var_os(CHROMIUM).is_none().then(|| Need::program("chromium", &["chromium"])),
            );
        }
        needs
    }

    pub fn run(&self, sh: &Shell) -> Result<()> {
        let project = install(sh, self.debian)?;
        let page = sh.current_dir().join(OUTPUT).join("index.html");
        let user = in_folder(sh, &project);
        let serve = self.serve.then_some("--serve");
        cmd!(user, "node page/build.js {page} {serve...}").run()?;
        if self.serve {
            return Ok(());
        }

        let toolchain = Machine::BareWasm.toolchain(sh, self.debian)?;
        toolchain.lint(sh, BUILD, &[SIMD128], &["-p", CRATE])?;
        let tests =
            ["api", "browser", "command", "package"].map(|name| format!("test/{name}.test.js"));
        let command = cmd!(user, "node --expose-gc --test --test-reporter=spec {tests...}")
            .env("LEXKIT", Programs::of_workspace(sh)?.path("lexkit")?)
            .env("LEXKIT_NPM", bench::fetch_packages(sh)?)
            .env("LEXKIT_PAGE", page)
            .env(CHROMIUM, chromium(sh)?);
        Ok(command.run()?)
    }
}

/// `cargo xtask bench --npm`.
pub fn measure(sh: &Shell, debian: bool) -> Result<()> {
    let project = install(sh, debian)?;
    let user = in_folder(sh, &project);
    Ok(cmd!(user, "node bench.js").env("LEXKIT_NPM", bench::fetch_packages(sh)?).run()?)
}

fn in_folder(sh: &Shell, folder: &TempDir) -> Shell {
    let inside = sh.clone();
    inside.change_dir(folder.path());
    inside
}

pub fn needs_to_install(debian: bool) -> Vec<Need> {
    // Vite needs it. It is the first that can `require` a module.
    let node = Need::new("Node.js 20.19 or later", |sh| {
        succeeds(cmd!(sh, "node --eval 'assert(process.features.require_module)'"))
    });
    let needs = registry::needs().into_iter().chain([node]);
    needs.chain(Machine::BareWasm.needs(debian)).collect()
}

/// Builds and packs the package. Returns a project that has it installed, beside the repository's tools, the page's
/// source, the tests and the benchmark.
fn install(sh: &Shell, debian: bool) -> Result<TempDir> {
    let module = compile(sh, debian)?;
    sh.remove_path(OUTPUT)?;
    let output = sh.create_dir(OUTPUT)?;

    let project = sh.create_temp_dir()?;
    let copy = |from: &Path, folder: &str| {
        tools::copy(
            sh,
            from,
            &project.path().join(folder).join(from.file_name().unwrap_or_default()),
        )
    };
    for name in ["package", "page", "test", "bench.js"] {
        copy(&Path::new("crates").join(CRATE).join(name), "")?;
    }
    for file in ["package.json", "package-lock.json"] {
        copy(file.as_ref(), "")?;
    }
    for licence in ["LICENSE-APACHE", "LICENSE-MIT", "crates/charclass/LICENSE-UNICODE"] {
        copy(licence.as_ref(), "package")?;
    }

    let _cwd = sh.push_dir(project.path());
    let quietly = ["--ignore-scripts", "--no-audit", "--no-fund"];
    cmd!(sh, "npm ci {quietly...}").run()?;
    let archive = pack(sh, &module, &output)?;
    cmd!(sh, "npm install --no-save {quietly...} {archive}").run()?;
    sh.remove_path("package")?;
    Ok(project)
}

fn compile(sh: &Shell, debian: bool) -> Result<PathBuf> {
    let toolchain = Machine::BareWasm.toolchain(sh, debian)?;
    (toolchain.cargo(sh, "rustc", BUILD, &[SIMD128]))
        .args(["--locked", "-p", CRATE, "--crate-type=cdylib", "--profile=npm"])
        .run()?;
    Ok(sh.current_dir().join(BUILD).join(toolchain.target).join("npm/lexer_es4_wasm.wasm"))
}

/// Completes the folder `package` with the module, the types and the version, and packs it into `output`.
fn pack(sh: &Shell, module: &Path, output: &Path) -> Result<PathBuf> {
    let _cwd = sh.push_dir("package");
    cmd!(sh, "npm exec --no -- tsc").run()?;
    // Functions with like names are alike, so side by side they compress better.
    let flags = ["-O3", "--reorder-functions-by-name", "--strip-debug", "--strip-producers"];
    cmd!(sh, "npm exec --no -- wasm-opt {module} {flags...} -o module.wasm").run()?;
    let literal = string_literal(&sh.read_binary_file("module.wasm")?);
    sh.write_file("src/binary.js", format!("export const binary = {literal};\n"))?;
    cmd!(sh, "npm pkg set version={VERSION}").run()?;
    Ok(output.join(cmd!(sh, "npm pack --silent --pack-destination {output}").read()?))
}

/// A string of JavaScript with one character for each byte. In that form the module needs nothing of a bundler or a
/// server, and no call has to wait for it. Gzipped, it is 5% larger than the bytes, where base64 is 37% larger.
fn string_literal(bytes: &[u8]) -> String {
    let mut literal = String::from('"');
    for character in bytes.iter().copied().map(char::from) {
        match character {
            '"' | '\\' | '\n' | '\r' => literal.extend(character.escape_default()),
            _ => literal.push(character),
        }
    }
    literal + "\""
}

/// Playwright takes only a whole path.
fn chromium(sh: &Shell) -> Result<PathBuf> {
    let path = sh.var_os("PATH").unwrap_or_default();
    let on_path = || {
        std::env::split_paths(&path)
            .map(|folder| folder.join("chromium"))
            .find(|file| file.is_file())
    };
    sh.var_os(CHROMIUM).map(PathBuf::from).or_else(on_path).context("chromium is not on the PATH")
}

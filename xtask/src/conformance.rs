//! `cargo xtask conformance`: fetches what is needed, and runs the program of that name in `checks`.

use std::path::PathBuf;

use anyhow::{Result, anyhow};
use xshell::{Shell, cmd};

use crate::registry;
use crate::tools::Programs;

#[derive(clap::Args)]
pub struct Conformance {
    /// A folder that holds float-bits/ and perhaps rust-literals/; see docs/testing.md
    #[arg(long, value_name = "DIR")]
    pub data: Option<PathBuf>,
}

/// Acorn gives the tokens of JavaScript, and Babel those of JSX and TypeScript. Where one refuses a
/// generated program, the others decide.
const PARSERS: [&str; 3] = ["acorn@8.19.2", "@babel/parser@7.28.4", "typescript@5.6.3"];

/// Packages, and their files. The parser decides whether each is a script or a module.
const PACKAGES: [(&str, &[&str]); 14] = [
    ("underscore@1.8.3", &["underscore.js", "underscore-min.js"]),
    ("jquery@1.12.4", &["dist/jquery.js", "dist/jquery.min.js"]),
    ("lodash@4.17.21", &["lodash.js", "lodash.min.js"]),
    ("moment@2.30.1", &["min/moment-with-locales.js", "min/moment-with-locales.min.js"]),
    ("react-dom@18.3.1", &["umd/react-dom.development.js", "umd/react-dom.production.min.js"]),
    ("d3@7.9.0", &["dist/d3.js", "dist/d3.min.js"]),
    ("vue@3.5.13", &["dist/vue.esm-browser.js", "dist/vue.global.prod.js"]),
    ("three@0.170.0", &["build/three.module.js", "build/three.module.min.js"]),
    ("typescript@5.6.3", &["lib/typescript.js"]),
    (
        "prettier@3.4.2",
        &["index.mjs", "plugins/babel.mjs", "plugins/markdown.js", "bin/prettier.cjs"],
    ),
    ("svelte@5.16.0", &["compiler/index.js"]),
    ("marked@15.0.4", &["lib/marked.esm.js", "marked.min.js"]),
    ("@noble/curves@1.7.0", &["esm/secp256k1.js"]),
    ("lru-cache@11.0.2", &["dist/esm/index.js", "dist/esm/index.min.js"]),
];

/// Packages that ship their JSX or TypeScript sources, and the folder that holds them.
const SOURCES: [(&str, &str); 13] = [
    ("rxjs@7.8.1", "src"),
    ("effect@3.12.0", "src"),
    ("zod@3.25.76", "src"),
    ("mobx@6.13.5", "src"),
    ("@reduxjs/toolkit@2.5.0", "src"),
    ("@tanstack/react-query@5.62.7", "src"),
    ("@tanstack/react-router@1.95.1", "src"),
    ("@trpc/server@10.45.2", "src"),
    ("react-native-paper@5.12.5", "src"),
    ("tldraw@3.6.1", "src"),
    ("@blueprintjs/core@5.16.2", "src"),
    ("@kobalte/core@0.13.7", "src"),
    ("react-dates@21.8.0", "src"),
];

impl Conformance {
    pub fn run(&self, sh: &Shell) -> Result<()> {
        let programs = Programs::of_workspace(sh)?;
        let path = programs.path("conformance")?;
        let program = || cmd!(sh, "{path}").quiet();
        match &self.data {
            Some(data) => program().arg("data").arg(std::path::absolute(data)?).run()?,
            None => {
                eprintln!("no --data folder, so the float and Rust literal files are not checked");
            }
        }

        let mut files = Vec::new();
        for (package, names) in PACKAGES {
            let folder = registry::fetch(sh, package)?;
            files.extend(names.iter().map(|name| folder.join(name)));
        }
        let [acorn, babel, typescript] = PARSERS.map(|package| registry::fetch(sh, package));
        let (acorn, others) = (acorn?, [babel?, typescript?]);
        // Its command line is too long to be worth repeating.
        let status = program().arg("javascript").arg(acorn).args(&others).args(&files).run();
        status.map_err(|_| anyhow!("the comparison with acorn failed"))?;

        let dialects = program().arg("dialects").args(&others);
        let mut sources = Vec::new();
        for (package, folder) in SOURCES {
            sources.push(registry::fetch(sh, package)?.join(folder));
        }
        dialects.args(&sources).run().map_err(|_| anyhow!("the comparison with Babel failed"))?;
        let status = program().arg("meaning").arg(&others[1]).args(&files).args(&sources).run();
        status.map_err(|_| anyhow!("the comparison with TypeScript failed"))?;
        let status = program().arg("damage").args(&sources).run();
        status.map_err(|_| anyhow!("the check on damaged files failed"))
    }
}

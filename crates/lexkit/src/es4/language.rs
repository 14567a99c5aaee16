//! Chooses the dialect, from the flags, the subcommand and the file's name.

use std::io;
use std::path::Path;

use lexer_es4::{Dialect, Options};

use crate::{Console, Failure};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subcommand {
    Es4,
    Js,
}

#[derive(clap::Args)]
pub struct Flags {
    /// The language [default: es4 for `lexkit es4`; for the other subcommands, as the file's extension says, and
    /// JavaScript is read with JSX]
    #[arg(long)]
    dialect: Option<DialectArg>,
    /// Read a module: no HTML-like comments, and `await` is always an operator
    #[arg(long)]
    module: bool,
    /// Read a script, even if the file's extension says that it is a module
    #[arg(long, conflicts_with = "module")]
    script: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum DialectArg {
    /// Netscape's ECMAScript 4 proposal of 2003
    Es4,
    /// Today's JavaScript, without JSX
    Js,
    /// JavaScript with JSX
    Jsx,
    /// TypeScript
    Ts,
    /// TypeScript with JSX
    Tsx,
}

impl Flags {
    /// The dialect, and whether the file is a module.
    pub fn choose(&self, subcommand: Subcommand, file: &Path) -> Result<(Dialect, bool), Failure> {
        let (usual, is_module) = match subcommand {
            Subcommand::Es4 => (Dialect::Es4, false),
            // JSX changes no token of valid JavaScript, and many a `.js` file has it.
            Subcommand::Js => match of_file(file).unwrap_or((Dialect::Js, false)) {
                (Dialect::Js, is_module) => (Dialect::Jsx, is_module),
                found => found,
            },
        };
        let dialect = self.dialect.map_or(usual, |dialect| match dialect {
            DialectArg::Es4 => Dialect::Es4,
            DialectArg::Js => Dialect::Js,
            DialectArg::Jsx => Dialect::Jsx,
            DialectArg::Ts => Dialect::Ts,
            DialectArg::Tsx => Dialect::Tsx,
        });
        if self.module && dialect == Dialect::Es4 {
            return Err(Failure::Usage("--module needs --dialect js".to_owned()));
        }
        Ok((dialect, self.module || is_module && !self.script))
    }

    /// Says so if today's code is about to be read as ES4, and no flag asked for that.
    pub fn note_other_dialect(
        &self,
        subcommand: Subcommand,
        file: &Path,
        out: &mut Console,
    ) -> io::Result<()> {
        if subcommand == Subcommand::Es4 && self.dialect.is_none() && of_file(file).is_some() {
            out.note(
                "this is read as ECMAScript 4 of 2003; for today's JavaScript and TypeScript, use `lexkit js`",
            )?;
        }
        Ok(())
    }
}

/// One of today's dialects, if the file's name says so, and whether the file is a module.
fn of_file(file: &Path) -> Option<(Dialect, bool)> {
    let extension = file.extension()?.to_str()?.to_ascii_lowercase();
    let dialect = Dialect::of_extension(&extension).filter(|&dialect| dialect != Dialect::Es4)?;
    Some((dialect, Options::of_extension(&extension)?.is_module()))
}

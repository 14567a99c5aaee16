//! `lexkit imports` and `lexkit exports`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use lexer_es4::{Dialect, Export, Import, ImportKind, Module, Options, Phase, Span};

use super::errors::Errors;
use super::locator::{Locator, Offsets};
use super::{Subcommand, language, read_whole};
use crate::json::{self, Field};
use crate::{Console, Failure, Io, visible};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Imports,
    Exports,
}

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    io: Io,
    /// More files. Each line then names its file
    #[arg(value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    more: Vec<PathBuf>,
    #[command(flatten)]
    language: language::Flags,
    /// What offsets count
    #[arg(long, default_value = "utf8")]
    offsets: Offsets,
}

const EXAMPLES: &str = "\
Examples:
  lexkit imports src/*.ts
  lexkit exports --json App.tsx";

impl Args {
    /// A file that cannot be read does not stop the others.
    pub fn run(&self, side: Side, out: &mut Console) -> Result<bool, Failure> {
        let (mut is_clean, mut all_were_read) = (true, true);
        for file in std::iter::once(&self.io.file).chain(&self.more) {
            match self.run_on(file, side, out) {
                Ok(was_clean) => is_clean &= was_clean,
                Err(failure @ Failure::Read { .. }) => {
                    out.fail(&failure);
                    all_were_read = false;
                }
                Err(failure) => return Err(failure),
            }
        }
        if all_were_read { Ok(is_clean) } else { Err(Failure::Reported) }
    }

    fn run_on(&self, file: &Path, side: Side, out: &mut Console) -> Result<bool, Failure> {
        let (dialect, is_module) = self.language.choose(Subcommand::Js, file)?;
        if dialect == Dialect::Es4 {
            return Err(Failure::Usage("ES4 has no modules; choose another --dialect".to_owned()));
        }
        self.io.run_on(file, out, |input, out, reporter| {
            let name = (!self.more.is_empty()).then(|| input.name.clone());
            let text = read_whole(input, reporter)?;
            let module = Module::scan_bytes(&text, Options::new(dialect).module(is_module));
            let printer = Printer::new(self, name, &text, &module);
            match side {
                Side::Imports => {
                    module.imports.iter().try_for_each(|import| printer.import(import, out))?;
                }
                Side::Exports => {
                    module.exports.iter().try_for_each(|export| printer.export(export, out))?;
                }
            }
            let mut errors = Errors::new(&text, dialect);
            for &error in &module.errors {
                let (problem, _) = errors.explain(error, reporter);
                errors.report(error, problem, reporter, out)?;
            }
            Ok(())
        })
    }
}

struct Printer {
    json: bool,
    file: Option<String>,
    /// If offsets count UTF-16 units: those that are printed, in order, each in bytes and in units.
    utf16: Vec<(u32, usize)>,
}

impl Printer {
    fn new(args: &Args, file: Option<String>, text: &[u8], module: &Module<'_>) -> Self {
        let mut utf16 = Vec::new();
        // Spans overlap, so they do not come in the order that a locator needs.
        if args.offsets == Offsets::Utf16 {
            let imports = module.imports.iter().map(|import| [import.span, import.statement]);
            let spans =
                imports.chain(module.exports.iter().map(|export| [export.span, export.statement]));
            utf16.extend(spans.flatten().flat_map(|span| [(span.start, 0), (span.end, 0)]));
            utf16.sort_unstable();
            let mut locator = Locator::new(text, args.offsets);
            utf16.iter_mut().for_each(|(bytes, units)| *units = locator.offset(*bytes as usize));
        }
        Self { json: args.io.json, file, utf16 }
    }

    fn import(&self, import: &Import<'_>, out: &mut Console) -> io::Result<()> {
        if !self.json {
            return self.plain(
                &import.specifier.map_or("(not a literal)".to_owned(), |text| text.to_string()),
                out,
            );
        }
        let kind = match import.kind {
            ImportKind::DynamicImport => "dynamicImport",
            ImportKind::Require => "require",
            _ => "import",
        };
        let mut own = vec![
            ("kind", kind.into()),
            ("specifier", import.specifier.map_or(Field::Null, Field::Units)),
        ];
        own.extend(
            import.phase.map(|phase| {
                ("phase", if phase == Phase::Defer { "defer" } else { "source" }.into())
            }),
        );
        own.extend(
            (!import.attributes.is_empty())
                .then_some(("attributes", Field::Object(&import.attributes))),
        );
        self.object(&own, [import.span, import.statement], import.type_only, out)
    }

    fn export(&self, export: &Export<'_>, out: &mut Console) -> io::Result<()> {
        if !self.json {
            return self.plain(&export.name.to_string(), out);
        }
        self.object(
            &[("name", Field::Units(export.name))],
            [export.span, export.statement],
            export.type_only,
            out,
        )
    }

    fn plain(&self, name: &str, out: &mut Console) -> io::Result<()> {
        if let Some(file) = &self.file {
            write!(out, "{}: ", visible::escaped(file.as_bytes()))?;
        }
        writeln!(out, "{}", visible::escaped(name.as_bytes()))
    }

    fn object(
        &self,
        own: &[(&str, Field<'_>)],
        [span, statement]: [Span<u32>; 2],
        type_only: bool,
        out: &mut Console,
    ) -> io::Result<()> {
        let offset = |bytes: u32| {
            let found = self.utf16.binary_search_by_key(&bytes, |&(bytes, _)| bytes);
            found.map_or(bytes as usize, |index| self.utf16[index].1).into()
        };
        let mut common = vec![
            ("start", offset(span.start)),
            ("end", offset(span.end)),
            ("statementStart", offset(statement.start)),
            ("statementEnd", offset(statement.end)),
            ("typeOnly", Field::Flag(type_only)),
        ];
        common.extend(self.file.as_deref().map(|file| ("file", file.into())));
        json::line(out, own, &common)
    }
}

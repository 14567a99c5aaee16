//! Roles, imports and exports against TypeScript's tree.

use std::collections::HashMap;
use std::io;
use std::path::PathBuf;

use lexer_es4::{ImportKind, Module, Options, Roles, Span, Text, Utf16Locator};
use oracle::ecmascript::Language;
use oracle::generate::program::program;
use serde_json::{Value, json};

use crate::parsers::TypeScript;

/// Of the tokens that have a role for either side, at most one in this many may differ.
const TOLERANCE: usize = 10_000;

pub fn check(mut typescript: TypeScript, files: &[PathBuf]) -> io::Result<()> {
    let (mut roles, mut differences, mut imports, mut exports) = (0, 0, 0, 0);
    for path in files {
        let source = std::fs::read_to_string(path)?;
        let extension = path.extension().unwrap_or_default().to_string_lossy();
        let tree = typescript.read(&source, &extension)?;
        assert!(!tree.is_null(), "TypeScript refuses {}", path.display());
        let options = Options::of_extension(&extension).ok_or(io::ErrorKind::InvalidFilename)?;
        let options = options.module(tree["isModule"] == true);

        let (count, different) = compare_roles(&source, options, &tree);
        different.iter().for_each(|difference| println!("{}: {difference}", path.display()));
        (roles, differences) = (roles + count, differences + different.len());

        let module = Module::scan(&source, options);
        if let Some(difference) = module_difference(&source, &module, &tree) {
            return Err(io::Error::other(format!("{}: {difference}", path.display())));
        }
        (imports, exports) = (imports + module.imports.len(), exports + module.exports.len());
    }
    let files = files.len();
    println!("{files} files: {differences} of {roles} roles differ from TypeScript's");
    println!("{imports} imports and {exports} exports, no difference from TypeScript");
    assert!(imports > files && exports > files, "too few were found");
    assert!(differences * TOLERANCE <= roles, "too many roles differ");
    check_generated(&mut typescript);
    Ok(())
}

/// Generated programs leave out semicolons wherever they can, which tries where each statement ends.
fn check_generated(typescript: &mut TypeScript) {
    let (mut agreed, mut different) = (0, 0);
    oracle::seeded(4_000, |dice| {
        let (language, extension) =
            dice.pick(&[(Language::Jsx, "jsx"), (Language::Ts, "ts"), (Language::Tsx, "tsx")]);
        let source = program(dice, language).text + "\n;export {}";
        let tree = typescript.read(&source, extension).expect("Node.js is running");
        if !tree.is_null() {
            let module = Module::scan(&source, checks::ecmascript::options(language));
            match module_difference(&source, &module, &tree) {
                Some(difference) => {
                    println!("{difference} as {extension} in {source:?}");
                    different += 1;
                }
                None => agreed += 1,
            }
        }
    });
    println!(
        "generated programs: {agreed} have TypeScript's imports and exports, and {different} have not"
    );
    // TypeScript misreads a few without a complaint.
    assert!(agreed > 500 * different.max(1), "too few agree");
}

/// How many tokens have a role, and each that differs.
fn compare_roles(source: &str, options: Options, tree: &Value) -> (usize, Vec<String>) {
    let pairs = tree["roles"].as_array().into_iter().flatten();
    let expected: HashMap<_, _> = pairs.map(|pair| (pair[0].as_u64(), pair[1].as_str())).collect();
    let (mut locator, mut count, mut differences) = (Utf16Locator::new(source), 0, Vec::new());
    for (token, role) in
        Roles::new(source, options).filter(|(token, _)| !token.span.range().is_empty())
    {
        let range = token.span.range();
        let start = locator.locate(range.start).offset as u64;
        let (found, wanted) =
            (role.map(|role| role.as_str()), expected.get(&Some(start)).copied().flatten());
        count += usize::from(found.or(wanted).is_some());
        if found != wanted {
            let before =
                &source[source.floor_char_boundary(range.start.saturating_sub(40))..range.end];
            differences.push(format!("{found:?} is not {wanted:?} at the end of {before:?}"));
        }
    }
    (count, differences)
}

/// The first import or export that is not the tree's.
fn module_difference(source: &str, module: &Module<'_>, tree: &Value) -> Option<String> {
    // Spans overlap, so they do not come in the order that a locator wants.
    let mut offsets = vec![0; source.len() + 1];
    for (at, c) in source.char_indices() {
        offsets[at + c.len_utf8()] = offsets[at] + c.len_utf16();
    }
    let units = |span: Span<u32>| [offsets[span.range().start], offsets[span.range().end]];
    let placed = |text: Text<'_>, span| json!([text.to_string(), units(span)[0], units(span)[1]]);

    let mut imports: Vec<_> = module.imports.iter().collect();
    imports.sort_by_key(|import| import.statement.start);
    let imports = imports.into_iter().map(|import| {
        let kind = match import.kind {
            ImportKind::Import => "import",
            ImportKind::DynamicImport => "dynamicImport",
            _ => "require",
        };
        let specifier = import.specifier.map(|text| placed(text, import.span));
        let attributes =
            import.attributes.iter().map(|(key, value)| [key.to_string(), value.to_string()]);
        json!([
            kind,
            specifier,
            import.type_only,
            Vec::from_iter(attributes),
            units(import.statement)
        ])
    });
    let exports = module.exports.iter().map(|export| {
        json!([placed(export.name, export.span), export.type_only, units(export.statement)])
    });

    [("imports", imports.collect::<Vec<_>>()), ("exports", exports.collect())].into_iter().find_map(
        |(key, found)| {
            let index =
                (0..=found.len()).find(|&index| found.get(index) != tree[key].get(index))?;
            Some(format!(
                "among the {key}, {} is not {}",
                json!(found.get(index)),
                tree[key][index]
            ))
        },
    )
}

//! Comparisons with what other people made. Run it through `cargo xtask conformance`.

mod damage;
mod data;
mod dialects;
mod javascript;
mod meaning;
mod parsers;

use std::path::PathBuf;

use parsers::{Acorn, Babel, TypeScript};

const USAGE: &str = "give `data FOLDER`, `javascript ACORN BABEL TYPESCRIPT FILE...`, \
                     `dialects BABEL TYPESCRIPT FOLDER...`, `meaning TYPESCRIPT PATH...` or `damage FOLDER...`";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut arguments = std::env::args_os().skip(1);
    let (mode, paths) = (arguments.next().unwrap_or_default(), arguments.map(PathBuf::from));
    match (mode.to_str(), &paths.collect::<Vec<_>>()[..]) {
        (Some("data"), [folder]) => Ok(data::check(folder)?),
        (Some("javascript"), [acorn, babel, typescript, files @ ..]) => {
            Ok(javascript::check(Acorn::start(acorn)?, Babel::start(babel, typescript)?, files)?)
        }
        (Some("dialects"), [babel, typescript, folders @ ..]) => {
            Ok(dialects::check(Babel::start(babel, typescript)?, &dialects::files(folders)?)?)
        }
        (Some("meaning"), [typescript, paths @ ..]) => {
            let (folders, mut files): (Vec<_>, _) =
                paths.iter().cloned().partition(|path| path.is_dir());
            files.extend(dialects::files(&folders)?.into_iter().map(|(path, _)| path));
            Ok(meaning::check(TypeScript::start(typescript)?, &files)?)
        }
        (Some("damage"), folders) => Ok(damage::check(&dialects::files(folders)?)?),
        _ => Err(USAGE.into()),
    }
}

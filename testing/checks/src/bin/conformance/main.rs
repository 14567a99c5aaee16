//! Comparisons with what other people made. Run it through `cargo xtask conformance`.

mod damage;
mod data;
mod dialects;
mod javascript;

use std::path::PathBuf;

const USAGE: &str = "give `data FOLDER`, `javascript ACORN FILE...`, \
                     `dialects BABEL TYPESCRIPT FOLDER...` or `damage FOLDER...`";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut arguments = std::env::args_os().skip(1);
    let (mode, paths) = (arguments.next().unwrap_or_default(), arguments.map(PathBuf::from));
    match (mode.to_str(), &paths.collect::<Vec<_>>()[..]) {
        (Some("data"), [folder]) => Ok(data::check(folder)?),
        (Some("javascript"), [acorn, files @ ..]) => Ok(javascript::check(acorn, files)?),
        (Some("dialects"), [babel, typescript, folders @ ..]) => {
            Ok(dialects::check(babel, typescript, &dialects::files(folders)?)?)
        }
        (Some("damage"), folders) => Ok(damage::check(&dialects::files(folders)?)?),
        _ => Err(USAGE.into()),
    }
}

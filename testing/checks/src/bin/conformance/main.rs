//! Comparisons with what other people made. Run it through `cargo xtask conformance`.

mod data;
mod javascript;

use std::path::PathBuf;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut arguments = std::env::args_os().skip(1);
    let (mode, paths) = (arguments.next().unwrap_or_default(), arguments.map(PathBuf::from));
    match (mode.to_str(), &paths.collect::<Vec<_>>()[..]) {
        (Some("data"), [folder]) => Ok(data::check(folder)?),
        (Some("javascript"), [acorn, files @ ..]) => Ok(javascript::check(acorn, files)?),
        _ => Err("usage: conformance data FOLDER | conformance javascript ACORN FILE...".into()),
    }
}

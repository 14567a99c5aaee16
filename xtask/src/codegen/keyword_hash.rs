//! Searches for the factors of the hash by which AVX-512 looks up keywords and punctuators.

use std::collections::BTreeSet;

use anyhow::{Context, Result, ensure};
use xshell::Shell;

/// Every spelling is a string in one of these.
const SOURCES: [&str; 3] = ["describe/spelling.rs", "scan/grammar/es4.rs", "scan/grammar/js.rs"];

/// A vector unit has no multiplication of bytes, so a factor is a power of two, and costs an addition
/// for each doubling. This finds the cheapest pair that tells apart all spellings that start alike.
pub fn factors(sh: &Shell) -> Result<String> {
    let mut spellings = BTreeSet::new();
    for source in SOURCES {
        let text = sh.read_file(format!("crates/lexer-es4/src/{source}"))?;
        // They are written as `Else "else",` and as `("let", Role::Let)`.
        let pieces: Vec<&str> = text.split('"').collect();
        let is_spelling = |around: &&[&str]| {
            let name = around[0].strip_suffix(' ').and_then(|before| before.rsplit(' ').next());
            name.is_some_and(|name| name.starts_with(char::is_uppercase))
                && around[2].starts_with(',')
                || around[2].starts_with(", Role::")
        };
        spellings.extend(
            pieces.windows(3).filter(is_spelling).map(|around| around[1].as_bytes().to_vec()),
        );
    }
    ensure!(spellings.len() > 100, "the spellings are no longer where the search looks for them");
    spellings.retain(|text| text.len() > 1);

    let separates = |&(second, last): &(u32, u32)| {
        let hash = |text: &Vec<u8>| {
            let end = text.len() - 1;
            (
                text[0],
                ((usize::from(text[1]) << second) + (usize::from(text[end]) << last) - end) % 128,
            )
        };
        spellings.iter().map(hash).collect::<BTreeSet<_>>().len() == spellings.len()
    };
    let mut pairs = (0..7).flat_map(|second| (0..=second).map(move |last| (second, last)));
    let (second, last) = pairs.find(separates).context("no factors separate the spellings")?;
    Ok(format!(
        "/// How often the hash doubles a spelling's second byte, and its last.\n\
         pub(super) const SECOND_SHIFT: u32 = {second};\n\
         pub(super) const LAST_SHIFT: u32 = {last};\n"
    ))
}

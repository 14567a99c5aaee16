//! Spans that tile any bytes, every entry point against the others, resuming, roles, imports and exports.
#![no_main]

use checks::ecmascript::{EVERY_LANGUAGE, check_resuming, check_tiling, options};
use fuzz::Source;
use oracle::ecmascript::Language;
use oracle::generate::source;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    let (choice, text) = source.split(|dice| match dice.one_in(2) {
        true => source::ecmascript(dice, 120),
        false => source::damaged(dice, Language::Tsx),
    });
    let language = EVERY_LANGUAGE[choice as usize % EVERY_LANGUAGE.len()];
    check_tiling(&text, language);
    // Each state costs a run, so a long text would be slow.
    let text = String::from_utf8_lossy(&text[..text.len().min(400)]);
    let start = &text[..text.floor_char_boundary((choice as usize >> 3) % (text.len() + 1))];
    _ = check_resuming(start, &text, options(language));
});

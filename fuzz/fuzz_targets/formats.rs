//! Any format against its rewriting, and the JSON preset against a JSON parser.
#![no_main]

use checks::format;
use fuzz::Source;
use oracle::Dice;
use oracle::generate::number;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    let (options, text) = match source {
        Source::Raw(bytes) => {
            let mut dice = Dice::new(bytes);
            (
                format::options(&mut dice),
                String::from_utf8_lossy(dice.rest()).chars().take(80).collect(),
            )
        }
        Source::Choices(mut dice) => {
            let options = format::options(&mut dice);
            (options, number::marked(&mut dice, &options))
        }
    };
    format::check(&options, &text);
    format::check_json(&text);
});

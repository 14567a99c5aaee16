//! The command's tables: no guess is silent, and no file makes it panic.
#![no_main]

use fuzz::Source;
use oracle::Dice;
use oracle::generate::table;

libfuzzer_sys::fuzz_target!(|source: Source<'_>| {
    match source {
        Source::Choices(mut dice) => {
            let table = table::any(&mut dice);
            let (status, results, diagnostics) =
                lexkit::run_in_memory(&table.arguments, table.text.as_bytes());
            table.check(status, &results, &diagnostics);
        }
        Source::Raw(bytes) => {
            // The flags of some table, for a file that is any bytes.
            let (choices, text) = bytes.split_at(bytes.len().min(16));
            let arguments = table::any(&mut Dice::new(choices)).arguments;
            let (status, _, diagnostics) = lexkit::run_in_memory(&arguments, text);
            assert_eq!(status != 0, diagnostics.lines().any(|line| line.starts_with("error")));
        }
    }
});

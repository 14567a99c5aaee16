//! Outside test data: Nigel Tao's parse-number-fxx-test-data, and rustc's verdicts on the inputs of
//! Matthew Woodcraft's lexeywan.

use std::fs;
use std::io;
use std::path::Path;

use checks::float::Float;
use numparse::column::{Delimited, Kernel};
use numparse::{F16, parse};

pub fn check(folder: &Path) -> io::Result<()> {
    let floats = folder.join("float-bits");
    let entries = fs::read_dir(&floats)
        .map_err(|error| io::Error::other(format!("{}: {error}", floats.display())))?;
    let mut files = entries.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    files.retain(|path| path.extension() == Some("txt".as_ref()));
    files.sort();
    assert!(!files.is_empty(), "{} has no .txt file", floats.display());
    for path in files {
        let text = fs::read_to_string(&path)?;
        let rows: Vec<Vec<&str>> = text.lines().map(|line| line.split(' ').collect()).collect();
        check_width::<F16>(&rows, 0);
        check_width::<f32>(&rows, 1);
        check_width::<f64>(&rows, 2);
        let name = path.file_name().unwrap_or_default().display();
        println!(
            "{name}: {} numbers right as f16, f32 and f64, alone and on every kernel",
            rows.len()
        );
    }

    match fs::read_to_string(folder.join("rust-literals/verdicts.jsonl")) {
        Ok(text) => {
            println!("verdicts.jsonl: {} of rustc's verdicts agree", check_verdicts(&text)?);
        }
        Err(error) => println!("verdicts.jsonl: skipped, because {error}"),
    }
    Ok(())
}

/// Each row has the bits in hex, in `column`, and ends with the text.
fn check_width<F: Float>(rows: &[Vec<&str>], column: usize) {
    let texts: Vec<&str> = rows.iter().map(|row| row[row.len() - 1]).collect();
    let check = |path: &str, values: Vec<F>| {
        assert_eq!(values.len(), rows.len());
        for (row, value) in rows.iter().zip(values) {
            assert_eq!(
                Ok(value.bits()),
                u128::from_str_radix(row[column], 16),
                "{path} on {row:?}"
            );
        }
    };
    check("parse", texts.iter().map(|text| parse(text).expect(text)).collect());
    for kernel in Kernel::available() {
        let mut values = Vec::new();
        Delimited::new(b'\n')
            .with_kernel(kernel)
            .parse(&texts.join("\n"), &mut values)
            .expect("all are numbers");
        check(&kernel.to_string(), values);
    }
}

/// A verdict is on a whole input, so it bears on us where it accepts, or where the input is one
/// literal. Returns how many did.
fn check_verdicts(lines: &str) -> io::Result<usize> {
    let mut count = 0;
    for line in lines.lines() {
        let case: serde_json::Value = serde_json::from_str(line)?;
        let (input, accepted) = (case["input"].as_str().expect(line), case["accepted"] == true);
        match lexer_rustnum::lex(input) {
            Some(Ok(literal)) if accepted || literal.as_str() == input => {
                assert!(accepted, "{line}");
            }
            Some(Err(_)) => assert!(!accepted, "{line}"),
            _ => continue,
        }
        count += 1;
    }
    Ok(count)
}

//! `lexkit num --column`, and the hints and notes of `lexkit num`.

mod harness;

use std::io::{Read, Write};

use harness::{check_cases, run, start};

#[test]
fn cases() {
    check_cases(include_str!("cases/tables.jsonl"));
}

#[test]
fn no_guess_is_silent() {
    oracle::seeded(5_000, |dice| {
        let table = oracle::generate::table::any(dice);
        let (status, results, diagnostics) =
            lexkit::run_in_memory(&table.arguments, table.text.as_bytes());
        table.check(status, &results, &diagnostics);
    });
}

#[test]
fn bytes_that_do_not_decode_matter_only_where_they_are_chosen() {
    let table = b"caf\xE9,n\nth\xE9,1\nx,2\xA0\n";
    let found = run("num --column n", table);
    assert_eq!((found.status, &*found.out), (1, "1\n\n"));
    assert!(found.err.contains(r"x,2\xA0") && found.err.contains("--encoding"), "{}", found.err);
    assert_eq!(found.err.matches("error:").count(), 1);

    let found = run("num --column café", table);
    assert!(found.status == 2 && found.err.contains("--encoding"), "{}", found.err);
    assert_eq!(run("num --column n --encoding windows-1252", table).out, "1\n2\n");
}

#[test]
fn a_byte_that_does_not_decode_is_shown_as_it_was() {
    assert!(run("num --encoding shift_jis", b"1\x81\n2\xFD").err.contains(r"2\xFD"));
    assert!(run("num", b"\xFF\xFE1\0\x01\xD82\0").err.contains(r"1\x01\xD82"));
}

#[test]
fn an_unclosed_quote_stops_at_the_limit() {
    let found = run("num --column 1", "1,2\n3,\"".to_owned() + &"4,5\n".repeat(9 << 20));
    assert_eq!((found.status, &*found.out), (1, "1\n\n"));
    assert!(
        ["32 MiB", "quote", ":2:3"].iter().all(|part| found.err.contains(part)),
        "{}",
        found.err
    );
}

#[test]
fn rows_are_the_same_wherever_the_buffers_end() {
    let rows = "\"a\r\n\"\"b\",1.5\r\n\r\nx,NA\r\n".repeat(20_000);
    let found = run("num --column 2", rows + "x,y");
    assert!(found.out == "1.5\n\n".repeat(20_000) + "\n");
    assert!(found.err.contains(":80001:3"), "{}", found.err);
}

#[test]
fn a_header_is_found_after_any_amount_of_other_text() {
    let found = run("num --column v", "some text\n".repeat(2_500) + "a;v\n1;2\n3;x\n");
    assert_eq!((found.status, &*found.out), (1, "2\n\n"));
    assert!(found.err.contains(":2503:3"), "{}", found.err);
}

#[test]
fn rows_far_above_the_header_get_a_note() {
    let found = run("num --column v", "1,2\n".repeat(2_500) + "a,v\n3,4\n");
    assert_eq!((found.status, &*found.out), (0, "4\n"));
    assert!(found.err.contains("above the header on line 2501"), "{}", found.err);
}

#[test]
fn a_total_is_told_from_the_word() {
    let notes = |table| run("num --column n", table).err;
    assert_eq!(notes("word,n\nthe,90\ntotal,7\nof,60\n"), "");
    assert_eq!(notes("word,n\nthe,90\nof,60\ntotal,7\n"), "");
    assert!(
        notes("word,n\nthe,90\nof,60\ntotal,150\nand,1\n").contains("line 4 looks like a total")
    );
}

#[test]
fn with_a_delimiter_no_row_waits_for_more_input() {
    for column in ["v", "2 --header"] {
        let mut child = start(&format!("num --delimiter , --column {column}"));
        let (mut stdin, mut stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        for (rows, value) in [("a,v\n1,2\n", b"2\n"), ("3,4\n", b"4\n")] {
            stdin.write_all(rows.as_bytes()).unwrap();
            let mut line = [0; 2];
            stdout.read_exact(&mut line).unwrap();
            assert_eq!(&line, value);
        }
        drop(stdin);
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn a_wrong_call_is_quoted_without_its_escapes() {
    for call in ["js a.js @.js", "js -@", "js --@", "js --goal=@", "num --type decimal@", "@"] {
        let found = run_with_colour(&call.replace('@', "\u{1B}]0;x\u{7}"));
        assert!(found.contains(r"\u{1b}") && !found.contains("\u{1B}]"), "{found:?}");
    }
}

fn run_with_colour(arguments: &str) -> String {
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_lexkit"));
    let output = command.args(arguments.split(' ')).env("CLICOLOR_FORCE", "1").output().unwrap();
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn endless_errors_end_when_nobody_reads_them() {
    let mut child = start("num");
    let (mut stdin, mut stderr) = (child.stdin.take().unwrap(), child.stderr.take().unwrap());
    stdin.write_all(&b"x\n".repeat(10)).unwrap();
    // All that is shown in full is read first, so that only a later write can find the pipe closed.
    let mut shown = String::new();
    while shown.matches("error:").count() < 10 || !shown.ends_with("\n\n") {
        let mut byte = [0];
        stderr.read_exact(&mut byte).unwrap();
        shown.push(byte[0].into());
    }
    drop(stderr);
    let lines = b"x\n".repeat(10_000);
    assert!((0..1_000).any(|_| stdin.write_all(&lines).is_err()));
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn the_table_commands_in_the_readmes_succeed() {
    for readme in [include_str!("../../../README.md"), include_str!("../README.md")] {
        let (_, rest) = readme.split_once("samples/weather.csv").unwrap();
        let flags = rest.split_once('#').unwrap().0.trim_end();
        let outcome = run(&format!("num samples/weather.csv{flags}"), "");
        assert_eq!((outcome.status, &*outcome.out), (0, "12.8\n0.25\n\n\n1204.5\n"), "{flags}");
    }
}

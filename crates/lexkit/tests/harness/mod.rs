//! Runs the command as a user does.
#![allow(dead_code, reason = "each test program uses its own part of this")]

use std::io::Write;
use std::process::{Child, Command, Stdio};

use expect_test::Expect;

pub struct Outcome {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn start(arguments: &str) -> Child {
    start_with(arguments.split(' '))
}

fn start_with<'a>(arguments: impl IntoIterator<Item = &'a str>) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lexkit"));
    command.args(arguments).current_dir(env!("CARGO_MANIFEST_DIR")).env_remove("CLICOLOR_FORCE");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

pub fn run(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    run_with(arguments.split(' '), input)
}

pub fn run_with<'a>(
    arguments: impl IntoIterator<Item = &'a str>,
    input: impl AsRef<[u8]>,
) -> Outcome {
    let (mut child, input) = (start_with(arguments), input.as_ref().to_vec());
    let mut stdin = child.stdin.take().unwrap();
    // The command may rightly stop reading early.
    std::thread::spawn(move || stdin.write_all(&input));
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code().unwrap(), out, err }
}

#[track_caller]
pub fn check(arguments: &str, input: impl AsRef<[u8]>, expected: Expect) {
    let Outcome { status, out, err } = run(arguments, input);
    expected.assert_eq(&format!("{out}{err}status {status}\n"));
}

/// Runs each line of `cases`: a command's `args` and `input`, its `status` or a list of those allowed, and any of its exact
/// `stdout`, text that `stderr` holds, text that must not appear, and the `regexps` that it finds.
pub fn check_cases(cases: &str) {
    for line in cases.lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let arguments = case["args"].as_array().unwrap().iter().map(|word| word.as_str().unwrap());
        let Outcome { status, out, err } = run_with(arguments, case["input"].as_str().unwrap());
        let text = |key: &str| case[key].as_str();
        let regexps: Vec<_> =
            out.lines().filter_map(|line| Some(line.split_once(" regexp ")?.1.trim())).collect();
        let is_allowed = |statuses: &serde_json::Value| {
            *statuses == status
                || statuses.as_array().is_some_and(|all| all.contains(&status.into()))
        };
        let is_right = case.get("status").is_none_or(is_allowed)
            && case.get("regexps").is_none_or(|expected| *expected == serde_json::json!(regexps))
            && text("stdout").is_none_or(|expected| out == expected)
            && text("stderr").is_none_or(|part| err.contains(part))
            && text("not_stdout").is_none_or(|part| !out.contains(part))
            && text("not_stderr").is_none_or(|part| !err.contains(part));
        assert!(is_right, "{line}\nstatus {status}\n{out}{err}");
    }
}

//! The command, run as a user runs it.

mod harness;

use std::io::Write;

use expect_test::expect;
use harness::{check, run, start};

#[test]
fn numbers_in_each_type() {
    let types = ["f64", "f32", "f16", "bf16", "f128", "i8", "u128"];
    let line = |ty: &str| {
        run(&format!("num --json --type {ty}"), if ty.contains('f') { "-0.1" } else { "+127" }).out
    };
    expect![[r#"
        {"bits":"BFB999999999999A","value":"-0.1"}
        {"bits":"BDCCCCCD","value":"-0.1"}
        {"bits":"AE66","value":"-0.1"}
        {"bits":"BDCD","value":"-0.1"}
        {"bits":"BFFB999999999999999999999999999A","value":"-0.1"}
        {"bits":"7F","value":"127"}
        {"bits":"0000000000000000000000000000007F","value":"127"}
    "#]]
    .assert_eq(&types.map(line).concat());
    check(
        "num samples/numbers.txt",
        "",
        expect![[r#"
        0.1
        -65.61361699999998
        6.02214076e23
        9007199254740992
        5e-324
        status 0
    "#]],
    );
    check(
        "num --bits --type i16 -",
        "-2",
        expect![[r#"
        FFFE
        status 0
    "#]],
    );
}

#[test]
fn a_spreadsheets_export() {
    let flags = "--skip-lines 1 --delimiter ; --decimal-point , --group .";
    check(
        &format!("num samples/german.csv {flags}"),
        "",
        expect![[r#"
        1234.5
        -0.25
        12
        7.5
        status 0
    "#]],
    );
}

#[test]
fn a_missing_flag_is_named() {
    check(
        "num",
        "price\n1,5\n1,234.5\n1.5D3\n",
        expect![[r#"
            error: not a number
             --> <stdin>:1:1
              |
            1 | price
              | ^^^^^
              |
              = help: if this is a header row, pass `--skip-lines 1`

            error: not a number
             --> <stdin>:2:1
              |
            2 | 1,5
              | ^^^
              |
              = help: for a decimal comma, pass `--decimal-point ,`, which reads it as 1.5
              = help: for several fields a line, pass `--delimiter ,`, which reads it as 1 and 5

            error: not a number
             --> <stdin>:3:1
              |
            3 | 1,234.5
              | ^^^^^^^
              |
              = help: for grouped digits, pass `--group ,`, which reads it as 1234.5
              = help: for several fields a line, pass `--delimiter ,`, which reads it as 1 and 234.5

            error: not a number
             --> <stdin>:4:1
              |
            4 | 1.5D3
              | ^^^^^
              |
              = help: for Fortran's exponents, pass `--fortran`, which reads it as 1500

            status 1
        "#]],
    );
    check(
        "num --skip-lines 2 --delimiter , --type u8",
        "a\r\nb\r\n1,,2.5,256",
        expect![[r#"
            1
            error: empty field
             --> <stdin>:3:3
              |
            3 | 1,,2.5,256
              |   ^

            error: not a value of type u8
             --> <stdin>:3:4
              |
            3 | 1,,2.5,256
              |    ^^^
              |
              = help: `--type f64` would read it

            error: integer too large for its type
             --> <stdin>:3:8
              |
            3 | 1,,2.5,256
              |        ^^^
              |
              = help: choose a wider --type

            status 1
        "#]],
    );
}

#[test]
fn a_data_row_is_not_taken_for_a_header() {
    for (row, help) in [("1.5;2", "--delimiter ';'"), ("\"1.5\",2", "quotes"), ("1.5kg", "")] {
        let found = run("num --delimiter ,", row);
        assert!(
            found.status == 1 && found.err.contains(help) && !found.err.contains("header"),
            "{}",
            found.err
        );
    }
}

#[test]
fn rules_convert_every_line() {
    check(
        "num --rule strtod --json",
        " 0x1.8p1x\r\n\n1e999\r1e-999",
        expect![[r#"
        {"bits":"4008000000000000","value":"3","end":8,"range":"ok"}
        {"bits":"0000000000000000","value":"0","end":0,"range":"ok"}
        {"bits":"7FF0000000000000","value":"inf","end":5,"range":"overflow"}
        {"bits":"0000000000000000","value":"0","end":6,"range":"underflow"}
        status 0
    "#]],
    );
    check(
        "num --rule es4-number",
        " -0x10\n\n1px\n",
        expect![[r#"
        -16
        0
        NaN
        status 0
    "#]],
    );
    check(
        "num --rule es4-parse-float --bits",
        "1px\n\n",
        expect![[r#"
        3FF0000000000000
        7FF8000000000000
        status 0
    "#]],
    );
}

#[test]
fn es4_elements() {
    check(
        "es4 --json",
        "if (x) /a/g\n'\\uD800\\x1B' / 1.5f 9223372036854775808L",
        expect![[r#"
            {"kind":"keyword","start":0,"end":2,"value":"if"}
            {"kind":"punctuator","start":3,"end":4,"value":"("}
            {"kind":"identifier","start":4,"end":5,"value":"x"}
            {"kind":"punctuator","start":5,"end":6,"value":")"}
            {"kind":"regexp","start":7,"end":11,"body":"a","flags":"g"}
            {"kind":"lineBreak","start":11,"end":12}
            {"kind":"string","start":12,"end":24,"value":"\uD800\u001B"}
            {"kind":"punctuator","start":25,"end":26,"value":"/"}
            {"kind":"number","start":27,"end":31,"type":"f32","bits":"3FC00000","value":"1.5"}
            {"kind":"negatedMinLong","start":32,"end":52}
            {"kind":"endOfInput","start":52,"end":52}
            status 0
        "#]],
    );
    check(
        "es4 --goal div",
        "/a/ 7UL",
        expect![[r#"
        1:1      punctuator  /
        1:2      identifier  a
        1:3      punctuator  /
        1:5      number      7UL = 7 (ulong)
        1:8      endOfInput
        status 0
    "#]],
    );
    assert_eq!(run("es4 samples/inventory.es4", "").status, 0);
}

#[test]
fn javascript_elements() {
    check(
        "es4 --dialect js --module --json",
        "await /a/.#p`\\u${0xFFn}\\n`",
        expect![[r#"
        {"kind":"keyword","start":0,"end":5,"value":"await"}
        {"kind":"regexp","start":6,"end":9,"body":"a","flags":""}
        {"kind":"punctuator","start":9,"end":10,"value":"."}
        {"kind":"privateName","start":10,"end":12,"value":"p"}
        {"kind":"template","start":12,"end":17,"value":null,"raw":"\\u"}
        {"kind":"bigint","start":17,"end":22,"value":"255"}
        {"kind":"template","start":22,"end":26,"value":"\n","raw":"\\n"}
        {"kind":"endOfInput","start":26,"end":26}
        status 0
    "#]],
    );
    assert_eq!(run("es4 --dialect js --module samples/inventory.js", "").status, 0);
}

#[test]
fn only_what_is_javascript_gets_that_hint() {
    check(
        "es4 --json",
        "0b1\t3in",
        expect![[r#"
        {"kind":"number","start":0,"end":1,"type":"f64","bits":"0000000000000000","value":"0"}
        {"kind":"error","start":1,"end":3,"error":"syntaxError","message":"a letter or digit cannot directly follow this number; --dialect js allows this"}
        {"kind":"number","start":4,"end":5,"type":"f64","bits":"4008000000000000","value":"3"}
        {"kind":"error","start":5,"end":7,"error":"syntaxError","message":"a letter or digit cannot directly follow this number"}
        {"kind":"endOfInput","start":7,"end":7}
        error: a letter or digit cannot directly follow this number
         --> <stdin>:1:2
          |
        1 | 0b1    3in
          |  ^^
          |
          = help: today's JavaScript allows this, and ES4 does not; pass `--dialect js`

        error: a letter or digit cannot directly follow this number
         --> <stdin>:1:6
          |
        1 | 0b1    3in
          |         ^^

        status 1
    "#]],
    );
}

#[test]
fn rust_literals() {
    check(
        "rustnum --json",
        "0xFF_u8;\n\n0.1f16\n1px\n0b12",
        expect![[r#"
        {"kind":"integer","end":7,"base":16,"digits":"FF_","suffix":"u8","type":"u8","value":"255"}
        {"kind":"none"}
        {"kind":"float","end":6,"body":"0.1","suffix":"f16","type":"f16","value":"0.1","bits":"2E66"}
        {"kind":"integer","end":3,"base":10,"digits":"1","suffix":"px","valueError":"the suffix names no numeric type"}
        {"kind":"rejected","end":4,"reason":"invalidDigit","message":"this digit is too large for the base"}
        error: the suffix names no numeric type
         --> <stdin>:4:2
          |
        4 | 1px
          |  ^^

        error: this digit is too large for the base
         --> <stdin>:5:4
          |
        5 | 0b12
          |    ^

        status 1
    "#]],
    );
    check(
        "rustnum samples/literals.txt",
        "",
        expect![[r#"
        integer  1_000u32 = 1000 (u32)
        integer  0xFF_u8 = 255 (u8)
        float    2.5e-3f32 = 0.0025 (f32)
        float    0.1f16 = 0.1 (f16)
        integer  1 = 1 (u128)
        status 0
    "#]],
    );
}

#[test]
fn encodings_and_line_ends_make_no_difference() {
    for (arguments, clean) in [
        ("num --json", "1.5\n−2\n"),
        ("rustnum --json", "1é\n\n2.0\n"),
        ("es4 --json", "é = '𝐀'\n"),
    ] {
        let utf16 = |bytes: fn(u16) -> [u8; 2]| {
            format!("\u{FEFF}{clean}").encode_utf16().flat_map(bytes).collect()
        };
        let mut variants: Vec<Vec<u8>> = vec![utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)];
        variants.extend(
            [format!("\u{FEFF}{clean}"), clean.replace('\n', "\r")].map(String::into_bytes),
        );
        // These two move or remove a lineBreak element.
        if !arguments.starts_with("es4") {
            variants.extend(
                [clean.replace('\n', "\r\n"), clean.trim_end().into()].map(String::into_bytes),
            );
        }
        let expected = run(arguments, clean);
        for variant in variants {
            let found = run(arguments, &variant);
            assert_eq!(
                (found.status, &found.out),
                (expected.status, &expected.out),
                "{}",
                variant.escape_ascii()
            );
        }
    }
}

#[test]
fn what_does_not_decode_names_the_flag() {
    check(
        "es4",
        b"'caf\xE9'",
        expect![[r#"
        1:1      error       'caf\xE9'
        1:7      endOfInput
        error: these bytes are not valid UTF-8
         --> <stdin>:1:5
          |
        1 | 'caf\xE9'
          |     ^^^^
          |
          = help: name the file's encoding with --encoding, as in `--encoding windows-1252`

        status 1
    "#]],
    );
    assert!(run("es4 --encoding latin1", b"'caf\xE9'").out.contains("'café'"));
    for arguments in ["num", "num --rule strtod", "es4", "rustnum"] {
        // Not UTF-8; half a surrogate pair; half a code unit; UTF-16 without a mark.
        for input in [&b"1\xA0000"[..], b"\xFF\xFE1\0\0\xD8\n\0", b"\xFF\xFE1\0\n", b"1\x002\0"] {
            let found = run(arguments, input);
            assert!(
                found.status != 0 && found.err.contains("--encoding"),
                "{arguments}: {}",
                found.err
            );
        }
    }
}

#[test]
fn a_flood_is_summarised() {
    let found = run("num", "1\nx\n".repeat(50_000));
    assert_eq!((found.status, found.out.len(), found.err.matches("-->").count()), (1, 100_000, 10));
    expect![[r#"
        error: 50000 errors in all, 49990 of them not shown
         |
         = note: 49990 × not a number, on lines 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, … 100000
         = help: pass --all-errors to see each one

    "#]].assert_eq(&found.err[found.err.rfind("error: ").unwrap()..]);
    assert_eq!(run("num --all-errors", "x\n".repeat(30)).err.matches("-->").count(), 30);
}

#[test]
fn a_long_line_is_cut_but_its_column_is_true() {
    check(
        "es4 --json",
        format!("/*{}*/ # /*{0}*/", "é".repeat(500)),
        expect![[r#"
        {"kind":"error","start":1005,"end":1006,"error":"syntaxError","message":"unexpected character"}
        {"kind":"endOfInput","start":2011,"end":2011}
        error: unexpected character
         --> <stdin>:1:506
          |
        1 | …éééééééééééééééééééééé*/ # /*ééééééééééééééééééééééé…
          |                           ^

        status 1
    "#]],
    );
}

#[test]
fn control_characters_are_never_printed_raw() {
    let input = "1\u{1B}[2J\u{9B}\u{202E}\n'\u{1B}\u{7F}' \u{7}";
    for arguments in ["num", "es4", "es4 --json", "es4 --trivia", "rustnum", "num \u{1B}[2J"] {
        let found = run(arguments, input);
        let raw = (found.out + &found.err)
            .chars()
            .find(|&c| c.is_control() && c != '\n' || c == '\u{202E}');
        assert_eq!(raw, None, "{arguments}");
    }
}

#[test]
fn a_field_or_line_past_the_limit_is_refused() {
    for arguments in ["num", "rustnum"] {
        let found = run(arguments, vec![b'0'; 33 << 20]);
        assert!(
            found.status == 1 && found.err.contains("limit of 32 MiB") && found.err.len() < 500,
            "{arguments}"
        );
    }
}

#[test]
fn a_wrong_call_is_status_2() {
    for arguments in [
        "num no-such-file",
        "num samples",
        "num --type f80",
        "num --group .",
        "num --decimal-point , --delimiter ,",
        "num --delimiter 7",
        "num --rule strtod --type u8",
        "num --rule strtod --group ,",
        "num --rule es4-number --type f32",
        "es4 --module",
        "rustnum --encoding klingon",
    ] {
        let found = run(arguments, "1");
        assert_eq!(
            (found.status, &found.out[..], &found.err[..6]),
            (2, "", "error:"),
            "{arguments}"
        );
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    for arguments in ["num", "es4", "rustnum"] {
        let mut child = start(arguments);
        drop(child.stdout.take());
        _ = child.stdin.take().unwrap().write_all("1\n".repeat(200_000).as_bytes());
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]), "{arguments}");
    }
}

#[test]
fn completions_know_the_flags() {
    assert!(run("completions bash", "").out.contains("--decimal-point"));
}

//! `lexkit js`, and today's dialects.

mod harness;

use expect_test::expect;
use harness::{check, check_cases, run};

#[test]
fn cases() {
    check_cases(include_str!("cases/dialects.jsonl"));
}

#[test]
fn the_extension_chooses_the_dialect_unless_a_flag_does() {
    let found = run("js samples/Basket.tsx", "");
    assert_eq!((found.status, &*found.err), (0, ""));
    assert!(found.out.contains("jsxText"));
    assert_eq!(run("js samples/Basket.tsx --dialect ts", "").status, 1);
    assert!(run("js", "x => 1").out.contains("=>"));
}

#[test]
fn the_extension_chooses_a_module_unless_a_flag_does() {
    for (extension, flag, is_module) in [
        ("js", "--trivia", false),
        ("cts", "--trivia", false),
        ("MJS", "--trivia", true),
        ("ts", "--trivia", true),
        ("js", "--module", true),
        ("mts", "--script", false),
    ] {
        let path = format!("{}/await.{extension}", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&path, "await /a/g").unwrap();
        let found = harness::run_with(["js", &path, flag], "");
        assert_eq!(found.out.contains("regexp"), is_module, "{extension} {flag}");
    }
}

#[test]
fn javascript_is_read_with_jsx_unless_a_flag_says_not() {
    assert_eq!(run("js", "x = <p>it's</p>").status, 0);
    assert_eq!(run("js --dialect js", "x = <p>it's</p>").status, 1);
}

#[test]
fn an_open_element_is_an_error_and_flow_is_named() {
    check(
        "js",
        "// @flow\nf = <V>(v: V) => v\n",
        expect![[r#"
        1:1      lineBreak
        2:1      identifier  f
        2:3      punctuator  =
        2:5      punctuator  <
        2:6      identifier  V
        2:7      punctuator  >
        2:8      jsxText     (v: V) => v\n
        3:1      error       
        3:1      endOfInput
        error: an element, or a brace in one, is not closed
         --> <stdin>:3:1
          |
        3 |
          | ^
          |
          = help: the file has `@flow`, and Flow's types are not supported: a generic such as `<T>(x: T) => x` is read as an element

        status 1
    "#]],
    );
    assert!(!run("js", "f = <V>(v: V) => v").err.contains("Flow"));
}

#[test]
fn es4_points_to_js() {
    assert!(run("es4 samples/inventory.js", "").err.contains("`lexkit js`"));
    assert!(!run("es4 samples/inventory.js --dialect es4", "").err.contains("`lexkit js`"));
    assert_eq!(run("es4 samples/inventory.es4", "").err, "");
}

#[test]
fn jsx_tokens_at_utf16_offsets() {
    check(
        "js --dialect jsx --json --offsets utf16",
        "<a b-c='\\😀'>é\r\n</a>",
        expect![[r#"
        {"kind":"punctuator","start":0,"end":1,"value":"<"}
        {"kind":"identifier","start":1,"end":2,"value":"a"}
        {"kind":"identifier","start":3,"end":6,"value":"b-c"}
        {"kind":"punctuator","start":6,"end":7,"value":"="}
        {"kind":"string","start":7,"end":12,"value":"\\😀"}
        {"kind":"punctuator","start":12,"end":13,"value":">"}
        {"kind":"jsxText","start":13,"end":16,"value":"é\r\n"}
        {"kind":"punctuator","start":16,"end":17,"value":"<"}
        {"kind":"punctuator","start":17,"end":18,"value":"/"}
        {"kind":"identifier","start":18,"end":19,"value":"a"}
        {"kind":"punctuator","start":19,"end":20,"value":">"}
        {"kind":"endOfInput","start":20,"end":20}
        status 0
    "#]],
    );
    check(
        "js --offsets utf16",
        "'😀' + @",
        expect![[r#"
        1:1      string      '😀'
        1:6      punctuator  +
        1:8      punctuator  @
        1:9      endOfInput
        status 0
    "#]],
    );
}

#[test]
fn the_readme_shows_what_its_command_prints() {
    let (_, rest) = include_str!("../../../README.md").split_once("```console\n$ echo '").unwrap();
    let (input, rest) = rest.split_once("' | cargo run --quiet -- ").unwrap();
    let (arguments, printed) = rest.split_once("```").unwrap().0.split_once('\n').unwrap();
    assert_eq!(run(arguments, format!("{input}\n")).out, printed);
}

#[test]
fn roles() {
    check(
        "js --dialect ts --roles",
        "type A = a.if<1>",
        expect![[r#"
        1:1      identifier  keyword   type
        1:6      identifier  type      A
        1:8      punctuator            =
        1:10     identifier  type      a
        1:11     punctuator            .
        1:12     keyword     type      if
        1:14     punctuator  type      <
        1:15     number                1 = 1 (f64)
        1:16     punctuator  type      >
        1:17     endOfInput
        status 0
    "#]],
    );
    check(
        "js --roles --json",
        "a=<b/>",
        expect![[r#"
        {"kind":"identifier","start":0,"end":1,"role":"variable","value":"a"}
        {"kind":"punctuator","start":1,"end":2,"value":"="}
        {"kind":"punctuator","start":2,"end":3,"role":"tag","value":"<"}
        {"kind":"identifier","start":3,"end":4,"role":"tag","value":"b"}
        {"kind":"punctuator","start":4,"end":5,"role":"tag","value":"/"}
        {"kind":"punctuator","start":5,"end":6,"role":"tag","value":">"}
        {"kind":"endOfInput","start":6,"end":6}
        status 0
    "#]],
    );
    check(
        "es4 --roles",
        "",
        expect![[r#"
        error: ES4 has no roles; use `lexkit js`, or pass --dialect js

        status 2
    "#]],
    );
}

#[test]
fn imports_and_exports() {
    let text =
        "/*😀*/ import source a from 'é\\n' with { type: 'x' }; import(b); export { a as 'c' }";
    check(
        "imports",
        text,
        expect![[r#"
        é\n
        (not a literal)
        status 0
    "#]],
    );
    check(
        "imports --json --offsets utf16",
        text,
        expect![[r#"
        {"kind":"import","specifier":"é\n","phase":"source","attributes":{"type":"x"},"start":28,"end":33,"statementStart":7,"statementEnd":53,"typeOnly":false}
        {"kind":"dynamicImport","specifier":null,"start":61,"end":62,"statementStart":54,"statementEnd":63,"typeOnly":false}
        status 0
    "#]],
    );
    check(
        "exports --json",
        text,
        expect![[r#"
        {"name":"c","start":82,"end":85,"statementStart":68,"statementEnd":87,"typeOnly":false}
        status 0
    "#]],
    );
    check(
        "exports",
        "export let a = 'b",
        expect![[r#"
        a
        error: unterminated string
         --> <stdin>:1:16
          |
        1 | export let a = 'b
          |                ^^

        status 1
    "#]],
    );
}

#[test]
fn several_files_are_named_and_one_that_cannot_be_read_stops_no_other() {
    let found = run("imports samples/absent.js samples/Basket.tsx -", "require('a')");
    assert!(found.status == 2 && found.err.contains("cannot read samples/absent.js"));
    expect![[r#"
        samples/Basket.tsx: react
        samples/Basket.tsx: ./inventory.js
        samples/Basket.tsx: ./units
        samples/Basket.tsx: ./Receipt
        <stdin>: a
    "#]]
    .assert_eq(&found.out);
    let found = run("exports --json samples/Basket.tsx samples/inventory.js", "");
    assert!(found.status == 0 && found.out.ends_with(",\"file\":\"samples/inventory.js\"}\n"));
}

//! `cargo xtask growth`: runs the command on hostile input of 1 MB and of 10 MB.
//!
//! Linear growth makes the larger cost 10 times as much, and quadratic growth 100 times. The limit
//! lies far from both, so that noise does not reach it.

use std::io::Write;
use std::process::{Command, Stdio};

use anyhow::{Result, ensure};
use wait4::Wait4;
use xshell::{Shell, cmd};

use crate::tools::Programs;

const SIZES: [usize; 2] = [1_000_000, 10_000_000];
const MOST_TIME_GROWTH: f64 = 30.0;
/// Below this, a run is mostly start-up, and a ratio to it would mean nothing.
const LEAST_SECONDS: f64 = 0.005;
const MOST_EXTRA_MEMORY_PER_BYTE: f64 = 8.0;

/// A name, the arguments, and a text: its start, what repeats, and its end.
type Shape = (&'static str, &'static str, [&'static [u8]; 3]);

const TSX: &str = "js --dialect tsx";
const ROLES: &str = "js --dialect tsx --roles";
const IMPORTS: &str = "imports --dialect tsx";
const EXPORTS: &str = "exports --dialect tsx";
const JS: &str = "es4 --dialect js";
/// One error, and enough space that printing each in full takes no more than a few seconds.
const FAR_APART: &[u8] = &{
    let mut bytes = [b' '; 200];
    bytes[0] = b'#';
    bytes
};

/// A text that ends in `}/` makes the lexer's automaton read all of it.
#[rustfmt::skip]
const SHAPES: &[Shape] = &[
    ("digits", "num", [b"0.", b"123456789", b""]),
    ("digits of an f128", "num --type f128", [b"0.", b"123456789", b""]),
    ("zeros after a tie", "num", [b"9007199254740993.", b"0", b"1"]),
    ("leading zeros", "num --type u8", [b"", b"0", b"1"]),
    ("exponent digits", "num", [b"1e", b"9", b""]),
    ("hex digits", "num --rule strtod", [b"0x", b"f", b"p-1"]),
    ("groups", "num --group ,", [b"1", b",234", b""]),
    ("blank lines", "num", [b"", b" \r\n", b"1"]),
    ("an error in every field", "num --delimiter ,", [b"", b"x,", b""]),
    ("an error on every line", "num", [b"", b"1,5\n", b""]),
    ("digits of a decimal", "num --type decimal:2 --round even", [b"0.", b"123456789", b""]),
    ("digits that are rounded up", "num --round up", [b"0.", b"123456789", b""]),
    ("spaces by a currency", "num --currency $ --accounting", [b"($", b" ", b"1"]),
    ("zeros of an infinity", "num --microsoft", [b"1.#INF", b"0", b""]),
    ("comment lines", "num --comment #", [b"1\n", b"#\n\n", b"1"]),
    ("quotes in every field", "num --delimiter ,", [b"", b"\"1,", b""]),
    ("rows", "num --column b", [b"a,b\n", b"\"x,\"\"\",1.5\r\n", b""]),
    ("a wide row", "num --column 2", [b"", b"1,", b""]),
    ("a wide header", "num --column b", [b"", b"a,", b"b"]),
    ("a late header", "num --column b", [b"", b"title\n", b"b\n1"]),
    ("a row of blanks", "num --column 2 --delimiter whitespace", [b"1", b" \t", b"2"]),
    ("an unclosed quote", "num --column 2", [b"1,\"", b"2,3\n", b""]),
    ("blank lines in a column", "num --column 1 --json --comment #", [b"1\n", b"\n#       \n", b"1"]),
    ("an error in every row", "num --column 2", [b"", b"1,x\n", b""]),
    ("underscores", "rustnum", [b"1", b"_", b"1"]),
    ("underscores in an exponent", "rustnum", [b"1e", b"_", b""]),
    ("digits of a literal", "rustnum", [b"0.", b"1_", b"f128"]),
    ("digits of a long", "es4", [b"", b"9", b"L"]),
    ("digits of a BigInt", "es4 --dialect js --json", [b"0x", b"f_f", b"n"]),
    ("escapes in a string", "es4 --json", [b"'", b"\\u0041", b"'"]),
    ("escapes in a name", "es4 --json", [b"", b"\\_", b"a"]),
    ("open brackets", "es4", [b"", b"([{", b"}/"]),
    ("closers", JS, [b"", b")]}", b"/"]),
    ("slashes that take the automaton", JS, [b"", b"x={}/1;{}/a/;", b""]),
    ("slashes after deep parentheses", JS, [b"", b"(((((((((((((((((((((((((((((((((a)/1", b""]),
    ("slashes after far parentheses", JS, [b"", b"                )/1", b""]),
    ("nested arrows", JS, [b"", b"async x=>", b"{}/"]),
    ("nested templates", JS, [b"", b"`${", b""]),
    ("comparisons like type arguments", TSX, [b"", b"value<", b"}/"]),
    ("branches like result types", TSX, [b"", b"test() ? then() : { key: ", b"}/"]),
    ("nested conditional types", TSX, [b"f<", b"A extends (B) ? (C) : ", b"}/"]),
    ("text like a comment after a colon", TSX, [b"", b"x = c ? f(a) : (<b>image/*</b>);", b"y = <b>(1)</b>;"]),
    ("closing tags that name no element", TSX, [b"", b"<tag><tag></other>", b""]),
    ("closing tags in open braces", TSX, [b"", b"{{{{{{{{`${x</tag>\n", b""]),
    ("values without closing quotes", TSX, [b"<tag>", b"<tag key=\"value>text\n", b""]),
    ("nested elements", TSX, [b"", b"<tag key={<tag>text", b""]),
    ("operators side by side", JS, [b"", b"+++", b""]),
    ("roles that look past comments", ROLES, [b"x = {", b"get /* long and wide */ /* comments */ ", b""]),
    ("roles in open types", ROLES, [b"let a: ", b"({ readonly key: [label?: ", b""]),
    ("nested imports", IMPORTS, [b"", b"import(            /* unclosed */            ", b""]),
    ("imports that may be types", IMPORTS, [b"", b"a = b < import('some/module/far/away');   ", b""]),
    ("imports without an end", IMPORTS, [b"", b"import { import as ", b""]),
    ("exports that never close", EXPORTS, [b"", b"export const name = value < (another, [\n", b""]),
    ("commas in an export", EXPORTS, [b"export let a = ", b"function_name<First, Second, Third>(), another = ", b"1"]),
    ("nested patterns", EXPORTS, [b"export let ", b"[{ [key]: ", b""]),
    ("UTF-16 offsets", "js --json --offsets utf16", [b"", b"'\xF0\x9F\x98\x80' + ", b""]),
    ("an unclosed string", "es4", [b"'", b"\xE2\x82\xAC", b""]),
    ("unclosed strings", "es4", [b"", b"'a\n", b""]),
    ("an unclosed comment", "es4", [b"", b"/* ", b""]),
    ("comments", "es4", [b"", b"//\xE2\x80\xA8/**/", b""]),
    ("an unclosed regular expression", JS, [b"", b"/[", b""]),
    ("unclosed regular expressions", "es4", [b"", b"(/a\n", b""]),
    ("an error at every byte", "es4", [b"", b"#", b""]),
    ("invalid UTF-8 at every byte", "es4 --json", [b"", b"\xFF", b""]),
    ("errors in full", "es4 --all-errors", [b"", FAR_APART, b""]),
];

pub fn run(sh: &Shell) -> Result<()> {
    let programs = Programs::built_by(cmd!(sh, "cargo build --release -p lexkit"))?;
    let scratch = sh.create_temp_dir()?;
    let file = scratch.path().join("input");
    println!("{:<32}{:>10}{:>10}{:>8}{:>10}{:>10}", "", "1 MB", "10 MB", "growth", "1 MB", "10 MB");
    for &(name, arguments, [start, middle, end]) in SHAPES {
        let mut costs = [(f64::INFINITY, 0.0); 2];
        for (size, (seconds, memory)) in SIZES.into_iter().zip(&mut costs) {
            let mut input = std::io::BufWriter::new(std::fs::File::create(&file)?);
            // Piece by piece, because a child's peak memory starts at this process's own.
            let middles = std::iter::repeat_n(middle, size / middle.len());
            [start]
                .into_iter()
                .chain(middles)
                .chain([end])
                .try_for_each(|piece| input.write_all(piece))?;
            input.flush()?;

            let mut command = Command::new(programs.path("lexkit")?);
            command
                .args(arguments.split(' '))
                .arg(&file)
                .stdout(Stdio::null())
                .stderr(Stdio::null());
            // Repeat only what is short enough for noise to matter.
            for _ in 0..3 {
                let usage = command.spawn()?.wait4()?;
                ensure!(matches!(usage.status.code(), Some(0 | 1)), "{name}: {}", usage.status);
                *seconds = seconds.min((usage.rusage.utime + usage.rusage.stime).as_secs_f64());
                *memory = usage.rusage.maxrss as f64;
                if *seconds > 0.2 {
                    break;
                }
            }
        }
        let [(small, small_memory), (large, large_memory)] = costs;
        let growth = large / small.max(LEAST_SECONDS);
        let [small_mb, large_mb] = [small_memory / 1e6, large_memory / 1e6];
        println!(
            "{name:<32}{small:>8.3} s{large:>8.3} s{growth:>7.1}×{small_mb:>7.1} MB{large_mb:>7.1} MB"
        );
        ensure!(growth <= MOST_TIME_GROWTH, "{name}: time grows faster than the input");
        let per_byte = (large_memory - small_memory) / (SIZES[1] - SIZES[0]) as f64;
        ensure!(
            per_byte <= MOST_EXTRA_MEMORY_PER_BYTE,
            "{name}: memory grows by {per_byte:.0} bytes a byte"
        );
    }
    Ok(())
}

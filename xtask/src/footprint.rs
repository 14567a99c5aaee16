//! `cargo xtask footprint`: what each library adds to a small program, and to its clean build.

use std::time::Instant;

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::needs::Need;

/// A name, the dependencies (`@` is our `crates/`), and an expression of `text: &str`.
#[rustfmt::skip]
const PROGRAMS: &[(&str, &str, &str)] = &[
    ("numparse, `parse::<f64>`", "numparse.path = '@/numparse'", "numparse::parse::<f64>(text).ok()"),
    ("numparse, `parse_column::<f64>`", "numparse.path = '@/numparse'", "numparse::parse_column::<f64>(text, b',', &mut Vec::new()).ok()"),
    ("std, `parse::<f64>`", "", "text.parse::<f64>().ok()"),
    ("fast-float2", "fast-float2 = '0.2'", "fast_float2::parse::<f64, _>(text).ok()"),
    ("lexical-core", "lexical-core = '1.0'", "lexical_core::parse::<f64>(text.as_bytes()).ok()"),
    ("lexer-es4, `Dialect::Js`", "lexer-es4.path = '@/lexer-es4'", "lexer_es4::tokenize_with(text, lexer_es4::Dialect::Js).count()"),
    ("lexer-es4, any dialect", "lexer-es4.path = '@/lexer-es4'", "lexer_es4::Dialect::of_extension(text).map(|dialect| lexer_es4::tokenize_with(text, dialect).count())"),
    ("ress", "ress = '0.11'", "ress::Scanner::new(text).count()"),
    (
        "oxc_parser's lexer",
        "oxc_parser = { version = '=0.146.0', features = ['benchmarking'] }",
        "oxc_parser::lexer::Lexer::new_for_benchmarks(&Default::default(), text, Default::default(), \
         oxc_parser::config::NoTokensLexerConfig).next_token_for_benchmarks()",
    ),
    ("lexer-rustnum, with values", "lexer-rustnum.path = '@/lexer-rustnum'", "lexer_rustnum::lex(text).map(|found| found.map(|literal| literal.value()))"),
    ("litrs", "litrs = '1.1'", "litrs::IntegerLit::parse(text).map(|literal| literal.value::<u128>())"),
    ("charclass, `is_xid_continue`", "charclass.path = '@/charclass'", "text.chars().all(charclass::is_xid_continue)"),
    ("unicode-ident", "unicode-ident = '=1.0.24'", "text.chars().all(unicode_ident::is_xid_continue)"),
];

/// It reads the sections of an ELF file.
pub fn needs() -> Vec<Need> {
    vec![Need::linux(), Need::program("size", &["binutils"])]
}

pub fn run(sh: &Shell) -> Result<()> {
    let crates = sh.current_dir().join("crates").display().to_string();
    let empty = measure(sh, "", "text")?;
    println!("| Library | Code, kB | Tables, kB | Clean build, s |\n|---|--:|--:|--:|");
    for (name, dependencies, expression) in PROGRAMS {
        let Footprint { code, data, seconds } =
            measure(sh, &dependencies.replace('@', &crates), expression)?;
        println!(
            "| {name} | {:.1} | {:.1} | {seconds:.1} |",
            (code - empty.code) / 1e3,
            (data - empty.data) / 1e3
        );
    }
    Ok(())
}

struct Footprint {
    code: f64,
    data: f64,
    seconds: f64,
}

fn measure(sh: &Shell, dependencies: &str, expression: &str) -> Result<Footprint> {
    let scratch = sh.create_temp_dir()?;
    let _cwd = sh.push_dir(scratch.path());
    sh.write_file(
        "Cargo.toml",
        format!("[package]\nname = 'probe'\nedition = '2024'\n[dependencies]\n{dependencies}"),
    )?;
    let body =
        format!("let text = std::hint::black_box(\"\"); _ = std::hint::black_box({expression});");
    sh.write_file("src/main.rs", format!("fn main() {{ {body} }}"))?;
    cmd!(sh, "cargo fetch --quiet").quiet().run()?;
    let start = Instant::now();
    cmd!(sh, "cargo build --quiet --release --target-dir target").quiet().run()?;
    let seconds = start.elapsed().as_secs_f64();

    let sections = cmd!(sh, "size -A target/release/probe").read()?;
    let size = |name: &str| {
        let line = sections.lines().find(|line| line.split(' ').next() == Some(name));
        Ok::<f64, anyhow::Error>(
            line.and_then(|line| line.split_whitespace().nth(1))
                .context("no such section")?
                .parse()?,
        )
    };
    Ok(Footprint { code: size(".text")?, data: size(".rodata")? + size(".data.rel.ro")?, seconds })
}

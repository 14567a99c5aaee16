//! `cargo xtask footprint`: what each library adds to a small program, and to its builds.

use std::time::Instant;

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::needs::Need;

/// A name, the dependencies (`@` is our `crates/`), and an expression of `text: &str`.
#[rustfmt::skip]
const PROGRAMS: &[(&str, &str, &str)] = &[
    ("numparse, `parse::<f64>`", "numparse.path = '@/numparse'", "numparse::parse::<f64>(text).ok()"),
    ("numparse, `parse_column::<f64>`", "numparse.path = '@/numparse'", "numparse::parse_column::<f64>(text, b',', &mut Vec::new()).ok()"),
    (
        "numparse, `Fields::parse_spans` on ten types",
        "numparse.path = '@/numparse'",
        "{ fn read<T: numparse::Number>(text: &str) -> bool { let spans = std::hint::black_box(&[0..1][..]).iter().cloned(); \
           numparse::column::Fields::new().parse_spans(text, spans, std::hint::black_box(&mut Vec::<T>::new())).is_ok() } \
           [read::<f64>, read::<f32>, read::<i8>, read::<i16>, read::<i32>, read::<i64>, read::<u8>, read::<u16>, read::<u32>, read::<u64>].map(|read| read(text)) }",
    ),
    (
        "numparse-arrow, `cast`, with Arrow's arrays",
        "numparse-arrow.path = '@/numparse-arrow'\narrow-array = '60'\narrow-schema = '60'",
        "numparse_arrow::cast(&arrow_array::StringArray::from(vec![text]), std::hint::black_box(&arrow_schema::DataType::Float64)).ok()",
    ),
    ("Arrow's arrays alone", "arrow-array = '60'", "std::sync::Arc::new(arrow_array::StringArray::from(vec![text])) as arrow_array::ArrayRef"),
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
    println!(
        "| Library | Code, kB | Tables, kB | Stripped file, kB | Clean build, s | Your own crate, s |\n|---|--:|--:|--:|--:|--:|"
    );
    for (name, dependencies, expression) in PROGRAMS {
        let Footprint { code, data, file, clean_seconds, own_seconds } =
            measure(sh, &dependencies.replace('@', &crates), expression)?;
        println!(
            "| {name} | {:.1} | {:.1} | {:.0} | {clean_seconds:.1} | {own_seconds:.1} |",
            (code - empty.code) / 1e3,
            (data - empty.data) / 1e3,
            (file - empty.file) / 1e3
        );
    }
    let ratio = debug_speed(sh, &crates)?;
    println!(
        "\nWith only its dependencies optimised, `parse_column::<f64>` is {ratio} times as fast as a loop over std."
    );
    Ok(())
}

/// Runs `consumers/debug-speed.rs` in a debug build whose dependencies have `opt-level = 3`.
fn debug_speed(sh: &Shell, crates: &str) -> Result<String> {
    let program = sh.read_file("xtask/consumers/debug-speed.rs")?;
    let scratch = sh.create_temp_dir()?;
    let _cwd = sh.push_dir(scratch.path());
    let dependencies =
        format!("numparse.path = '{crates}/numparse'\n[profile.dev.package.'*']\nopt-level = 3");
    write_manifest(sh, &dependencies)?;
    sh.write_file("src/main.rs", program)?;
    Ok(cmd!(sh, "cargo run --quiet --target-dir target").read()?)
}

fn write_manifest(sh: &Shell, dependencies: &str) -> Result<()> {
    let package = "[package]\nname = 'probe'\nedition = '2024'\n[profile.release]\nstrip = true";
    Ok(sh.write_file("Cargo.toml", format!("{package}\n[dependencies]\n{dependencies}"))?)
}

struct Footprint {
    code: f64,
    data: f64,
    file: f64,
    clean_seconds: f64,
    /// To build the program again after a change to it.
    own_seconds: f64,
}

fn measure(sh: &Shell, dependencies: &str, expression: &str) -> Result<Footprint> {
    let scratch = sh.create_temp_dir()?;
    let _cwd = sh.push_dir(scratch.path());
    write_manifest(sh, dependencies)?;
    let body =
        format!("let text = std::hint::black_box(\"\"); _ = std::hint::black_box({expression});");
    let build = || {
        sh.write_file("src/main.rs", format!("fn main() {{ {body} }}"))?;
        cmd!(sh, "cargo fetch --quiet").quiet().run()?;
        let start = Instant::now();
        cmd!(sh, "cargo build --quiet --release --target-dir target").quiet().run()?;
        anyhow::Ok(start.elapsed().as_secs_f64())
    };
    let (clean_seconds, own_seconds) = (build()?, build()?);
    let file = sh.read_binary_file("target/release/probe")?.len() as f64;

    let sections = cmd!(sh, "size -A target/release/probe").read()?;
    let size = |name: &str| {
        let line = sections.lines().find(|line| line.split(' ').next() == Some(name));
        Ok::<f64, anyhow::Error>(
            line.and_then(|line| line.split_whitespace().nth(1))
                .context("no such section")?
                .parse()?,
        )
    };
    Ok(Footprint {
        code: size(".text")?,
        data: size(".rodata")? + size(".data.rel.ro")?,
        file,
        clean_seconds,
        own_seconds,
    })
}

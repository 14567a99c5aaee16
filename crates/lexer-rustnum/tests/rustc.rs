//! The real compiler agrees on which literals it accepts, and on what they are worth.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::{Command, Output};

use lexer_rustnum::{Type, lex};
use oracle::generate::source::{RUST_TYPES, rust_literal};
use oracle::seeded;

/// An expression of one literal, the type that it is given, and our verdict.
struct Case {
    expression: String,
    ty: &'static str,
    bits: Option<u128>,
}

fn cases() -> Vec<Case> {
    let mut cases = Vec::new();
    seeded(6_000, |dice| {
        let text = rust_literal(dice);
        let Some(result) = lex(&text) else { return };
        // What follows the literal could be accepted or refused for reasons of its own.
        let text = result.map_or(&text[..], |literal| literal.as_str());
        let suffix = result.map_or("", |literal| literal.suffix());
        let likely = if text.contains('.') { &RUST_TYPES[12..] } else { &RUST_TYPES[..] };
        let ty = match RUST_TYPES.into_iter().find(|&name| name == suffix) {
            Some(name) if !dice.one_in(10) => name,
            _ => dice.pick(likely),
        };
        let negated = dice.one_in(3);
        let literal = result.ok().map(|literal| if negated { literal.negated() } else { literal });
        let value = literal.and_then(|literal| literal.value_as(Type::from_name(ty)?).ok());
        let expression = format!("{}{text}", if negated { "-" } else { "" });
        cases.push(Case { expression, ty, bits: value.map(checks::rust::bits) });
    });
    cases
}

/// Checks a program whose `lines` start at its second. Constants are evaluated, so they can assert.
fn rustc(name: &str, lines: impl Iterator<Item = String>) -> Output {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let source =
        format!("#![feature(f16, f128)] fn main() {{}}\n{}", lines.collect::<Vec<_>>().join("\n"));
    std::fs::write(folder.join(name), source).unwrap();
    let mut command = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    // The two newest float types are still unstable.
    command.env("RUSTC_BOOTSTRAP", "1").current_dir(folder);
    command
        .args([name, "--edition=2024", "--error-format=short", "--emit=metadata"])
        .output()
        .unwrap()
}

#[test]
fn rustc_refuses_what_we_refuse() {
    let mut refused: Vec<Case> = cases().into_iter().filter(|case| case.bits.is_none()).collect();
    assert!(refused.len() > 1_000);
    // An error in one phase hides those of the next, so drop the lines it names and ask again.
    while !refused.is_empty() {
        let line = |case: &Case| format!("const _: {} = {};", case.ty, case.expression);
        let output = rustc("refused.rs", refused.iter().map(line));
        let messages = String::from_utf8(output.stderr).unwrap();
        let errors = messages.lines().filter(|message| message.contains(": error"));
        let named: BTreeSet<usize> =
            errors.filter_map(|error| error.split(':').nth(1)?.parse().ok()).collect();
        assert!(!named.is_empty(), "rustc accepts {}", line(&refused[0]));
        refused = (2..)
            .zip(refused)
            .filter(|(line, _)| !named.contains(line))
            .map(|(_, case)| case)
            .collect();
    }
}

#[test]
fn rustc_gives_the_values_that_we_give() {
    let accepted: Vec<Case> = cases().into_iter().filter(|case| case.bits.is_some()).collect();
    assert!(accepted.len() > 1_000);
    let line = |Case { expression, ty, bits }: &Case| {
        let bits = bits.unwrap();
        let as_bits =
            if ty.starts_with('f') { "x.to_bits()".into() } else { format!("x as u{}", &ty[1..]) };
        format!(
            "const _: () = {{ let x: {ty} = {expression}; assert!({as_bits} as u128 == {bits}) }};"
        )
    };
    let output = rustc("accepted.rs", accepted.iter().map(line));
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

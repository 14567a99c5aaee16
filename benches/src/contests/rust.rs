use lexer_rustnum::{Kind, Value, lex, parse};

use super::{Selection, on_lines};
use crate::Contest;
use crate::inputs::{self, Input};

pub fn contests(all: &mut Selection<'_>) {
    let inputs = inputs::rust_literals();
    all.add("Rust token", &inputs, |work, (name, text)| token(work, name, text.lines().collect()));
    let in_text = [("short, in text", inputs[0].1), ("long, in text", inputs[1].1)];
    all.add("Rust token", &in_text, |work, (name, text)| {
        let rest = |line: &str| &text[line.as_ptr().addr() - text.as_ptr().addr()..];
        token(work, name, text.lines().map(rest).collect())
    });
    #[cfg(feature = "peers")]
    all.add("Rust token", inputs::rust_source().as_slice(), |work, (name, text)| {
        token(work, name, from_each_number(text))
    });
    all.add("Rust value", &inputs, value);
    all.add("Rust number", &inputs, number);
}

/// `text` from each of its numeric literals on.
#[cfg(feature = "peers")]
fn from_each_number(mut text: &str) -> Vec<&str> {
    let tokens = ra_ap_rustc_lexer::tokenize(text, ra_ap_rustc_lexer::FrontmatterAllowed::No);
    let rests = tokens.map(|token| {
        let rest = text;
        text = &text[token.len as usize..];
        rest
    });
    rests.filter(|rest| matches!(lex(rest), Some(Ok(_)))).collect()
}

/// What both lexers say of a token.
#[inline(always)]
fn attributes(len: usize, suffix_len: usize, is_float: bool) -> u64 {
    (len << 16 | suffix_len << 1 | usize::from(is_float)) as u64
}

/// A literal is given alone, or with the rest of its text after it, as a lexer would give it.
fn token(work: &'static str, input: &str, texts: Vec<&'static str>) -> Contest {
    let (mut contest, lines) = (Contest::new(work, input, texts.len()), &*texts.leak());
    contest.each("lexer-rustnum", lines, |text| match lex(text) {
        Some(Ok(literal)) => {
            let is_float = matches!(literal.kind(), Kind::Float { .. });
            attributes(literal.as_str().len(), literal.suffix().len(), is_float)
        }
        _ => 0,
    });
    peers! {
        contest.each("rustc_lexer", lines, |text| {
            use ra_ap_rustc_lexer::{Cursor, FrontmatterAllowed, LiteralKind, TokenKind};
            let token = Cursor::new(text, FrontmatterAllowed::No).advance_token();
            let TokenKind::Literal { kind, suffix_start } = token.kind else { return 0 };
            let is_float = matches!(kind, LiteralKind::Float { .. });
            attributes(token.len as usize, (token.len - suffix_start) as usize, is_float)
        });
    }
    contest
}

fn value(work: &'static str, input: Input) -> Contest {
    let (mut contest, lines) = on_lines(work, input);
    contest.each("lexer-rustnum", lines, |text| {
        let Some(Ok(literal)) = lex(text) else { return 0 };
        match literal.value() {
            Ok(Value::U128(value)) => value as u64,
            Ok(Value::U64(value)) => value,
            Ok(Value::I64(value)) => value as u64,
            Ok(Value::Usize(value)) => value as u64,
            Ok(Value::F64(value)) => value.to_bits(),
            _ => 0,
        }
    });
    with_litrs(contest, lines)
}

/// As a procedural macro asks: the whole text, and a plain number.
fn number(work: &'static str, input: Input) -> Contest {
    let (mut contest, lines) = on_lines(work, input);
    contest.each("lexer-rustnum", lines, |text| {
        match parse(text).map(|found| (found, found.kind())) {
            Ok((literal, Kind::Integer { .. })) => {
                literal.number::<u128>().map_or(0, |value| value as u64)
            }
            Ok((literal, Kind::Float { .. })) => literal.number().map_or(0, f64::to_bits),
            Err(_) => 0,
        }
    });
    with_litrs(contest, lines)
}

#[cfg_attr(not(feature = "peers"), expect(unused, reason = "there is no peer to enter"))]
fn with_litrs(mut contest: Contest, lines: &'static [&'static str]) -> Contest {
    peers! {
        contest.each("litrs", lines, |text| match litrs::Literal::parse(text) {
            Ok(litrs::Literal::Integer(literal)) => literal.value::<u128>().map_or(0, |value| value as u64),
            // It leaves floats to the standard library. None of these has an underscore to remove.
            Ok(litrs::Literal::Float(literal)) => literal.number_part().parse().map_or(0, f64::to_bits),
            _ => 0,
        });
    }
    contest
}

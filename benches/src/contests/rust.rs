use lexer_rustnum::{Kind, Value, lex};

use super::on_lines;
use crate::Contest;
use crate::inputs::{self, Input};

pub fn contests() -> Vec<Contest> {
    let inputs = inputs::rust_literals();
    let tokens = [false, true]
        .into_iter()
        .flat_map(|in_text| inputs.iter().map(move |&input| token(input, in_text)));
    tokens.chain(inputs.iter().copied().map(value)).collect()
}

/// What both lexers say of a token.
#[inline(always)]
fn attributes(len: usize, suffix_len: usize, is_float: bool) -> u64 {
    (len << 16 | suffix_len << 1 | usize::from(is_float)) as u64
}

/// Each literal is given alone, or with the rest of the text after it, as a lexer would give it.
fn token(input @ (_, text): Input, in_text: bool) -> Contest {
    let (mut contest, mut lines) = on_lines("Rust token", input);
    if in_text {
        let rest = |line: &&str| &text[line.as_ptr().addr() - text.as_ptr().addr()..];
        lines = lines.iter().map(rest).collect::<Vec<_>>().leak();
        contest.input += ", in text";
    }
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

fn value(input: Input) -> Contest {
    let (mut contest, lines) = on_lines("Rust value", input);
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

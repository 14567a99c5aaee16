//! Prints every kind of token as this commit stores it: its type, its JSON, which names the
//! variants, and its postcard bytes in hex, which number them.
//!
//! Run on a release, it makes `tests/stored/tokens.tsv`, which every later commit must open.

use std::collections::BTreeSet;

use lexer_es4::{Dialect, Options, tokenize_with};
use serde::Serialize;
use serde::de::DeserializeOwned;

fn line(name: &str, value: impl Serialize) -> String {
    let bytes = postcard::to_stdvec(&value).expect("tokens serialise");
    let hex: String = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
    format!("{name}\t{}\t{hex}", serde_json::to_string(&value).expect("tokens serialise"))
}

/// A line for each variant of `T`, found by trying every index, with zeros for its fields.
fn variants<T: Serialize + DeserializeOwned>(name: &str) -> Vec<String> {
    let variant = |index| postcard::from_bytes::<T>(&[index, 0, 0, 0, 0, 0, 0, 0, 0, 0]).ok();
    (0..128).filter_map(variant).map(|value| line(name, value)).collect()
}

fn main() {
    let mut lines = BTreeSet::from_iter(
        [
            variants::<lexer_es4::Comment>("es4::Comment"),
            variants::<Dialect>("es4::Dialect"),
            variants::<lexer_es4::ErrorKind>("es4::ErrorKind"),
            variants::<lexer_es4::Keyword>("es4::Keyword"),
            variants::<lexer_es4::Kind>("es4::Kind"),
            variants::<lexer_es4::Number>("es4::Number"),
            variants::<lexer_es4::Punctuator>("es4::Punctuator"),
            variants::<lexer_es4::TemplatePart>("es4::TemplatePart"),
            variants::<lexer_rustnum::Base>("rust::Base"),
            variants::<lexer_rustnum::Reason>("rust::Reason"),
            variants::<lexer_rustnum::Type>("rust::Type"),
        ]
        .concat(),
    );
    lines.insert(line("Span", token_core::Span::new(3_usize, 70_000)));
    let options = Options::new(Dialect::Es4).trivia(true);
    let tokens = tokenize_with("if(1.5)x=2.5F+7L+9UL/*c*/\n'a\\8'", options);
    lines.extend(tokens.map(|token| line("es4::Token", token)));
    for text in ["0xF_F", "12.30", "0b12"] {
        match lexer_rustnum::lex(text).expect("it starts with a digit") {
            Ok(literal) => {
                lines.insert(line("rust::Kind", literal.kind()));
                let parts = literal.tuple_indices().into_iter().flatten();
                lines.extend(parts.map(|part| line("rust::Token", part)));
            }
            Err(rejection) => _ = lines.insert(line("rust::Rejection", rejection)),
        }
    }
    lines.iter().for_each(|line| println!("{line}"));
}

//! Tokens that the release stored through serde still open, and mean the same.
//!
//! `stored/tokens.tsv` is what `examples/store.rs` printed on the release. It has each value in
//! JSON, which stores a variant's name, and in postcard, which stores its index. So a variant that
//! is renamed, removed or moved makes one of the two fail, or makes them differ.

use std::fmt::Debug;

use serde::{Deserialize, Serialize};

fn opens<'a, T: Deserialize<'a> + Serialize + PartialEq + Debug>(json: &'a str, bytes: &'a [u8]) {
    let by_name: T = serde_json::from_str(json).unwrap_or_else(|error| panic!("{json}: {error}"));
    let by_index: T = postcard::from_bytes(bytes).unwrap_or_else(|error| panic!("{json}: {error}"));
    assert_eq!(by_index, by_name, "the index of {json} has changed its meaning");
    assert_eq!(serde_json::to_string(&by_name).unwrap(), json, "a part was lost");
    assert_eq!(postcard::to_stdvec(&by_index).unwrap(), bytes, "a part of {json} was lost");
}

#[test]
fn what_the_release_stored_opens_by_name_and_by_index() {
    for line in include_str!("stored/tokens.tsv").lines() {
        let [name, json, hex] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line} does not have three fields");
        };
        let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
        let bytes: Vec<u8> = (0..hex.len()).step_by(2).map(byte).collect();
        let open = match name {
            "Span" => opens::<token_core::Span>,
            "es4::Comment" => opens::<lexer_es4::Comment>,
            "es4::Dialect" => opens::<lexer_es4::Dialect>,
            "es4::ErrorKind" => opens::<lexer_es4::ErrorKind>,
            "es4::Keyword" => opens::<lexer_es4::Keyword>,
            "es4::Kind" => opens::<lexer_es4::Kind>,
            "es4::Number" => opens::<lexer_es4::Number>,
            "es4::Punctuator" => opens::<lexer_es4::Punctuator>,
            "es4::TemplatePart" => opens::<lexer_es4::TemplatePart>,
            "es4::Token" => opens::<lexer_es4::Token>,
            "rust::Base" => opens::<lexer_rustnum::Base>,
            "rust::Kind" => opens::<lexer_rustnum::Kind<'_>>,
            "rust::Reason" => opens::<lexer_rustnum::Reason>,
            "rust::Rejection" => opens::<lexer_rustnum::Rejection>,
            "rust::Token" => opens::<token_core::Token<lexer_rustnum::TuplePart>>,
            "rust::Type" => opens::<lexer_rustnum::Type>,
            _ => panic!("{name} is no stored type"),
        };
        open(json, &bytes);
    }
}

//! What users rely on in the public types, beyond their methods.

use std::error::Error;

use lexer_es4::{Dialect, Options, Token, tokenize_with};
use numparse::column::{FieldError, StreamError, StringsError};

/// These are checked by compiling.
const _: () = {
    const fn error<E: Error + Send + Sync + 'static>() {}
    const fn plain<T: Copy + Send + Sync + std::fmt::Debug>() {}
    const fn fused<I: std::iter::FusedIterator + Send>() {}

    error::<numparse::Error>();
    error::<numparse::FormatError>();
    error::<FieldError>();
    error::<StreamError>();
    error::<StringsError>();
    error::<lexer_es4::Error>();
    error::<lexer_rustnum::Rejection>();
    error::<lexer_rustnum::ValueError>();
    error::<lexer_rustnum::ParseError>();
    plain::<numparse::Format>();
    plain::<lexer_es4::Lexer<'_>>();
    plain::<Token>();
    plain::<lexer_rustnum::Literal<'_>>();
    fused::<lexer_es4::Tokens<'_>>();
    fused::<lexer_es4::Roles<'_>>();
    fused::<lexer_es4::CodeUnits<'_>>();
    fused::<numparse::column::Stream<f64, std::fs::File>>();
};

#[test]
fn tokens_survive_serde() {
    let options = Options::new(Dialect::Js).trivia(true);
    let tokens: Vec<Token> = tokenize_with("if (1.5) `${x}` // c\n @ #", options).collect();
    let json = serde_json::to_string(&tokens).unwrap();
    assert!(
        json.starts_with(r#"[{"kind":{"Keyword":"If"},"span":{"start":0,"end":2}},"#),
        "{json}"
    );
    assert_eq!(serde_json::from_str::<Vec<Token>>(&json).unwrap(), tokens);
}

#[test]
fn rust_tokens_survive_serde() {
    let kind = lexer_rustnum::lex("0xF_F").unwrap().unwrap().kind();
    let json = serde_json::to_string(&kind).unwrap();
    assert_eq!(serde_json::from_str::<lexer_rustnum::Kind<'_>>(&json).unwrap(), kind);
}

use lexer_es4::{Dialect, Kind, tokenize_with};

fn main() {
    let text = "if (a / b) /c/.test(`${d}`);".repeat(20);
    assert_eq!(tokenize_with(&text, Dialect::Js).filter(|t| t.kind == Kind::RegExp).count(), 20);
}

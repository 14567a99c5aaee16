//! Lists the modules that a file of any dialect imports:
//! `cargo run -p lexer-es4 --example imports FILE`.
//!
//! Since the tokens are exact, nothing in a comment, string or element is taken for an import.

use std::io;
use std::path::PathBuf;

use lexer_es4::{Dialect, Kind, Options, Value, tokenize_with};

fn main() -> io::Result<()> {
    let Some(path) = std::env::args_os().nth(1).map(PathBuf::from) else {
        return Err(io::Error::other("usage: imports FILE"));
    };
    let dialect = path.extension().and_then(|extension| Dialect::of_extension(extension.to_str()?));
    let (dialect, source) = (dialect.unwrap_or(Dialect::Js), std::fs::read_to_string(path)?);

    let mut before = [""; 3];
    for token in tokenize_with(&source, Options::new(dialect).module(true)) {
        let names_a_module = match before {
            [_, "." | "?.", _] | ["." | "?.", _, "("] => false,
            [_, _, "import" | "from"] | [_, "import" | "require", "("] => {
                token.kind == Kind::String
            }
            _ => false,
        };
        if names_a_module && let Some(Value::String(name)) = Value::of(token, &source, dialect) {
            println!("{}", name.to_str().unwrap_or_default().escape_debug());
        }
        if token.kind != Kind::LineBreak {
            before = [before[1], before[2], &source[token.span.range()]];
        }
    }
    Ok(())
}

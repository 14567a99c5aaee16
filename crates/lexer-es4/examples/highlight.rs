//! Prints a file of any dialect in colour: `cargo run -p lexer-es4 --example highlight FILE`.
//!
//! With trivia, the tokens tile the file, so printing each in turn loses nothing, errors included. Roles
//! tell the keyword in `type A = B` from the variable in `type = b`, and the property in `a.if`.

use std::io::{self, Write};
use std::path::PathBuf;

use lexer_es4::{Dialect, Kind, Options, Role, Roles};

/// The terminal's code for how a token looks.
fn style(kind: Kind, role: Option<Role>) -> Option<&'static str> {
    Some(match (role, kind) {
        // ES4 has no roles.
        (Some(Role::Keyword), _) | (None, Kind::Keyword(_)) => "1;35",
        (Some(Role::Property), _) => "34",
        (Some(Role::Type), _) => "1;36",
        (Some(Role::Tag), _) => "1;34",
        (Some(Role::Attribute), _) => "3;33",
        (_, Kind::String | Kind::JsxString | Kind::Template(_)) => "32",
        (_, Kind::Number(_) | Kind::BigInt) => "33",
        (_, Kind::RegExp) => "36",
        (_, Kind::Comment(_)) => "2;3",
        (_, Kind::Error(_)) => "4;31",
        _ => return None,
    })
}

/// The text, less the control characters that could steer the terminal.
fn printable(bytes: &[u8]) -> String {
    let is_unsafe = |c: char| c.is_control() && !matches!(c, '\n' | '\t');
    String::from_utf8_lossy(bytes).replace("\r\n", "\n").replace(is_unsafe, "\u{FFFD}")
}

fn main() -> io::Result<()> {
    let Some(path) = std::env::args_os().nth(1).map(PathBuf::from) else {
        return Err(io::Error::other("usage: highlight FILE"));
    };
    let extension = path.extension().unwrap_or_default().to_string_lossy();
    let options = Options::of_extension(&extension).unwrap_or(Dialect::Js.into());
    let source = std::fs::read(&path)?;

    let mut out = io::BufWriter::new(io::stdout().lock());
    for (token, role) in Roles::from_bytes(&source, options.trivia(true)) {
        let text = printable(&source[token.span.range()]);
        match style(token.kind, role) {
            Some(style) => write!(out, "\x1B[{style}m{text}\x1B[0m")?,
            None => out.write_all(text.as_bytes())?,
        }
    }
    out.flush()
}

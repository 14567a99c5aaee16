//! One JSON object a line. It is written here because a string may hold a lone surrogate, which
//! `serde_json` cannot express, and because more than JSON demands must be escaped.

use std::io::{self, Write};

use lexer_es4::Text;

use crate::{Console, visible};

/// What follows a key.
pub enum Field<'a> {
    Text(&'a str),
    Units(Text<'a>),
    Count(u64),
    Flag(bool),
    Object(&'a [(Text<'a>, Text<'a>)]),
    Null,
}

impl<'a> From<&'a str> for Field<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(text)
    }
}

impl From<usize> for Field<'_> {
    fn from(count: usize) -> Self {
        Self::Count(count as u64)
    }
}

/// Writes an object whose fields are `common` and then `own`.
pub fn line(
    out: &mut Console,
    common: &[(&str, Field<'_>)],
    own: &[(&str, Field<'_>)],
) -> io::Result<()> {
    for (index, (key, field)) in common.iter().chain(own).enumerate() {
        for piece in [if index == 0 { "{\"" } else { ",\"" }, key, "\":"] {
            out.write_all(piece.as_bytes())?;
        }
        match *field {
            Field::Text(text) => string(out, text.chars().map(Ok))?,
            Field::Units(text) => units(out, text)?,
            Field::Flag(flag) => write!(out, "{flag}")?,
            Field::Object(pairs) => {
                out.write_all(b"{")?;
                for (index, &(key, value)) in pairs.iter().enumerate() {
                    out.write_all(if index == 0 { b"" } else { b"," })?;
                    units(out, key)?;
                    out.write_all(b":")?;
                    units(out, value)?;
                }
                out.write_all(b"}")?;
            }
            Field::Count(count) => out.write_all(itoa::Buffer::new().format(count).as_bytes())?,
            Field::Null => out.write_all(b"null")?,
        }
    }
    out.write_all(b"}\n")
}

fn units(out: &mut Console, text: Text<'_>) -> io::Result<()> {
    let chars = char::decode_utf16(text.code_units());
    string(out, chars.map(|c| c.map_err(|error| error.unpaired_surrogate())))
}

/// Writes characters and lone surrogates.
fn string(out: &mut Console, chars: impl Iterator<Item = Result<char, u16>>) -> io::Result<()> {
    out.write_all(b"\"")?;
    for c in chars {
        match c {
            Ok(c @ ('"' | '\\' | '\n' | '\r' | '\t')) => write!(out, "{}", c.escape_default())?,
            Ok(c) if visible::needs_escape(c) => {
                c.encode_utf16(&mut [0; 2])
                    .iter()
                    .try_for_each(|unit| write!(out, "\\u{unit:04X}"))?;
            }
            Ok(c) => out.write_all(c.encode_utf8(&mut [0; 4]).as_bytes())?,
            Err(surrogate) => write!(out, "\\u{surrogate:04X}")?,
        }
    }
    out.write_all(b"\"")
}

//! A text with its comments and the insides of its literals blanked.

use alloc::vec::Vec;
use core::ops::Range;

use lexer_es4::{ErrorKind, Kind, Options, TemplatePart, Token, tokenize_with};

/// It has as many UTF-16 units as `text`, and the same lines.
pub(crate) fn literals(text: &str, options: Options) -> Vec<u8> {
    let (tokens, text) = (tokenize_with(text, options.trivia(true)), text.as_bytes());
    let (mut stripped, mut copied) = (Vec::with_capacity(text.len()), 0);
    for token in tokens {
        if let Some(inside) = inside(token, text) {
            stripped.extend_from_slice(&text[copied..inside.start]);
            copied = inside.end;
            blank(&text[inside], token.kind == Kind::String, &mut stripped);
        }
    }
    stripped.extend_from_slice(&text[copied..]);
    stripped
}

/// The part of `token` to blank.
fn inside(token: Token, text: &[u8]) -> Option<Range<usize>> {
    let Range { start, end } = token.span.range();
    let written = || &text[start..end];
    let (opener, closer) = match token.kind {
        Kind::Comment(_) | Kind::JsxText => (0, 0),
        Kind::Template(TemplatePart::Head | TemplatePart::Middle) => (1, 2),
        Kind::String | Kind::JsxString | Kind::Template(_) => (1, 1),
        Kind::RegExp => (1, 1 + written().iter().rev().position(|&byte| byte == b'/')?),
        Kind::Error(error) => match (error.kind(), written()) {
            (ErrorKind::UnterminatedComment, _) => (0, 0),
            (
                ErrorKind::UnterminatedString
                | ErrorKind::UnterminatedTemplate
                | ErrorKind::UnterminatedRegExp,
                _,
            ) => (1, 0),
            // A string with a bad escape.
            (_, [first @ (b'"' | b'\''), .., last]) => (1, usize::from(first == last)),
            _ => return None,
        },
        _ => return None,
    };
    Some(start + opener..end - closer)
}

/// Appends a space for each UTF-16 unit, but keeps line terminators. A string also keeps the backslash before one,
/// and so stays closed.
fn blank(mut rest: &[u8], is_string: bool, to: &mut Vec<u8>) {
    // Most comments need no more than this, which the compiler vectorises.
    if !is_string && rest.is_ascii() {
        return to.extend(
            rest.iter().map(|&byte| if matches!(byte, b'\n' | b'\r') { byte } else { b' ' }),
        );
    }
    loop {
        let (replacement, len): (&[u8], _) = match rest {
            [] => return,
            [b'\n' | b'\r', ..] => (&rest[..1], 1),
            [b'\\', b'\n' | b'\r', ..] if is_string => (&rest[..1], 1),
            // U+2028 and U+2029.
            [0xE2, 0x80, 0xA8 | 0xA9, ..] => (&rest[..3], 3),
            [0x80..=0xBF, ..] => (b"", 1),
            [0xF0..=0xFF, ..] => (b"  ", 1),
            _ => (b" ", 1),
        };
        replacement.iter().for_each(|&byte| to.push(byte));
        rest = &rest[len..];
    }
}

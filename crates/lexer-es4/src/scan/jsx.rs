//! The tokens inside a JSX element.

use token_core::Cursor;

use super::{error, name, skip_to};
use crate::describe::kind_id::KindId;
use crate::scan::grammar::{Grammar, Js};
use crate::{ErrorKind, Goal, Kind};

/// The parts of an element, each with a lexical grammar of its own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Markup {
    /// Between `<` and `>`.
    Tag,
    /// After an attribute's `=`.
    Value,
    /// Between tags, where there is no trivia.
    Children,
    /// TypeScript's, after a tag's name.
    TypeArguments,
}

/// Reads the token at the cursor, which in a tag is not at trivia, if `markup` has one that starts so.
/// `horizon` moves up to the end of any text beyond it that was read for this.
pub(crate) fn token(cursor: &mut Cursor<'_>, markup: Markup, horizon: &mut usize) -> Option<Kind> {
    if let Some(id) = cursor.attempt(|cursor| plain_token(cursor, markup)) {
        return id.kind();
    }
    match (markup, cursor.peek()?) {
        (Markup::Value, quote @ (b'"' | b'\'')) => Some(value(cursor, quote, horizon)),
        (Markup::TypeArguments, _) => Some(super::token::<Js>(cursor, Goal::Div)),
        _ => None,
    }
}

/// Reads a token of JSX's own grammar, if one is at the cursor and is plainly well formed.
#[inline(always)]
pub(crate) fn plain_token(cursor: &mut Cursor<'_>, markup: Markup) -> Option<KindId> {
    let id = match (markup, cursor.rest()) {
        (_, []) => return None,
        (Markup::Children, [b'<', ..]) => KindId::LT,
        (Markup::Children | Markup::Tag | Markup::Value, [b'{', ..]) => KindId::OPEN_BRACE,
        (Markup::Children, _) => {
            skip_to(cursor, *b"<{");
            return Some(KindId::JSX_TEXT);
        }

        // These join nothing here, so `<a/>=` has no `>=`.
        (_, [b'>', ..]) => KindId::GT,
        (Markup::TypeArguments, _) | (_, [b'/', b'/' | b'*', ..]) => return None,
        (_, [b'/', ..]) => KindId::SLASH,
        (_, [b'<', ..]) => KindId::LT,
        (Markup::Value, &[quote @ (b'"' | b'\''), ..]) => {
            cursor.advance(1);
            skip_to(cursor, [quote]);
            let is_plain = cursor.eat(quote) && matches!(cursor.peek(), Some(..=b' ' | b'>'));
            return is_plain.then_some(KindId::JSX_STRING);
        }
        (Markup::Value, _) => return None,
        (_, [b'=', ..]) => KindId::EQ,
        (_, [b'.', ..]) => KindId::DOT,
        (_, [b':', ..]) => KindId::COLON,
        _ => {
            if !cursor.peek()?.is_ascii_alphabetic() {
                cursor.eat_if(Js::starts_name).then_some(())?;
            }
            name::skip_ascii(cursor);
            if !matches!(cursor.peek(), Some(b' ' | b'=' | b'>')) {
                cursor.eat_while(|c| c == '-' || Js::continues_name(c));
            }
            return Some(KindId::IDENTIFIER);
        }
    };
    cursor.advance(1);
    Some(id)
}

/// Reads an attribute's value from its opening `quote`.
///
/// It may span lines, so if it has lost its closing quote, it runs to some later opening one. That is
/// certain where no tag could go on after it. The error then ends where the value is likely to have:
///
/// ```text
/// <a href="x>text</a> <b id="y">
///         "x>text</a> <b id="        no tag goes on with y"
///         "x                         the error
/// ```
fn value(cursor: &mut Cursor<'_>, quote: u8, horizon: &mut usize) -> Kind {
    let (start, mut ahead) = (cursor.offset(), *cursor);
    ahead.advance(1);
    skip_to(&mut ahead, [quote]);
    let inside = ahead.since(start + 1);
    if ahead.eat(quote) {
        let closed = ahead;
        ahead.eat_while(|c: char| !c.is_ascii_punctuation() || matches!(c, '-' | '_' | '$' | ':'));
        let goes_on = matches!(ahead.peek(), None | Some(b'=' | b'>' | b'/' | b'{' | b'\\'));
        if goes_on || !inside.ends_with(b"=") && !inside.contains(&b'\n') {
            *cursor = closed;
            return Kind::JsxString;
        }
    }
    *horizon = (*horizon).max(ahead.offset() + 1);
    let len = inside.iter().position(|byte| b">{\n\r".contains(byte)).unwrap_or(inside.len());
    let is_self_closing = inside[len..].starts_with(b">") && inside[..len].ends_with(b"/");
    cursor.advance(1 + len - usize::from(is_self_closing));
    error(ErrorKind::UnterminatedString, cursor, start)
}

/// The length of the rest of the line, if the `</` or `/>` that `text` starts with can only be a tag's.
/// In code, that slash would have to start a comment or a regular expression.
pub(crate) fn line_of_tag_slash(text: &[u8]) -> Option<usize> {
    let after = text.get(2..).filter(|after| !(text[0] == b'<' && after.starts_with(b"*")))?;
    let len = memchr::memchr3(b'/', b'\n', b'\r', after).unwrap_or(after.len());
    (after.get(len) != Some(&b'/')).then_some(2 + len)
}

//! The tokens inside a JSX element.

use token_core::Cursor;

use super::ahead::Ahead;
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
pub(super) fn token(
    cursor: &mut Cursor<'_>,
    markup: Markup,
    value_is_closed: impl FnOnce() -> bool,
) -> Option<Kind> {
    if let Some(id) = cursor.attempt(|cursor| plain_token(cursor, markup)) {
        return id.kind();
    }
    match (markup, cursor.peek()?) {
        (Markup::Value, quote @ (b'"' | b'\'')) => Some(value(cursor, quote, value_is_closed())),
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

/// Whether the attribute's value that starts here has its own closing quote.
///
/// It may span lines, so if it has lost that, it runs to some later opening one. That is certain where
/// no tag could go on after it:
///
/// ```text
/// <a href="x>text</a> <b id="y">
///         "x>text</a> <b id="        no tag goes on with y"
/// ```
pub(super) fn value_is_closed(ahead: &mut Ahead<'_, '_>) -> bool {
    let Some(quote) = ahead.next_byte() else { return false };
    let inside = ahead.take_until([quote]);
    ahead.next_byte().is_some() && {
        ahead.take_while(|c| !c.is_ascii_punctuation() || matches!(c, '-' | '_' | '$' | ':'));
        let goes_on = matches!(ahead.next_byte(), None | Some(b'=' | b'>' | b'/' | b'{' | b'\\'));
        goes_on || !inside.ends_with(b"=") && !inside.contains(&b'\n')
    }
}

/// Reads an attribute's value from its opening `quote`. If it is not closed, the error ends where the
/// value is likely to have: above, that is after `"x`.
fn value(cursor: &mut Cursor<'_>, quote: u8, is_closed: bool) -> Kind {
    let start = cursor.offset();
    cursor.advance(1);
    if is_closed {
        skip_to(cursor, [quote]);
        cursor.advance(1);
        return Kind::JsxString;
    }
    let stop = skip_to(cursor, [quote, b'>', b'{', b'\n', b'\r']);
    if stop == Some(b'>') && cursor.since(start).ends_with(b"/") {
        *cursor = Cursor::at(cursor.since(0), cursor.offset() - 1);
    }
    error(ErrorKind::UnterminatedString, cursor, start)
}

/// Whether the `</` or `/>` that starts here can only be a tag's. In code, that slash would have to
/// start a comment or a regular expression.
pub(crate) fn is_tag_slash(ahead: &mut Ahead<'_, '_>) -> bool {
    let is_closing_tag = ahead.next_byte() == Some(b'<');
    ahead.next_byte();
    let line = ahead.take_until(*b"/\n\r");
    !(is_closing_tag && line.starts_with(b"*")) && ahead.next_byte() != Some(b'/')
}

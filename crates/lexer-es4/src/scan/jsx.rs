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
    /// Between tags, where there is no trivia.
    Children,
    /// TypeScript's, after a tag's name.
    TypeArguments,
}

/// Reads the token at the cursor, which in a tag is not at trivia.
pub(crate) fn token(cursor: &mut Cursor<'_>, markup: Markup) -> Kind {
    let start = cursor.offset();
    match cursor.attempt(|cursor| own_token(cursor, markup)?.kind()) {
        Some(kind) => kind,
        None if markup == Markup::Tag && matches!(cursor.peek(), Some(b'"' | b'\'')) => {
            cursor.advance(cursor.rest().len());
            error(ErrorKind::UnterminatedString, cursor, start)
        }
        None => super::token::<Js>(cursor, Goal::Div),
    }
}

/// Reads a well-formed token of JSX's own grammar, if one is at the cursor and no comment is.
#[inline(always)]
pub(crate) fn own_token(cursor: &mut Cursor<'_>, markup: Markup) -> Option<KindId> {
    let id = match (markup, cursor.rest()) {
        (_, []) => return None,
        (Markup::Children, [b'<', ..]) => KindId::LT,
        (Markup::Children | Markup::Tag, [b'{', ..]) => KindId::OPEN_BRACE,
        (Markup::Children, _) => {
            skip_to(cursor, *b"<{");
            return Some(KindId::of(Kind::JsxText));
        }

        // These join nothing here, so `<a/>=` has no `>=`.
        (_, [b'>', ..]) => KindId::GT,
        (Markup::TypeArguments, _) | (_, [b'/', b'/' | b'*', ..]) => return None,
        (_, [b'/', ..]) => KindId::SLASH,
        (_, [b'<', ..]) => KindId::LT,
        (_, [b'=', ..]) => KindId::EQ,
        (_, &[quote @ (b'"' | b'\''), ..]) => {
            cursor.advance(1);
            skip_to(cursor, [quote]);
            return cursor.eat(quote).then_some(KindId::of(Kind::JsxString));
        }
        _ => {
            cursor.eat_if(Js::starts_name).then_some(())?;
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

//! A text's tokens, as one array for each of their fields. `package/src/tokens.js` reads them.

use alloc::vec::Vec;

use lexer_es4::{Kind, Options, Role, Roles, Token, tokenize_with};

use crate::errors::Messages;
use crate::offsets::Offsets;

pub(crate) struct Columns {
    /// Indices of `kindNames`.
    pub(crate) kinds: Vec<u8>,
    pub(crate) starts: Vec<u32>,
    pub(crate) ends: Vec<u32>,
    /// Indices of `roleNames`.
    pub(crate) roles: Vec<u8>,
    /// For an error, its line in `messages`. For a string, 1 if it is a JSX attribute's, which has no escapes.
    pub(crate) details: Vec<u8>,
    pub(crate) messages: Messages,
}

/// `text` has so many UTF-16 `units`, which the offsets count.
pub(crate) fn columns(text: &str, units: usize, options: Options, with_roles: bool) -> Columns {
    // Most code has a token for every three to ten bytes.
    let likely = text.len() / 3 + 1;
    let mut columns = Columns {
        kinds: Vec::with_capacity(likely),
        starts: Vec::with_capacity(likely),
        ends: Vec::with_capacity(likely),
        roles: Vec::with_capacity(if with_roles { likely } else { 0 }),
        details: Vec::with_capacity(likely),
        messages: Messages::default(),
    };
    if with_roles {
        for (token, role) in Roles::new(text, options) {
            columns.push(token);
            columns.roles.push(role_index(role));
        }
    } else {
        tokenize_with(text, options).for_each(|token| columns.push(token));
        columns.roles.resize(columns.kinds.len(), role_index(None));
    }
    if let Some(offsets) = Offsets::new(text.as_bytes(), units) {
        let all = columns.starts.iter_mut().chain(&mut columns.ends);
        all.for_each(|offset| *offset = offsets.in_units(*offset));
    }
    columns
}

impl Columns {
    #[inline(always)]
    fn push(&mut self, Token { kind, span }: Token) {
        self.kinds.push(kind_index(kind));
        self.starts.push(span.start);
        self.ends.push(span.end);
        self.details.push(match kind {
            Kind::Error(error) => self.messages.line_of(error),
            _ => u8::from(matches!(kind, Kind::JsxString)),
        });
    }
}

/// Users see these numbers, so a new one goes last.
const fn kind_index(kind: Kind) -> u8 {
    match kind {
        Kind::Keyword(_) => 0,
        Kind::Identifier => 1,
        Kind::Punctuator(_) => 2,
        Kind::Number(_) => 3,
        Kind::NegatedMinLong => 4,
        Kind::String | Kind::JsxString => 5,
        Kind::RegExp => 6,
        Kind::BigInt => 7,
        Kind::PrivateName => 8,
        Kind::Template(_) => 9,
        Kind::LineBreak => 10,
        Kind::WhiteSpace => 11,
        Kind::Comment(_) => 12,
        Kind::EndOfInput => 14,
        Kind::JsxText => 15,
        _ => 13,
    }
}

const fn role_index(role: Option<Role>) -> u8 {
    match role {
        Some(Role::Keyword) => 1,
        Some(Role::Variable) => 2,
        Some(Role::Property) => 3,
        Some(Role::Type) => 4,
        Some(Role::Tag) => 5,
        Some(Role::Attribute) => 6,
        _ => 0,
    }
}

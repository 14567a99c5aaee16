//! What a word is in its place. The state that took it settles most. For the rest, such as `get` in a
//! class or `a` in `{ a }`, the next token does, and rarely the one after it.

use super::lexeme::Lexeme;
use super::state::Phase::{AfterOperand, ExpectOperand};
use super::state::State::{self, At, Declaring, In, Member, Type};
use super::state::{Declaration as D, Owner, Point as P, Scope, StateId, TypePoint as Y};
use super::{Automaton, types};
use crate::Role;
use crate::describe::terminal::Terminal as T;
use crate::scan::ahead::Ahead;

/// A word or an angle bracket that the automaton has just taken, and the text after it.
pub(crate) struct Taken<'a, 'h> {
    pub(crate) lexeme: Lexeme<'a>,
    /// Whether it is a keyword of the lexical grammar, other than `await` and `yield`.
    pub(crate) is_reserved: bool,
    pub(crate) has_types: bool,
    pub(crate) state: StateId,
    pub(crate) ahead: Ahead<'a, 'h>,
}

impl<'a> Taken<'a, '_> {
    /// Whether the next token is `wanted`.
    fn next_is(&self, wanted: impl Fn(Lexeme<'a>) -> bool) -> bool {
        Lexeme::next(&mut self.ahead.clone()).is_some_and(wanted)
    }

    /// Whether the next two tokens are written `first`, and so that `second` wants it.
    fn next_are(&self, first: &[u8], second: impl Fn(Lexeme<'a>) -> bool) -> bool {
        let ahead = &mut self.ahead.clone();
        Lexeme::next(ahead).is_some_and(|next| next.text == first)
            && Lexeme::next(ahead).is_some_and(second)
    }
}

const fn keyword_if(is_keyword: bool, otherwise: Role) -> Role {
    if is_keyword { Role::Keyword } else { otherwise }
}

impl Automaton {
    /// The role of what it has just taken. An angle bracket that is an operator has none.
    pub(crate) fn role(&self, it: &Taken<'_, '_>) -> Option<Role> {
        let (before, now) = (it.state.state(), self.state.state());
        Some(match (before, it.lexeme.text) {
            (_, [b'<' | b'>', ..]) => {
                return matches!((before, now), (Type(_), _) | (_, Type(_))).then_some(Role::Type);
            }
            (_, [b'#', ..]) | (At(P::Property) | Declaring(D::ImportDot), _) => Role::Property,
            (Type(Y::MemberEnd), _) => self.in_type(Y::InBraces, it),
            (Type(point), _) => self.in_type(point, it),
            (Member(owner, _), _) => key(owner, it),
            (At(P::Import | P::Clause | P::ClauseFrom | P::Specifiers), _) => in_clause(before, it),
            (Declaring(D::Import), text) => keyword_if(
                text == b"require" && it.next_is(|next| next.text == b"("),
                Role::Variable,
            ),
            (At(P::Export | P::For) | Declaring(D::Global), _) => Role::Keyword,
            _ if it.is_reserved => Role::Keyword,
            // `as`, `satisfies` and `implements`; `from` and `assert`.
            _ if matches!(now, Type(_) | At(P::ClauseFrom | P::Attributes)) => Role::Keyword,
            _ if matches!(now, Declaring(D::Alias | D::Interface)) => Role::Type,
            (At(P::Binding | P::FunctionName | P::AsyncFunctionName | P::ClassName), _) => {
                Role::Variable
            }
            _ => keyword_if(self.is_keyword_in_code(before, it), Role::Variable),
        })
    }

    fn is_keyword_in_code(&self, before: State, it: &Taken<'_, '_>) -> bool {
        // Two names cannot stand side by side, so the first is a keyword unless the second is an operator.
        let is_name = |next: Lexeme<'_>| {
            next.is_word()
                && !matches!(
                    next.text,
                    b"in" | b"instanceof" | b"of" | b"as" | b"satisfies" | b"implements"
                )
        };
        let modifies = |next: Lexeme<'_>| next.same_line && is_name(next);
        match it.lexeme.text {
            b"of" => matches!(before, In(Scope::ForHead, phase) if phase != ExpectOperand),
            b"await" | b"yield" => {
                self.refine(it.lexeme.terminal) != it.lexeme.terminal || it.next_is(modifies)
            }
            b"let" => it.next_is(|next| {
                let declares = next.terminal.is_name() || matches!(next.text, b"[" | b"{");
                declares
                    && (next.same_line || self.state.state() != In(Scope::Statement, AfterOperand))
            }),
            b"async" => it.next_is(|next| {
                modifies(next) || next.same_line && matches!(next.text, b"(" | b"<")
            }),
            b"using" => it.next_is(modifies),
            _ if !it.has_types => false,
            b"module" => {
                it.next_is(|next| modifies(next) || next.same_line && next.terminal == T::String)
            }
            b"global" if self.state.state() == In(Scope::Statement, AfterOperand) => {
                it.next_is(|next| next.same_line && next.text == b"{")
            }
            b"abstract" | b"declare" | b"interface" | b"namespace" | b"override" | b"private"
            | b"protected" | b"public" | b"readonly" | b"type" => it.next_is(modifies),
            _ => false,
        }
    }

    fn in_type(&self, point: Y, it: &Taken<'_, '_>) -> Role {
        let (now, outer) = (self.state.state(), self.stack.top().state());
        match (point, it.lexeme.text) {
            (Y::Qualified | Y::Infer | Y::Out, _) if now != Type(Y::Is) => Role::Type,
            (Y::QueryDot, _) => Role::Property,
            (Y::InBraces, b"new") => {
                keyword_if(it.next_is(|next| matches!(next.text, b"(" | b"<")), Role::Property)
            }
            // In parameters, braces are a pattern.
            (Y::InBraces, _) if matches!(outer, Type(Y::InValues | Y::ParenName)) => {
                key(Owner::Object, it)
            }
            (Y::InBraces, _) => key(Owner::Class, it),
            _ if it.is_reserved || now == Type(Y::Is) => Role::Keyword,
            (Y::Query | Y::Asserts, _) => Role::Variable,
            (Y::InValues, b"as") => keyword_if(it.next_is(types::starts_type), Role::Variable),
            (Y::InValues, _) if it.next_is(|next| next.terminal == T::In) => Role::Type,
            (Y::InValues, _) => Role::Variable,
            (Y::Parameters, _) => {
                keyword_if(it.next_is(|next| next.terminal.is_name()), Role::Type)
            }
            (Y::ExpectType | Y::Operator | Y::Is | Y::Paren, _) => type_name(point, outer, it),
            // `is`
            _ => Role::Keyword,
        }
    }
}

/// The role of a name where a type is due, or after `(` a parameter.
fn type_name(point: Y, outer: State, it: &Taken<'_, '_>) -> Role {
    let Some(next) = Lexeme::next(&mut it.ahead.clone()) else { return Role::Type };
    let is_label =
        |next: &[u8]| next == b":" || next == b"?" && it.next_are(b"?", |after| after.text == b":");
    match (it.lexeme.text, next.text) {
        (_, b"is") if next.same_line => Role::Variable,
        (b"keyof" | b"readonly" | b"unique" | b"infer", _) if types::starts_type(next) => {
            Role::Keyword
        }
        (b"asserts", _) if next.same_line && next.is_word() => Role::Keyword,
        (b"abstract", b"new") => Role::Keyword,
        (_, b":" | b"," | b"?") if point == Y::Paren => Role::Variable,
        (_, b")") if point == Y::Paren && it.next_are(b")", |after| after.terminal == T::Arrow) => {
            Role::Variable
        }
        (_, text) if outer == Type(Y::InBrackets) && next.same_line && is_label(text) => {
            Role::Variable
        }
        _ => Role::Type,
    }
}

/// The role of a word where a member's name is due.
fn key(owner: Owner, it: &Taken<'_, '_>) -> Role {
    let starts_key = |next: Lexeme<'_>| {
        next.is_word() || matches!(next.text, [b'"' | b'\'' | b'0'..=b'9', ..] | b"[" | b"*")
    };
    let is_modifier = match it.lexeme.text {
        b"get" | b"set" => it.next_is(starts_key),
        b"static" => it.next_is(|next| starts_key(next) || next.text == b"{"),
        b"abstract" | b"accessor" | b"async" | b"declare" | b"override" | b"private"
        | b"protected" | b"public" | b"readonly" => {
            it.next_is(|next| next.same_line && starts_key(next))
        }
        _ => false,
    };
    let is_shorthand =
        owner == Owner::Object && it.next_is(|next| matches!(next.text, b"," | b"}" | b"="));
    keyword_if(is_modifier, if is_shorthand { Role::Variable } else { Role::Property })
}

/// The role of a word in what an `import` or an `export` names.
fn in_clause(before: State, it: &Taken<'_, '_>) -> Role {
    let is_name = |next: Lexeme<'_>| next.is_word() || next.terminal == T::String;
    let is_keyword = match (before, it.lexeme.text) {
        (At(P::Specifiers), b"type" | b"as") => it.next_is(is_name) && !it.next_are(b"as", is_name),
        (At(P::Import), b"type" | b"defer" | b"source") => {
            it.next_is(|next| next.is_word() || matches!(next.text, b"{" | b"*"))
                && !it.next_are(b"from", |after| after.terminal == T::String)
        }
        (At(P::Clause), b"as") => it.next_is(is_name),
        (At(P::Clause | P::ClauseFrom), b"from") => it.next_is(|next| next.terminal == T::String),
        _ => false,
    };
    keyword_if(is_keyword, Role::Variable)
}

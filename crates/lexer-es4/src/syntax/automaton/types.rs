//! The syntax of TypeScript's types, as far as it says where one ends.
//!
//! A type is opened by [`typescript`](super::typescript), and closes before the first token that
//! cannot continue it. No slash or element is ever inside one, so whatever is between `(`, `[` or
//! `{` and its mate is only counted.

use super::lexeme::Lexeme;
use super::rules::Step;
use super::state::State::{self, Type};
use super::state::TypePoint::{
    self, ArgumentEnd, Arguments, ColonDue, End, ExpectType, Name, Nested, ParametersDue,
    ParametersEnd, Paren, ParenName, Qualified, QuestionDue, Substitution,
};
use crate::describe::role::Role as R;
use Step::{Abandon, Close, CloseAndRetry, CloseAngle, EndIsland, OpenAndRetry, OpenAngle};

pub(super) fn step(point: TypePoint, lexeme: Lexeme<'_>) -> Step {
    match (point, lexeme.role) {
        (ExpectType, _) => expect_type(lexeme),
        (Qualified, role) if role.is_key() => go(Name),

        // `(` starts a function type if a parameter follows, as in `()`, `(...`, `(a:` or `({a},`.
        (Paren | ParenName, R::CloseBracket) => go(ParametersEnd),
        (Paren, R::Spread) | (ParenName, R::Colon | R::Comma | R::Question | R::Assign) => {
            open(ParametersEnd, Nested)
        }
        (Paren, R::OpenBracket | R::OpenBrace) => open(ParenName, Nested),
        (Paren, role) if role.is_name() || lexeme.text == b"this" => go(ParenName),
        (Paren | ParenName, _) => OpenAndRetry { then: Type(End), next: Type(Nested) },
        (ParametersDue, R::OpenParen) => open(ParametersEnd, Nested),
        (ParametersEnd, R::Arrow) => go(ExpectType),

        // `A extends B ? C : D`. A constraint, as in `<T extends B>`, stops before the `?`.
        (QuestionDue, R::Question) => open(ColonDue, ExpectType),
        (ColonDue, R::Colon) => open(End, ExpectType),

        // Arguments and parameters alike: `<A, const T extends B = C>`.
        (Arguments, _) if matches!(lexeme.text, b"const" | b"in" | b"out") => go(Arguments),
        (Arguments, _) => OpenAndRetry { then: Type(ArgumentEnd), next: Type(ExpectType) },
        (ArgumentEnd, R::Comma | R::Assign | R::Extends) => go(Arguments),
        (ArgumentEnd, _) if lexeme.text.starts_with(b">") => CloseAngle,
        (ArgumentEnd | ParametersDue, _) => Abandon,

        (Nested | Substitution, R::OpenParen | R::OpenBracket | R::OpenBrace) => {
            open(point, Nested)
        }
        (Nested | Substitution, R::TemplateHead) => open(point, Substitution),
        (Nested, R::CloseBracket | R::CloseBrace) => Close,
        (Substitution, R::CloseBrace) => EndIsland,
        (Nested | Substitution, _) => go(point),

        (Name | End | Qualified | ParametersEnd | QuestionDue | ColonDue, _) => end(point, lexeme),
    }
}

fn expect_type(lexeme: Lexeme<'_>) -> Step {
    match (lexeme.role, lexeme.text) {
        (_, b"|" | b"&" | b"-" | b"typeof" | b"import" | b"new" | b"abstract") => go(ExpectType),
        (_, b"keyof" | b"readonly" | b"unique" | b"infer" | b"asserts") => go(ExpectType),
        (_, b"<") => OpenAngle { then: Type(ParametersDue) },
        (R::OpenParen, _) => go(Paren),
        (R::OpenBracket | R::OpenBrace, _) => open(End, Nested),
        (R::TemplateHead, _) => open(End, Substitution),
        (R::Literal | R::String | R::Template, _) => go(End),
        (_, word) if is_built_in(word) => go(End),
        (role, _) if role.is_name() => go(Name),
        _ => CloseAndRetry,
    }
}

/// After a whole type.
fn end(point: TypePoint, lexeme: Lexeme<'_>) -> Step {
    match (point, lexeme.text) {
        (_, b"|" | b"&") => go(ExpectType),
        (_, b".") => go(Qualified),
        _ if !lexeme.same_line => CloseAndRetry,
        (Name, b"<" | b"<<") => OpenAngle { then: Type(End) },
        (_, b"[") => open(End, Nested),
        (_, b"is") => go(ExpectType),
        (_, b"extends") => open(QuestionDue, ExpectType),
        _ => CloseAndRetry,
    }
}

/// The types that take no arguments, so that `x as number < 3` compares.
#[rustfmt::skip]
pub(super) fn is_built_in(word: &[u8]) -> bool {
    matches!(
        word,
        b"any" | b"bigint" | b"boolean" | b"const" | b"never" | b"number" | b"object" | b"string"
            | b"symbol" | b"undefined" | b"unknown" | b"void"
    )
}

/// A type starts with the next token, and `then` follows it.
pub(super) const fn annotation(then: State) -> Step {
    Step::Open { then, next: Type(ExpectType) }
}

const fn go(point: TypePoint) -> Step {
    Step::Go(Type(point))
}

const fn open(then: TypePoint, next: TypePoint) -> Step {
    Step::Open { then: Type(then), next: Type(next) }
}

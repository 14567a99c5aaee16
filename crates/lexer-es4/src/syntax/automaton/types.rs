//! The syntax of TypeScript's types, as far as it says where one ends.
//!
//! A type is opened by [`typescript`](super::typescript), and closes before the first token that
//! cannot continue it. No element is ever inside one, so whatever is between `(`, `[` or `{` and its
//! mate is only counted, unless it shows that the mate is missing.

use super::lexeme::Lexeme;
use super::rules::Step;
use super::state::State::{self, Type};
use super::state::TypePoint::{
    self, AnyWord, ArgumentEnd, Arguments, ColonDue, End, ExpectType, Import, InBraces, InBrackets,
    Infer, Inferred, Keyword, Modifier, Name, Negative, ParameterEnd, Parameters, ParametersDue,
    ParametersEnd, Paren, ParenName, Qualified, QuestionDue, Substitution,
};
use crate::describe::role::Role as R;
use Step::{
    Abandon, AbandonAll, Close, CloseAndRetry, CloseAngle, EndIsland, OpenAndRetry, OpenAngle,
};

pub(super) fn step(point: TypePoint, lexeme: Lexeme<'_>) -> Step {
    let is_name = lexeme.role.is_name() || lexeme.text == b"this";
    match (point, lexeme.role) {
        (ExpectType, _) => expect_type(lexeme),
        (Negative, R::Literal) => go(End),
        (Qualified, R::Import) => go(Import),
        (Qualified, _) if lexeme.is_word() => go(Name),
        (Import, R::OpenParen) => open(Name, InBrackets),
        (Infer, _) if is_name => go(Inferred),
        (Modifier, _) if is_name && lexeme.same_line => go(End),
        (Modifier, _) if lexeme.text == b"new" => go(ParametersDue),
        (Modifier | Import, _) => end(Name, lexeme),

        // `(` starts a function type if a parameter follows, as in `()`, `(...`, `(a:` or `({a},`.
        (Paren | ParenName, R::CloseBracket) => go(ParametersEnd),
        (Paren, R::Spread) | (ParenName, R::Colon | R::Comma | R::Question | R::Assign) => {
            open(ParametersEnd, InBrackets)
        }
        (Paren, R::OpenBracket) => open(ParenName, InBrackets),
        (Paren, R::OpenBrace) => open(ParenName, InBraces),
        (Paren, _) if is_name => go(ParenName),
        (Paren | ParenName, _) => OpenAndRetry { then: Type(End), next: Type(InBrackets) },
        (ParametersDue, _) if lexeme.text == b"<" => expect_type(lexeme),
        (ParametersDue, R::OpenParen) => open(ParametersEnd, InBrackets),
        (ParametersEnd, R::Arrow) => go(ExpectType),

        // `A extends B ? C : D`. A constraint, as in `<T extends B>`, stops before the `?`.
        // In `A extends infer U extends B ? C : D`, both `extends` share one `?`.
        (Inferred, R::Extends) => CloseAndRetry,
        (QuestionDue, R::Extends) => open(QuestionDue, ExpectType),
        (ArgumentEnd, R::Extends) => OpenAndRetry { then: Type(point), next: Type(QuestionDue) },
        (QuestionDue, R::Question) => open(ColonDue, ExpectType),
        (ColonDue, R::Colon) => open(End, ExpectType),

        // `<A, B>`, and `<const T extends B = C>`.
        (Arguments, _) => OpenAndRetry { then: Type(ArgumentEnd), next: Type(ExpectType) },
        (ArgumentEnd, R::Comma) => go(Arguments),
        (Parameters, _) if matches!(lexeme.text, b"const" | b"in" | b"out") => go(Parameters),
        (Parameters, _) => OpenAndRetry { then: Type(ParameterEnd), next: Type(ExpectType) },
        (ParameterEnd, R::Comma | R::Assign | R::Extends) => go(Parameters),
        (ArgumentEnd | ParameterEnd, _) if lexeme.text.starts_with(b">") => CloseAngle,
        (ArgumentEnd | ParameterEnd | ParametersDue | Negative | Qualified, _) => Abandon,

        (InBrackets | InBraces | Substitution | AnyWord | Keyword, _) => inside(point, lexeme),
        _ => end(point, lexeme),
    }
}

fn expect_type(lexeme: Lexeme<'_>) -> Step {
    match (lexeme.role, lexeme.text) {
        (_, b"|" | b"&" | b"keyof" | b"readonly" | b"unique") => go(ExpectType),
        (_, b"-") => go(Negative),
        (_, b"typeof") => go(Qualified),
        (_, b"new") => go(ParametersDue),
        (_, b"abstract" | b"asserts") => go(Modifier),
        (_, b"import") => go(Import),
        (_, b"infer") => go(Infer),
        (_, b"<") => OpenAngle { then: Type(ParametersDue), next: Parameters },
        (R::OpenParen, _) => go(Paren),
        (R::OpenBracket, _) => open(End, InBrackets),
        (R::OpenBrace, _) => open(End, InBraces),
        (R::TemplateHead, _) => open(End, Substitution),
        (R::Literal | R::String | R::Template, _) => go(End),
        (_, word) if is_built_in(word) => go(End),
        (role, word) if role.is_name() || word == b"const" => go(Name),
        _ => CloseAndRetry,
    }
}

/// After a whole type.
fn end(point: TypePoint, lexeme: Lexeme<'_>) -> Step {
    match (point, lexeme.text) {
        (_, b"|" | b"&") => go(ExpectType),
        (_, b".") => go(Qualified),
        _ if !lexeme.same_line => CloseAndRetry,
        (Name, b"<" | b"<<") => OpenAngle { then: Type(End), next: Arguments },
        (_, b"[") => open(End, InBrackets),
        (_, b"is") => go(ExpectType),
        (_, b"extends") => open(QuestionDue, ExpectType),
        _ => CloseAndRetry,
    }
}

/// Between a bracket and its mate.
fn inside(point: TypePoint, lexeme: Lexeme<'_>) -> Step {
    let Lexeme { role, text, same_line } = lexeme;
    let starts_declaration = matches!(role, R::Var | R::Function | R::Class);
    match (point, role) {
        (AnyWord, _) if starts_declaration => Close,
        // `const a` or `export function`, which no type holds, though it may hold `const: T`.
        (Keyword, _) if same_line && (role.is_name() || starts_declaration) => AbandonAll,
        (AnyWord | Keyword, _) => CloseAndRetry,

        (_, R::OpenParen | R::OpenBracket) => open(point, InBrackets),
        (_, R::OpenBrace) => open(point, InBraces),
        (_, R::TemplateHead) => open(point, Substitution),
        (InBrackets, R::CloseBracket) | (InBraces, R::CloseBrace) => Close,
        (Substitution, R::CloseBrace) => EndIsland,

        (InBrackets, R::Semicolon | R::CloseBrace) | (InBraces, R::CloseBracket) => Abandon,
        _ if matches!(text, b"<" | b"," | b".") => open(point, AnyWord),
        _ if !same_line && (starts_declaration || matches!(role, R::Export | R::Return)) => {
            open(point, Keyword)
        }
        _ => go(point),
    }
}

/// The types that take no arguments, so that `x as number < 3` compares.
#[rustfmt::skip]
pub(super) fn is_built_in(word: &[u8]) -> bool {
    matches!(
        word,
        b"any" | b"bigint" | b"boolean" | b"never" | b"number" | b"object" | b"string"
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

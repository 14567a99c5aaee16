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
use crate::describe::terminal::Terminal as T;
use Step::{
    Abandon, AbandonAll, Close, CloseAndRetry, CloseAngle, EndIsland, OpenAndRetry, OpenAngle,
};

pub(super) fn step(point: TypePoint, lexeme: Lexeme<'_>) -> Step {
    let is_name = lexeme.terminal.is_name() || lexeme.text == b"this";
    match (point, lexeme.terminal) {
        (ExpectType, _) => expect_type(lexeme),
        (Negative, T::Literal) => go(End),
        (Qualified, T::Import) => go(Import),
        (Qualified, _) if lexeme.is_word() => go(Name),
        (Import, T::OpenParen) => open(Name, InBrackets),
        (Infer, _) if is_name => go(Inferred),
        (Modifier, _) if is_name && lexeme.same_line => go(End),
        (Modifier, _) if lexeme.text == b"new" => go(ParametersDue),
        (Modifier | Import, _) => end(Name, lexeme),

        // `(` starts a function type if a parameter follows, as in `()`, `(...`, `(a:` or `({a},`.
        (Paren | ParenName, T::CloseBracket) => go(ParametersEnd),
        (Paren, T::Spread) | (ParenName, T::Colon | T::Comma | T::Question | T::Assign) => {
            open(ParametersEnd, InBrackets)
        }
        (Paren, T::OpenBracket) => open(ParenName, InBrackets),
        (Paren, T::OpenBrace) => open(ParenName, InBraces),
        (Paren, _) if is_name => go(ParenName),
        (Paren | ParenName, _) => OpenAndRetry { then: Type(End), next: Type(InBrackets) },
        (ParametersDue, _) if lexeme.text == b"<" => expect_type(lexeme),
        (ParametersDue, T::OpenParen) => open(ParametersEnd, InBrackets),
        (ParametersEnd, T::Arrow) => go(ExpectType),

        // `A extends B ? C : D`. A constraint, as in `<T extends B>`, stops before the `?`.
        // In `A extends infer U extends B ? C : D`, both `extends` share one `?`.
        (Inferred, T::Extends) => CloseAndRetry,
        (QuestionDue, T::Extends) => open(QuestionDue, ExpectType),
        (ArgumentEnd, T::Extends) => OpenAndRetry { then: Type(point), next: Type(QuestionDue) },
        (QuestionDue, T::Question) => open(ColonDue, ExpectType),
        (ColonDue, T::Colon) => open(End, ExpectType),

        // `<A, B>`, and `<const T extends B = C>`.
        (Arguments, _) => OpenAndRetry { then: Type(ArgumentEnd), next: Type(ExpectType) },
        (ArgumentEnd, T::Comma) => go(Arguments),
        (Parameters, _) if matches!(lexeme.text, b"const" | b"in" | b"out") => go(Parameters),
        (Parameters, _) => OpenAndRetry { then: Type(ParameterEnd), next: Type(ExpectType) },
        (ParameterEnd, T::Comma | T::Assign | T::Extends) => go(Parameters),
        (ArgumentEnd | ParameterEnd, _) if lexeme.text.starts_with(b">") => CloseAngle,
        (ArgumentEnd | ParameterEnd | ParametersDue | Negative | Qualified, _) => Abandon,

        (InBrackets | InBraces | Substitution | AnyWord | Keyword, _) => inside(point, lexeme),
        _ => end(point, lexeme),
    }
}

fn expect_type(lexeme: Lexeme<'_>) -> Step {
    match (lexeme.terminal, lexeme.text) {
        (_, b"|" | b"&" | b"keyof" | b"readonly" | b"unique") => go(ExpectType),
        (_, b"-") => go(Negative),
        (_, b"typeof") => go(Qualified),
        (_, b"new") => go(ParametersDue),
        (_, b"abstract" | b"asserts") => go(Modifier),
        (_, b"import") => go(Import),
        (_, b"infer") => go(Infer),
        (_, b"<") => OpenAngle { then: Type(ParametersDue), next: Parameters },
        (T::OpenParen, _) => go(Paren),
        (T::OpenBracket, _) => open(End, InBrackets),
        (T::OpenBrace, _) => open(End, InBraces),
        (T::TemplateHead, _) => open(End, Substitution),
        (T::Literal | T::String | T::Template, _) => go(End),
        (_, word) if is_built_in(word) => go(End),
        (terminal, word) if terminal.is_name() || word == b"const" => go(Name),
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
    let Lexeme { terminal, text, same_line } = lexeme;
    let starts_declaration = matches!(terminal, T::Var | T::Function | T::Class);
    match (point, terminal) {
        (AnyWord, _) if starts_declaration => Close,
        // `const a` or `export function`, which no type holds, though it may hold `const: T`.
        (Keyword, _) if same_line && (terminal.is_name() || starts_declaration) => AbandonAll,
        (AnyWord | Keyword, _) => CloseAndRetry,

        (_, T::OpenParen | T::OpenBracket) => open(point, InBrackets),
        (_, T::OpenBrace) => open(point, InBraces),
        (_, T::TemplateHead) => open(point, Substitution),
        (InBrackets, T::CloseBracket) | (InBraces, T::CloseBrace) => Close,
        (Substitution, T::CloseBrace) => EndIsland,

        (InBrackets, T::Semicolon | T::CloseBrace) | (InBraces, T::CloseBracket) => Abandon,
        _ if matches!(text, b"<" | b"," | b".") => open(point, AnyWord),
        _ if !same_line && (starts_declaration || matches!(terminal, T::Export | T::Return)) => {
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

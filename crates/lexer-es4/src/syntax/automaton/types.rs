//! The syntax of TypeScript's types, as far as it says where one ends, and what its words name.
//!
//! A type is opened by [`typescript`](super::typescript), and closes before the first token that
//! cannot continue it. Between brackets, the types are followed in the same way, and whatever else is
//! there is passed over, unless it shows that the closing bracket is missing.

use super::lexeme::Lexeme;
use super::rules::Step;
use super::state::State::{self, Type};
use super::state::TypePoint::{
    self, Abstract, ArgumentEnd, Arguments, Asserts, ColonDue, End, ExpectType, Import, InBraces,
    InBrackets, InValues, Infer, Inferred, Is, Keyword, MemberEnd, Name, Negative, Operator, Out,
    ParameterEnd, Parameters, ParametersDue, ParametersEnd, Paren, ParenName, ParenType, Qualified,
    Query, QueryDot, QueryName, QuestionDue, Substitution,
};
use crate::describe::terminal::Terminal as T;
use Step::{Abandon, AbandonAll, Close, CloseAndRetry, CloseAngle, EndIsland, OpenAngle};

pub(super) const fn step(point: TypePoint, lexeme: Lexeme<'_>) -> Step {
    let Lexeme { terminal, text, same_line } = lexeme;
    let is_name = terminal.is_name() || matches!(text, b"this");
    match (point, terminal) {
        // `keyof is T` says something of a parameter.
        (Operator | Abstract | Asserts | Infer, _) if same_line && matches!(text, b"is") => go(Is),
        (Is, _) if same_line && starts_type(lexeme) => expect_type(lexeme),

        (ExpectType | Operator, _) => expect_type(lexeme),
        (Negative, T::Literal) => go(End),
        (Query, T::Import) => go(Import),
        (Qualified, _) if lexeme.is_word() => go(Name),
        (Query | QueryDot, _) if lexeme.is_word() => go(QueryName),
        (Import, T::OpenParen) => open(Name, InBrackets),
        (Infer, _) if is_name => go(Inferred),
        (Asserts | Out, _) if is_name && same_line => go(End),
        (Abstract, _) if matches!(text, b"new") => go(ParametersDue),
        (Abstract | Asserts | Out | Is | Import, _) => end(Name, lexeme),

        // `(` starts a function type if a parameter follows, as in `()`, `(...`, `(a:` or `({a},`.
        (Paren | ParenName, T::CloseBracket) => go(ParametersEnd),
        (Paren, T::Spread) | (ParenName, T::Colon | T::Comma | T::Question | T::Assign) => {
            open_and_retry(ParametersEnd, InValues)
        }
        (Paren, T::OpenBracket) => open(ParenName, InBrackets),
        (Paren, T::OpenBrace) => open(ParenName, InBraces),
        (Paren, _) if is_name => go(ParenName),
        (Paren, _) => open_and_retry(End, InBrackets),
        (ParenName, _) => open_and_retry(End, ParenType),
        (ParenType, _) => open_and_retry(InBrackets, Name),
        (ParametersDue, _) if matches!(text, b"<") => expect_type(lexeme),
        (ParametersDue, T::OpenParen) => open(ParametersEnd, InValues),
        (ParametersEnd, T::Arrow) => go(ExpectType),

        // `A extends B ? C : D`. A constraint, as in `<T extends B>`, stops before the `?`.
        // In `A extends infer U extends B ? C : D`, both `extends` share one `?`.
        (Inferred, T::Extends) => CloseAndRetry,
        (QuestionDue, T::Extends) => open(QuestionDue, ExpectType),
        (ArgumentEnd | InBrackets | InValues | Substitution, T::Extends) => {
            open_and_retry(point, QuestionDue)
        }
        (MemberEnd, T::Extends) if same_line => open_and_retry(point, QuestionDue),
        (QuestionDue, T::Question) => open(ColonDue, ExpectType),
        (ColonDue, T::Colon) => open(End, ExpectType),

        // `<A, B>`, and `<const T extends B = C>`.
        (Arguments, _) => open_and_retry(ArgumentEnd, ExpectType),
        (ArgumentEnd, T::Comma) => go(Arguments),
        (Parameters, _) if matches!(text, b"const" | b"in") => go(Parameters),
        (Parameters, _) if matches!(text, b"out") => open(ParameterEnd, Out),
        (Parameters, _) => open_and_retry(ParameterEnd, ExpectType),
        (ParameterEnd, T::Comma) => go(Parameters),
        (ParameterEnd, T::Assign | T::Extends) => open(ParameterEnd, ExpectType),
        (ArgumentEnd | ParameterEnd, _) if matches!(text, [b'>', ..]) => CloseAngle,
        (
            ArgumentEnd | ParameterEnd | ParametersDue | Negative | Qualified | Query | QueryDot,
            _,
        ) => Abandon,

        (InBrackets | InValues | InBraces | Substitution | Keyword, _) => inside(point, lexeme),
        (MemberEnd, _) => inside(InBraces, lexeme),
        _ => end(point, lexeme),
    }
}

const fn expect_type(lexeme: Lexeme<'_>) -> Step {
    match (lexeme.terminal, lexeme.text) {
        (_, b"|" | b"&") => go(ExpectType),
        (_, b"keyof" | b"readonly" | b"unique") => go(Operator),
        (_, b"-") => go(Negative),
        (_, b"typeof") => go(Query),
        (_, b"new") => go(ParametersDue),
        (_, b"abstract") => go(Abstract),
        (_, b"asserts") => go(Asserts),
        (_, b"import") => go(Import),
        (_, b"infer") => go(Infer),
        (_, b"<") => OpenAngle { then: Type(ParametersDue), next: Parameters },
        (T::OpenParen, _) => go(Paren),
        (T::OpenBracket, _) => open(End, InBrackets),
        (T::OpenBrace, _) => open(End, InBraces),
        (T::TemplateHead, _) => open(End, Substitution),
        (T::Literal | T::String | T::Template, _) => go(End),
        (_, word) if is_built_in(word) => go(End),
        (terminal, word) if terminal.is_name() || matches!(word, b"const") => go(Name),
        _ => CloseAndRetry,
    }
}

pub(super) const fn starts_type(lexeme: Lexeme<'_>) -> bool {
    !matches!(expect_type(lexeme), CloseAndRetry)
}

/// After a whole type.
const fn end(point: TypePoint, lexeme: Lexeme<'_>) -> Step {
    match (point, lexeme.text) {
        (_, b"|" | b"&") => go(ExpectType),
        (QueryName, b".") => go(QueryDot),
        (_, b".") => go(Qualified),
        _ if !lexeme.same_line => CloseAndRetry,
        (Name | QueryName, b"<" | b"<<") => OpenAngle { then: Type(End), next: Arguments },
        (_, b"[") => open(End, InBrackets),
        (_, b"is") => go(ExpectType),
        (_, b"extends") => open(QuestionDue, ExpectType),
        _ => CloseAndRetry,
    }
}

/// Between a bracket and its mate, outside the types there.
const fn inside(point: TypePoint, lexeme: Lexeme<'_>) -> Step {
    let Lexeme { terminal, text, same_line } = lexeme;
    let starts_declaration = matches!(terminal, T::Var | T::Function | T::Class);
    match (point, terminal) {
        // `const a` or `export function`, which no type holds, though it may hold `const: T`.
        (Keyword, _) if same_line && (terminal.is_name() || starts_declaration) => AbandonAll,
        (Keyword, _) => CloseAndRetry,
        _ if !same_line && (starts_declaration || matches!(terminal, T::Export | T::Return)) => {
            open(point, Keyword)
        }

        (InBrackets | InValues, T::CloseBracket) | (InBraces, T::CloseBrace) => Close,
        (Substitution, T::CloseBrace) => EndIsland,
        (InBrackets | InValues, T::Semicolon | T::CloseBrace) | (InBraces, T::CloseBracket) => {
            Abandon
        }

        (InBraces, T::Colon) => open(MemberEnd, ExpectType),
        (_, T::Colon) => open(point, ExpectType),
        (InBrackets | Substitution, _) if starts_type(lexeme) => open_and_retry(point, ExpectType),
        (InBraces, _) if matches!(text, b"<") => OpenAngle { then: Type(point), next: Parameters },
        // `[K in T as U]`, and `[a.b]`.
        (InValues, _) if matches!(text, b"in" | b"as") => open(point, ExpectType),
        (InValues, T::Dot) => open(point, QueryDot),
        (_, T::OpenParen | T::OpenBracket) => open(point, InValues),
        (_, T::OpenBrace) => open(point, InBraces),
        (_, T::TemplateHead) => open(point, Substitution),
        _ => go(point),
    }
}

/// The types that take no arguments, so that `x as number < 3` compares.
#[rustfmt::skip]
pub(super) const fn is_built_in(word: &[u8]) -> bool {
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

const fn open_and_retry(then: TypePoint, next: TypePoint) -> Step {
    Step::OpenAndRetry { then: Type(then), next: Type(next) }
}

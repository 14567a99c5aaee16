//! What TypeScript adds to JavaScript's [`rules`]: where a type starts, and its own declarations.
//!
//! Much needs no rule. `namespace A.B { … }`, `declare`, `abstract` and a parameter's modifiers
//! pass as names side by side, and an overload as a function that ends early.

use super::lexeme::{Lexeme, Previous, Question};
use super::rules::{self, STATEMENT, Step};
use super::state::Phase::{
    AfterOperand, Async, AsyncHead, Complete, ExpectOperand, LineEnd, Postfix,
};
use super::state::State::{self, At, Declaring, In, Member, Type};
use super::state::TypePoint::{Arguments, InBraces, Parameters, Qualified};
use super::state::{Declaration, Modifiers, Owner, Point as P, Scope as S};
use super::types::{self, annotation};
use crate::Goal;
use crate::describe::terminal::Terminal as T;
use Step::{CloseAndRetry, Go, Open, OpenAngle, OpenPrefix, Retry};

const CLASS_BODY: State = Member(Owner::Class, Modifiers::None);

/// What must be known of the tokens ahead before there is a [`step`].
#[inline(always)]
pub(super) const fn question(
    state: State,
    previous: Previous,
    lexeme: Lexeme<'_>,
) -> Option<Question> {
    Some(match (lexeme.text, state) {
        (b"<" | b"<<", _) if angle_is_part_of(state) => return None,
        (b"<" | b"<<", In(_, AfterOperand | LineEnd | AsyncHead)) => {
            Question::TypeList { may_be_parameters: false }
        }
        (b"<" | b"<<", In(_, Async) | At(P::AsyncStatement)) => {
            Question::TypeList { may_be_parameters: true }
        }

        (b":", In(S::Brackets | S::ForHead, _)) => return None,
        (b":", In(scope, phase @ (AfterOperand | LineEnd | AsyncHead)))
            if matches!(previous, Previous::CloseParen) =>
        {
            Question::ResultType {
                may_divide_branches: is_in_branch(scope) && !matches!(phase, AsyncHead),
            }
        }
        _ => return None,
    })
}

/// The step from `state`, unless it is JavaScript's. `yes` is the answer to any [`question`].
#[inline(always)]
pub(super) const fn step(
    state: State,
    previous: Previous,
    lexeme: Lexeme<'_>,
    yes: bool,
) -> Option<Step> {
    match (state, lexeme.text) {
        (Type(point), _) => Some(types::step(point, lexeme)),
        (Declaring(declaration), _) => Some(declaring(declaration, previous, lexeme)),
        (_, b"<" | b"<<") => angle(state, yes),
        (_, b":") => colon(state, yes),
        _ if let Some(step) = in_expression(state, previous, lexeme) => Some(step),
        _ => in_declaration(state, previous, lexeme),
    }
}

/// Whether a `<` here can only open type parameters or arguments.
pub(super) const fn angle_is_part_of(state: State) -> bool {
    matches!(
        state,
        Type(_)
            | Declaring(Declaration::Alias | Declaration::Interface | Declaration::Implements)
            | Member(..)
            | At(P::FunctionName | P::AsyncFunctionName | P::ClassName)
            | At(P::Property | P::DecoratorEnd)
            | In(S::Heritage, AfterOperand | LineEnd | Async | AsyncHead)
    )
}

const fn angle(state: State, is_type_list: bool) -> Option<Step> {
    Some(match state {
        _ if angle_is_part_of(state) => OpenAngle { then: state, next: Parameters },
        In(_, Async) | At(P::AsyncStatement) if is_type_list => {
            OpenAngle { then: state, next: Parameters }
        }
        _ if is_type_list => OpenAngle { then: state, next: Arguments },
        // `<T>x` or `<T>(x) => x`
        _ if matches!(rules::goal(state), Goal::Re) => OpenPrefix,
        _ => return None,
    })
}

/// Whether a colon could be that of a conditional or a `case`.
const fn is_in_branch(scope: S) -> bool {
    matches!(scope, S::BeforeColon | S::ArrowInBranch)
}

const fn colon(state: State, is_result_type: bool) -> Option<Step> {
    Some(match state {
        At(P::BindingEnd | P::FunctionBody) => annotation(state),
        Member(Owner::Class, _) => annotation(CLASS_BODY),
        // `(a?: T)`
        In(S::BeforeColon, ExpectOperand) => CloseAndRetry,
        // `c ? (a): T => b : d` was read as if its first colon divided the branches. This is its second.
        In(scope, Complete) if !is_in_branch(scope) => Go(In(scope, ExpectOperand)),
        In(S::Brackets | S::ForHead, AsyncHead) => annotation(state),
        In(scope @ (S::Brackets | S::ForHead), _) => annotation(In(scope, AfterOperand)),
        _ if is_result_type => annotation(state),
        _ => return None,
    })
}

const fn in_expression(state: State, previous: Previous, lexeme: Lexeme<'_>) -> Option<Step> {
    Some(match (state, lexeme.text) {
        // `(a?, b? = c)`
        (In(S::BeforeColon, ExpectOperand), b"," | b"=") => CloseAndRetry,
        // A parameter's modifier, and a line break.
        (In(S::Brackets, LineEnd), _) if lexeme.terminal.is_name() => {
            Go(In(S::Brackets, AfterOperand))
        }
        // `type as = T` and `async as => a` have passed for casts so far.
        (In(S::Statement, Postfix), b"=") => annotation(STATEMENT),
        (In(scope, Postfix), b"=>") => Retry(In(scope, AsyncHead)),

        _ if !lexeme.same_line => return None,
        (In(scope, AfterOperand | Async | AsyncHead), b"!") => Go(In(scope, AfterOperand)),
        (At(P::AsyncStatement), b"!") => Go(In(S::Statement, AfterOperand)),
        (At(P::ForBinding), b"!") => Go(In(S::ForHead, AfterOperand)),
        (At(P::BindingEnd | P::DecoratorEnd), b"!") => Go(state),

        // In `namespace as {}`, that is the name.
        (In(S::Statement | S::ForHead, AfterOperand), _)
            if matches!(previous, Previous::Interface | Previous::Module | Previous::Using) =>
        {
            return None;
        }
        (In(scope, AfterOperand | Postfix | Async | AsyncHead), b"as" | b"satisfies") => {
            annotation(In(scope, Postfix))
        }
        (At(P::AsyncStatement), b"as" | b"satisfies") => annotation(In(S::Statement, Postfix)),
        _ => return None,
    })
}

const fn in_declaration(state: State, previous: Previous, lexeme: Lexeme<'_>) -> Option<Step> {
    Some(match (state, lexeme.text) {
        (Member(Owner::Class, _), b"?") => Go(state),
        (
            At(P::ClassName) | In(S::Heritage, AfterOperand | LineEnd | Async | AsyncHead),
            b"implements",
        ) => heritage(Declaration::Implements),
        (At(P::Export), b"type") => Go(Declaring(Declaration::Alias)),
        (At(P::Export), b"as") => Go(Declaring(Declaration::Global)),
        (In(S::Statement, AfterOperand), _)
            if matches!((previous, lexeme.terminal), (Previous::Module, T::String)) =>
        {
            Go(STATEMENT)
        }
        (At(P::Clause | P::ClauseFrom), b"=") => Go(Declaring(Declaration::Import)),

        // A word that starts a declaration if a name follows it.
        _ if !lexeme.terminal.is_name() => return None,
        // Where it is only declared, even a module may have something named `await`.
        (At(P::Binding), _) => Go(At(P::BindingEnd)),
        (STATEMENT, _) if matches!(previous, Previous::Enum) => Go(Declaring(Declaration::Enum)),
        (In(S::Statement, AfterOperand), _) => match (previous, lexeme.terminal) {
            (Previous::Type, _) => Go(Declaring(Declaration::Alias)),
            (Previous::Interface, _) => Go(Declaring(Declaration::Interface)),
            (Previous::Using, _) => Go(At(P::BindingEnd)),
            (Previous::Declare, T::Let) => Go(At(P::Binding)),
            (_, T::Await) => Go(state),
            _ => return None,
        },
        _ => return None,
    })
}

const fn declaring(declaration: Declaration, previous: Previous, lexeme: Lexeme<'_>) -> Step {
    use Declaration::{Alias, Enum, Global, Implements, Import, ImportDot, ImportName, Interface};
    let state = Declaring(declaration);
    match (declaration, lexeme.text) {
        (Alias | Interface | Implements, b"<" | b"<<") => {
            OpenAngle { then: state, next: Parameters }
        }
        (Alias, b"=") => annotation(STATEMENT),
        // `export type { A }`
        (Alias, b"{" | b"*") => Retry(At(P::Export)),
        (Alias, _) if lexeme.terminal.is_name() => Go(state),

        (Interface, b"extends") | (Interface | Implements, b",") => heritage(declaration),
        (Interface, b"{") => Open { then: STATEMENT, next: Type(InBraces) },
        (Implements, _) => Retry(At(P::ClassName)),
        // Its members pass as fields.
        (Enum, b"{") => Open { then: STATEMENT, next: CLASS_BODY },
        (Global, b"namespace") => Go(At(P::Binding)),

        (Import | ImportDot, _) if lexeme.is_word() => Go(Declaring(ImportName)),
        (ImportName, b".") => Go(Declaring(ImportDot)),
        (ImportName, b"(") if matches!(previous, Previous::Require) => rules::brackets(STATEMENT),
        _ => Retry(STATEMENT),
    }
}

/// A type's name, in what a declaration extends or implements.
const fn heritage(declaration: Declaration) -> Step {
    Open { then: Declaring(declaration), next: Type(Qualified) }
}

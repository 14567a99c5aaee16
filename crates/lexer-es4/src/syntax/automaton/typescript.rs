//! What TypeScript adds to JavaScript's [`rules`]: where a type starts, and its own declarations.
//!
//! Much needs no rule. `namespace A.B { … }`, `declare`, `abstract` and a parameter's modifiers
//! pass as names side by side, and an overload as a function that ends early.

use super::rules::{self, STATEMENT, Step};
use super::sign::{Ask, Previous, Question, Sign};
use super::state::Phase::{Async, AsyncHead, Complete, LineEnd, Operand, Operator, Postfix};
use super::state::State::{self, At, Declaring, In, Member, Type};
use super::state::{Declaration, Modifiers, Owner, Point as P, Scope as S, TypePoint};
use super::types::{self, annotation};
use crate::Goal;
use crate::describe::role::Role as R;
use Step::{CloseAndRetry, Go, Open, OpenAndRetry, OpenAngle, OpenPrefix, Retry};

/// The step from `state`, unless it is JavaScript's.
pub(super) fn step(state: State, previous: Previous, sign: Sign<'_>, ask: Ask<'_>) -> Option<Step> {
    match (state, sign.text) {
        (Type(point), _) => Some(types::step(point, sign)),
        (Declaring(declaration), _) => Some(declaring(declaration, sign)),
        (_, b"<" | b"<<") => angle(state, ask),
        (_, b":") => colon(state, previous, ask),
        _ => in_expression(state, sign).or_else(|| in_declaration(state, previous, sign)),
    }
}

/// Whether a `<` here can only open type parameters or arguments.
pub(super) const fn angle_is_part_of(state: State) -> bool {
    matches!(
        state,
        Type(_)
            | Declaring(_)
            | Member(..)
            | At(P::FunctionName | P::AsyncFunctionName | P::ClassName)
            | At(P::Property | P::DecoratorEnd)
            | In(S::Heritage, Operator | LineEnd)
    )
}

fn angle(state: State, ask: Ask<'_>) -> Option<Step> {
    match state {
        _ if angle_is_part_of(state) => Some(OpenAngle { then: state }),
        In(_, Operator | LineEnd | Async | AsyncHead) | At(P::AsyncStatement) => {
            ask(Question::TypeArguments).then_some(OpenAngle { then: state })
        }
        // `<T>x` or `<T>(x) => x`
        _ => (rules::goal(state) == Goal::Re).then_some(OpenPrefix),
    }
}

fn colon(state: State, previous: Previous, ask: Ask<'_>) -> Option<Step> {
    let may_divide_branches = matches!(state, In(S::BeforeColon | S::Arrow | S::ArrowInFor, _));
    Some(match state {
        At(P::BindingEnd | P::FunctionBody) => annotation(state),
        Member(Owner::Class, _) => annotation(Member(Owner::Class, Modifiers::None)),
        // `(a?: T)`
        In(S::BeforeColon, Operand) => CloseAndRetry,
        // `c ? (a): T => b : d` was read as if its first colon divided the branches. This is its second.
        In(scope, Complete) if !may_divide_branches => Go(In(scope, Operand)),
        In(S::Brackets | S::ForHead, AsyncHead) => annotation(state),
        In(scope @ (S::Brackets | S::ForHead), _) => annotation(In(scope, Operator)),
        In(_, phase @ (Operator | LineEnd | AsyncHead)) if previous == Previous::CloseParen => {
            let may_divide_branches = may_divide_branches && phase != AsyncHead;
            ask(Question::ResultType { may_divide_branches }).then_some(annotation(state))?
        }
        _ => return None,
    })
}

fn in_expression(state: State, sign: Sign<'_>) -> Option<Step> {
    Some(match (state, sign.text) {
        // `(a?, b? = c)`
        (In(S::BeforeColon, Operand), b"," | b"=") => CloseAndRetry,
        // A parameter's modifier, and a line break.
        (In(S::Brackets, LineEnd), _) if sign.role.is_name() => Go(In(S::Brackets, Operator)),

        _ if !sign.same_line => return None,
        (In(scope, Operator | Async | AsyncHead), b"!") => Go(In(scope, Operator)),
        (At(P::AsyncStatement), b"!") => Go(In(S::Statement, Operator)),
        (At(P::ForBinding), b"!") => Go(In(S::ForHead, Operator)),
        (At(P::BindingEnd | P::DecoratorEnd), b"!") => Go(state),
        (In(scope, Operator | Postfix | Async | AsyncHead), b"as" | b"satisfies") => {
            annotation(In(scope, Postfix))
        }
        (At(P::AsyncStatement), b"as" | b"satisfies") => annotation(In(S::Statement, Postfix)),
        _ => return None,
    })
}

fn in_declaration(state: State, previous: Previous, sign: Sign<'_>) -> Option<Step> {
    Some(match (state, sign.text) {
        (Member(Owner::Class, _), b"?") | (At(P::ClassName), b"." | b",") => Go(state),
        (In(S::Heritage, Operator | LineEnd), b"implements") => Go(At(P::ClassName)),
        (At(P::Export), b"type") => Go(Declaring(Declaration::Alias)),
        (At(P::Clause | P::ClauseFrom), b"=") => Go(Declaring(Declaration::Import)),

        // A word that starts a declaration if a name follows it.
        _ if !sign.role.is_name() => return None,
        (STATEMENT, _) if previous == Previous::Enum => Go(Declaring(Declaration::Enum)),
        (In(S::Statement, Operator), _) => match previous {
            Previous::Type => Go(Declaring(Declaration::Alias)),
            Previous::Interface => Go(Declaring(Declaration::Interface)),
            Previous::Using => Go(At(P::BindingEnd)),
            Previous::Declare if sign.role == R::Let => Go(At(P::Binding)),
            _ => return None,
        },
        _ => return None,
    })
}

fn declaring(declaration: Declaration, sign: Sign<'_>) -> Step {
    use Declaration::{Alias, Enum, Import, Interface};
    let state = Declaring(declaration);
    match (declaration, sign.text) {
        (Alias | Interface, b"<") => OpenAngle { then: state },
        (Alias, b"=") | (Import, b"require") => annotation(STATEMENT),
        (Import, _) => OpenAndRetry { then: STATEMENT, next: Type(TypePoint::Operand) },
        // `export type { A }`
        (Alias, b"{" | b"*") => Retry(At(P::Export)),
        (Alias, _) if sign.role.is_name() => Go(state),
        (Interface, b"{") => Open { then: STATEMENT, next: Type(TypePoint::Nested) },
        (Interface, text) if sign.role.is_key() || matches!(text, b"." | b",") => Go(state),
        (Enum, b"{") => rules::object(STATEMENT),
        _ => Retry(STATEMENT),
    }
}

//! The syntax of ES4 and JavaScript, as far as it bears on a slash.
//!
//! Each function gives the step from one state. Its last arm says which other state it otherwise
//! behaves as. The dialects need no telling apart here, because their words have different roles.

use super::state::Phase::{self, AfterOperand, Complete, ExpectOperand, LineEnd, Postfix};
use super::state::State::{self, At, In, Member};
use super::state::{Context, Modifiers, Owner, Point, Scope, TypePoint};
use crate::Goal;
use crate::describe::role::Role as R;
use Step::{Become, Close, CloseAndRetry, Enter, EnterAndRetry, Go, Open};

#[derive(Clone, Copy)]
pub(super) enum Step {
    Go(State),
    /// Go, and change the kind of the function that was just entered.
    Become(State, Context),
    /// Go to `next`, and when that closes, to `then`.
    Open {
        then: State,
        next: State,
    },
    /// The same, with another context until it closes.
    Enter {
        then: State,
        next: State,
        context: Context,
    },
    /// The same, and take the token again there.
    EnterAndRetry {
        then: State,
        next: State,
        context: Context,
    },
    /// The token closes what is open.
    Close,
    /// What is open ended before the token. Close it, and take the token again.
    CloseAndRetry,

    // Only TypeScript takes these.
    /// The token is the `}` of a template's `${`.
    EndIsland,
    /// Take the token again in another state.
    Retry(State),
    /// Open, and take the token again there.
    OpenAndRetry {
        then: State,
        next: State,
    },
    /// Open the `<…>` of a cast or an arrow function, as a whole that passes for a prefix operator.
    OpenPrefix,
    /// The token's first character opens type arguments or parameters. Take the rest as a token.
    OpenAngle {
        then: State,
        next: TypePoint,
    },
    /// The same for a character that closes them.
    CloseAngle,
    /// `CloseAndRetry`, where what is open turns out to be no type.
    Abandon,
    /// The same for every type that is open.
    AbandonAll,
}

pub(super) const STATEMENT: State = At(Point::Statement);
pub(super) const DO_CONDITION: State = At(Point::DoCondition);
const SUBSTATEMENT: State = At(Point::Substatement);

/// A slash divides where an operand has just ended, and a binary operator could follow.
#[inline]
pub(super) const fn goal(state: State) -> Goal {
    match state {
        In(_, AfterOperand | LineEnd | Postfix | Phase::Async | Phase::AsyncHead)
        | At(Point::AsyncStatement | Point::Let | Point::LetLineEnd | Point::ForBinding) => {
            Goal::Div
        }
        _ => Goal::Re,
    }
}

#[inline(always)]
pub(super) const fn step(state: State, role: R) -> Step {
    match (state, role) {
        (_, R::LineBreak) => Go(after_line_break(state)),
        (In(scope, ExpectOperand | Phase::Yield), _) => expect_operand(scope, role),
        (In(scope, AfterOperand), _) => after_operand(scope, role),
        (In(scope, LineEnd), _) => line_end(scope, role),
        (In(scope, Postfix), _) => postfix(scope, role),
        (In(scope, Complete), _) => complete(scope, role),
        (In(scope, Phase::Async), _) => after_async(scope, role),
        (In(scope, Phase::AsyncHead), R::Arrow) => arrow(scope, Context::Async),
        (In(scope, Phase::AsyncHead), _) => after_operand(scope, role),
        (Member(owner, modifiers), _) => member(owner, modifiers, role),
        (At(point), _) => at(point, role),
        (State::Leave(_) | State::Type(_) | State::Declaring(_), _) => CloseAndRetry,
    }
}

/// Every "no line terminator here" of the grammars.
const fn after_line_break(state: State) -> State {
    match state {
        In(scope, AfterOperand | Phase::Async | Phase::AsyncHead) => In(scope, LineEnd),
        In(scope, Phase::Yield) => In(scope, Complete),
        Member(owner, Modifiers::MaybeAsync) => Member(owner, Modifiers::None),
        At(Point::AsyncStatement) => In(Scope::Statement, LineEnd),
        At(Point::Return | Point::Jump) => STATEMENT,
        At(Point::Let) => At(Point::LetLineEnd),
        At(Point::ModuleName) => At(Point::ModuleLineEnd),
        _ => state,
    }
}

// Statements

const fn statement(role: R) -> Step {
    match role {
        R::OpenBrace => Open { then: STATEMENT, next: STATEMENT },
        R::Semicolon | R::Default | R::Colon | R::Reserved => Go(STATEMENT),
        R::Case => Open { then: STATEMENT, next: In(Scope::BeforeColon, ExpectOperand) },
        R::Head | R::While => Go(At(Point::Head)),
        R::Do => Open { then: DO_CONDITION, next: SUBSTATEMENT },
        R::WhileOfDo => Close,
        R::Else => Go(SUBSTATEMENT),
        R::For => Go(At(Point::For)),
        R::Return => Go(At(Point::Return)),
        R::Jump => Go(At(Point::Jump)),
        R::Var => Go(At(Point::Binding)),
        R::Let => Go(At(Point::Let)),
        R::Async => Go(At(Point::AsyncStatement)),
        R::Function => function(STATEMENT),
        R::Class => Open { then: STATEMENT, next: At(Point::ClassName) },
        R::BlockClass => Open { then: STATEMENT, next: In(Scope::Signature, ExpectOperand) },
        R::At => decorator(STATEMENT),
        R::Import => Go(At(Point::Import)),
        R::Export => Go(At(Point::Export)),
        R::Directive => Go(At(Point::Path)),
        R::Use => Go(At(Point::Pragma)),
        _ => expect_operand(Scope::Statement, role),
    }
}

const fn at(point: Point, role: R) -> Step {
    use Point as P;
    match (point, role) {
        (P::Substatement, R::Let) => Go(In(Scope::Statement, AfterOperand)),
        (P::Substatement, R::WhileOfDo) => Go(At(P::Head)),
        (P::AsyncStatement, R::Function) => async_function(STATEMENT),
        (P::AsyncStatement, _) => after_async(Scope::Statement, role),
        (P::Head, R::OpenParen) => brackets(SUBSTATEMENT),
        (P::DoCondition, R::OpenParen) => brackets(STATEMENT),
        (P::Return, _) => expect_operand(Scope::Statement, role),
        (P::Jump, _) if role.is_name() => Go(STATEMENT),

        // No semicolon is inserted in a `for` head, so its declarations can pass as expressions.
        (P::For, R::Await | R::AwaitOperator) => Go(At(P::For)),
        (P::For, R::OpenParen) => Open { then: SUBSTATEMENT, next: At(P::ForStart) },
        (P::ForStart, R::Let) | (P::ForAwait, R::Using) => Go(At(P::ForBinding)),
        (P::ForStart, R::AwaitOperator) => Go(At(P::ForAwait)),
        (P::ForStart | P::ForAwait, _) => expect_operand(Scope::ForHead, role),
        (P::ForBinding, R::Of | R::OpenBrace) => expect_operand(Scope::ForHead, role),
        (P::ForBinding, _) => after_operand(Scope::ForHead, role),
        (P::ForAsyncOf, R::Arrow) => arrow(Scope::ForHead, Context::Async),
        (P::ForAsyncOf, _) => expect_operand(Scope::Brackets, role),

        // Declarations of variables
        (P::Binding | P::Let | P::LetLineEnd, R::OpenBracket) => brackets(At(P::BindingEnd)),
        (P::Binding | P::Let | P::LetLineEnd, R::OpenBrace) => object(At(P::BindingEnd)),
        (P::Binding | P::Let | P::LetLineEnd, _) if role.is_name() => Go(At(P::BindingEnd)),
        (P::Let, _) => after_operand(Scope::Statement, role),
        (P::LetLineEnd, _) => line_end(Scope::Statement, role),
        (P::BindingEnd, R::Assign | R::Colon) => Go(In(Scope::Declaration, ExpectOperand)),
        (P::BindingEnd, R::Comma) => Go(At(P::Binding)),

        // Properties, functions and classes. Each has opened already, and ends with one `Close`.
        (P::Property, _) if role.is_key() => Close,
        (P::FunctionName, R::Star) => Become(At(point), Context::Generator),
        (P::AsyncFunctionName, R::Star) => Become(At(point), Context::AsyncGenerator),
        (P::FunctionName | P::AsyncFunctionName, R::OpenParen) => brackets(At(P::FunctionBody)),
        (P::FunctionBody, R::Colon) => Go(In(Scope::Signature, ExpectOperand)),
        (P::FunctionBody | P::ArrowBody | P::ArrowBodyInFor, R::OpenBrace) => Go(STATEMENT),
        (P::ArrowBody, _) => expect_operand(Scope::Arrow, role),
        (P::ArrowBodyInFor, _) => expect_operand(Scope::ArrowInFor, role),
        (P::ClassName, R::Extends) => Go(In(Scope::Heritage, ExpectOperand)),
        (P::ClassName, R::OpenBrace) => Go(Member(Owner::Class, Modifiers::None)),
        (P::FunctionName | P::AsyncFunctionName | P::ClassName, _) if role.is_key() => {
            Go(At(point))
        }
        (
            P::Property | P::FunctionName | P::AsyncFunctionName | P::FunctionBody | P::ClassName,
            _,
        ) => CloseAndRetry,

        // `@a.b(c)` or `@(a)`
        (P::Decorator | P::DecoratorEnd, R::OpenParen) => brackets(At(P::DecoratorEnd)),
        (P::Decorator, _) if role.is_name() => Go(At(P::DecoratorEnd)),
        (P::DecoratorEnd, R::Dot) => Open { then: At(point), next: At(P::Property) },
        (P::Decorator | P::DecoratorEnd, _) => CloseAndRetry,

        // JavaScript's modules
        (P::Import | P::ClauseFrom, R::String) => Go(At(P::ModuleName)),
        (P::ModuleName, R::Head | R::Name) | (P::ModuleLineEnd, R::Head) => Go(At(P::Attributes)),
        (P::Attributes, R::OpenBrace) => object(STATEMENT),
        (P::Attributes, R::OpenParen) => brackets(SUBSTATEMENT),
        (P::Import | P::Clause | P::ClauseFrom | P::ExportList, R::From) => Go(At(P::ClauseFrom)),
        (P::Import | P::Clause, R::OpenBrace) => {
            Open { then: At(P::Clause), next: At(P::Specifiers) }
        }
        (P::Import | P::Clause | P::ClauseFrom, R::Star | R::Comma) => Go(At(P::Clause)),
        (P::Import | P::Clause | P::ClauseFrom, _) if role.is_key() => Go(At(P::Clause)),
        (P::Specifiers, R::CloseBrace) => Close,
        (P::Specifiers, _) if role.is_key() || matches!(role, R::Comma) => Go(At(point)),
        (P::Specifiers, _) => CloseAndRetry,
        (P::Export, R::Star) => Go(At(P::Clause)),
        (P::Export, R::OpenBrace) => Open { then: At(P::ExportList), next: At(P::Specifiers) },
        (P::Export, R::Default) => Go(At(P::ExportDefault)),
        (P::ExportDefault, R::Function | R::Class | R::Async | R::At) => statement(role),
        (P::ExportDefault, _) => expect_operand(Scope::Statement, role),

        // ES4's directives
        (P::Path, R::Name | R::String) => Go(At(P::PathEnd)),
        (P::PathEnd, R::Dot | R::Assign) => Go(At(P::Path)),
        (P::Pragma, R::Name | R::Directive) => Go(At(P::PragmaName)),
        (P::PragmaName, R::OpenParen) => brackets(At(P::PragmaEnd)),
        (P::PragmaName | P::PragmaEnd, R::Question) => Go(At(P::PragmaEnd)),
        (P::PragmaName | P::PragmaEnd, R::Comma) => Go(At(P::Pragma)),

        _ => statement(role),
    }
}

// Expressions

const fn expect_operand(scope: Scope, role: R) -> Step {
    let after = In(scope, AfterOperand);
    match role {
        R::Async => Go(In(scope, Phase::Async)),
        R::YieldOperator => Go(In(scope, Phase::Yield)),
        R::Literal | R::String | R::Import | R::Template => Go(after),
        _ if role.is_name() => Go(after),
        R::OpenBrace => object(after),
        R::Function => function(after),
        R::Class => Open { then: after, next: At(Point::ClassName) },
        R::At => decorator(In(scope, ExpectOperand)),
        // A dot comes here in `new.target` and `super.x`.
        R::OpenParen | R::OpenBracket | R::TemplateHead | R::Dot => after_operand(scope, role),
        R::Prefix | R::AwaitOperator | R::Increment | R::Spread => Go(In(scope, ExpectOperand)),
        R::Binary | R::Star | R::Assign | R::Question | R::Arrow | R::Extends => {
            Go(In(scope, ExpectOperand))
        }
        _ => end(scope, role),
    }
}

const fn after_operand(scope: Scope, role: R) -> Step {
    let after = In(scope, AfterOperand);
    match (role, scope) {
        (R::Binary | R::Star | R::Assign, _) => Go(In(scope, ExpectOperand)),
        (R::Increment, _) => Go(In(scope, Postfix)),
        (R::Question, _) => {
            Open { then: In(scope, ExpectOperand), next: In(Scope::BeforeColon, ExpectOperand) }
        }
        (R::Arrow, _) => arrow(scope, Context::Plain),
        (R::Dot, _) => Open { then: after, next: At(Point::Property) },
        (R::OpenParen | R::OpenBracket, _) => brackets(after),
        (R::Template, _) => Go(after),
        (R::TemplateHead, _) => Open { then: after, next: In(Scope::Island, ExpectOperand) },
        (R::OpenBrace, Scope::Heritage) => Go(Member(Owner::Class, Modifiers::None)),
        (R::OpenBrace, Scope::Signature) => Go(STATEMENT),
        (R::Of, Scope::ForHead) => Go(In(Scope::Brackets, ExpectOperand)),
        // Operands side by side on one line: ES4's attributes, and `using x`.
        _ if role.is_name() || matches!(role, R::Literal) => Go(after),
        _ => end(scope, role),
    }
}

const fn line_end(scope: Scope, role: R) -> Step {
    match (role, scope) {
        (R::Of, Scope::ForHead) => after_operand(scope, role),
        (R::Increment | R::Literal, _) => end(scope, role),
        _ if role.is_name() => end(scope, role),
        _ => after_operand(scope, role),
    }
}

/// What cannot follow a postfix operator starts a new statement, so a line break needs no state.
const fn postfix(scope: Scope, role: R) -> Step {
    match role {
        R::OpenParen | R::OpenBracket | R::Template | R::TemplateHead => end(scope, role),
        _ => line_end(scope, role),
    }
}

const fn complete(scope: Scope, role: R) -> Step {
    match (role, scope) {
        // The next class element is named `in`.
        (R::In, Scope::Field | Scope::Arrow) => CloseAndRetry,
        _ => end(scope, role),
    }
}

const fn after_async(scope: Scope, role: R) -> Step {
    match (role, scope) {
        (R::Function, _) => async_function(In(scope, AfterOperand)),
        (R::OpenParen, _) => brackets(In(scope, Phase::AsyncHead)),
        (R::Of, Scope::ForHead) => Go(At(Point::ForAsyncOf)),
        _ if role.is_name() => Go(In(scope, Phase::AsyncHead)),
        _ => after_operand(scope, role),
    }
}

/// A token that does not continue the expression. It is a separator or a closer of this scope, or
/// else the scope has ended before it; among statements, that is an inserted semicolon.
const fn end(scope: Scope, role: R) -> Step {
    use Scope as S;
    let more = Go(In(scope, ExpectOperand));
    match (role, scope) {
        (R::In | R::Semicolon, S::ForHead) | (R::Semicolon, S::Brackets) => {
            Go(In(S::Brackets, ExpectOperand))
        }
        (R::In, S::ArrowInFor) => CloseAndRetry,
        (R::In, _) => more,

        (R::Comma, S::Declaration) => Go(At(Point::Binding)),
        (R::Comma, S::Object) => Go(Member(Owner::Object, Modifiers::None)),
        (R::Comma, S::Statement | S::Brackets | S::ForHead | S::BeforeColon | S::Island) => more,

        (R::Colon, S::Statement) => Go(SUBSTATEMENT),
        // ES4's types, and `const` before its parameters.
        (R::Colon | R::Var, S::Brackets | S::ForHead) | (R::Colon, S::Declaration) => more,

        (R::Colon, S::BeforeColon)
        | (R::Semicolon, S::Field)
        | (R::CloseBracket, S::Brackets | S::ForHead)
        | (R::CloseBrace, S::Statement | S::Declaration | S::Object) => Close,

        // In broken code, a stray `)` closes nothing, and only its `}` closes an island.
        (R::CloseBracket, S::Statement | S::Declaration) => Go(In(scope, AfterOperand)),
        (R::TemplateHead, S::Island) => after_operand(scope, role),
        (R::OpenBrace, S::Island) => expect_operand(scope, role),
        (_, S::Island) => more,

        (_, S::Statement | S::Declaration) => statement(role),
        _ => CloseAndRetry,
    }
}

// Object literals and class bodies

const fn member(owner: Owner, modifiers: Modifiers, role: R) -> Step {
    use Modifiers as M;
    let next_member = Member(owner, M::None);
    // A name or a star after `async` makes it a modifier.
    let named =
        Member(owner, if matches!(modifiers, M::MaybeAsync) { M::Async } else { modifiers });
    match (role, modifiers, owner) {
        (R::Async, M::None, _) => Go(Member(owner, M::MaybeAsync)),
        (R::Star, M::MaybeAsync, _) => Go(Member(owner, M::AsyncGenerator)),
        (R::Star, ..) => Go(Member(owner, M::Generator)),
        (R::OpenBracket, ..) => brackets(named),
        (R::At, ..) => decorator(next_member),
        _ if role.is_key() => Go(named),

        // A method. ES4's `{ (name): value }` passes as one with a result type.
        (R::OpenParen, ..) => {
            let context = match modifiers {
                M::None | M::MaybeAsync => Context::Plain,
                M::Async => Context::Async,
                M::Generator => Context::Generator,
                M::AsyncGenerator => Context::AsyncGenerator,
            };
            EnterAndRetry { then: next_member, next: At(Point::FunctionName), context }
        }
        (R::Colon | R::Assign | R::Spread, _, Owner::Object) => {
            Go(In(Scope::Object, ExpectOperand))
        }
        (R::Assign, _, Owner::Class) => Enter {
            then: next_member,
            next: In(Scope::Field, ExpectOperand),
            context: Context::Plain,
        },
        // A static block.
        (R::OpenBrace, ..) => Enter { then: next_member, next: STATEMENT, context: Context::Plain },
        (R::CloseBrace, ..) => Close,
        (R::TemplateHead, ..) => Open { then: next_member, next: In(Scope::Island, ExpectOperand) },
        _ => Go(next_member),
    }
}

// What opens. Each is told the state that follows its end.

const fn brackets(then: State) -> Step {
    Open { then, next: In(Scope::Brackets, ExpectOperand) }
}

pub(super) const fn object(then: State) -> Step {
    Open { then, next: Member(Owner::Object, Modifiers::None) }
}

const fn decorator(then: State) -> Step {
    Open { then, next: At(Point::Decorator) }
}

const fn function(then: State) -> Step {
    Enter { then, next: At(Point::FunctionName), context: Context::Plain }
}

const fn async_function(then: State) -> Step {
    Enter { then, next: At(Point::AsyncFunctionName), context: Context::Async }
}

const fn arrow(scope: Scope, context: Context) -> Step {
    let body = match scope {
        Scope::ForHead | Scope::ArrowInFor => Point::ArrowBodyInFor,
        _ => Point::ArrowBody,
    };
    Enter { then: In(scope, Complete), next: At(body), context }
}

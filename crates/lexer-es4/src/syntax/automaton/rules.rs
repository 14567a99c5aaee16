//! The syntax of ES4 and JavaScript, as far as it bears on a slash.
//!
//! Each function gives the step from one state. Its last arm says which other state it otherwise
//! behaves as. The dialects need no telling apart here, because their words have different terminals.

use super::state::Phase::{self, AfterOperand, Complete, ExpectOperand, LineEnd, Postfix};
use super::state::State::{self, At, In, Member};
use super::state::{Context, Modifiers, Owner, Point, Scope, TypePoint};
use crate::Goal;
use crate::describe::terminal::Terminal as T;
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
pub(super) const fn step(state: State, terminal: T) -> Step {
    match (state, terminal) {
        (_, T::LineBreak) => Go(after_line_break(state)),
        (In(scope, ExpectOperand | Phase::Yield), _) => expect_operand(scope, terminal),
        (In(scope, AfterOperand), _) => after_operand(scope, terminal),
        (In(scope, LineEnd), _) => line_end(scope, terminal),
        (In(scope, Postfix), _) => postfix(scope, terminal),
        (In(scope, Complete), _) => complete(scope, terminal),
        (In(scope, Phase::Async), _) => after_async(scope, terminal),
        (In(scope, Phase::AsyncHead), T::Arrow) => arrow(scope, Context::Async),
        (In(scope, Phase::AsyncHead), _) => after_operand(scope, terminal),
        (Member(owner, modifiers), _) => member(owner, modifiers, terminal),
        (At(point), _) => at(point, terminal),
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

const fn statement(terminal: T) -> Step {
    match terminal {
        T::OpenBrace => Open { then: STATEMENT, next: STATEMENT },
        T::Semicolon | T::Default | T::Colon | T::Reserved => Go(STATEMENT),
        T::Case => Open { then: STATEMENT, next: In(Scope::BeforeColon, ExpectOperand) },
        T::Head | T::While => Go(At(Point::Head)),
        T::Do => Open { then: DO_CONDITION, next: SUBSTATEMENT },
        T::WhileOfDo => Close,
        T::Else => Go(SUBSTATEMENT),
        T::For => Go(At(Point::For)),
        T::Return => Go(At(Point::Return)),
        T::Jump => Go(At(Point::Jump)),
        T::Var => Go(At(Point::Binding)),
        T::Let => Go(At(Point::Let)),
        T::Async => Go(At(Point::AsyncStatement)),
        T::Function => function(STATEMENT),
        T::Class => Open { then: STATEMENT, next: At(Point::ClassName) },
        T::BlockClass => Open { then: STATEMENT, next: In(Scope::Signature, ExpectOperand) },
        T::At => decorator(STATEMENT),
        T::Import => Go(At(Point::Import)),
        T::Export => Go(At(Point::Export)),
        T::Directive => Go(At(Point::Path)),
        T::Use => Go(At(Point::Pragma)),
        _ => expect_operand(Scope::Statement, terminal),
    }
}

const fn at(point: Point, terminal: T) -> Step {
    use Point as P;
    match (point, terminal) {
        (P::Substatement, T::Let) => Go(In(Scope::Statement, AfterOperand)),
        (P::Substatement, T::WhileOfDo) => Go(At(P::Head)),
        (P::AsyncStatement, T::Function) => async_function(STATEMENT),
        (P::AsyncStatement, _) => after_async(Scope::Statement, terminal),
        (P::Head, T::OpenParen) => brackets(SUBSTATEMENT),
        (P::DoCondition, T::OpenParen) => brackets(STATEMENT),
        (P::Return, _) => expect_operand(Scope::Statement, terminal),
        (P::Jump, _) if terminal.is_name() => Go(STATEMENT),

        // No semicolon is inserted in a `for` head, so its declarations can pass as expressions.
        (P::For, T::Await | T::AwaitOperator) => Go(At(P::For)),
        (P::For, T::OpenParen) => Open { then: SUBSTATEMENT, next: At(P::ForStart) },
        (P::ForStart, T::Let) | (P::ForAwait, T::Using) => Go(At(P::ForBinding)),
        (P::ForStart, T::AwaitOperator) => Go(At(P::ForAwait)),
        (P::ForStart | P::ForAwait, _) => expect_operand(Scope::ForHead, terminal),
        (P::ForBinding, T::Of | T::OpenBrace) => expect_operand(Scope::ForHead, terminal),
        (P::ForBinding, _) => after_operand(Scope::ForHead, terminal),
        (P::ForAsyncOf, T::Arrow) => arrow(Scope::ForHead, Context::Async),
        (P::ForAsyncOf, _) => expect_operand(Scope::Brackets, terminal),

        // Declarations of variables
        (P::Binding | P::Let | P::LetLineEnd, T::OpenBracket) => brackets(At(P::BindingEnd)),
        (P::Binding | P::Let | P::LetLineEnd, T::OpenBrace) => object(At(P::BindingEnd)),
        (P::Binding | P::Let | P::LetLineEnd, _) if terminal.is_name() => Go(At(P::BindingEnd)),
        (P::Let, _) => after_operand(Scope::Statement, terminal),
        (P::LetLineEnd, _) => line_end(Scope::Statement, terminal),
        (P::BindingEnd, T::Assign | T::Colon) => Go(In(Scope::Declaration, ExpectOperand)),
        (P::BindingEnd, T::Comma) => Go(At(P::Binding)),

        // Properties, functions and classes. Each has opened already, and ends with one `Close`.
        (P::Property, _) if terminal.is_key() => Close,
        (P::FunctionName, T::Star) => Become(At(point), Context::Generator),
        (P::AsyncFunctionName, T::Star) => Become(At(point), Context::AsyncGenerator),
        (P::FunctionName | P::AsyncFunctionName, T::OpenParen) => brackets(At(P::FunctionBody)),
        (P::FunctionBody, T::Colon) => Go(In(Scope::Signature, ExpectOperand)),
        (
            P::FunctionBody | P::ArrowBody | P::ArrowBodyInFor | P::ArrowBodyInBranch,
            T::OpenBrace,
        ) => Go(STATEMENT),
        (P::ArrowBody, _) => expect_operand(Scope::Arrow, terminal),
        (P::ArrowBodyInFor, _) => expect_operand(Scope::ArrowInFor, terminal),
        (P::ArrowBodyInBranch, _) => expect_operand(Scope::ArrowInBranch, terminal),
        (P::ClassName, T::Extends) => Go(In(Scope::Heritage, ExpectOperand)),
        (P::ClassName, T::OpenBrace) => Go(Member(Owner::Class, Modifiers::None)),
        (P::FunctionName | P::AsyncFunctionName | P::ClassName, _) if terminal.is_key() => {
            Go(At(point))
        }
        (
            P::Property | P::FunctionName | P::AsyncFunctionName | P::FunctionBody | P::ClassName,
            _,
        ) => CloseAndRetry,

        // `@a.b(c)` or `@(a)`
        (P::Decorator | P::DecoratorEnd, T::OpenParen) => brackets(At(P::DecoratorEnd)),
        (P::Decorator, _) if terminal.is_name() => Go(At(P::DecoratorEnd)),
        (P::DecoratorEnd, T::Dot) => Open { then: At(point), next: At(P::Property) },
        (P::Decorator | P::DecoratorEnd, _) => CloseAndRetry,

        // JavaScript's modules
        (P::Import | P::ClauseFrom, T::String) => Go(At(P::ModuleName)),
        (P::ModuleName, T::Head | T::Name) | (P::ModuleLineEnd, T::Head) => Go(At(P::Attributes)),
        (P::Attributes, T::OpenBrace) => object(STATEMENT),
        (P::Attributes, T::OpenParen) => brackets(SUBSTATEMENT),
        (P::Import | P::Clause | P::ClauseFrom | P::ExportList, T::From) => Go(At(P::ClauseFrom)),
        (P::Import | P::Clause, T::OpenBrace) => {
            Open { then: At(P::Clause), next: At(P::Specifiers) }
        }
        (P::Import | P::Clause | P::ClauseFrom, T::Star | T::Comma) => Go(At(P::Clause)),
        (P::Import | P::Clause | P::ClauseFrom, _) if terminal.is_key() => Go(At(P::Clause)),
        (P::Specifiers, T::CloseBrace) => Close,
        (P::Specifiers, _) if terminal.is_key() || matches!(terminal, T::Comma) => Go(At(point)),
        (P::Specifiers, _) => CloseAndRetry,
        (P::Export, T::Star) => Go(At(P::Clause)),
        (P::Export, T::OpenBrace) => Open { then: At(P::ExportList), next: At(P::Specifiers) },
        (P::Export, T::Default) => Go(At(P::ExportDefault)),
        (P::ExportDefault, T::Function | T::Class | T::Async | T::At) => statement(terminal),
        (P::ExportDefault, _) => expect_operand(Scope::Statement, terminal),

        // ES4's directives
        (P::Path, T::Name | T::String) => Go(At(P::PathEnd)),
        (P::PathEnd, T::Dot | T::Assign) => Go(At(P::Path)),
        (P::Pragma, T::Name | T::Directive) => Go(At(P::PragmaName)),
        (P::PragmaName, T::OpenParen) => brackets(At(P::PragmaEnd)),
        (P::PragmaName | P::PragmaEnd, T::Question) => Go(At(P::PragmaEnd)),
        (P::PragmaName | P::PragmaEnd, T::Comma) => Go(At(P::Pragma)),

        _ => statement(terminal),
    }
}

// Expressions

const fn expect_operand(scope: Scope, terminal: T) -> Step {
    let after = In(scope, AfterOperand);
    match terminal {
        T::Async => Go(In(scope, Phase::Async)),
        T::YieldOperator => Go(In(scope, Phase::Yield)),
        T::Literal | T::String | T::Import | T::Template => Go(after),
        _ if terminal.is_name() => Go(after),
        T::OpenBrace => object(after),
        T::Function => function(after),
        T::Class => Open { then: after, next: At(Point::ClassName) },
        T::At => decorator(In(scope, ExpectOperand)),
        // A dot comes here in `new.target` and `super.x`.
        T::OpenParen | T::OpenBracket | T::TemplateHead | T::Dot => after_operand(scope, terminal),
        T::Prefix | T::AwaitOperator | T::Increment | T::Spread => Go(In(scope, ExpectOperand)),
        T::Binary | T::Star | T::Assign | T::Question | T::Arrow | T::Extends => {
            Go(In(scope, ExpectOperand))
        }
        _ => end(scope, terminal),
    }
}

const fn after_operand(scope: Scope, terminal: T) -> Step {
    let after = In(scope, AfterOperand);
    match (terminal, scope) {
        (T::Binary | T::Star | T::Assign, _) => Go(In(scope, ExpectOperand)),
        (T::Increment, _) => Go(In(scope, Postfix)),
        (T::Question, _) => {
            Open { then: In(scope, ExpectOperand), next: In(Scope::BeforeColon, ExpectOperand) }
        }
        (T::Arrow, _) => arrow(scope, Context::Plain),
        (T::Dot, _) => Open { then: after, next: At(Point::Property) },
        (T::OpenParen | T::OpenBracket, _) => brackets(after),
        (T::Template, _) => Go(after),
        (T::TemplateHead, _) => Open { then: after, next: In(Scope::Island, ExpectOperand) },
        (T::OpenBrace, Scope::Heritage) => Go(Member(Owner::Class, Modifiers::None)),
        (T::OpenBrace, Scope::Signature) => Go(STATEMENT),
        (T::Of, Scope::ForHead) => Go(In(Scope::Brackets, ExpectOperand)),
        // Operands side by side on one line: ES4's attributes, and `using x`.
        _ if terminal.is_name() || matches!(terminal, T::Literal) => Go(after),
        _ => end(scope, terminal),
    }
}

const fn line_end(scope: Scope, terminal: T) -> Step {
    match (terminal, scope) {
        (T::Of, Scope::ForHead) => after_operand(scope, terminal),
        (T::Increment | T::Literal, _) => end(scope, terminal),
        _ if terminal.is_name() => end(scope, terminal),
        _ => after_operand(scope, terminal),
    }
}

/// What cannot follow a postfix operator starts a new statement, so a line break needs no state.
const fn postfix(scope: Scope, terminal: T) -> Step {
    match terminal {
        T::OpenParen | T::OpenBracket | T::Template | T::TemplateHead => end(scope, terminal),
        _ => line_end(scope, terminal),
    }
}

const fn complete(scope: Scope, terminal: T) -> Step {
    match (terminal, scope) {
        // The next class element is named `in`.
        (T::In, Scope::Field | Scope::Arrow | Scope::ArrowInBranch) => CloseAndRetry,
        _ => end(scope, terminal),
    }
}

const fn after_async(scope: Scope, terminal: T) -> Step {
    match (terminal, scope) {
        (T::Function, _) => async_function(In(scope, AfterOperand)),
        (T::OpenParen, _) => brackets(In(scope, Phase::AsyncHead)),
        (T::Of, Scope::ForHead) => Go(At(Point::ForAsyncOf)),
        _ if terminal.is_name() => Go(In(scope, Phase::AsyncHead)),
        _ => after_operand(scope, terminal),
    }
}

/// A token that does not continue the expression. It is a separator or a closer of this scope, or
/// else the scope has ended before it; among statements, that is an inserted semicolon.
const fn end(scope: Scope, terminal: T) -> Step {
    use Scope as S;
    let more = Go(In(scope, ExpectOperand));
    match (terminal, scope) {
        (T::In | T::Semicolon, S::ForHead) | (T::Semicolon, S::Brackets) => {
            Go(In(S::Brackets, ExpectOperand))
        }
        (T::In, S::ArrowInFor) => CloseAndRetry,
        (T::In, _) => more,

        (T::Comma, S::Declaration) => Go(At(Point::Binding)),
        (T::Comma, S::Object) => Go(Member(Owner::Object, Modifiers::None)),
        (T::Comma, S::Statement | S::Brackets | S::ForHead | S::BeforeColon | S::Island) => more,

        (T::Colon, S::Statement) => Go(SUBSTATEMENT),
        // ES4's types, and `const` before its parameters.
        (T::Colon | T::Var, S::Brackets | S::ForHead) | (T::Colon, S::Declaration) => more,

        (T::Colon, S::BeforeColon)
        | (T::Semicolon, S::Field)
        | (T::CloseBracket, S::Brackets | S::ForHead)
        | (T::CloseBrace, S::Statement | S::Declaration | S::Object) => Close,

        // In broken code, a stray `)` closes nothing, and only its `}` closes an island.
        (T::CloseBracket, S::Statement | S::Declaration) => Go(In(scope, AfterOperand)),
        (T::TemplateHead, S::Island) => after_operand(scope, terminal),
        (T::OpenBrace, S::Island) => expect_operand(scope, terminal),
        (_, S::Island) => more,

        (_, S::Statement | S::Declaration) => statement(terminal),
        _ => CloseAndRetry,
    }
}

// Object literals and class bodies

const fn member(owner: Owner, modifiers: Modifiers, terminal: T) -> Step {
    use Modifiers as M;
    let next_member = Member(owner, M::None);
    // A name or a star after `async` makes it a modifier.
    let named =
        Member(owner, if matches!(modifiers, M::MaybeAsync) { M::Async } else { modifiers });
    match (terminal, modifiers, owner) {
        (T::Async, M::None, _) => Go(Member(owner, M::MaybeAsync)),
        (T::Star, M::MaybeAsync, _) => Go(Member(owner, M::AsyncGenerator)),
        (T::Star, ..) => Go(Member(owner, M::Generator)),
        (T::OpenBracket, ..) => brackets(named),
        (T::At, ..) => decorator(next_member),
        _ if terminal.is_key() => Go(named),

        // A method. ES4's `{ (name): value }` passes as one with a result type.
        (T::OpenParen, ..) => {
            let context = match modifiers {
                M::None | M::MaybeAsync => Context::Plain,
                M::Async => Context::Async,
                M::Generator => Context::Generator,
                M::AsyncGenerator => Context::AsyncGenerator,
            };
            EnterAndRetry { then: next_member, next: At(Point::FunctionName), context }
        }
        (T::Colon | T::Assign | T::Spread, _, Owner::Object) => {
            Go(In(Scope::Object, ExpectOperand))
        }
        (T::Assign, _, Owner::Class) => Enter {
            then: next_member,
            next: In(Scope::Field, ExpectOperand),
            context: Context::Plain,
        },
        // A static block.
        (T::OpenBrace, ..) => Enter { then: next_member, next: STATEMENT, context: Context::Plain },
        (T::CloseBrace, ..) => Close,
        (T::TemplateHead, ..) => Open { then: next_member, next: In(Scope::Island, ExpectOperand) },
        _ => Go(next_member),
    }
}

// What opens. Each is told the state that follows its end.

pub(super) const fn brackets(then: State) -> Step {
    Open { then, next: In(Scope::Brackets, ExpectOperand) }
}

const fn object(then: State) -> Step {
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
        Scope::BeforeColon | Scope::ArrowInBranch => Point::ArrowBodyInBranch,
        _ => Point::ArrowBody,
    };
    Enter { then: In(scope, Complete), next: At(body), context }
}

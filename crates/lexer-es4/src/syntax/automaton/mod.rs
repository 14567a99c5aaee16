//! The full answer on the goal: a slash divides exactly when a `/` could continue the program so far.
//!
//! A pushdown automaton decides that in one pass over the tokens. It also says whether a `<` starts
//! an element.
//!
//! - [`state`] names the places in a program that need telling apart.
//! - [`rules`] is the grammar: a step for each state and [`Terminal`]. **Read this one against the syntax.**
//! - [`table`] is the rules, evaluated by the compiler, for the steps that need no branch.
//! - [`typescript`] and [`types`] are the rules that TypeScript adds, which go first. Only they look
//!   ahead, through [`lookahead`].
//! - This file holds the stack, and carries the steps out.
//!
//! The automaton accepts far more than valid programs, and on the rest it only tries to recover.

mod lexeme;
pub(crate) mod lookahead;
mod rules;
mod state;
mod table;
mod types;
mod typescript;

use lexeme::{Ask, Previous};
pub(crate) use lexeme::{Lexeme, Question};
use rules::Step;
use state::{Context, Phase, Scope, State, StateId, TypePoint};

use crate::describe::terminal::Terminal;
use crate::syntax::stack::{Stack, TooDeep};
use crate::{Goal, Options};

/// An *island* is the code between the braces of a template or an element.
const ISLAND: State = State::In(Scope::Island, Phase::ExpectOperand);

#[derive(Clone)]
pub(crate) struct Automaton {
    state: StateId,
    /// The states to go back to.
    stack: Stack<StateId>,
    context: Context,
    previous: Previous,
    in_module: bool,
}

/// What has become of a token after a step.
enum Progress {
    Taken,
    TakeAgain,
}

impl Automaton {
    pub(crate) fn new(options: Options) -> Self {
        Self {
            state: rules::STATEMENT.id(),
            stack: Stack::new(rules::STATEMENT.id()),
            context: Context::Plain,
            previous: Previous::Other,
            in_module: options.module,
        }
    }

    /// The goal of a `/` or a `<` here: [`Goal::Re`] if it starts an operand, or else [`Goal::Div`].
    pub(crate) fn goal(&mut self, lexeme: Lexeme<'_>) -> Goal {
        // What a finished type belongs to gives the goal: `x as T` is an operand, `let x: T` is not.
        while let State::Type(point) = self.state.state()
            && let Step::CloseAndRetry | Step::Abandon = types::step(point, lexeme)
        {
            self.pop();
        }
        let state = self.settled_state();
        // A type holds a slash only in a computed key, where the shortcut finds any regular expression.
        if matches!(state, State::Type(_))
            || lexeme.text == b"<" && typescript::angle_is_part_of(state)
        {
            return Goal::Div;
        }
        rules::goal(state)
    }

    /// Moves past a token of ES4 or JavaScript.
    #[inline(always)]
    pub(crate) fn advance(&mut self, terminal: Terminal) -> Result<(), TooDeep> {
        if let Some(step) = table::step(self.state, terminal, self.context)
            && let Some(top) = self.stack.try_shift(step.then, step.depth_change)
        {
            self.state = core::hint::select_unpredictable(step.depth_change < 0, top, step.next);
            return Ok(());
        }
        self.apply_rules(terminal)
    }

    /// Each retry but a method's follows a pop, so the time is constant when amortised.
    #[inline(never)]
    fn apply_rules(&mut self, terminal: Terminal) -> Result<(), TooDeep> {
        loop {
            let step = rules::step(self.settled_state(), self.refine(terminal));
            if let Progress::Taken = self.carry_out(step)? {
                return Ok(());
            }
        }
    }

    /// Moves past a token of TypeScript.
    pub(crate) fn advance_typescript(
        &mut self,
        lexeme: Lexeme<'_>,
        ask: Ask<'_>,
    ) -> Result<(), TooDeep> {
        if lexeme.terminal == Terminal::LineBreak {
            return self.advance(lexeme.terminal);
        }
        let (mut rest, mut taken_in) = (Some(lexeme), None);
        while let Some(piece) = rest {
            let state = self.settled_state();
            let step = typescript::step(state, self.previous, piece, ask);
            let step = step.unwrap_or_else(|| rules::step(state, self.refine(piece.terminal)));
            rest = self.take(step, piece)?;
            if rest.is_none_or(|rest| rest.text.len() < piece.text.len()) {
                taken_in = taken_in.or(Some(state));
            }
        }
        self.previous = self.previous.then(taken_in.unwrap_or(rules::STATEMENT), lexeme.text);
        Ok(())
    }

    /// Carries out any step, and returns what is left of the token.
    #[inline(always)]
    fn take<'a>(&mut self, step: Step, lexeme: Lexeme<'a>) -> Result<Option<Lexeme<'a>>, TooDeep> {
        let (step, rest) = match step {
            Step::OpenAngle { then, next } => {
                (Step::Open { then, next: State::Type(next) }, lexeme.after_angle())
            }
            Step::CloseAngle => (Step::Close, lexeme.after_angle()),
            Step::OpenPrefix => {
                self.advance(Terminal::Prefix)?;
                let then = self.settled_state();
                (Step::Open { then, next: State::Type(TypePoint::Parameters) }, None)
            }
            step => (step, None),
        };
        Ok(match self.carry_out(step)? {
            Progress::Taken => rest,
            Progress::TakeAgain => Some(lexeme),
        })
    }

    /// Moves past the `{` of an element's island.
    pub(crate) fn start_island(&mut self) -> Result<(), TooDeep> {
        self.previous = Previous::Other;
        let then = self.settled_state();
        self.carry_out(Step::Open { then, next: ISLAND }).map(drop)
    }

    /// Moves past the `<` of a tag's type arguments.
    pub(crate) fn start_type_arguments(&mut self) -> Result<(), TooDeep> {
        self.start_island()?;
        self.carry_out(Step::Open { then: ISLAND, next: State::Type(TypePoint::Arguments) })
            .map(drop)
    }

    /// Closes the innermost island, with all that is open in it. A template may go on to `another`.
    pub(crate) fn end_island(&mut self, another: bool) {
        self.previous = Previous::Other;
        loop {
            match self.settled_state() {
                State::In(Scope::Island, _) if another => self.state = ISLAND.id(),
                State::Type(TypePoint::Substitution) if another => {}
                State::In(Scope::Island, _) | State::Type(TypePoint::Substitution) => self.pop(),
                _ if self.stack.is_empty() => {}
                _ => {
                    self.pop();
                    continue;
                }
            }
            return;
        }
    }

    /// If the stack is full, this changes nothing.
    #[inline(always)]
    fn carry_out(&mut self, step: Step) -> Result<Progress, TooDeep> {
        let (then, next, context) = match step {
            Step::Go(next) | Step::Retry(next) => (None, next, self.context),
            Step::Become(next, context) => (None, next, context),
            Step::Open { then, next } | Step::OpenAndRetry { then, next } => {
                (Some(then), next, self.context)
            }
            Step::Enter { then, next, context } | Step::EnterAndRetry { then, next, context } => {
                (Some(then), next, context)
            }
            Step::Close => {
                self.pop();
                return Ok(Progress::Taken);
            }
            Step::CloseAndRetry | Step::Abandon => {
                self.pop();
                return Ok(Progress::TakeAgain);
            }
            Step::AbandonAll => {
                while matches!(self.state.state(), State::Type(point) if point != TypePoint::Substitution)
                {
                    self.pop();
                }
                return Ok(Progress::TakeAgain);
            }
            // Only `end_island` ends one, so this brace is a stray.
            Step::EndIsland => return Ok(Progress::Taken),
            Step::OpenPrefix | Step::OpenAngle { .. } | Step::CloseAngle => {
                unreachable!("`take` makes simpler steps of these")
            }
        };
        if let Some(then) = then {
            self.stack.push(then.id())?;
        }
        if context != self.context && self.stack.push(State::Leave(self.context).id()).is_err() {
            then.inspect(|_| _ = self.stack.pop());
            return Err(TooDeep);
        }
        (self.state, self.context) = (next.id(), context);
        Ok(match step {
            Step::EnterAndRetry { .. } | Step::OpenAndRetry { .. } | Step::Retry(_) => {
                Progress::TakeAgain
            }
            _ => Progress::Taken,
        })
    }

    /// The state, once any function that has ended is left.
    #[inline]
    fn settled_state(&mut self) -> State {
        while let State::Leave(outer) = self.state.state() {
            self.context = outer;
            self.pop();
        }
        self.state.state()
    }

    /// Settles the terminals that depend on more than the state.
    fn refine(&self, terminal: Terminal) -> Terminal {
        match terminal {
            Terminal::Yield if self.context.is_generator() => Terminal::YieldOperator,
            Terminal::Await if self.context.is_async() || self.in_module => Terminal::AwaitOperator,
            Terminal::While if self.stack.top().state() == rules::DO_CONDITION => {
                Terminal::WhileOfDo
            }
            _ => terminal,
        }
    }

    fn pop(&mut self) {
        self.state = self.stack.pop();
    }
}

/// An [`Automaton`] without its spare room.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Snapshot {
    state: StateId,
    open: crate::syntax::stack::Saved<StateId>,
    context: Context,
    previous: Previous,
}

#[cfg(feature = "alloc")]
impl Automaton {
    pub(crate) fn snapshot(&self) -> Snapshot {
        let Self { state, context, previous, .. } = *self;
        Snapshot { state, open: self.stack.save(), context, previous }
    }

    pub(crate) fn restore(&mut self, snapshot: &Snapshot) {
        self.stack.restore(&snapshot.open);
        Snapshot { state: self.state, context: self.context, previous: self.previous, .. } =
            *snapshot;
    }
}

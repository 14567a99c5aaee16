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
//! - [`roles`] says what a word is, from the state that took it.
//! - [`bulk`] gives many tokens their roles by tables alone.
//! - [`stretch`] serves the lister of imports and exports.
//! - This file holds the stack, and carries the steps out.
//!
//! The automaton accepts far more than valid programs, and on the rest it only tries to recover.

#[cfg(feature = "alloc")]
mod bulk;
mod lexeme;
pub(crate) mod lookahead;
#[cfg(feature = "alloc")]
mod roles;
mod rules;
mod state;
#[cfg(feature = "alloc")]
mod stretch;
mod table;
mod types;
mod typescript;

use lexeme::{Ask, Previous};
pub(crate) use lexeme::{Lexeme, Question};
#[cfg(feature = "alloc")]
pub(crate) use roles::Taken;
use rules::Step;
pub(crate) use state::StateId;
use state::{Context, Phase, Scope, State, TypePoint};
#[cfg(feature = "alloc")]
pub(crate) use stretch::{Meaning, Stretch};
use table::Obstacles;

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

    /// Moves past a token of ES4 or JavaScript. Returns the state that took it, once all that ended
    /// before it was closed.
    #[inline(always)]
    pub(crate) fn advance(&mut self, terminal: Terminal) -> Result<StateId, TooDeep> {
        let state = self.state;
        if self.try_table(terminal) { Ok(state) } else { self.apply_rules(terminal) }
    }

    /// Takes JavaScript's step if it is a simple one, and says whether it was.
    #[inline(always)]
    fn try_table(&mut self, terminal: Terminal) -> bool {
        if let Some(&step) = table::steps(terminal).get(self.state.index())
            && step.holds_despite(Obstacles::of(self.context))
            && let Some(mut stack) = self.stack.borrow()
            && let Some(top) = stack.try_shift(step.then, step.depth_change)
        {
            self.state = step.next_or(top);
            return true;
        }
        false
    }

    /// Each retry but a method's follows a pop, so the time is constant when amortised.
    #[inline(never)]
    fn apply_rules(&mut self, terminal: Terminal) -> Result<StateId, TooDeep> {
        loop {
            let (state, id) = (self.settled_state(), self.state);
            if let Progress::Taken = self.carry_out(rules::step(state, self.refine(terminal)))? {
                return Ok(id);
            }
        }
    }

    /// The same for TypeScript. Of a token such as `>=` that is taken in pieces, the first counts.
    pub(crate) fn advance_typescript(
        &mut self,
        lexeme: Lexeme<'_>,
        ask: Ask<'_>,
    ) -> Result<StateId, TooDeep> {
        if lexeme.terminal == Terminal::LineBreak {
            return self.advance(lexeme.terminal);
        }
        let (mut piece, mut taken_in) = (lexeme, None);
        let last = loop {
            let (state, id) = (self.settled_state(), self.state);
            let yes = typescript::question(state, self.previous, piece).is_some_and(&mut *ask);
            let step = match typescript::step(state, self.previous, piece, yes) {
                Some(step) => step,
                None if self.try_table(piece.terminal) => break id,
                None => rules::step(state, self.refine(piece.terminal)),
            };
            match self.take(step, piece)? {
                Some(rest) if rest.text.len() == piece.text.len() => {}
                Some(rest) => (piece, taken_in) = (rest, taken_in.or(Some(id))),
                None => break id,
            }
        };
        let taken_in = taken_in.unwrap_or(last);
        self.previous = self.previous.then(taken_in.state(), lexeme);
        Ok(taken_in)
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

    /// Moves past the `<` of an element, which as a whole is one operand.
    #[inline(always)]
    pub(crate) fn start_element(&mut self) -> Result<(), TooDeep> {
        self.previous = Previous::Other;
        self.advance(Terminal::Literal).map(drop)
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

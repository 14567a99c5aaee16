//! The automatic goal: a slash divides exactly when a `/` could continue the program so far.
//!
//! A pushdown automaton decides that in one pass, without looking back or ahead.
//!
//! - [`role`] sorts tokens by what they can mean.
//! - [`state`] names the places in a program that need telling apart.
//! - [`rules`] is the grammar: a step for each state and role. **Read this one against the syntax.**
//! - [`table`] is the rules, evaluated by the compiler, for the steps that need no branch.
//! - This file holds the stack, and carries the steps out.
//!
//! The automaton accepts far more than valid programs, and on the rest it only tries to recover.

/// Declares an enum whose variants the compiler can loop over.
macro_rules! listed {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum $name {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $name {
            pub(super) const ALL: &[Self] = &[$(Self::$variant),*];
        }
    };
}

mod role;
mod rules;
mod state;
mod table;

pub(crate) use role::Role;
use rules::Step;
use state::{Context, Phase, Point, Scope, State, StateId};
use table::Transition;

use crate::Goal;

/// A state, and the kind of function that it is in.
#[derive(Clone, Copy)]
struct Frame {
    state: StateId,
    context: Context,
}

impl Frame {
    const START: Self = Self { state: State::At(Point::Statement).id(), context: Context::Plain };
}

/// The frames to go back to. The first is [`Frame::START`] and stays, for unbalanced input.
#[cfg(feature = "alloc")]
type Stack = smallvec::SmallVec<[Frame; 1 + 256]>;
#[cfg(not(feature = "alloc"))]
type Stack = [Frame; 1 + 1024];

#[derive(Clone)]
pub(crate) struct Tracker {
    now: Frame,
    stack: Stack,
    /// The index of the top frame.
    depth: usize,
    in_module: bool,
}

/// What came of a token.
#[derive(Clone, Copy)]
pub(crate) enum Outcome {
    Taken,
    /// This `}` closes a `${`. Read the piece that it starts, and call [`Tracker::resume_template`].
    ResumesTemplate,
    /// The stack is full, and the token was ignored.
    TooDeep,
}

impl Tracker {
    pub(crate) fn new(in_module: bool) -> Self {
        Self { now: Frame::START, stack: Stack::from([Frame::START; _]), depth: 0, in_module }
    }

    /// How to read a slash here: [`Goal::Re`] or [`Goal::Div`].
    #[inline]
    pub(crate) fn goal(&self) -> Goal {
        table::goal(self.now.state)
    }

    /// Moves past a token.
    #[inline(always)]
    pub(crate) fn advance(&mut self, role: Role) -> Outcome {
        if self.in_registers().try_advance(role) { Outcome::Taken } else { self.apply_rules(role) }
    }

    /// Moves past the piece of a template that a `}` started.
    pub(crate) fn resume_template(&mut self, opens_substitution: bool) {
        if opens_substitution {
            self.now.state = State::In(Scope::Substitution, Phase::Operand).id();
        } else {
            self.pop();
        }
    }

    /// Each retry but a method's follows a pop, so the time is constant when amortised.
    #[inline(never)]
    fn apply_rules(&mut self, role: Role) -> Outcome {
        loop {
            let step = rules::step(self.now.state.state(), self.refine(role));
            let (then, next, context) = match step {
                Step::Go(next) => (None, next, self.now.context),
                Step::Become(next, context) => (None, next, context),
                Step::Open { then, next } => (Some(then), next, self.now.context),
                Step::Enter { then, next, context }
                | Step::EnterAndRetry { then, next, context } => (Some(then), next, context),
                Step::Close => {
                    self.pop();
                    return Outcome::Taken;
                }
                Step::CloseAndRetry => {
                    self.pop();
                    continue;
                }
                Step::ResumeTemplate => return Outcome::ResumesTemplate,
            };
            if then.is_some_and(|then| !self.push(then)) {
                return Outcome::TooDeep;
            }
            self.now = Frame { state: next.id(), context };
            if !matches!(step, Step::EnterAndRetry { .. }) {
                return Outcome::Taken;
            }
        }
    }

    /// Settles the roles that depend on more than the state.
    fn refine(&self, role: Role) -> Role {
        match role {
            Role::Yield if self.now.context.is_generator() => Role::YieldOperator,
            Role::Await if self.now.context.is_async() || self.in_module => Role::AwaitOperator,
            Role::While
                if self.stack[self.depth].state.state() == State::At(Point::DoCondition) =>
            {
                Role::WhileOfDo
            }
            _ => role,
        }
    }

    /// Returns whether there was room.
    fn push(&mut self, then: State) -> bool {
        #[cfg(feature = "alloc")]
        if self.depth + 1 == self.stack.len() {
            self.stack.push(Frame::START);
        }
        let Some(top) = self.stack.get_mut(self.depth + 1) else { return false };
        *top = Frame { state: then.id(), context: self.now.context };
        self.depth += 1;
        true
    }

    fn pop(&mut self) {
        self.now = self.stack[self.depth];
        self.depth = self.depth.saturating_sub(1);
    }

    /// A copy of the tracker's hot fields, which is written back when it is dropped.
    #[inline(always)]
    pub(crate) fn in_registers(&mut self) -> InRegisters<'_> {
        let Self { now, stack, depth, .. } = self;
        InRegisters { now: *now, depth: *depth, stack, home: (now, depth) }
    }
}

pub(crate) struct InRegisters<'a> {
    now: Frame,
    /// A pop of the first frame wraps this round, which stops the next step.
    depth: usize,
    stack: &'a mut [Frame],
    home: (&'a mut Frame, &'a mut usize),
}

impl InRegisters<'_> {
    /// Moves past a token without branching on what it is, or returns false if that takes
    /// [`Tracker::advance`].
    #[inline(always)]
    pub(crate) fn try_advance(&mut self, role: Role) -> bool {
        let Some(Transition { next, then, depth_change, keeps_context }) =
            table::transition(self.now.state, role)
        else {
            return false;
        };
        let Some([top, above, ..]) = self.stack.get_mut(self.depth..) else { return false };
        // Push and pop both, and let the depth say which one happened.
        *above = Frame { state: then, context: self.now.context };
        let context =
            core::hint::select_unpredictable(keeps_context, self.now.context, Context::Plain);
        self.now = core::hint::select_unpredictable(
            depth_change < 0,
            *top,
            Frame { state: next, context },
        );
        self.depth = self.depth.wrapping_add_signed(depth_change.into());
        true
    }
}

impl Drop for InRegisters<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        (*self.home.0, *self.home.1) =
            (self.now, if self.depth == usize::MAX { 0 } else { self.depth });
    }
}

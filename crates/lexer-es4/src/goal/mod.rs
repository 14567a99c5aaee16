//! The automatic goal: a slash divides exactly when a `/` could continue the program so far.
//!
//! A pushdown automaton decides that in one pass. It also says where JSX's own tokens are due.
//!
//! - [`role`] sorts tokens by what they can mean.
//! - [`state`] names the places in a program that need telling apart.
//! - [`rules`] is the grammar: a step for each state and role. **Read this one against the syntax.**
//! - [`table`] is the rules, evaluated by the compiler, for the steps that need no branch.
//! - [`typescript`], [`types`] and [`jsx`] are the rules that those languages add, and [`extended`]
//!   tries them first. Only TypeScript's look ahead, through [`probe`].
//! - This file holds the stack, and carries the steps out.
//!
//! The automaton accepts far more than valid programs, and on the rest it only tries to recover.

/// Declares an enum whose variants the compiler can loop over.
macro_rules! listed {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum $name {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $name {
            pub(super) const ALL: &[Self] = &[$(Self::$variant),*];
        }
    };
}

mod extended;
mod jsx;
pub(crate) mod probe;
mod role;
mod rules;
mod sign;
mod state;
mod table;
mod types;
mod typescript;

use core::cell::Cell;

pub(crate) use extended::Markup;
pub(crate) use role::Role;
use rules::Step;
use sign::Previous;
pub(crate) use sign::Sign;
use state::{Context, Phase, Point, Scope, State, StateId};
pub(crate) use table::Transitions;

use crate::Goal;

const START: StateId = State::At(Point::Statement).id();

/// The states to go back to. The first is [`START`] and stays, for unbalanced input.
#[cfg(feature = "alloc")]
type Stack = smallvec::SmallVec<[StateId; 1 + 256]>;
#[cfg(not(feature = "alloc"))]
type Stack = [StateId; 1 + 1024];

#[derive(Clone)]
pub(crate) struct Tracker {
    state: StateId,
    stack: Stack,
    /// The index of the top of the stack.
    depth: usize,
    context: Context,
    previous: Previous,
    in_module: bool,
}

/// A tracker without its spare room.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Snapshot {
    state: StateId,
    /// The stack, less its first state.
    open: smallvec::SmallVec<[StateId; 16]>,
    context: Context,
    previous: Previous,
}

/// What came of a token.
#[derive(Clone, Copy)]
pub(crate) enum Outcome {
    Taken,
    /// This `}` closes a `${`. Read the piece that it starts, and call [`Tracker::resume_template`].
    ResumesTemplate,
    /// The token's last bytes belong to a JSX tag, and must be read again.
    EndsEarly {
        unused: u8,
    },
    /// The stack is full, and the token was ignored.
    TooDeep,
}

impl Tracker {
    pub(crate) fn new(in_module: bool) -> Self {
        Self {
            state: START,
            stack: Stack::from([START; _]),
            depth: 0,
            context: Context::Plain,
            previous: Previous::Other,
            in_module,
        }
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn snapshot(&self) -> Snapshot {
        let Self { state, context, previous, .. } = *self;
        Snapshot { state, open: self.stack[1..=self.depth].into(), context, previous }
    }

    /// Makes a new tracker what `snapshot` was taken of.
    #[cfg(feature = "alloc")]
    pub(crate) fn restore(&mut self, snapshot: &Snapshot) {
        for open in &snapshot.open {
            self.push(open.state());
        }
        Snapshot { state: self.state, context: self.context, previous: self.previous, .. } =
            *snapshot;
    }

    /// How to read a slash here: [`Goal::Re`] or [`Goal::Div`].
    #[inline]
    pub(crate) fn goal(&mut self) -> Goal {
        rules::goal(self.settled_state())
    }

    /// Moves past a token.
    #[inline(always)]
    pub(crate) fn advance(&mut self, role: Role) -> Outcome {
        if self.in_registers().try_advance(Transitions::on(role)) {
            Outcome::Taken
        } else {
            self.apply_rules(role)
        }
    }

    /// Moves past the piece of a template that a `}` started.
    pub(crate) fn resume_template(&mut self, opens_substitution: bool) {
        if !opens_substitution {
            self.pop();
        } else if self.state.state().in_type().is_none() {
            self.state = State::In(Scope::Substitution, Phase::Operand).id();
        }
    }

    /// Each retry but a method's follows a pop, so the time is constant when amortised.
    #[inline(never)]
    fn apply_rules(&mut self, role: Role) -> Outcome {
        loop {
            let step = rules::step(self.settled_state(), self.refine(role));
            if let Some(outcome) = self.carry_out(step) {
                return outcome;
            }
        }
    }

    /// Returns `None` if the token is to be taken again.
    #[inline(always)]
    fn carry_out(&mut self, step: Step) -> Option<Outcome> {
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
                return Some(Outcome::Taken);
            }
            Step::CloseAndRetry | Step::Abandon => {
                self.pop();
                return None;
            }
            Step::ResumeTemplate => return Some(Outcome::ResumesTemplate),
            Step::OpenOperand { .. } | Step::OpenAngle { .. } | Step::CloseAngle => {
                unreachable!("`advance_extended` makes simpler steps of these")
            }
        };
        let leave = (context != self.context).then_some(State::Leave(self.context));
        let depth = self.depth;
        if !then.into_iter().chain(leave).all(|state| self.push(state)) {
            self.depth = depth;
            return Some(Outcome::TooDeep);
        }
        (self.state, self.context) = (next.id(), context);
        let retries =
            matches!(step, Step::EnterAndRetry { .. } | Step::OpenAndRetry { .. } | Step::Retry(_));
        (!retries).then_some(Outcome::Taken)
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

    /// Settles the roles that depend on more than the state.
    fn refine(&self, role: Role) -> Role {
        match role {
            Role::Yield if self.context.is_generator() => Role::YieldOperator,
            Role::Await if self.context.is_async() || self.in_module => Role::AwaitOperator,
            Role::While if self.stack[self.depth].state() == State::At(Point::DoCondition) => {
                Role::WhileOfDo
            }
            _ => role,
        }
    }

    /// Returns whether there was room.
    fn push(&mut self, state: State) -> bool {
        #[cfg(feature = "alloc")]
        if self.depth + 2 >= self.stack.len() {
            self.stack.push(START);
        }
        let Some(top) = self.stack.get_mut(self.depth + 1) else { return false };
        *top = state.id();
        self.depth += 1;
        true
    }

    fn pop(&mut self) {
        self.state = self.stack[self.depth];
        self.depth = self.depth.saturating_sub(1);
    }

    /// A copy of the tracker's hot fields, which is written back when it is dropped.
    #[inline(always)]
    pub(crate) fn in_registers(&mut self) -> InRegisters<'_> {
        let Self { state, stack, depth, context, .. } = self;
        let hazards = table::hazards(*context);
        let stack = Cell::from_mut(&mut stack[..]).as_slice_of_cells();
        let (tops, aboves) = (&stack[..stack.len() - 1], &stack[1..]);
        InRegisters { state: *state, depth: *depth, hazards, tops, aboves, home: (state, depth) }
    }
}

pub(crate) struct InRegisters<'a> {
    state: StateId,
    /// Popping the stack's first state wraps this round, which stops the next step.
    depth: usize,
    hazards: u8,
    /// The stack less its last slot, and less its first, so that one check covers both.
    tops: &'a [Cell<StateId>],
    aboves: &'a [Cell<StateId>],
    home: (&'a mut StateId, &'a mut usize),
}

impl InRegisters<'_> {
    /// Moves past a token without branching on what it is, or returns false if that takes
    /// [`Tracker::advance`].
    #[inline(always)]
    pub(crate) fn try_advance(&mut self, transitions: Transitions) -> bool {
        let transition = transitions.from(self.state);
        if transition.hazards & self.hazards != 0 {
            return false;
        }
        let (Some(top), Some(above)) = (self.tops.get(self.depth), self.aboves.get(self.depth))
        else {
            return false;
        };
        // Push and pop both, and let the depth say which one happened.
        above.set(transition.then);
        self.state =
            transition.next.or_masked(top.get(), (transition.depth_change >> 1).cast_unsigned());
        self.depth = self.depth.wrapping_add_signed(transition.depth_change.into());
        true
    }
}

impl Drop for InRegisters<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        *self.home.0 = self.state;
        *self.home.1 = if self.depth == usize::MAX { 0 } else { self.depth };
    }
}

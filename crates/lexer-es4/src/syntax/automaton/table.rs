//! The [`rules`](super::rules), tabulated at compile time. Nothing is decided here.

use super::rules::{self, Step};
use super::state::{Context, FIRST_TYPE, STATES, State, StateId};
use crate::describe::terminal::Terminal;

/// A step that goes to a state, pushes one or pops one.
#[derive(Clone, Copy)]
#[repr(align(4))]
pub(super) struct Transition {
    /// Where to go, unless it pops.
    pub(super) next: StateId,
    /// What to push.
    pub(super) then: StateId,
    pub(super) depth_change: i8,
    holds: Holds,
}

/// When a [`Transition`] is all that there is to the step.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Holds {
    Never,
    /// It enters a plain function, which anywhere else changes the context too.
    InPlainContext,
    Always,
}

/// The step from `state` on `terminal`, if it is a simple one.
#[inline(always)]
pub(super) fn step(state: StateId, terminal: Terminal, context: Context) -> Option<Transition> {
    let needed = if context == Context::Plain { Holds::InPlainContext } else { Holds::Always };
    TABLE[terminal as usize].get(state.index()).copied().filter(|step| step.holds >= needed)
}

#[allow(long_running_const_eval, reason = "it is some thousands of calls")]
static TABLE: [[Transition; FIRST_TYPE]; Terminal::ALL.len()] = {
    let mut table = [[Transition::new(STATES[0], STATES[0], 0, Holds::Never); _]; _];
    let mut cell = 0;
    while cell < Terminal::ALL.len() * FIRST_TYPE {
        let (terminal, state) = (Terminal::ALL[cell / FIRST_TYPE], STATES[cell % FIRST_TYPE]);
        // The automaton has to settle these first.
        if !matches!(
            (state, terminal),
            (State::Leave(_), _) | (_, Terminal::Yield | Terminal::Await | Terminal::While)
        ) {
            table[terminal as usize][state.id().index()] = match rules::step(state, terminal) {
                Step::Go(next) => Transition::new(next, next, 0, Holds::Always),
                Step::Open { then, next } => Transition::new(next, then, 1, Holds::Always),
                Step::Enter { then, next, context: Context::Plain } => {
                    Transition::new(next, then, 1, Holds::InPlainContext)
                }
                Step::Close => Transition::new(state, state, -1, Holds::Always),
                _ => Transition::new(state, state, 0, Holds::Never),
            };
        }
        cell += 1;
    }
    table
};

impl Transition {
    const fn new(next: State, then: State, depth_change: i8, holds: Holds) -> Self {
        Self { next: next.id(), then: then.id(), depth_change, holds }
    }
}

//! The [`rules`](super::rules), tabulated at compile time. Nothing is decided here.

use super::Role;
use super::rules::{self, Step};
use super::state::{Context, STATES, StateId};
use crate::Goal;

/// A step that goes to a state, pushes one frame or pops one.
#[derive(Clone, Copy)]
pub(super) struct Transition {
    pub(super) next: StateId,
    /// What to push.
    pub(super) then: StateId,
    pub(super) depth_change: i8,
    /// Otherwise it becomes plain.
    pub(super) keeps_context: bool,
}

#[inline(always)]
pub(super) fn transition(state: StateId, role: Role) -> Option<Transition> {
    *TRANSITIONS[role as usize].get(state.index())?
}

#[inline]
pub(super) fn goal(state: StateId) -> Goal {
    rules::goal(state.state())
}

#[allow(long_running_const_eval, reason = "it is some thousands of calls")]
static TRANSITIONS: [[Option<Transition>; STATES.len()]; Role::ALL.len()] = {
    let mut table = [[None; STATES.len()]; Role::ALL.len()];
    let mut cell = 0;
    while cell < STATES.len() * Role::ALL.len() {
        let (role, state) = (Role::ALL[cell / STATES.len()], STATES[cell % STATES.len()]);
        table[role as usize][state.id().index()] = match rules::step(state, role) {
            // The tracker has to refine these first.
            _ if matches!(role, Role::Yield | Role::Await | Role::While) => None,
            Step::Go(next) => Some(Transition::new(next.id(), next.id(), 0, true)),
            Step::Open { then, next } => Some(Transition::new(next.id(), then.id(), 1, true)),
            Step::Enter { then, next, context: Context::Plain } => {
                Some(Transition::new(next.id(), then.id(), 1, false))
            }
            Step::Close => Some(Transition::new(state.id(), state.id(), -1, true)),
            _ => None,
        };
        cell += 1;
    }
    table
};

impl Transition {
    const fn new(next: StateId, then: StateId, depth_change: i8, keeps_context: bool) -> Self {
        Self { next, then, depth_change, keeps_context }
    }
}

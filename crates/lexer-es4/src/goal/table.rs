//! The [`rules`](super::rules), tabulated at compile time. Nothing is decided here.

use super::Role;
use super::rules::{self, Step};
use super::state::{Context, FIRST_TYPE, STATES, State, StateId};

/// A step that goes to a state, pushes one or pops one.
#[derive(Clone, Copy)]
#[repr(align(4))]
pub(super) struct Transition {
    /// Zero for a pop.
    pub(super) next: StateId,
    /// What to push.
    pub(super) then: StateId,
    pub(super) depth_change: i8,
    /// Why the step may be more than this.
    pub(super) hazards: u8,
}

const NOT_TABULATED: u8 = 1 << 0;
const ENTERS_PLAIN_FUNCTION: u8 = 1 << 1;

/// The hazards that matter in `context`.
#[inline(always)]
pub(super) fn hazards(context: Context) -> u8 {
    if context == Context::Plain { NOT_TABULATED } else { NOT_TABULATED | ENTERS_PLAIN_FUNCTION }
}

/// One role's transition from each state. The rows overlap, so that any byte is an index in range.
#[derive(Clone, Copy)]
pub(crate) struct Transitions(&'static [Transition; 256]);

impl Transitions {
    #[inline(always)]
    pub(crate) const fn on(role: Role) -> Self {
        Self(
            TABLE
                .split_at(role as usize * FIRST_TYPE)
                .1
                .first_chunk()
                .expect("the table is padded"),
        )
    }

    #[inline(always)]
    pub(super) fn from(self, state: StateId) -> &'static Transition {
        &self.0[state.index()]
    }
}

#[allow(long_running_const_eval, reason = "it is some thousands of calls")]
static TABLE: [Transition; (Role::ALL.len() - 1) * FIRST_TYPE + 256] = {
    let mut table = [Transition::new(STATES[0], STATES[0], 0, NOT_TABULATED); _];
    let mut cell = 0;
    while cell < Role::ALL.len() * FIRST_TYPE {
        let (role, state) = (Role::ALL[cell / FIRST_TYPE], STATES[cell % FIRST_TYPE]);
        // The tracker has to settle these first.
        if !matches!(
            (state, role),
            (State::Leave(_), _) | (_, Role::Yield | Role::Await | Role::While)
        ) {
            table[cell] = match rules::step(state, role) {
                Step::Go(next) => Transition::new(next, next, 0, 0),
                Step::Open { then, next } => Transition::new(next, then, 1, 0),
                Step::Enter { then, next, context: Context::Plain } => {
                    Transition::new(next, then, 1, ENTERS_PLAIN_FUNCTION)
                }
                Step::Close => Transition::new(STATES[0], state, -1, 0),
                _ => table[cell],
            };
        }
        cell += 1;
    }
    table
};

impl Transition {
    const fn new(next: State, then: State, depth_change: i8, hazards: u8) -> Self {
        Self { next: next.id(), then: then.id(), depth_change, hazards }
    }
}

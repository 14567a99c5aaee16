//! The [`rules`], tabulated at compile time. Nothing is decided here.

use core::hint::select_unpredictable;

use super::rules::{self, Step};
use super::state::{Context, FIRST_TYPE, STATES, State, StateId};
use crate::describe::terminal::Terminal;

/// What stands where the state makes no difference.
const ANY: State = rules::STATEMENT;

/// A step that goes to a state, pushes one or pops one.
#[derive(Clone, Copy)]
#[repr(align(4))]
pub(super) struct Transition {
    /// Where to go, unless it pops.
    next: StateId,
    /// What to push.
    pub(super) then: StateId,
    pub(super) depth_change: i8,
    /// What would make more of the step than this.
    pub(super) obstacles: Obstacles,
}

/// A set of circumstances that a [`Transition`] may not allow for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Obstacles(pub(super) u8);

impl Obstacles {
    /// It is always present, so the step is not a simple one.
    pub(super) const ALWAYS: u8 = 1;
    /// So is this. The step is simple, but the token must be taken again after it.
    pub(super) const RETRY: u8 = 2;
    /// The innermost function is async or a generator, so entering a plain one changes the context.
    const CONTEXT: u8 = 4;

    /// Those that are present in JavaScript.
    #[inline(always)]
    pub(super) const fn of(context: Context) -> Self {
        Self(
            Self::ALWAYS
                | Self::RETRY
                | if matches!(context, Context::Plain) { 0 } else { Self::CONTEXT },
        )
    }
}

/// The step on `terminal` from each state, but for those that only TypeScript has.
#[inline(always)]
pub(super) const fn steps(terminal: Terminal) -> &'static [Transition] {
    &TABLE[terminal as usize]
}

#[allow(long_running_const_eval, reason = "it is some thousands of calls")]
static TABLE: [[Transition; FIRST_TYPE]; Terminal::ALL.len()] = {
    let mut table = [[Transition::NONE; _]; _];
    let mut cell = 0;
    while cell < Terminal::ALL.len() * FIRST_TYPE {
        let (terminal, state) = (Terminal::ALL[cell / FIRST_TYPE], STATES[cell % FIRST_TYPE]);
        // The automaton has to settle these first.
        if !matches!(
            (state, terminal),
            (State::Leave(_), _) | (_, Terminal::Yield | Terminal::Await | Terminal::While)
        ) {
            table[terminal as usize][cell % FIRST_TYPE] =
                Transition::of(rules::step(state, terminal));
        }
        cell += 1;
    }
    table
};

impl Transition {
    pub(super) const NONE: Self = Self::new(ANY, ANY, 0, Obstacles::ALWAYS);

    const fn new(next: State, then: State, depth_change: i8, obstacles: u8) -> Self {
        Self { next: next.id(), then: then.id(), depth_change, obstacles: Obstacles(obstacles) }
    }

    pub(super) const fn of(step: Step) -> Self {
        match step {
            Step::Go(next) => Self::new(next, next, 0, 0),
            Step::Open { then, next } => Self::new(next, then, 1, 0),
            Step::Enter { then, next, context: Context::Plain } => {
                Self::new(next, then, 1, Obstacles::CONTEXT)
            }
            Step::Close => Self::new(ANY, ANY, -1, 0),
            Step::Retry(next) => Self::new(next, next, 0, Obstacles::RETRY),
            Step::OpenAndRetry { then, next } => Self::new(next, then, 1, Obstacles::RETRY),
            Step::EnterAndRetry { then, next, context: Context::Plain } => {
                Self::new(next, then, 1, Obstacles::CONTEXT | Obstacles::RETRY)
            }
            Step::CloseAndRetry => Self::new(ANY, ANY, -1, Obstacles::RETRY),
            _ => Self::NONE,
        }
    }

    #[cfg(feature = "alloc")]
    pub(super) const fn equals(self, other: Self) -> bool {
        self.next.index() == other.next.index()
            && self.then.index() == other.then.index()
            && self.depth_change == other.depth_change
            && self.obstacles.0 == other.obstacles.0
    }

    #[inline(always)]
    pub(super) const fn holds_despite(self, present: Obstacles) -> bool {
        self.obstacles.0 & present.0 == 0
    }

    /// Whether it would hold, but that the token must be taken again after it.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(super) const fn is_retry_despite(self, present: Obstacles) -> bool {
        self.obstacles.0 & present.0 == Obstacles::RETRY
    }

    /// The next state, where `top` was that of the stack.
    #[inline(always)]
    pub(super) fn next_or(self, top: StateId) -> StateId {
        select_unpredictable(self.depth_change < 0, top, self.next)
    }
}

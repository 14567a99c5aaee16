//! The fast path for roles: many tokens at a time, from their ids and tables alone. It answers or declines.
//!
//! JavaScript's simple steps are in [`table`], and TypeScript's in [`steps`]. [`verdicts`] has the roles
//! that a state and the next id settle. The rules and [`roles`](super::roles) are their definition.

mod steps;
mod verdicts;

use self::steps::{AFTER_LINE_BREAK, AFTER_PAREN, AFTER_WORD, Trace};
use self::verdicts::{Next, Word};
use super::Automaton;
use super::lexeme::Previous;
use super::rules::Step;
use super::state::{STATE_COUNT, STATES};
use super::table::{self, Obstacles, Transition};
use crate::Role;
use crate::describe::kind_id::KindId;
use crate::scan::grammar::{Grammar, Js};

/// What is looked up for a token.
#[derive(Clone, Copy)]
struct Facts {
    /// Its step from each state, as far as the tables have one.
    steps: &'static [Transition],
    /// Only TypeScript has a use for this.
    trace: Trace,
    word: Word,
    /// What it is to the token before it.
    as_next: Next,
}

static JAVASCRIPT: [Facts; 256] = Facts::by_id(false);
static TYPESCRIPT: [Facts; 256] = Facts::by_id(true);

/// The steps of a token that makes no difference, such as a comment.
static STAY: [Transition; STATE_COUNT] = {
    let (mut steps, mut state) = ([Transition::NONE; _], 0);
    while state < STATE_COUNT {
        steps[state] = Transition::of(Step::Go(STATES[state]));
        state += 1;
    }
    steps
};

impl Facts {
    const fn of(id: KindId, has_types: bool) -> Self {
        let steps = match Js::VOCABULARY.terminal(id) {
            None => &STAY,
            Some(terminal) if has_types => steps::of(id, terminal),
            Some(terminal) => table::steps(terminal),
        };
        Self { steps, trace: Trace::of(id), word: Word::of(id, has_types), as_next: Next::of(id) }
    }

    const fn by_id(has_types: bool) -> [Self; 256] {
        let (mut facts, mut index) = ([Self::of(KindId::END, has_types); _], 0);
        while index < facts.len() {
            facts[index] = Self::of(KindId::from_index(index as u8), has_types);
            index += 1;
        }
        facts
    }
}

impl Automaton {
    /// Moves past the tokens of code from `index` on, and gives them their `roles`. Returns the index of the first that
    /// it declines, or else their number.
    ///
    /// The last of the `ids` is only what follows them, or [`KindId::END`] if that is not known. `same_line` says that
    /// no line break has come since the last token.
    #[inline(always)]
    pub(crate) fn advance_in_bulk<const TYPES: bool>(
        &mut self,
        ids: &[KindId],
        roles: &mut [Option<Role>],
        mut index: usize,
        same_line: &mut bool,
    ) -> usize {
        let (Some(mut stack), [_, nexts @ ..]) = (self.stack.borrow(), ids) else { return index };
        let (ids, roles) = (&ids[..nexts.len()], &mut roles[..nexts.len()]);
        let by_id = if TYPES { &TYPESCRIPT } else { &JAVASCRIPT };
        let (mut state, mut present) = (self.state, Obstacles::of(self.context).0);
        if TYPES {
            present |= steps::obstacles(self.previous, *same_line);
        }

        // Retries and white space are not rare, but the loop is faster with them out of line, even with trivia.
        while let Some(id) = ids.get(index)
            && let facts = &by_id[id.index()]
            && let Some(&step) = facts.steps.get(state.index())
        {
            if !step.holds_despite(Obstacles(present)) {
                core::hint::cold_path();
                if step.is_retry_despite(Obstacles(present))
                    && let Some(top) = stack.try_shift(step.then, step.depth_change)
                {
                    state = step.next_or(top);
                    continue;
                }
                break;
            }
            let mut next = nexts[index];
            if next == KindId::WHITE_SPACE {
                core::hint::cold_path();
                next = nexts.get(index + 1).copied().unwrap_or(KindId::END);
            }
            let Some(role) = verdicts::get(state, facts.word, by_id[next.index()].as_next) else {
                break;
            };
            roles[index] = role;
            let Some(top) = stack.try_shift(step.then, step.depth_change) else { break };
            (state, index) = (step.next_or(top), index + 1);
            if TYPES {
                present = facts.trace.obstacles_after(present);
            }
        }
        drop(stack);
        self.state = state;
        if TYPES && present & AFTER_WORD == 0 {
            *same_line = present & AFTER_LINE_BREAK == 0;
            self.previous =
                if present & AFTER_PAREN == 0 { Previous::Other } else { Previous::CloseParen };
        }
        index
    }
}

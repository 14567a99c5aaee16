//! The fast path for roles: many tokens at a time, from their ids and tables alone. It answers or declines.
//!
//! JavaScript's simple steps are in [`table`], and TypeScript's in [`steps`]. [`verdicts`] has the roles
//! that a state and the next id settle. The rules and [`roles`](super::roles) are their definition.

mod steps;
mod verdicts;

use self::steps::{AFTER_LINE_BREAK, AFTER_PAREN, AFTER_WORD, Column, Steps};
use self::verdicts::{Next, Verdicts, Word};
use super::Automaton;
use super::lexeme::Previous;
use super::table::{self, Obstacles, Transition};
use crate::Role;
use crate::describe::kind_id::KindId;
use crate::describe::terminal::Terminal;
use crate::scan::grammar::{Grammar, Js};

/// All that is looked up for an id.
#[derive(Clone, Copy)]
#[repr(align(8))]
struct Facts {
    terminal: Option<Terminal>,
    column: Column,
    /// In JavaScript, and in TypeScript.
    word: [Word; 2],
    as_next: Next,
}

/// In one block, so that one register reaches both.
struct Tables {
    facts: [Facts; 256],
    verdicts: Verdicts,
}

static TABLES: Tables = {
    const fn facts_of(id: KindId) -> Facts {
        let (terminal, word) =
            (Js::VOCABULARY.terminal(id), [Word::of(id, false), Word::of(id, true)]);
        Facts { terminal, column: Column::of(id), word, as_next: Next::of(id) }
    }
    let (mut facts, mut index) = ([facts_of(KindId::END); _], 0);
    while index < facts.len() {
        facts[index] = facts_of(KindId::from_index(index as u8));
        index += 1;
    }
    Tables { facts, verdicts: Verdicts::new() }
};

#[allow(long_running_const_eval, reason = "it is some thousands of calls")]
static STEPS: Steps = Steps::new();

/// Tokens of code, and room for their roles.
pub(crate) struct Bulk<'a> {
    pub(crate) ids: &'a [KindId],
    /// What follows them, if that is known.
    pub(crate) after: KindId,
    pub(crate) roles: &'a mut [Option<Role>],
}

impl Automaton {
    /// Moves past the tokens from `index` on, and gives them their roles. Returns the index of the first that
    /// it declines, or else their number. `same_line` says that no line break has come since the last token.
    #[inline(always)]
    pub(crate) fn advance_in_bulk<const TYPES: bool>(
        &mut self,
        bulk: &mut Bulk<'_>,
        mut index: usize,
        same_line: &mut bool,
    ) -> usize {
        let (ids, after, roles) = (bulk.ids, bulk.after, &mut bulk.roles[..bulk.ids.len()]);
        let id_at = |index: usize| ids.get(index).copied().unwrap_or(after);
        let mut present = Obstacles::of(self.context).0;
        if TYPES {
            present |= match self.previous {
                Previous::Other => 0,
                Previous::CloseParen => AFTER_PAREN,
                _ => AFTER_WORD,
            } | if *same_line { 0 } else { AFTER_LINE_BREAK };
        }
        let (mut state, mut stack) = (self.state, self.stack.borrow());

        while let Some(id) = ids.get(index) {
            let facts = &TABLES.facts[id.index()];
            let step = match facts.terminal {
                None => {
                    (roles[index], index) = (None, index + 1);
                    continue;
                }
                Some(_) if TYPES => STEPS.get(facts.column, state),
                Some(terminal) => table::step(state, terminal).unwrap_or(Transition::NONE),
            };
            if !step.holds_despite(Obstacles(present)) {
                if step.holds_despite(Obstacles(present & !Obstacles::RETRY))
                    && let Some(top) = stack.try_shift(step.then, step.depth_change)
                {
                    state = step.next_or(top);
                    continue;
                }
                break;
            }
            let mut next = id_at(index + 1);
            if next == KindId::WHITE_SPACE {
                next = id_at(index + 2);
            }
            let (word, next) = (facts.word[usize::from(TYPES)], TABLES.facts[next.index()].as_next);
            let Some(role) = TABLES.verdicts.get(state, word, next) else { break };
            let Some(top) = stack.try_shift(step.then, step.depth_change) else { break };
            (state, roles[index], index) = (step.next_or(top), role, index + 1);
            if TYPES {
                present = facts.column.obstacles_after(present);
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

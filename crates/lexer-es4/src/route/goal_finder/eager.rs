//! The finder that follows every token.

use token_core::Span;

use super::{Tracker, without_automaton};
use crate::describe::kind_id::KindId;
use crate::describe::terminal::Terminal;
use crate::route::reader::GoalFinder;
use crate::syntax::automaton::{Lexeme, StateId};
use crate::syntax::nesting::Part;
use crate::syntax::shortcut::{Hint, Rule, Shortcut};
use crate::syntax::stack::TooDeep;
use crate::{Goal, Lexer};
#[cfg(feature = "alloc")]
use {
    super::ahead::Budget,
    crate::scan::ahead::Horizon,
    crate::syntax::automaton::{self, Stretch},
    crate::syntax::stack::Saved,
};

#[derive(Clone)]
pub(crate) struct Eager {
    shortcut: Shortcut,
    pub(crate) tracker: Tracker,
    /// Only tests turn this off, to compare the shortcut with the automaton.
    pub(crate) takes_shortcut: bool,
}

impl Eager {
    #[inline]
    pub(crate) fn new(lexer: &Lexer<'_>) -> Self {
        let shortcut = Shortcut::new(Rule::of(lexer.options.dialect));
        Self { shortcut, tracker: Tracker::new(lexer), takes_shortcut: true }
    }

    /// [`Tracker::follow`], and the shortcut too.
    #[inline(always)]
    pub(crate) fn follow<const EXTENDED: bool>(
        &mut self,
        lexer: &Lexer<'_>,
        token @ (id, _): (KindId, Span<u32>),
        part: Part,
    ) -> Result<Option<StateId>, TooDeep> {
        if lexer.scanner.vocabulary.terminal(id).is_some() {
            self.shortcut.advance(id)?;
        }
        self.tracker.follow::<EXTENDED>(lexer, token, part)
    }
}

impl<'a> GoalFinder<'a> for Eager {
    const TAKES_NOTES: bool = true;

    fn goal<const EXTENDED: bool>(&mut self, lexer: &Lexer<'a>, _: &[KindId]) -> Goal {
        let Tracker { automaton, same_line, horizon, .. } = &mut self.tracker;
        let hint = if self.takes_shortcut { self.shortcut.hint } else { Hint::Unsure };
        without_automaton::<EXTENDED>(hint, lexer, horizon).unwrap_or_else(|| {
            let text = &lexer.first_bytes()[..1];
            automaton.goal(Lexeme { terminal: Terminal::Binary, text, same_line: *same_line })
        })
    }

    #[inline(always)]
    fn note<const EXTENDED: bool>(
        &mut self,
        lexer: &Lexer<'a>,
        token: (KindId, Span<u32>),
        part: Part,
    ) -> Result<(), TooDeep> {
        self.follow::<EXTENDED>(lexer, token, part).map(drop)
    }

    fn abandon_islands(&mut self, count: usize) {
        self.tracker.abandon_islands(count);
    }
}

/// An [`Eager`] finder between two tokens on one line, without its spare room.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Snapshot {
    hint: Hint,
    open: Saved<Option<Hint>>,
    automaton: automaton::Snapshot,
    credit: usize,
}

#[cfg(feature = "alloc")]
impl Eager {
    /// Its answers so far may depend on the text up to here.
    pub(crate) fn horizon(&self) -> Horizon {
        self.tracker.horizon.max(self.tracker.budget.reach)
    }

    /// Forgets the tokens so far, and goes on further on in the text.
    pub(crate) fn restart(&mut self, stretch: Stretch) {
        self.tracker.automaton.restart(stretch);
        self.shortcut.open.clear();
        (self.shortcut.hint, self.tracker.same_line) = (Hint::Unsure, true);
    }

    pub(crate) fn snapshot(&self, offset: usize) -> Snapshot {
        let Shortcut { hint, open, .. } = &self.shortcut;
        Snapshot {
            hint: *hint,
            open: open.save(),
            automaton: self.tracker.automaton.snapshot(),
            credit: self.tracker.budget.credit_at(offset),
        }
    }

    pub(crate) fn restore(&mut self, snapshot: &Snapshot, offset: usize) {
        self.tracker.budget = Budget::new(offset, snapshot.credit);
        (self.shortcut.hint, self.tracker.same_line) = (snapshot.hint, true);
        self.shortcut.open.restore(&snapshot.open);
        self.tracker.automaton.restore(&snapshot.automaton);
    }
}

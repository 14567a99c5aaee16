//! The finder that follows every token.

use token_core::Span;

use super::ahead::Budget;
use super::without_automaton;
use crate::describe::kind_id::KindId;
use crate::describe::terminal::Terminal;
use crate::route::reader::GoalFinder;
use crate::scan::ahead::Horizon;
use crate::syntax::automaton::{Automaton, Lexeme};
use crate::syntax::nesting::Part;
use crate::syntax::shortcut::{Hint, Rule, Shortcut};
use crate::syntax::stack::TooDeep;
use crate::{Goal, Lexer};

#[derive(Clone)]
pub(crate) struct Eager {
    shortcut: Shortcut,
    automaton: Automaton,
    /// No line break has come since the last token of code.
    same_line: bool,
    budget: Budget,
    /// What has been read ahead outside the budget.
    horizon: Horizon,
    /// Only tests turn this off, to compare the shortcut with the automaton.
    pub(crate) takes_shortcut: bool,
}

impl Eager {
    #[inline]
    pub(crate) fn new(lexer: &Lexer<'_>) -> Self {
        let automaton = Automaton::new(lexer.options);
        Self {
            shortcut: Shortcut::new(Rule::of(lexer.options.dialect)),
            automaton,
            same_line: false,
            budget: Budget::full(),
            horizon: Horizon::default(),
            takes_shortcut: true,
        }
    }
}

impl<'a> GoalFinder<'a> for Eager {
    const TAKES_NOTES: bool = true;

    fn goal<const EXTENDED: bool>(&mut self, lexer: &Lexer<'a>, _: &[KindId]) -> Goal {
        let hint = if self.takes_shortcut { self.shortcut.hint } else { Hint::Unsure };
        without_automaton::<EXTENDED>(hint, lexer, &mut self.horizon).unwrap_or_else(|| {
            let lexeme = Lexeme {
                terminal: Terminal::Binary,
                text: &lexer.first_bytes()[..1],
                same_line: self.same_line,
            };
            self.automaton.goal(lexeme)
        })
    }

    #[inline(always)]
    fn note<const EXTENDED: bool>(
        &mut self,
        lexer: &Lexer<'a>,
        (id, span): (KindId, Span<u32>),
        part: Part,
    ) -> Result<(), TooDeep> {
        let Some(terminal) = lexer.scanner.vocabulary.terminal(id) else {
            // Even an error may start or end an island.
            match part {
                Part::IslandStart => self.automaton.start_island()?,
                Part::IslandEnd => self.automaton.end_island(false),
                _ => {}
            }
            return Ok(());
        };
        self.shortcut.advance(id)?;
        let same_line = core::mem::replace(&mut self.same_line, terminal != Terminal::LineBreak);
        match part {
            Part::Code if EXTENDED && lexer.options.dialect.has_types() => {
                let lexeme = Lexeme { terminal, text: lexer.written(span), same_line };
                let (next, budget) = (span.range().start + 1, &mut self.budget);
                let ask = &mut |question| budget.answer(question, lexer, next);
                self.automaton.advance_typescript(lexeme, ask)
            }
            Part::Code => self.automaton.advance(terminal),
            Part::Element => self.automaton.advance(Terminal::Literal),
            Part::Markup => Ok(()),
            Part::IslandStart => self.automaton.start_island(),
            Part::TypeArguments => self.automaton.start_type_arguments(),
            Part::IslandEnd => {
                self.automaton.end_island(id == KindId::TEMPLATE_MIDDLE);
                Ok(())
            }
        }
    }

    fn abandon_islands(&mut self, count: usize) {
        (0..count).for_each(|_| self.automaton.end_island(false));
    }
}

/// An [`Eager`] finder between two tokens on one line, without its spare room.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Snapshot {
    hint: Hint,
    open: crate::syntax::stack::Saved<Option<Hint>>,
    automaton: crate::syntax::automaton::Snapshot,
    credit: usize,
}

#[cfg(feature = "alloc")]
impl Eager {
    /// Its answers so far may depend on the text up to here.
    pub(crate) fn horizon(&self) -> Horizon {
        self.horizon.max(self.budget.reach)
    }

    pub(crate) fn snapshot(&self, offset: usize) -> Snapshot {
        let Shortcut { hint, open, .. } = &self.shortcut;
        Snapshot {
            hint: *hint,
            open: open.save(),
            automaton: self.automaton.snapshot(),
            credit: self.budget.credit_at(offset),
        }
    }

    pub(crate) fn restore(&mut self, snapshot: &Snapshot, offset: usize) {
        self.budget = Budget::new(offset, snapshot.credit);
        (self.shortcut.hint, self.same_line) = (snapshot.hint, true);
        self.shortcut.open.restore(&snapshot.open);
        self.automaton.restore(&snapshot.automaton);
    }
}

//! Feeds the automaton, and answers what it asks of the text ahead.

use token_core::Span;

use super::ahead::Budget;
use crate::Lexer;
use crate::describe::kind_id::KindId;
use crate::describe::terminal::Terminal;
use crate::scan::ahead::Horizon;
use crate::syntax::automaton::{Automaton, Lexeme, StateId};
use crate::syntax::nesting::Part;
use crate::syntax::stack::TooDeep;

#[derive(Clone)]
pub(crate) struct Tracker {
    pub(crate) automaton: Automaton,
    /// No line break has come since the last token of code. Only TypeScript's rules ask.
    pub(super) same_line: bool,
    pub(super) budget: Budget,
    /// What has been read ahead outside the budget.
    pub(super) horizon: Horizon,
}

impl Tracker {
    #[inline]
    pub(super) fn new(lexer: &Lexer<'_>) -> Self {
        let automaton = Automaton::new(lexer.options);
        Self { automaton, same_line: false, budget: Budget::full(), horizon: Horizon::default() }
    }

    /// Moves past a token. If it is one of code, this returns the state that took it.
    #[inline(always)]
    pub(crate) fn follow<const EXTENDED: bool>(
        &mut self,
        lexer: &Lexer<'_>,
        (id, span): (KindId, Span<u32>),
        part: Part,
    ) -> Result<Option<StateId>, TooDeep> {
        let Some(terminal) = lexer.scanner.vocabulary.terminal(id) else {
            // Even an error may start or end an island.
            match part {
                Part::IslandStart => self.automaton.start_island()?,
                Part::IslandEnd => self.automaton.end_island(false),
                _ => {}
            }
            return Ok(None);
        };
        let same_line = core::mem::replace(&mut self.same_line, terminal != Terminal::LineBreak);
        match part {
            Part::Code if EXTENDED && lexer.options.dialect.has_types() => {
                let lexeme = Lexeme { terminal, text: lexer.written(span), same_line };
                let (next, budget) = (span.range().start + 1, &mut self.budget);
                let ask = &mut |question| budget.answer(question, lexer, next);
                return self.automaton.advance_typescript(lexeme, ask).map(Some);
            }
            Part::Code => return self.automaton.advance(terminal).map(Some),
            Part::Element => self.automaton.start_element()?,
            Part::Attribute | Part::Markup => {}
            Part::IslandStart => self.automaton.start_island()?,
            Part::TypeArguments => self.automaton.start_type_arguments()?,
            Part::IslandEnd => self.automaton.end_island(id == KindId::TEMPLATE_MIDDLE),
        }
        Ok(None)
    }

    pub(super) fn abandon_islands(&mut self, count: usize) {
        (0..count).for_each(|_| self.automaton.end_island(false));
    }
}

//! The judge that follows every token.

use token_core::Span;

use super::ahead::Lookahead;
use super::without_automaton;
use crate::describe::kind_id::Code;
use crate::describe::role::Role;
use crate::route::reader::Judge;
use crate::scan::grammar::Grammar;
use crate::syntax::automaton::{Automaton, Sign, probe};
use crate::syntax::nesting::Part;
use crate::syntax::shortcut::{Cue, Rule, Trail};
use crate::syntax::stack::TooDeep;
use crate::{Goal, Lexer};

#[derive(Clone)]
pub(crate) struct Eager {
    trail: Trail,
    automaton: Automaton,
    /// No line break has come since the last token of code.
    same_line: bool,
    /// Its answers so far may depend on the text up to here.
    pub(crate) horizon: usize,
    /// Only tests turn this off, to compare the shortcut with the automaton.
    pub(crate) takes_shortcut: bool,
}

impl Eager {
    #[inline]
    pub(crate) fn new(lexer: &Lexer<'_>) -> Self {
        let automaton = Automaton::new(lexer.options);
        Self { trail: Trail::new(), automaton, same_line: false, horizon: 0, takes_shortcut: true }
    }
}

impl<'a> Judge<'a> for Eager {
    fn goal(&mut self, lexer: &Lexer<'a>, _: &[Code]) -> Goal {
        let cue = if self.takes_shortcut { self.trail.cue } else { Cue::Unsure };
        without_automaton(cue, lexer, &mut self.horizon).unwrap_or_else(|| {
            let sign =
                Sign { role: Role::Binary, text: &lexer.rest()[..1], same_line: self.same_line };
            self.automaton.goal(sign)
        })
    }

    #[inline(always)]
    fn note<G: Grammar>(
        &mut self,
        lexer: &Lexer<'a>,
        (code, span): (Code, Span<u32>),
        part: Part,
    ) -> Result<(), TooDeep> {
        let Some(role) = G::VOCABULARY.role(code) else {
            // Even a piece of a template that is not UTF-8 ends its island.
            if part == Part::IslandEnd {
                self.automaton.end_island(false);
            }
            return Ok(());
        };
        let dialect = lexer.options.dialect;
        self.trail.advance(code, Rule::of(dialect))?;
        let same_line = core::mem::replace(&mut self.same_line, role != Role::LineBreak);
        match part {
            Part::Code if dialect.has_types() => {
                let sign = Sign { role, text: &lexer.text[span.range()], same_line };
                let (next, horizon) = (span.range().start + 1, &mut self.horizon);
                self.automaton.advance_typescript(sign, &mut |question| {
                    Lookahead::run(lexer, next, horizon, |ahead| probe::answer(question, ahead))
                })
            }
            Part::Code => self.automaton.advance(role),
            Part::Element => self.automaton.advance(Role::Literal),
            Part::Markup => Ok(()),
            Part::IslandStart => self.automaton.start_island(),
            Part::IslandEnd => {
                self.automaton.end_island(code == Code::TEMPLATE_MIDDLE);
                Ok(())
            }
        }
    }
}

/// An [`Eager`] judge between two tokens on one line, without its spare room.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Snapshot {
    cue: Cue,
    open: crate::syntax::stack::Saved<Option<Cue>>,
    automaton: crate::syntax::automaton::Snapshot,
}

#[cfg(feature = "alloc")]
impl Eager {
    pub(crate) fn snapshot(&self) -> Snapshot {
        let Trail { cue, open } = &self.trail;
        Snapshot { cue: *cue, open: open.save(), automaton: self.automaton.snapshot() }
    }

    pub(crate) fn restore(&mut self, snapshot: &Snapshot) {
        (self.trail.cue, self.same_line) = (snapshot.cue, true);
        self.trail.open.restore(&snapshot.open);
        self.automaton.restore(&snapshot.automaton);
    }
}

//! The finder that works only when it is asked.

use token_core::Span;

use super::{Eager, without_automaton};
use crate::describe::kind_id::KindId;
use crate::kernel::batch::Batch;
use crate::route::reader::{GoalFinder, Reader};
use crate::scan::ahead::Horizon;
use crate::syntax::nesting::Part;
use crate::syntax::shortcut::{self, Rule};
use crate::syntax::stack::TooDeep;
use crate::{Goal, Lexer};

#[derive(Clone)]
pub(crate) struct Lazy<'a> {
    /// The lexer as it was at the start of the text.
    start: Lexer<'a>,
    /// A second reader, which stands at the last token that the shortcut declined. It only moves
    /// forward, so it reads the text once at most.
    follower: Option<(Reader<'a>, Eager)>,
}

impl<'a> Lazy<'a> {
    #[inline]
    pub(crate) const fn new(lexer: &Lexer<'a>) -> Self {
        Self { start: *lexer, follower: None }
    }

    /// How far the automaton has had to read.
    #[cfg(test)]
    pub(crate) fn followed(&self) -> usize {
        self.follower.as_ref().map_or(0, |(reader, _)| reader.lexer.offset)
    }

    #[inline(never)]
    fn catch_up<const EXTENDED: bool>(&mut self, offset: usize) -> Goal {
        let (reader, finder) = self.follower.get_or_insert_with(|| {
            let lexer = self.start.without_trivia();
            (Reader::with_kernel(lexer), Eager::new(&lexer))
        });
        // Made anew each time, since keeping it would add 5 kB to every iterator, and few texts get here.
        let mut batch = Batch::new();
        while reader.lexer.offset < offset {
            reader.fill::<EXTENDED, _>(finder, &mut batch, offset);
        }
        debug_assert_eq!(reader.lexer.offset, offset, "both readers find the same tokens");
        finder.goal::<EXTENDED>(&reader.lexer, &[])
    }
}

impl<'a> GoalFinder<'a> for Lazy<'a> {
    const TAKES_NOTES: bool = false;

    #[inline(never)]
    fn goal<const EXTENDED: bool>(&mut self, lexer: &Lexer<'a>, history: &[KindId]) -> Goal {
        shortcut::recall(history, Rule::of(lexer.options.dialect))
            .and_then(|hint| without_automaton::<EXTENDED>(hint, lexer, &mut Horizon::default()))
            .unwrap_or_else(|| self.catch_up::<EXTENDED>(lexer.offset))
    }

    #[inline(always)]
    fn note<const EXTENDED: bool>(
        &mut self,
        _: &Lexer<'a>,
        _: (KindId, Span<u32>),
        _: Part,
    ) -> Result<(), TooDeep> {
        Ok(())
    }

    fn abandon_islands(&mut self, _: usize) {}
}

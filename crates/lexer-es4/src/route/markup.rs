//! Reads the tokens of a JSX element, and reports one that is broken.

use token_core::Span;

use super::reader::{Found, GoalFinder, Reader};
use crate::describe::kind_id::KindId;
use crate::kernel::batch::Batch;
use crate::scan::jsx::{self, Markup};
use crate::syntax::nesting::{Part, Repair};
use crate::syntax::stack::TooDeep;
use crate::{Error, ErrorKind, Kind, Token};

impl<'a> Reader<'a> {
    /// Adds an element's tokens, up to its end or its next island.
    #[inline(never)]
    pub(super) fn take_markup(&mut self, finder: &mut impl GoalFinder<'a>, batch: &mut Batch) {
        while batch.is_open()
            && let Some(markup) = self.nesting.top.markup()
        {
            if let Some((id, span)) = self.lexer.plain_markup(markup)
                && let Some(part) = self.hold(id, span)
            {
                let token @ (_, span) = self.lexer.take(id, span);
                batch.push(self.note::<true>(finder, token, part), span);
            } else {
                batch.push_token(self.in_markup(finder, markup));
            }
        }
    }

    /// Reads the next token of an element.
    #[inline(never)]
    pub(super) fn in_markup(&mut self, finder: &mut impl GoalFinder<'a>, markup: Markup) -> Found {
        if markup != Markup::Children
            && let Some(found) = self.trivia::<true>(finder, Part::Markup)
        {
            return found;
        }
        if let Some((kind, span)) = self.lexer.markup_token(markup, &mut self.horizon)
            && let Some(part) = self.hold(KindId::of(kind), span)
        {
            let token = self.lexer.take_token(kind, span);
            return self.report::<true>(finder, KindId::of(token.kind), token, part);
        }
        let Self { lexer, nesting, horizon, .. } = self;
        let child_follows = || {
            horizon.look(lexer, lexer.offset + 1, |ahead| {
                ahead.take_while(|c| c.is_ascii_whitespace());
                matches!(ahead.next_byte(), Some(b'<' | b'{'))
            })
        };
        match nesting.repair_tag(lexer.first_bytes(), child_follows) {
            Some(repair) => self.report_repair(finder, repair),
            None => {
                let token = self.lexer.stray_character();
                self.report::<true>(finder, KindId::STRAY, token, Ok(Part::Markup))
            }
        }
    }

    /// Moves the nesting past a token, if the element can hold it here.
    #[inline(always)]
    fn hold(&mut self, id: KindId, span: Span) -> Option<Result<Part, TooDeep>> {
        let has_types = self.lexer.options.dialect.has_types();
        self.nesting.in_markup(id, self.lexer.written(span), has_types).transpose()
    }

    /// Reports the braces of an element as open, if the code in them has come to what no code can
    /// hold: the end of the input, or the slash of a tag.
    #[cold]
    #[inline(never)]
    pub(super) fn leave_open_braces(&mut self, finder: &mut impl GoalFinder<'a>) -> Option<Found> {
        let repair = match self.lexer.first_bytes() {
            [] => self.nesting.repair_end()?,
            [first, ..] => {
                self.horizon
                    .look(&self.lexer, self.lexer.offset, jsx::is_tag_slash)
                    .then_some(())?;
                self.nesting.repair_braces(*first == b'<')?
            }
        };
        Some(self.report_repair(finder, repair))
    }

    /// Makes an error of something that is missing here, so it has no length.
    fn report_repair(&mut self, finder: &mut impl GoalFinder<'a>, repair: Repair) -> Found {
        let Repair { error, ended_islands, starts_island } = repair;
        let token = missing(error, self.lexer.offset);
        finder.abandon_islands(ended_islands);
        let part = if starts_island { Part::IslandStart } else { Part::Markup };
        self.report::<true>(finder, KindId::STRAY, token, Ok(part))
    }
}

const fn missing(kind: ErrorKind, offset: usize) -> Token {
    let error = Error::new(kind, Span::new(offset, offset));
    Token { kind: Kind::Error(error), span: Span::new(offset as u32, offset as u32) }
}

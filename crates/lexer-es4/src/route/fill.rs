//! Fills a batch: by the fast paths while they answer, and then by the scanner for one token.

use token_core::Span;

use super::reader::{GoalFinder, Reader};
use crate::Goal;
use crate::describe::kind_id::KindId;
use crate::kernel::batch::Batch;
use crate::kernel::{Alphabet, Kernel};
use crate::scan::grammar::Grammar;
use crate::syntax::nesting::{Frame, Part};

impl<'a> Reader<'a> {
    /// Reads the next batch. It stops early at `limit`, where a token of code must start.
    #[inline(always)]
    pub(crate) fn fill<G: Grammar>(
        &mut self,
        finder: &mut impl GoalFinder<'a>,
        batch: &mut Batch,
        limit: usize,
    ) {
        batch.clear();
        while batch.is_open() && self.lexer.offset < limit {
            if self.nesting.top.markup().is_some() {
                self.take_markup(finder, batch);
                continue;
            }
            self.take_kernel::<G>(finder, batch, limit);
            if self.take_bracket::<G>(finder, batch) {
                continue;
            }
            let start = self.lexer.offset;
            match self.trivia::<G>(finder, Part::Code) {
                // The kernel may have read the first of several line breaks. Leaving that one to the
                // scanner too would take 7% more instructions on formatted code.
                Some((KindId::LINE_BREAK, token))
                    if !self.lexer.options.trivia && batch.extend_line_break(token.span.end) => {}
                Some(found) => batch.push_token(found),
                // After a comment, the kernel can go on.
                None if self.lexer.offset > start => {}
                None => batch.push_token(self.in_code::<G>(finder, batch.history())),
            }
        }
    }

    /// Adds as many tokens as the kernel can read from here.
    #[inline(always)]
    fn take_kernel<G: Grammar>(
        &mut self,
        finder: &mut impl GoalFinder<'a>,
        batch: &mut Batch,
        limit: usize,
    ) {
        let Some(unit) = self.unit else { return };
        if self.touches_number {
            return;
        }
        let (lexer, first) = (&mut self.lexer, batch.len());
        let alphabet =
            Alphabet::of::<G>(self.nesting.counts_braces(), lexer.options.dialect.has_jsx());
        if !lexer.rest().first().is_some_and(|&byte| alphabet.may_start(byte)) {
            return;
        }
        let vocabulary = G::VOCABULARY;
        let (text, offset) = (lexer.valid_text(limit), &mut lexer.offset);
        if lexer.options.trivia {
            unit.run(Kernel::<true> { vocabulary, alphabet, text, offset, batch });
        } else {
            unit.run(Kernel::<false> { vocabulary, alphabet, text, offset, batch });
        }

        if let Some(&last) = batch.ids()[first..].iter().rfind(|&&id| id != KindId::WHITE_SPACE) {
            lexer.at_line_start = last == KindId::LINE_BREAK;
        }
        for index in first..batch.len() {
            if finder.note::<G>(lexer, batch.get(index), Part::Code).is_err() {
                batch.set_id(index, KindId::TOO_DEEP);
            }
        }
    }

    /// Adds the brace or `<` that the kernel has stopped at, if it has. In JSX, that is very common.
    #[inline(always)]
    fn take_bracket<G: Grammar>(
        &mut self,
        finder: &mut impl GoalFinder<'a>,
        batch: &mut Batch,
    ) -> bool {
        let (id, goal) = match self.lexer.rest() {
            [b'{', ..] => (KindId::OPEN_BRACE, Goal::Div),
            [b'}', ..] if self.nesting.top != Frame::Substitution => {
                (KindId::CLOSE_BRACE, Goal::Div)
            }
            [b'<', b'A'..=b'Z' | b'a'..=b'z', ..] if self.lexer.options.dialect.has_jsx() => {
                (KindId::LT, finder.goal(&self.lexer, batch.history()))
            }
            _ => return false,
        };
        let token @ (_, span) =
            self.lexer.take(id, Span::new(self.lexer.offset, self.lexer.offset + 1));
        let part = self.nesting.in_code(id, goal);
        batch.push(self.note::<G>(finder, token, part), span);
        true
    }
}

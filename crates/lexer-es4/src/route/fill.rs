//! Fills a batch: by the fast paths while they answer, and then by the scanner for one token.

use token_core::Span;

use super::reader::{Judge, Reader};
use crate::Goal;
use crate::describe::kind_id::Code;
use crate::kernel::batch::Batch;
use crate::kernel::{Alphabet, Lane};
use crate::scan::grammar::{Grammar, Js};
use crate::syntax::nesting::{Frame, Part};

impl<'a> Reader<'a> {
    /// Reads the next batch. It stops early at `limit`, where a token of code must start.
    #[inline(always)]
    pub(crate) fn fill<G: Grammar>(
        &mut self,
        judge: &mut impl Judge<'a>,
        batch: &mut Batch,
        limit: usize,
    ) {
        batch.clear();
        while batch.is_open() && self.lexer.offset < limit {
            if self.nesting.top.markup().is_some() {
                self.take_markup(judge, batch);
                continue;
            }
            self.take_lane::<G>(judge, batch, limit);
            if self.take_bracket::<G>(judge, batch) {
                continue;
            }
            let start = self.lexer.offset;
            match self.trivia::<G>(judge, Part::Code) {
                // The lane may have read the first of several line breaks.
                Some((Code::LINE_BREAK, token))
                    if !self.lexer.options.trivia && batch.extend_line_break(token.span.end) => {}
                Some(found) => batch.push_token(found),
                // After a comment, the lane can go on.
                None if self.lexer.offset > start => {}
                None => batch.push_token(self.in_code::<G>(judge, batch.history())),
            }
        }
    }

    /// Adds as many tokens as the fast lane can read from here.
    #[inline(always)]
    fn take_lane<G: Grammar>(
        &mut self,
        judge: &mut impl Judge<'a>,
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
            unit.run(Lane::<true> { vocabulary, alphabet, text, offset, batch });
        } else {
            unit.run(Lane::<false> { vocabulary, alphabet, text, offset, batch });
        }

        if let Some(&last) = batch.codes()[first..].iter().rfind(|&&code| code != Code::WHITE_SPACE)
        {
            lexer.at_line_start = last == Code::LINE_BREAK;
        }
        for index in first..batch.len() {
            if judge.note::<G>(lexer, batch.get(index), Part::Code).is_err() {
                batch.set_code(index, Code::TOO_DEEP);
            }
        }
    }

    /// Adds the brace or `<` that the lane has stopped at, if it has. In JSX, that is very common.
    #[inline(always)]
    fn take_bracket<G: Grammar>(&mut self, judge: &mut impl Judge<'a>, batch: &mut Batch) -> bool {
        let (code, goal) = match self.lexer.rest() {
            [b'{', ..] => (Code::OPEN_BRACE, Goal::Div),
            [b'}', ..] if self.nesting.top != Frame::Substitution => (Code::CLOSE_BRACE, Goal::Div),
            [b'<', b'A'..=b'Z' | b'a'..=b'z', ..] if self.lexer.options.dialect.has_jsx() => {
                (Code::LT, judge.goal(&self.lexer, batch.history()))
            }
            _ => return false,
        };
        let token @ (_, span) =
            self.lexer.take(code, Span::new(self.lexer.offset, self.lexer.offset + 1));
        let part = self.nesting.in_code(code, goal);
        batch.push(self.note::<G>(judge, token, part), span);
        true
    }

    /// Adds an element's tokens, up to its end or its next island.
    #[inline(never)]
    fn take_markup(&mut self, judge: &mut impl Judge<'a>, batch: &mut Batch) {
        while batch.is_open()
            && let Some(markup) = self.nesting.top.markup()
        {
            let Some(token @ (code, span)) = self.lexer.plain_markup(markup) else {
                batch.push_token(self.in_markup(judge, markup));
                continue;
            };
            let part = self.nesting.in_markup(code, self.lexer.options.dialect.has_types());
            batch.push(self.note::<Js>(judge, token, part), span);
        }
    }
}

//! Fills a batch: by the fast paths while they answer, and then by the scanner for one token.

use token_core::Span;

use super::reader::{GoalFinder, Reader};
use crate::arch::VectorUnit;
use crate::describe::kind_id::KindId;
use crate::describe::terminal::Terminal;
use crate::kernel::batch::{BURST, Batch, Room};
use crate::kernel::{Alphabet, Cut, LookUp};
use crate::syntax::nesting::{Frame, Part};
use crate::{Goal, Kind, Lexer, Token};

impl<'a> Reader<'a> {
    /// Reads the next batch. It stops early at `limit`, where a token of code must start.
    #[inline(always)]
    pub(crate) fn fill<const EXTENDED: bool, F: GoalFinder<'a>>(
        &mut self,
        finder: &mut F,
        batch: &mut Batch,
        limit: usize,
    ) {
        batch.clear();
        while batch.is_open() && self.lexer.offset < limit {
            if EXTENDED && self.nesting.top.markup().is_some() {
                self.take_markup(finder, batch);
                continue;
            }
            let first = batch.len();
            match self.unit {
                Some(unit) => self.take_kernel(unit, batch, limit),
                None => self.take_plain(batch),
            }
            if F::TAKES_NOTES {
                self.settle(batch);
                finder.note_all::<EXTENDED>(&self.lexer, batch, first..batch.len());
            }
            if self.lexer.offset >= limit || self.take_bracket::<EXTENDED>(finder, batch) {
                continue;
            }
            let start = self.lexer.offset;
            match self.before_token() {
                // The kernel may have read the first of several line breaks. Leaving that one to the
                // scanner too would take 7% more instructions on formatted code.
                Some(Token { kind: Kind::LineBreak, span })
                    if !self.lexer.options.trivia && batch.extend_line_break(span.end) => {}
                Some(token) => {
                    let id = KindId::of(token.kind);
                    batch.push_token(self.report::<EXTENDED>(finder, id, token, Ok(Part::Code)));
                }
                // After a comment, the kernel can go on.
                None if self.lexer.offset > start => {}
                None => {
                    // The goal of these depends on the ids before them.
                    if matches!(self.lexer.first_bytes(), [b'/' | b'<', ..]) {
                        self.settle(batch);
                    }
                    batch.push_token(self.in_code::<EXTENDED>(finder, batch.history()));
                }
            }
        }
        self.settle(batch);
    }

    /// Looks up the runs that the kernel has cut so far.
    #[inline(always)]
    fn settle(&self, batch: &mut Batch) {
        if let Some(unit) = self.unit
            && !batch.unsettled().is_empty()
        {
            let Lexer { scanner, options, .. } = self.lexer;
            let (text, has_types) =
                (self.lexer.valid_text(usize::MAX, unit), options.dialect.has_types());
            unit.run(LookUp { vocabulary: scanner.vocabulary, has_types, text, batch });
        }
    }

    /// Adds as many tokens as the kernel can read from here.
    #[inline(always)]
    fn take_kernel(&mut self, unit: VectorUnit, batch: &mut Batch, limit: usize) {
        if self.touches_number {
            return;
        }
        let (lexer, first) = (&mut self.lexer, batch.len());
        let alphabet = Alphabet::of(lexer.options.dialect, self.nesting.counts_braces());
        if !lexer.first_bytes().first().is_some_and(|&byte| alphabet.may_start(byte)) {
            return;
        }
        let vocabulary = lexer.scanner.vocabulary;
        let (text, offset) = (lexer.valid_text(limit, unit), &mut lexer.offset);
        if lexer.options.trivia {
            unit.run(Cut::<true> { vocabulary, alphabet, text, offset, batch });
        } else {
            unit.run(Cut::<false> { vocabulary, alphabet, text, offset, batch });
        }

        if let Some(last) =
            batch.ids()[first..].iter().rev().find_map(|&id| vocabulary.terminal(id))
        {
            lexer.at_line_start = last == Terminal::LineBreak;
        }
    }

    /// The same without a vector unit. It stops at each slash and `<`, and so at any limit.
    #[inline(never)]
    fn take_plain(&mut self, batch: &mut Batch) {
        while batch.is_open()
            && let Some(Room { firsts: ids, starts, ends }) = batch.room_at(batch.len())
        {
            let mut count = 0;
            while count < BURST
                && let Some((id, span)) = self.plain_token()
            {
                (ids[count], starts[count], ends[count]) = (id, span.start, span.end);
                count += 1;
            }
            batch.add_runs(count, 0);
            if count < BURST {
                return;
            }
        }
    }

    /// Adds the brace or `<` that the kernel has stopped at, if it has. In JSX, that is very common.
    #[inline(always)]
    fn take_bracket<const EXTENDED: bool>(
        &mut self,
        finder: &mut impl GoalFinder<'a>,
        batch: &mut Batch,
    ) -> bool {
        let (id, goal) = match self.lexer.first_bytes() {
            [b'{', ..] => (KindId::OPEN_BRACE, Goal::Div),
            [b'}', ..] if self.nesting.top != Frame::Substitution => {
                (KindId::CLOSE_BRACE, Goal::Div)
            }
            [b'<', b'A'..=b'Z' | b'a'..=b'z', ..]
                if EXTENDED && self.lexer.options.dialect.has_jsx() =>
            {
                self.settle(batch);
                (KindId::LT, finder.goal::<EXTENDED>(&self.lexer, batch.history()))
            }
            _ => return false,
        };
        let token @ (_, span) =
            self.lexer.take(id, Span::new(self.lexer.offset, self.lexer.offset + 1));
        let part = self.nesting.in_code(id, goal);
        batch.push(self.note::<EXTENDED>(finder, token, part), span);
        true
    }
}

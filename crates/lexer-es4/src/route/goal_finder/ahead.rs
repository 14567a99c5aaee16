//! Gives TypeScript's [lookahead](crate::syntax::automaton::lookahead) its tokens, and keeps its time
//! linear.

use token_core::Cursor;

use crate::scan::grammar::{Grammar, Js};
use crate::scan::trivia;
use crate::syntax::automaton::lookahead::{self, Ahead, Angle};
use crate::syntax::automaton::{Lexeme, Question};
use crate::{Goal, Kind, Lexer, TemplatePart};

/// The most bytes in which a `<` is told from a tag's. That takes four tokens at most.
const ANGLE_WINDOW: usize = 4096;

/// How many bytes may be read again for each that is read for the first time, or left behind.
const RATE: usize = 4;

/// The credit at the start of a text, and the most that is saved up between answers that do not overlap.
const SAVINGS: usize = 1 << 16;

/// What the `<` that `lexer` is at can start. `horizon` moves up to the end of what was read for this.
#[inline]
pub(super) fn angle(lexer: &Lexer<'_>, horizon: &mut usize) -> Angle {
    let mut ahead = Lookahead(lexer.ahead(lexer.offset + 1, ANGLE_WINDOW));
    let angle = lookahead::angle(&mut ahead);
    *horizon = (*horizon).max(ahead.0.offset + 1);
    angle
}

/// Bounds the bytes that all the answers to [`Question`]s read.
///
/// A byte that no answer has read is free, since it is so only once. To read one again takes credit,
/// and an answer may spend half of what there is. If that is not enough, the answer is no. So the
/// answers read at most [`SAVINGS`] and `1 + 2 * RATE` times the text, whatever it is, and yet a type
/// may be of any length. Only one that lies inside many long tries that failed can be cut short.
#[derive(Clone, Copy)]
pub(super) struct Budget {
    /// The end of all that has been read.
    pub(super) reach: usize,
    /// Where the last answer started.
    start: usize,
    credit: usize,
}

impl Budget {
    pub(super) const FULL: Self = Self::new(0, SAVINGS);

    /// One that has this `credit` at `start`.
    pub(super) const fn new(start: usize, credit: usize) -> Self {
        Self { reach: 0, start, credit }
    }

    /// The credit for an answer that starts at `offset`. Beyond the reach it is nearly always
    /// [`SAVINGS`], so that the states after an edit soon equal the old ones.
    pub(super) fn credit_at(&self, offset: usize) -> usize {
        let credit = self.credit.saturating_add(RATE.saturating_mul(offset - self.start));
        if offset < self.reach { credit } else { credit.min(SAVINGS) }
    }

    /// Answers from the text at `start`.
    pub(super) fn answer(&mut self, question: Question, lexer: &Lexer<'_>, start: usize) -> bool {
        let (reach, credit) = (self.reach, self.credit_at(start));
        let len = if reach.saturating_sub(start) <= credit / 2 { usize::MAX } else { credit / 2 };

        let mut ahead = Lookahead(lexer.ahead(start, len));
        let answer = lookahead::answer(question, &mut ahead);
        let read = ahead.0.offset + 1 - start;
        let again = read.min(reach.saturating_sub(start));
        let credit = credit.saturating_sub(again).saturating_add(RATE.saturating_mul(read - again));
        *self = Self { reach: reach.max(start + read), start, credit };
        answer && read <= len
    }
}

#[derive(Clone)]
struct Lookahead<'a>(Lexer<'a>);

impl<'a> Ahead<'a> for Lookahead<'a> {
    fn next_lexeme(&mut self) -> Option<Lexeme<'a>> {
        let Self(lexer) = self;
        if let Some((id, span)) = lexer.plain_token() {
            lexer.take(id, span);
            let (terminal, text) = (Js::VOCABULARY.terminal(id)?, &lexer.text[span.range()]);
            return Some(Lexeme { terminal, text, same_line: true });
        }
        let first = lexer.next_token(Goal::Div);
        let same_line = first.kind != Kind::LineBreak;
        let token = if same_line { first } else { lexer.next_token(Goal::Div) };
        let terminal = Js::VOCABULARY.terminal(Js::VOCABULARY.id(token, lexer.text));
        let terminal = terminal.filter(|_| !matches!(token.kind, Kind::Error(_)))?;
        Some(Lexeme { terminal, text: &lexer.text[token.span.range()], same_line })
    }

    fn resume_template(&mut self) -> bool {
        let piece = self.0.resume_template();
        piece.is_some_and(|piece| piece.kind == Kind::Template(TemplatePart::Middle))
    }

    fn paren_may_follow(&mut self) -> bool {
        let mut cursor = Cursor::at(self.0.text, self.0.offset);
        cursor.eat_while(|c| {
            trivia::is_typescript_space(c) || Js::is_white_space(c) || Js::is_line_terminator(c)
        });
        self.0.offset = cursor.offset() + 1;
        matches!(cursor.rest(), [b'(', ..] | [b'/', b'/' | b'*', ..])
    }
}

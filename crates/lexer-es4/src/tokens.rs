//! Input elements under the automatic goal.

use core::fmt;
use core::iter::FusedIterator;

use crate::arch::VectorUnit;
use crate::goal::{Outcome, Role, Tracker};
use crate::grammar::{Grammar, with_grammar};
use crate::queue::Queue;
use crate::skim::Skim;
use crate::vocabulary::Vocabulary;
use crate::{Error, ErrorKind, Goal, Kind, Lexer, Punctuator, TemplatePart, Token};

/// The input elements of a text, from [`tokenize`](crate::tokenize) and its kin.
///
/// It lexes a few dozen tokens ahead, which keeps its inner loop in registers. It allocates only
/// when more than 256 constructs are open at once.
#[derive(Clone)]
#[must_use]
pub struct Tokens<'a> {
    lexer: Lexer<'a>,
    tracker: Tracker,
    queue: Queue,
    after: After,
    /// What runs the fast lane, which gives no trivia.
    unit: Option<VectorUnit>,
}

/// What the last token was, where that bears on the next one.
#[derive(Clone, Copy, PartialEq, Eq)]
enum After {
    Number,
    /// A number, and then trivia on the same line.
    NumberAndTrivia,
    EndOfInput,
    Other,
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(lexer: Lexer<'a>) -> Self {
        let tracker = Tracker::new(lexer.options.module);
        let unit = VectorUnit::detect().filter(|_| !lexer.options.trivia);
        Self { lexer, tracker, queue: Queue::new(), after: After::Other, unit }
    }

    #[inline(never)]
    fn refill(&mut self) {
        self.queue.clear();
        with_grammar!(self.lexer.options.dialect, G => {
            while self.after != After::EndOfInput && self.queue.has_room() {
                self.skim(G::vocabulary());
                if self.queue.has_room() {
                    self.scan_one::<G>();
                }
            }
        });
    }

    #[inline(always)]
    fn skim(&mut self, vocabulary: &'static Vocabulary) {
        let Some(unit) = self.unit else { return };
        if self.after == After::Number {
            if !self.number_stands_alone() {
                return;
            }
            self.pass_trivia();
        }
        let Self { lexer, tracker, queue, .. } = self;
        let before = queue.len();
        unit.run(Skim { vocabulary, text: lexer.text, offset: &mut lexer.offset, tracker, queue });
        if let Some(last) = queue.since(before).last() {
            let is_number = matches!(last.kind, Kind::Number(_));
            self.after = if is_number { After::NumberAndTrivia } else { After::Other };
            lexer.at_line_start = false;
        }
    }

    #[inline(always)]
    fn pass_trivia(&mut self) {
        if self.after == After::Number {
            self.after = After::NumberAndTrivia;
        }
    }

    /// Whether the `num` goal's lookahead is plainly met.
    #[inline(always)]
    fn number_stands_alone(&self) -> bool {
        let next = self.lexer.text.get(self.lexer.offset);
        next.is_some_and(|next| {
            next.is_ascii() && !next.is_ascii_alphanumeric() && !b"$_\\".contains(next)
        })
    }

    #[inline(always)]
    fn scan_one<G: Grammar>(&mut self) {
        let goal = match self.after {
            After::Number => Goal::Num,
            After::NumberAndTrivia => Goal::Div,
            _ => match self.lexer.options.fixed_goal.unwrap_or_else(|| self.tracker.goal()) {
                Goal::Re => Goal::Re,
                Goal::Div | Goal::Num => Goal::Div,
            },
        };
        let start = self.lexer.offset;
        let mut token = match self.lexer.before_token::<G>(goal) {
            Some(token) => token,
            // After a comment, the fast lane may be able to go on.
            None if self.lexer.offset > start && self.unit.is_some() => return self.pass_trivia(),
            None => self.lexer.token::<G>(goal),
        };
        let role = Role::of_token::<G>(token, self.lexer.text);
        self.after = match (token.kind, role) {
            (Kind::Number(_) | Kind::NegatedMinLong | Kind::BigInt, _) => After::Number,
            (Kind::EndOfInput, _) => After::EndOfInput,
            (_, None) if self.after != After::Other => After::NumberAndTrivia,
            _ => After::Other,
        };
        match role.map(|role| self.tracker.advance(role)) {
            None | Some(Outcome::Taken) => {}
            Some(Outcome::ResumesTemplate) => token = self.resume_template(token),
            Some(Outcome::TooDeep) => {
                token.kind = Kind::Error(Error::new(ErrorKind::NestingTooDeep, token.span.into()));
            }
        }
        self.queue.push(token);
    }

    #[inline(never)]
    fn resume_template(&mut self, brace: Token) -> Token {
        debug_assert_eq!(brace.kind, Kind::Punctuator(Punctuator::CloseBrace));
        let piece = self.lexer.resume_template().unwrap_or(brace);
        self.tracker.resume_template(piece.kind == Kind::Template(TemplatePart::Middle));
        piece
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    #[inline]
    fn next(&mut self) -> Option<Token> {
        loop {
            if let Some(token) = self.queue.pop() {
                return Some(token);
            }
            core::hint::cold_path();
            if self.after == After::EndOfInput {
                return None;
            }
            self.refill();
        }
    }

    #[inline]
    fn fold<B, F: FnMut(B, Token) -> B>(mut self, mut total: B, mut combine: F) -> B {
        loop {
            total = self.queue.waiting().iter().copied().fold(total, &mut combine);
            if self.after == After::EndOfInput {
                return total;
            }
            self.refill();
        }
    }
}

impl FusedIterator for Tokens<'_> {}

impl fmt::Debug for Tokens<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tokens").field("options", &self.lexer.options).finish_non_exhaustive()
    }
}

//! Input elements under the automatic goal.

use core::fmt;
use core::iter::FusedIterator;

use crate::arch::{self, Classifier, Job};
use crate::goal::{Outcome, Role, Tracker};
use crate::grammar::{Grammar, with_grammar};
use crate::skim::{self, Queue};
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
        Self { lexer, tracker, queue: Queue::new(), after: After::Other }
    }

    #[inline(never)]
    fn refill(&mut self) {
        self.queue.clear();
        arch::run(Refill(self));
    }

    /// Skims the plain tokens with `classifier`, if there is one, and scans the others.
    #[inline(always)]
    fn refill_in<G: Grammar>(&mut self, classifier: Option<impl Classifier>) {
        let classifier = classifier.filter(|_| !self.lexer.options.trivia);
        while self.after != After::EndOfInput && self.queue.has_room() {
            if let Some(classifier) = classifier
                && (self.after != After::Number || self.number_stands_alone())
            {
                if self.after == After::Number {
                    self.after = After::NumberAndTrivia;
                }
                let (before, lexer) = (self.queue.len(), &mut self.lexer);
                lexer.offset = skim::run::<G>(
                    classifier,
                    lexer.text,
                    lexer.offset,
                    &mut self.tracker,
                    &mut self.queue,
                );
                if let Some(last) = self.queue.since(before).last() {
                    let is_number = matches!(last.kind, Kind::Number(_));
                    self.after = if is_number { After::NumberAndTrivia } else { After::Other };
                    lexer.at_line_start = false;
                }
            }
            self.scan_one::<G>();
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
        let mut token = self.lexer.next_in::<G>(goal);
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

struct Refill<'t, 'a>(&'t mut Tokens<'a>);

impl Job for Refill<'_, '_> {
    #[inline(always)]
    fn run(self, classifier: Option<impl Classifier>) {
        with_grammar!(self.0.lexer.options.dialect, G => self.0.refill_in::<G>(classifier));
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    #[inline]
    fn next(&mut self) -> Option<Token> {
        if self.queue.is_drained() {
            self.refill();
        }
        self.queue.pop()
    }
}

impl FusedIterator for Tokens<'_> {}

impl fmt::Debug for Tokens<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tokens").field("options", &self.lexer.options).finish_non_exhaustive()
    }
}

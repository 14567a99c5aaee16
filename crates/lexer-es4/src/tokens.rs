//! Input elements under the automatic goal.

use core::fmt;
use core::iter::FusedIterator;

use crate::arch::VectorUnit;
use crate::queue::Queue;
use crate::scan::grammar::{Es4, Grammar, Js};
use crate::skim::Skim;
use crate::stepper::{After, Stepper};
use crate::vocabulary::Vocabulary;
use crate::{Dialect, Kind, Lexer, Token};

/// The input elements of a text, from [`tokenize`](crate::tokenize) and its kin.
///
/// It lexes a few dozen tokens ahead, which keeps its inner loop in registers. It allocates only
/// when more than 256 constructs are open at once.
#[derive(Clone)]
#[must_use]
pub struct Tokens<'a> {
    stepper: Stepper<'a>,
    queue: Queue,
    /// What runs the fast lane.
    unit: Option<VectorUnit>,
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(lexer: Lexer<'a>) -> Self {
        let unit = VectorUnit::detect();
        Self { stepper: Stepper::new(lexer), queue: Queue::new(), unit }
    }

    #[inline(never)]
    fn refill(&mut self) {
        self.queue.clear();
        match self.stepper.lexer.options.dialect {
            Dialect::Es4 => self.fill::<Es4>(),
            Dialect::Js => self.fill::<Js>(),
            // The fast lane's table does not have their states.
            Dialect::Jsx | Dialect::Ts | Dialect::Tsx => {
                while self.wants_more() {
                    self.queue.push(self.stepper.next_token());
                }
            }
        }
    }

    #[inline(always)]
    fn wants_more(&self) -> bool {
        self.stepper.after != After::EndOfInput && self.queue.has_room()
    }

    #[inline(always)]
    fn fill<G: Grammar>(&mut self) {
        while self.wants_more() {
            self.skim(G::vocabulary());
            if self.queue.has_room()
                && let Some(token) = self.stepper.step::<G>(self.unit.is_some())
            {
                self.queue.push(token);
            }
        }
    }

    #[inline(always)]
    fn skim(&mut self, vocabulary: &'static Vocabulary) {
        let Some(unit) = self.unit else { return };
        if self.stepper.after == After::Number {
            if !self.number_stands_alone() {
                return;
            }
            self.stepper.pass_trivia();
        }
        let Self { stepper: Stepper { lexer, tracker, after, .. }, queue, .. } = self;
        let before = queue.len();
        let (text, offset) = (lexer.text, &mut lexer.offset);
        if lexer.options.trivia {
            unit.run(Skim::<true> { vocabulary, text, offset, tracker, queue });
        } else {
            unit.run(Skim::<false> { vocabulary, text, offset, tracker, queue });
        }
        let mut skimmed = queue.since(before).iter();
        if let Some(last) = skimmed.rfind(|token| !matches!(token.kind, Kind::WhiteSpace)) {
            let is_number = matches!(last.kind, Kind::Number(_));
            *after = if is_number { After::NumberAndTrivia } else { After::Other };
            lexer.at_line_start = matches!(last.kind, Kind::LineBreak);
        }
    }

    /// Whether the `num` goal's lookahead is plainly met.
    #[inline(always)]
    fn number_stands_alone(&self) -> bool {
        let next = self.stepper.lexer.text.get(self.stepper.lexer.offset);
        next.is_some_and(|next| {
            next.is_ascii() && !next.is_ascii_alphanumeric() && !b"$_\\".contains(next)
        })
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
            if self.stepper.after == After::EndOfInput {
                return None;
            }
            self.refill();
        }
    }

    #[inline]
    fn fold<B, F: FnMut(B, Token) -> B>(mut self, mut total: B, mut combine: F) -> B {
        loop {
            total = self.queue.waiting().iter().copied().fold(total, &mut combine);
            if self.stepper.after == After::EndOfInput {
                return total;
            }
            self.refill();
        }
    }
}

impl FusedIterator for Tokens<'_> {}

impl fmt::Debug for Tokens<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tokens")
            .field("options", &self.stepper.lexer.options)
            .finish_non_exhaustive()
    }
}

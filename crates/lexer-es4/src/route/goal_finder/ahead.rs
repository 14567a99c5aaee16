//! Keeps the time of TypeScript's [lookahead] linear.

use crate::Lexer;
use crate::scan::ahead::Horizon;
use crate::syntax::automaton::Question;
use crate::syntax::automaton::lookahead::{self, Angle};

/// The most bytes in which a `<` is told from a tag's. That takes four tokens at most.
const ANGLE_WINDOW: usize = 4096;

/// How many bytes may be read again for each that is read for the first time, or left behind.
const RATE: usize = 4;

/// The credit at the start of a text, and the most that is saved up between answers that do not overlap.
const SAVINGS: usize = 1 << 16;

/// What the `<` that `lexer` is at can start.
#[inline]
pub(super) fn angle(lexer: &Lexer<'_>, horizon: &mut Horizon) -> Angle {
    horizon.look_within(lexer, lexer.offset + 1, ANGLE_WINDOW, lookahead::angle)
}

/// Bounds the bytes that all the answers to [`Question`]s read.
///
/// A byte that no answer has read is free, since it is so only once. To read one again takes credit,
/// and an answer may spend half of what there is. If that is not enough, the answer is no. So the
/// answers read at most [`SAVINGS`] and `1 + 2 * RATE` times the text, whatever it is, and yet a type
/// may be of any length. Only one that lies inside many long tries that failed can be cut short.
#[derive(Clone, Copy)]
pub(super) struct Budget {
    pub(super) reach: Horizon,
    /// Where the last answer started.
    start: usize,
    credit: usize,
}

impl Budget {
    pub(super) fn full() -> Self {
        Self::new(0, SAVINGS)
    }

    /// One that has this `credit` at `start`.
    pub(super) fn new(start: usize, credit: usize) -> Self {
        Self { reach: Horizon::default(), start, credit }
    }

    /// The credit for an answer that starts at `offset`. Beyond the reach it is nearly always
    /// [`SAVINGS`], so that the states after an edit soon equal the old ones.
    pub(super) fn credit_at(&self, offset: usize) -> usize {
        let credit = self.credit.saturating_add(RATE.saturating_mul(offset - self.start));
        if offset < self.reach.offset() { credit } else { credit.min(SAVINGS) }
    }

    /// Answers from the text at `start`.
    pub(super) fn answer(&mut self, question: Question, lexer: &Lexer<'_>, start: usize) -> bool {
        let (reach, credit) = (self.reach.offset(), self.credit_at(start));
        let len = if reach.saturating_sub(start) <= credit / 2 { usize::MAX } else { credit / 2 };

        let mut end = Horizon::default();
        let answer = end.look_within(lexer, start, len, |ahead| lookahead::answer(question, ahead));
        let read = end.offset().saturating_sub(start);
        let again = read.min(reach.saturating_sub(start));
        let credit = credit.saturating_sub(again).saturating_add(RATE.saturating_mul(read - again));
        *self = Self { reach: self.reach.max(end), start, credit };
        answer && read <= len
    }
}

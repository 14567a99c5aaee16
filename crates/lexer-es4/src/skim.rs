//! The fast lane: names, keywords, punctuators, digits and line breaks, with no branch between them.
//!
//! Code is mostly short tokens of unpredictable kinds, so a lexer that branches on each one spends
//! its time on mispredictions. Here, 64 bytes at a time are classified into bit masks, which cut them
//! into *runs*: of name characters, of line terminators, of operator characters, or of one other
//! byte. A run is looked up in the [`Vocabulary`](crate::vocabulary::Vocabulary), and the goal
//! follows by one table look-up.
//!
//! Every pair of bytes inside a punctuator joins a run, so a run that *is* a punctuator is also the
//! longest match. Where a run is not listed, or its entry has doubts about the next byte, the lane
//! stops and the scanner decides. So this module can change the speed, but not the tokens.

use token_core::Span;

use crate::arch::{AsciiSet, Classifier};
use crate::goal::Tracker;
use crate::grammar::Grammar;
use crate::{Kind, Token};

const WINDOW: usize = 64;

const BLANK: AsciiSet = AsciiSet::new(b" \t");
const TERMINATOR: AsciiSet = AsciiSet::new(b"\n\r");
const NAME: AsciiSet =
    AsciiSet::new(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789$_");
/// The bytes that can come before another in a punctuator, and those that can come after.
const JOINS_NEXT: AsciiSet = AsciiSet::new(b"!%&*+-.:<=>?^|");
const JOINS_PREVIOUS: AsciiSet = AsciiSet::new(b"&*+-.:<=>?^|");

/// Queues the plain tokens from `offset` on, and returns the offset at which the scanner must take
/// over. It leaves room in the queue for the scanner's token.
#[inline(always)]
pub(crate) fn run<G: Grammar>(
    classifier: impl Classifier,
    text: &[u8],
    mut offset: usize,
    tracker: &mut Tracker,
    queue: &mut Queue,
) -> usize {
    let (mut tracker, mut len) = (tracker.in_registers(), queue.len);
    // Eight bytes more, so that a key can be loaded from any place in the window.
    'windows: while len < CAPACITY - WINDOW
        && let Some(bytes) = text.get(offset..).and_then(<[u8]>::first_chunk::<{ WINDOW + 8 }>)
        && let Some(window) = bytes.first_chunk()
    {
        let [blank, terminator, name, joins_next, joins_previous] =
            classifier.members(window, &[BLANK, TERMINATOR, NAME, JOINS_NEXT, JOINS_PREVIOUS]);
        let joined =
            name & name << 1 | terminator & terminator << 1 | joins_previous & joins_next << 1;
        let (starts, mut lasts) = (!blank & !joined, !blank & !(joined >> 1));

        // The last run may go on, so it waits for the next window.
        let mut successors = starts & starts.wrapping_sub(1);
        if successors == 0 {
            break;
        }
        let mut start = starts.trailing_zeros() as usize % WINDOW;
        while successors != 0 {
            let (next, end) =
                (successors.trailing_zeros() as usize, lasts.trailing_zeros() as usize + 1);
            let Some(&word) = bytes[start..].first_chunk() else { break };
            let entry = G::vocabulary().entry(u64::from_le_bytes(word), end - start);
            if !entry.is_certain_before(window[next]) || !tracker.try_advance(entry.role) {
                offset += start;
                break 'windows;
            }
            let span = Span::new((offset + start) as u32, (offset + end) as u32);
            queue.tokens[len % CAPACITY] = Token { kind: entry.kind, span };
            len += 1;
            (start, successors, lasts) =
                (next, successors & (successors - 1), lasts & lasts.wrapping_sub(1));
        }
        offset += start;
    }
    queue.len = len;
    offset
}

const CAPACITY: usize = 2 * WINDOW;

/// Tokens that are lexed but not yet given out.
#[derive(Clone)]
pub(crate) struct Queue {
    tokens: [Token; CAPACITY],
    len: usize,
    given: usize,
}

impl Queue {
    pub(crate) const fn new() -> Self {
        let filler = Token { kind: Kind::EndOfInput, span: Span::new(0, 0) };
        Self { tokens: [filler; CAPACITY], len: 0, given: 0 }
    }

    pub(crate) const fn clear(&mut self) {
        (self.len, self.given) = (0, 0);
    }

    /// Whether a whole window's tokens would fit.
    #[inline]
    pub(crate) const fn has_room(&self) -> bool {
        self.len < CAPACITY - WINDOW
    }

    #[inline]
    pub(crate) const fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub(crate) fn since(&self, len: usize) -> &[Token] {
        &self.tokens[len..self.len]
    }

    #[inline]
    pub(crate) const fn push(&mut self, token: Token) {
        self.tokens[self.len] = token;
        self.len += 1;
    }

    #[inline]
    pub(crate) const fn is_drained(&self) -> bool {
        self.given >= self.len
    }

    #[inline]
    pub(crate) const fn pop(&mut self) -> Option<Token> {
        if self.is_drained() {
            return None;
        }
        self.given += 1;
        Some(self.tokens[(self.given - 1) % CAPACITY])
    }
}

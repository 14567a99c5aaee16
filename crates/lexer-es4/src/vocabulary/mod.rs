//! One perfect hash table of a dialect's keywords, punctuators and one-digit numbers, built by the
//! compiler. A text's key is its first eight bytes, so a look-up is one multiplication and one
//! comparison, and needs no branch.

mod build;
mod columns;
mod factors;

use core::hint::select_unpredictable;

use token_core::Cursor;

use self::columns::Columns;
use crate::arch::{AsciiSet, Table};
use crate::describe::kind_id::KindId;
use crate::describe::terminal::Terminal;
use crate::{ErrorKind, Kind, Punctuator, Token};

/// Sparse enough that about one multiplier in fifty separates all the keys.
const SLOT_BITS: u32 = 11;
const LONGEST_PUNCTUATOR: usize = 4;

/// Parallel arrays in one block, so that the kernel reaches them all from one register.
pub(crate) struct Vocabulary {
    multiplier: u64,
    key_masks: [u64; 64],
    /// For each byte, the id of a text that starts with it and is not listed. Then, for each hash,
    /// the one listed id that could have it.
    slots: [KindId; 256 + (1 << SLOT_BITS)],

    // For each id:
    keys: [u64; 256],
    terminals: [Option<Terminal>; 256],
    /// Whether its key is all of its text.
    is_proved: [bool; 256],

    // For each byte, two sets of the classes in `fill_neighbours`:
    /// What may go on with a token that starts with it.
    goes_on_with: [u8; 256],
    /// What it is itself.
    neighbour: [u8; 256],

    pub(crate) columns: Columns,
    /// For each first byte, a bit for the [`length_class`] of each run that may need another id.
    pub(crate) lengths: Table,
    /// The bytes that are a punctuator alone.
    pub(crate) punctuation: AsciiSet,
    /// The bytes that come before another in some punctuator, and those that come after one.
    pub(crate) joins_next: AsciiSet,
    pub(crate) joins_previous: AsciiSet,
}

/// What to keep of eight bytes, by the index of a text's last byte. A longer text loses its first
/// byte, so that it cannot be taken for the shorter one that it starts with.
const KEY_MASKS: [u64; 64] = {
    let mut masks = [!0xFF; 64];
    let mut last = 0;
    while last < 8 {
        masks[last] = u64::MAX >> (56 - 8 * last);
        last += 1;
    }
    masks
};

/// One of eight classes for the lengths 2, 3, … 8 and all longer ones. For 1 it is beyond them.
#[inline(always)]
pub(crate) const fn length_class(len: u8) -> u8 {
    (if len < 9 { len } else { 9 }).wrapping_sub(2)
}

#[inline(always)]
const fn slot(key: u64, multiplier: u64) -> usize {
    256 + (key.wrapping_mul(multiplier) >> (64 - SLOT_BITS)) as usize
}

impl Vocabulary {
    /// The id for a text whose first eight bytes are `word`, and whose last byte has the index
    /// `last`, below 64.
    #[inline(always)]
    pub(crate) fn look_up(&self, word: u64, last: usize) -> KindId {
        let (key, first) = (word & self.key_masks[last % 64], word as u8);
        let listed = slot(key, self.multiplier);
        let is_listed = self.keys[self.slots[listed].index()] == key;
        // A choice between two loaded ids would be compiled to a branch.
        self.slots[select_unpredictable(is_listed, listed, usize::from(first))]
    }

    /// Whether a text is certainly the token that [`look_up`](Self::look_up) gave the `id` of.
    #[inline(always)]
    pub(crate) fn is_proof_of(&self, id: KindId) -> bool {
        self.is_proved[id.index()]
    }

    /// Whether a name or one other character, which starts with `first` and has `next` after it, may be
    /// less than a token. So it is for `=` and `>`, `1` and `.`, or a quote and anything.
    #[inline(always)]
    pub(crate) const fn may_go_on(&self, first: u8, next: u8) -> bool {
        self.goes_on_with[first as usize] & self.neighbour[next as usize] != 0
    }

    /// What a token can mean for the goal, unless it makes no difference.
    #[inline(always)]
    pub(crate) const fn terminal(&self, id: KindId) -> Option<Terminal> {
        self.terminals[id.index()]
    }

    /// The id of the `IdentifierName` that is the first `len` bytes of `text`. One with an escape is
    /// no keyword.
    #[inline]
    pub(crate) fn word(&self, text: &[u8], len: usize) -> KindId {
        let id = self.look_up(Cursor::new(text).peek_word(), len.min(64) - 1);
        match id.kind() {
            _ if self.is_proof_of(id) => id,
            Some(Kind::Keyword(word)) if word.as_str().as_bytes() == &text[..len] => id,
            _ => KindId::IDENTIFIER,
        }
    }

    /// The longest punctuator that `text` starts with.
    #[inline]
    pub(crate) fn punctuator(&self, text: &[u8]) -> Option<Punctuator> {
        let word = Cursor::new(text).peek_word();
        // Most punctuators are followed by what cannot be part of one.
        let may_go_on = self.joins_previous.contains((word >> 8) as u8);
        let longest = if may_go_on { LONGEST_PUNCTUATOR } else { 1 };
        (0..longest).rev().find_map(|last| match self.look_up(word, last).kind()? {
            // In `a ?.5 : 1`, the point belongs to the number.
            Kind::Punctuator(Punctuator::QuestionDot)
                if matches!(text, [_, _, b'0'..=b'9', ..]) =>
            {
                None
            }
            Kind::Punctuator(punctuator) => Some(punctuator),
            _ => None,
        })
    }

    /// The id of a token that the scanner has read in `text`.
    #[inline(always)]
    pub(crate) fn id(&self, token: Token, text: &[u8]) -> KindId {
        match token.kind {
            Kind::Identifier => {
                self.word(&text[token.span.range().start..], token.span.range().len())
            }
            Kind::Error(error)
                if error.kind() == ErrorKind::InvalidUtf8
                    && matches!(text[token.span.range()], [b'"' | b'\'', ..]) =>
            {
                KindId::BROKEN_STRING
            }
            kind => KindId::of(kind),
        }
    }
}

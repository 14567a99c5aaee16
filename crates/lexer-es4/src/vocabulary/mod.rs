//! One perfect hash table of a dialect's keywords, punctuators and one-digit numbers, built by the
//! compiler. A text's key is its first eight bytes, so a look-up is one multiplication and one
//! comparison, and needs no branch.

mod build;

use core::hint::select_unpredictable;

use crate::goal::{Role, Transitions};
use crate::{Comment, ErrorKind, Kind, Punctuator, TemplatePart, Token};

/// Sparse enough that about one multiplier in fifty separates all the keys.
const SLOT_BITS: u32 = 11;
const LONGEST_PUNCTUATOR: usize = 4;

const ENTRIES: usize = 128;

/// Parallel arrays in one block, so that the fast lane reaches them all from one register.
pub(crate) struct Vocabulary {
    multiplier: u64,
    key_masks: [u64; 64],
    /// For each hash, the one entry that could have it.
    slots: [u8; 1 << SLOT_BITS],
    /// For each byte, the entry of a text that starts with it and is not in the table.
    unlisted: [u16; 256],
    /// For each byte, the doubts that it raises.
    raised: [u8; 256],

    keys: [u64; 256],
    kinds: [Kind; ENTRIES],
    roles: [Role; ENTRIES],
    transitions: [Transitions; ENTRIES],
    /// What must not follow, for the entry to be the whole token.
    doubts: [u8; ENTRIES],
}

/// What a text was found to be.
#[derive(Clone, Copy)]
pub(crate) struct Entry<'a> {
    vocabulary: &'a Vocabulary,
    index: usize,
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

const fn key(text: &[u8]) -> u64 {
    let (mut word, mut at) = (0, 0);
    while at < text.len() && at < 8 {
        word |= (text[at] as u64) << (8 * at);
        at += 1;
    }
    if text.len() > 8 { word & KEY_MASKS[8] } else { word }
}

#[inline(always)]
const fn slot(key: u64, multiplier: u64) -> usize {
    (key.wrapping_mul(multiplier) >> (64 - SLOT_BITS)) as usize
}

impl Entry<'_> {
    #[inline(always)]
    pub(crate) fn kind(self) -> Kind {
        self.vocabulary.kinds[self.index]
    }

    #[inline(always)]
    pub(crate) fn transitions(self) -> Transitions {
        self.vocabulary.transitions[self.index]
    }

    /// Whether the entry is certainly the whole token, given the first byte after it that is not a
    /// space or a tab.
    #[inline(always)]
    pub(crate) fn is_certain_before(self, next: u8) -> bool {
        self.vocabulary.doubts[self.index] & self.vocabulary.raised[usize::from(next)] == 0
    }
}

impl Vocabulary {
    /// The entry for a text whose first eight bytes are `word`, and whose last byte has the index
    /// `last`, below 64.
    #[inline(always)]
    pub(crate) fn entry(&self, word: u64, last: usize) -> Entry<'_> {
        self.find(word & self.key_masks[last % 64], word as u8)
    }

    #[inline(always)]
    fn find(&self, key: u64, first: u8) -> Entry<'_> {
        let listed = usize::from(self.slots[slot(key, self.multiplier)]);
        let unlisted = usize::from(self.unlisted[usize::from(first)]);
        let index = select_unpredictable(self.keys[listed] == key, listed, unlisted) % ENTRIES;
        Entry { vocabulary: self, index }
    }

    /// Whether an `IdentifierName` is a keyword. One with an escape is not.
    #[inline]
    pub(crate) fn word(&self, text: &[u8]) -> Kind {
        match self.find(key(text), text[0]).kind() {
            Kind::Keyword(word) if word.as_str().as_bytes() == text => Kind::Keyword(word),
            _ => Kind::Identifier,
        }
    }

    /// The longest punctuator that `text` starts with.
    #[inline]
    pub(crate) fn punctuator(&self, text: &[u8]) -> Option<Punctuator> {
        let word = key(&text[..text.len().min(LONGEST_PUNCTUATOR)]);
        (0..LONGEST_PUNCTUATOR).rev().find_map(|last| match self.entry(word, last).kind() {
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

    /// The role of a token in `text`, unless the token makes no difference.
    #[inline(always)]
    pub(crate) fn role_of(&self, token: Token, text: &[u8]) -> Option<Role> {
        use ErrorKind::{AfterNumber, InputTooLong, InvalidUtf8, UnexpectedCharacter};
        Some(match token.kind {
            Kind::Keyword(_) | Kind::Identifier | Kind::Punctuator(_) => {
                self.role_of_spelled(token.kind, &text[token.span.range()])
            }
            Kind::String | Kind::JsxString => Role::String,
            Kind::Template(TemplatePart::Head) => Role::TemplateHead,
            Kind::Template(_) => Role::Template,
            Kind::LineBreak | Kind::Comment(Comment::MultiLineBlock) => Role::LineBreak,
            Kind::WhiteSpace | Kind::Comment(_) | Kind::EndOfInput => return None,
            // A broken literal still stands where an operand does. A stray character does not.
            Kind::Error(error) => match (error.kind(), &text[token.span.range()]) {
                (InvalidUtf8, [b'"' | b'\'', ..]) => Role::String,
                (InvalidUtf8 | UnexpectedCharacter | AfterNumber | InputTooLong, _) => return None,
                _ => Role::Literal,
            },
            Kind::Number(_)
            | Kind::NegatedMinLong
            | Kind::BigInt
            | Kind::RegExp
            | Kind::JsxText
            | Kind::PrivateName => Role::Literal,
        })
    }

    /// The role of a keyword, identifier or punctuator with this text.
    #[inline]
    fn role_of_spelled(&self, kind: Kind, text: &[u8]) -> Role {
        let entry = self.find(key(text), text[0]);
        if entry.kind() == kind { self.roles[entry.index] } else { Role::Name }
    }
}

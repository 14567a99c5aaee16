//! One perfect hash table of a dialect's keywords, punctuators and one-digit numbers, built by the
//! compiler. A text's key is its first eight bytes, so a look-up is one multiplication and one
//! comparison, and needs no branch.

use core::hint::select_unpredictable;

use crate::goal::Role;
use crate::{Keyword, Kind, Number, Punctuator};

/// Sparse enough that about one multiplier in fifty separates all the keys.
const SLOT_BITS: u32 = 11;
const LONGEST_PUNCTUATOR: usize = 4;

pub(crate) struct Vocabulary {
    multiplier: u64,
    /// The index of the one entry that could have a key with each hash.
    slots: [u8; 1 << SLOT_BITS],
    entries: [Entry; ENTRIES],
}

const ENTRIES: usize = 128;

#[derive(Clone, Copy)]
#[repr(align(32))]
pub(crate) struct Entry {
    key: u64,
    pub(crate) kind: Kind,
    pub(crate) role: Role,
    /// What must not follow, for the entry to be the whole token.
    doubts: u8,
}

/// Kinds of byte that, at the start of what follows, may make a token longer or different.
mod doubt {
    /// Every byte.
    pub(super) const ALWAYS: u8 = 1 << 0;
    /// An escape, or a letter beyond ASCII.
    pub(super) const NAME: u8 = 1 << 1;
    /// Another line break, or trivia that may lead to one.
    pub(super) const TRIVIA: u8 = 1 << 2;
    /// As in `.5` and `?.5`.
    pub(super) const DIGIT: u8 = 1 << 3;
    /// As in `1.5`.
    pub(super) const POINT: u8 = 1 << 4;
    /// As in `<!--`.
    pub(super) const BANG: u8 = 1 << 5;

    pub(super) const fn raised_by(byte: u8) -> u8 {
        ALWAYS
            | match byte {
                0x80.. => NAME | TRIVIA,
                b'\\' => NAME,
                b'\n'..=b'\r' | b'/' | b'<' | b'-' => TRIVIA,
                b'0'..=b'9' => DIGIT,
                b'.' => POINT,
                b'!' => BANG,
                _ => 0,
            }
    }
}

/// The entries that stand for texts which are not in the table.
const UNKNOWN: u8 = 0;
const IDENTIFIER: u8 = 1;
const LINE_BREAK: u8 = 2;

/// For each byte: the doubts that it raises, and the entry of an unlisted text that starts with it.
static BYTES: [(u8, u8); 256] = {
    let mut table = [(0, 0); 256];
    let mut byte = 0;
    while byte < table.len() {
        let unlisted = match byte as u8 {
            b'A'..=b'Z' | b'a'..=b'z' | b'$' | b'_' => IDENTIFIER,
            b'\n' | b'\r' => LINE_BREAK,
            _ => UNKNOWN,
        };
        table[byte] = (doubt::raised_by(byte as u8), unlisted);
        byte += 1;
    }
    table
};

/// What to keep of eight bytes, for a text of each length. A longer text loses its first byte, so
/// that it cannot be taken for the shorter one that it starts with.
static KEY_MASKS: [u64; 64] = {
    let mut masks = [!0xFF; 64];
    let mut len = 0;
    while len <= 8 {
        masks[len] = !u64::MAX.unbounded_shl(8 * len as u32);
        len += 1;
    }
    masks
};

const fn key(text: &[u8]) -> u64 {
    let (mut word, mut at) = (0, 0);
    while at < text.len() && at < 8 {
        word |= (text[at] as u64) << (8 * at);
        at += 1;
    }
    word & KEY_MASKS[if text.len() > 8 { 9 } else { at }]
}

#[inline(always)]
const fn slot(key: u64, multiplier: u64) -> usize {
    (key.wrapping_mul(multiplier) >> (64 - SLOT_BITS)) as usize
}

impl Entry {
    const fn new(text: &[u8], kind: Kind, role: Role) -> Self {
        let doubts = match (kind, text) {
            // The key does not hold all of a long word.
            _ if text.len() > 8 => doubt::ALWAYS,
            (Kind::Keyword(_) | Kind::Identifier, _) => doubt::NAME,
            (Kind::LineBreak, _) => doubt::TRIVIA,
            (Kind::Number(_), _) => doubt::NAME | doubt::POINT,
            (_, b"" | [b'/', ..]) => doubt::ALWAYS,
            (_, b"." | b"?.") => doubt::DIGIT,
            (_, b"<") => doubt::BANG,
            _ => 0,
        };
        Self { key: key(text), kind, role, doubts }
    }

    /// Whether the entry is certainly the whole token, given the first byte after it that is not a
    /// space or a tab.
    #[inline(always)]
    pub(crate) fn is_certain_before(&self, next: u8) -> bool {
        self.doubts & BYTES[usize::from(next)].0 == 0
    }
}

impl Vocabulary {
    /// Every [`Keyword`] and [`Punctuator`] but those `lacking`, each in its usual role, except
    /// that the words in `roles` have the role given there, keywords or not.
    pub(crate) const fn new(lacking: &[&str], roles: &[(&str, Role)]) -> Self {
        let mut list =
            List { entries: [Entry::new(b"", Kind::EndOfInput, Role::Name); ENTRIES], len: 3 };
        list.entries[IDENTIFIER as usize] = Entry::new(b"", Kind::Identifier, Role::Name);
        list.entries[LINE_BREAK as usize] = Entry::new(b"", Kind::LineBreak, Role::LineBreak);

        let (mut keywords, mut punctuators) = (Keyword::ALL, Punctuator::ALL);
        while let [word, rest @ ..] = keywords {
            list.push_unless(lacking, word.as_str(), Kind::Keyword(*word), Role::of_keyword(*word));
            keywords = rest;
        }
        while let [mark, rest @ ..] = punctuators {
            list.push_unless(
                lacking,
                mark.as_str(),
                Kind::Punctuator(*mark),
                Role::of_punctuator(*mark),
            );
            punctuators = rest;
        }
        let mut digit = 0;
        while digit < 10 {
            list.push(Entry::new(
                &[b'0' + digit],
                Kind::Number(Number::F64(digit as f64)),
                Role::Literal,
            ));
            digit += 1;
        }
        let mut roles = roles;
        while let [(word, role), rest @ ..] = roles {
            list.set_role(word, *role);
            roles = rest;
        }

        let mut multiplier: u64 = 0x9E37_79B9_7F4A_7C15;
        loop {
            if let Some(slots) = list.slots(multiplier) {
                return Self { multiplier, slots, entries: list.entries };
            }
            multiplier = multiplier.wrapping_mul(0x9E37_79B9_7F4A_7C15);
        }
    }

    /// The entry for a text of `len` bytes, below 64, whose first eight bytes are `word`.
    #[inline(always)]
    pub(crate) fn entry(&self, word: u64, len: usize) -> &Entry {
        self.find(word & KEY_MASKS[len % 64], word as u8)
    }

    #[inline(always)]
    fn find(&self, key: u64, first: u8) -> &Entry {
        let listed = usize::from(self.slots[slot(key, self.multiplier)]) % ENTRIES;
        let unlisted = usize::from(BYTES[usize::from(first)].1) % ENTRIES;
        &self.entries[select_unpredictable(self.entries[listed].key == key, listed, unlisted)]
    }

    /// Whether an `IdentifierName` is a keyword. One with an escape is not.
    #[inline]
    pub(crate) fn word(&self, text: &[u8]) -> Kind {
        match self.find(key(text), 0).kind {
            Kind::Keyword(word) if word.as_str().as_bytes() == text => Kind::Keyword(word),
            _ => Kind::Identifier,
        }
    }

    /// The longest punctuator that `text` starts with.
    #[inline]
    pub(crate) fn punctuator(&self, text: &[u8]) -> Option<Punctuator> {
        let word = key(&text[..text.len().min(LONGEST_PUNCTUATOR)]);
        (1..=LONGEST_PUNCTUATOR).rev().find_map(|len| match self.entry(word, len).kind {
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

    /// The role of a keyword, identifier or punctuator with this text.
    #[inline]
    pub(crate) fn role(&self, kind: Kind, text: &[u8]) -> Role {
        let entry = self.find(key(text), 0);
        if entry.kind == kind { entry.role } else { Role::Name }
    }
}

/// The entries while they are being gathered.
struct List {
    entries: [Entry; ENTRIES],
    len: usize,
}

impl List {
    const fn push(&mut self, entry: Entry) {
        self.entries[self.len] = entry;
        self.len += 1;
    }

    const fn push_unless(&mut self, mut lacking: &[&str], text: &str, kind: Kind, role: Role) {
        let entry = Entry::new(text.as_bytes(), kind, role);
        while let [other, rest @ ..] = lacking {
            if key(other.as_bytes()) == entry.key {
                return;
            }
            lacking = rest;
        }
        self.push(entry);
    }

    const fn set_role(&mut self, word: &str, role: Role) {
        let entry = Entry::new(word.as_bytes(), Kind::Identifier, role);
        let mut index = 0;
        while index < self.len {
            if self.entries[index].key == entry.key {
                self.entries[index].role = role;
                return;
            }
            index += 1;
        }
        self.push(entry);
    }

    /// The slots, unless two keys would share one.
    const fn slots(&self, multiplier: u64) -> Option<[u8; 1 << SLOT_BITS]> {
        let mut slots = [UNKNOWN; 1 << SLOT_BITS];
        let mut index = LINE_BREAK as usize + 1;
        while index < self.len {
            let slot = &mut slots[slot(self.entries[index].key, multiplier)];
            if *slot != UNKNOWN {
                return None;
            }
            *slot = index as u8;
            index += 1;
        }
        Some(slots)
    }
}

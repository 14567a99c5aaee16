//! Builds a [`Vocabulary`] at compile time.

use super::{KEY_MASKS, SLOT_BITS, Vocabulary, key, slot};
use crate::goal::{Role, Transitions};
use crate::{Keyword, Kind, Number, Punctuator};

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

/// The entries for texts that are not in the table, by their first byte.
const UNLISTED: [(&[u8], Kind, Role); 4] = [
    (b"", Kind::EndOfInput, Role::Name),
    (b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz$_", Kind::Identifier, Role::Name),
    (b"\n\r", Kind::LineBreak, Role::LineBreak),
    (b"\"'", Kind::String, Role::String),
];

const fn doubts(text: &[u8], kind: Kind) -> u8 {
    match (kind, text) {
        // The key does not hold all of a long word.
        _ if text.len() > 8 => doubt::ALWAYS,
        (Kind::Keyword(_) | Kind::Identifier, _) => doubt::NAME,
        (Kind::LineBreak, _) => doubt::TRIVIA,
        (Kind::Number(_), _) => doubt::NAME | doubt::POINT,
        (Kind::EndOfInput, _) | (_, [b'/', ..]) => doubt::ALWAYS,
        (_, b"." | b"?.") => doubt::DIGIT,
        (_, b"<") => doubt::BANG,
        _ => 0,
    }
}

impl Vocabulary {
    /// Every [`Keyword`] and [`Punctuator`] but those `lacking`, each in its usual role, except
    /// that the words in `roles` have the role given there, keywords or not.
    pub(crate) const fn new(lacking: &[&str], mut roles: &[(&str, Role)]) -> Self {
        let mut builder = Builder::new(lacking);
        let (mut keywords, mut punctuators) = (Keyword::ALL, Punctuator::ALL);
        while let [mark, rest @ ..] = punctuators {
            builder.add(
                mark.as_str().as_bytes(),
                Kind::Punctuator(*mark),
                Role::of_punctuator(*mark),
            );
            punctuators = rest;
        }
        let mut digit = 0;
        while digit < 10 {
            builder.add(&[b'0' + digit], Kind::Number(Number::F64(digit as f64)), Role::Literal);
            digit += 1;
        }
        // The fast lane makes one run of a string that it can vouch for, so a lone quote is none.
        builder.add(b"'", Kind::EndOfInput, Role::Name);
        builder.add(b"\"", Kind::EndOfInput, Role::Name);
        while let [word, rest @ ..] = keywords {
            builder.add(word.as_str().as_bytes(), Kind::Keyword(*word), Role::of_keyword(*word));
            keywords = rest;
        }
        builder.lacking = &[];
        while let [(word, role), rest @ ..] = roles {
            builder.add(word.as_bytes(), Kind::Identifier, *role);
            roles = rest;
        }
        while !builder.fill_slots() {
            builder.table.multiplier = builder.table.multiplier.wrapping_mul(GOLDEN_RATIO);
        }
        builder.table
    }
}

/// Its powers are the multipliers to try.
const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;

struct Builder<'a> {
    table: Vocabulary,
    lacking: &'a [&'a str],
    /// How many keys there are, those of the unlisted entries included.
    len: usize,
}

impl<'a> Builder<'a> {
    const fn new(lacking: &'a [&'a str]) -> Self {
        let table = Vocabulary {
            multiplier: GOLDEN_RATIO,
            key_masks: KEY_MASKS,
            slots: [0; _],
            unlisted: [0; _],
            raised: [0; _],
            keys: [0; _],
            kinds: [Kind::EndOfInput; _],
            roles: [Role::Name; _],
            transitions: [Transitions::on(Role::Name); _],
            doubts: [0; _],
        };
        let mut builder = Self { table, lacking, len: UNLISTED.len() };
        let mut byte = 0;
        while byte < 256 {
            builder.table.raised[byte] = doubt::raised_by(byte as u8);
            byte += 1;
        }
        let mut index = 0;
        while index < UNLISTED.len() {
            let (mut first_bytes, kind, role) = UNLISTED[index];
            builder.set(index, b"", kind, role);
            while let [byte, rest @ ..] = first_bytes {
                builder.table.unlisted[*byte as usize] = index as u16;
                first_bytes = rest;
            }
            index += 1;
        }
        builder
    }

    /// Lists `text` unless it is lacking. If it is listed already, only its role changes.
    const fn add(&mut self, text: &[u8], mut kind: Kind, role: Role) {
        let mut lacking = self.lacking;
        while let [other, rest @ ..] = lacking {
            if key(other.as_bytes()) == key(text) {
                return;
            }
            lacking = rest;
        }
        let mut number = UNLISTED.len();
        while number < self.len && self.table.keys[number] != key(text) {
            number += 1;
        }
        if number < self.len {
            kind = self.table.kinds[number];
        }
        self.table.keys[number] = key(text);
        self.set(number, text, kind, role);
        self.len += (number == self.len) as usize;
    }

    const fn set(&mut self, index: usize, text: &[u8], kind: Kind, role: Role) {
        self.table.kinds[index] = kind;
        self.table.roles[index] = role;
        self.table.transitions[index] = Transitions::on(role);
        self.table.doubts[index] = doubts(text, kind);
    }

    /// Returns whether the multiplier gives each key a slot of its own.
    const fn fill_slots(&mut self) -> bool {
        self.table.slots = [0; 1 << SLOT_BITS];
        let mut number = UNLISTED.len();
        while number < self.len {
            let slot = &mut self.table.slots[slot(self.table.keys[number], self.table.multiplier)];
            if *slot != 0 {
                return false;
            }
            *slot = number as u8;
            number += 1;
        }
        true
    }
}

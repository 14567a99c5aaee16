//! Builds a [`Vocabulary`] at compile time.

use super::{Columns, KEY_MASKS, Vocabulary, length_class, slot};
use crate::arch::{AsciiSet, Table};
use crate::describe::kind_id::KindId;
use crate::describe::terminal::Terminal;
use crate::{Kind, Number};

/// Its powers are the multipliers to try.
const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;

impl Vocabulary {
    /// Every keyword and punctuator but those `lacking`, each with its usual terminal, except
    /// that the `words` have the terminal given there, keywords or not.
    pub(crate) const fn new(lacking: &[&str], mut words: &[(&'static str, Terminal)]) -> Self {
        let (mut table, mut list) =
            (Self::blank(), List { entries: [(b"", KindId::UNKNOWN); _], len: 0 });
        let mut index = 0;
        while let Some(kind) = KindId::from_index(index).kind() {
            let id = KindId::from_index(index);
            table.terminals[id.index()] = Terminal::of(kind);
            match kind {
                Kind::Punctuator(mark) => list.add(mark.as_str(), id, lacking),
                Kind::Keyword(word) => list.add(word.as_str(), id, lacking),
                Kind::Number(Number::F64(digit)) => {
                    list.add("0123456789".split_at(digit as usize).1.split_at(1).0, id, lacking);
                }
                _ => {}
            }
            index += 1;
        }
        while let [(word, terminal), rest @ ..] = words {
            if list.code_of(word.as_bytes()).is_none() {
                list.add(word, KindId::spare(rest.len() as u8), &[]);
            }
            table.terminals[list.code_of(word.as_bytes()).expect("it is listed").index()] =
                Some(*terminal);
            words = rest;
        }

        while !table.fill_slots(list.entries()) {
            table.multiplier = table.multiplier.wrapping_mul(GOLDEN_RATIO);
        }
        table.fill_firsts(&list);
        table.fill_kernel_sets(list.entries());
        table.fill_neighbours();
        table
    }

    const fn blank() -> Self {
        let mut table = Self {
            multiplier: GOLDEN_RATIO,
            key_masks: KEY_MASKS,
            slots: [KindId::UNKNOWN; _],
            keys: [0; _],
            terminals: [None; _],
            is_proved: [true; _],
            goes_on_with: [0; _],
            neighbour: [0; _],
            columns: Columns::EMPTY,
            lengths: Table([0; _]),
            punctuation: AsciiSet::new(b""),
            joins_next: AsciiSet::new(b""),
            joins_previous: AsciiSet::new(b""),
        };
        table.terminals[KindId::NUMBER.index()] = Some(Terminal::Literal);
        table.terminals[KindId::BROKEN_LITERAL.index()] = Some(Terminal::Literal);
        table.terminals[KindId::BROKEN_STRING.index()] = Some(Terminal::String);
        table.is_proved[KindId::UNKNOWN.index()] = false;
        table
    }

    /// Returns whether the multiplier gives each key a slot of its own.
    const fn fill_slots(&mut self, mut entries: &[Entry]) -> bool {
        self.slots = [KindId::UNKNOWN; _];
        while let [(text, id), rest @ ..] = entries {
            let slot = &mut self.slots[slot(key(text), self.multiplier)];
            if slot.index() != KindId::UNKNOWN.index() {
                return false;
            }
            *slot = *id;
            (self.keys[id.index()], self.is_proved[id.index()]) = (key(text), text.len() <= 8);
            entries = rest;
        }
        true
    }

    const fn fill_firsts(&mut self, list: &List) {
        // The letters go first, because more spellings share one.
        let mut first = 128;
        while first > 0 {
            first -= 1;
            let (mut longer, mut entries) = (List { len: 0, ..*list }, list.entries());
            while let [entry @ (text, _), rest @ ..] = entries {
                if text.len() > 1 && text[0] == first {
                    longer.push(*entry);
                }
                entries = rest;
            }
            self.slots[first as usize] = unlisted(first);
            self.columns.set_first(first);
            self.columns.place(longer.entries());
        }
    }

    const fn fill_kernel_sets(&mut self, mut entries: &[Entry]) {
        while let [(text, id), rest @ ..] = entries {
            let lengths = &mut self.lengths.0[text[0] as usize];
            match (id.kind(), *text) {
                // A longer number needs its own id, and operators side by side may need splitting.
                (Some(Kind::Number(_)), _) => *lengths = u8::MAX,
                (Some(Kind::Punctuator(_)), _) => {
                    *lengths = u8::MAX;
                    self.add_punctuator(text);
                }
                _ => *lengths |= 1 << length_class(text.len() as u8),
            }
            entries = rest;
        }
    }

    const fn add_punctuator(&mut self, text: &[u8]) {
        let ([firsts @ .., _], [_, lasts @ ..]) = (text, text) else { return };
        if firsts.is_empty() {
            self.punctuation = self.punctuation.with(text);
        }
        self.joins_next = self.joins_next.with(firsts);
        self.joins_previous = self.joins_previous.with(lasts);
    }

    const fn fill_neighbours(&mut self) {
        const ANY: u8 = 1;
        const NAME: u8 = 2;
        const DIGIT: u8 = 4;
        const POINT: u8 = 8;
        const OPERATOR: u8 = 16;
        let mut at = 0;
        while at < 256 {
            let byte = at as u8;
            let (is, goes_on_with) = match byte {
                b'A'..=b'Z' | b'a'..=b'z' | b'$' | b'_' => (NAME, NAME),
                b'0'..=b'9' => (NAME | DIGIT, NAME | POINT),
                b'\\' | 0x80.. => (NAME, ANY),
                b'.' => (POINT, DIGIT),
                // These may start trivia, a longer token or an element.
                ..=b' ' | b'"' | b'\'' | b'/' | b'<' => (0, ANY),
                _ => (0, 0),
            };
            self.neighbour[at] = ANY | is | (OPERATOR * self.joins_previous.contains(byte) as u8);
            self.goes_on_with[at] =
                goes_on_with | (OPERATOR * self.joins_next.contains(byte) as u8);
            at += 1;
        }
    }
}

const fn key(text: &[u8]) -> u64 {
    let (mut word, mut at) = (0, 0);
    while at < text.len() && at < 8 {
        word |= (text[at] as u64) << (8 * at);
        at += 1;
    }
    if text.len() > 8 { word & KEY_MASKS[8] } else { word }
}

/// The id of a text that starts with `first` and is not listed.
const fn unlisted(first: u8) -> KindId {
    match first {
        b'A'..=b'Z' | b'a'..=b'z' | b'$' | b'_' => KindId::IDENTIFIER,
        b'0'..=b'9' => KindId::NUMBER,
        _ => KindId::UNKNOWN,
    }
}

type Entry = (&'static [u8], KindId);

/// A vector of spellings, for the compiler.
struct List {
    entries: [Entry; 160],
    len: usize,
}

impl List {
    const fn entries(&self) -> &[Entry] {
        self.entries.split_at(self.len).0
    }

    const fn push(&mut self, entry: Entry) {
        self.entries[self.len] = entry;
        self.len += 1;
    }

    /// Adds `text`, unless it is `lacking`.
    const fn add(&mut self, text: &'static str, id: KindId, lacking: &[&str]) {
        match lacking {
            [] => self.push((text.as_bytes(), id)),
            [other, ..] if key(other.as_bytes()) == key(text.as_bytes()) => {}
            [_, rest @ ..] => self.add(text, id, rest),
        }
    }

    const fn code_of(&self, text: &[u8]) -> Option<KindId> {
        let mut entries = self.entries();
        while let [(other, id), rest @ ..] = entries {
            if key(other) == key(text) {
                return Some(*id);
            }
            entries = rest;
        }
        None
    }
}

//! Short texts that are held by value, so that a description needs no lifetime and no allocator.

use core::fmt;

use token_core::{CodeUnit, Cursor};

/// Words in `N` bytes: each is its length and then its UTF-8, and a zero length ends them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Words<const N: usize>([u8; N]);

/// The words that mean missing.
pub(crate) type Missing = Words<256>;

impl<const N: usize> Words<N> {
    pub(crate) const NONE: Self = Self([0; N]);

    /// These words and one more, if it fits. An empty word changes nothing.
    pub(crate) const fn with(mut self, word: &str) -> Option<Self> {
        const { assert!(N <= 256) };
        let mut end = 0;
        while end < N && self.0[end] != 0 {
            end += 1 + self.0[end] as usize;
        }
        let Some((len, room)) = self.0.split_at_mut(end).1.split_first_mut() else { return None };
        let Some((place, _)) = room.split_at_mut_checked(word.len()) else { return None };
        *len = word.len() as u8;
        let mut at = 0;
        while at < place.len() {
            place[at] = word.as_bytes()[at];
            at += 1;
        }
        Some(self)
    }

    #[inline(always)]
    pub(crate) const fn is_empty(&self) -> bool {
        self.0[0] == 0
    }

    /// The first word, or nothing.
    #[inline]
    pub(crate) const fn first(&self) -> &[u8] {
        self.0.split_at(1).1.split_at(self.0[0] as usize).0
    }

    /// Whether `byte` is part of the first word.
    #[inline]
    pub(crate) const fn first_holds(&self, byte: u8) -> bool {
        let (mut at, mut found) = (1, false);
        while at < N && at <= self.0[0] as usize {
            found |= self.0[at] == byte;
            at += 1;
        }
        found
    }

    #[inline]
    pub(crate) fn iter(&self) -> impl Iterator<Item = &[u8]> {
        let mut rest = &self.0[..];
        core::iter::from_fn(move || {
            let (&len, later) = rest.split_first().filter(|(len, _)| **len != 0)?;
            let word;
            (word, rest) = later.split_at(len.into());
            Some(word)
        })
    }
}

/// How many of `units` the UTF-8 `word` takes, if they start with it.
#[inline]
pub(crate) fn len_at_start<U: CodeUnit>(word: &[u8], units: &[U]) -> Option<usize> {
    if let Some(bytes) = U::as_bytes(units) {
        // Words are too short to be worth a call to compare memory.
        let is_same = |start: &&[u8]| start.iter().zip(word).all(|(a, b)| a == b);
        return bytes.get(..word.len()).filter(is_same).map(<[u8]>::len);
    }
    let (mut word, mut cursor) = (Cursor::new(word), Cursor::new(units));
    while let Some(wanted) = word.next_char() {
        cursor.eat_if(|c| c == wanted).then_some(())?;
    }
    Some(cursor.offset())
}

impl<const N: usize> fmt::Debug for Words<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter().flat_map(core::str::from_utf8)).finish()
    }
}

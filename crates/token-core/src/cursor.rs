use crate::{CharClass, CodeUnit, Span};

/// A place in a text, which moves forward. Copy it to look ahead or to go back.
///
/// The byte methods see each unit [narrowed](CodeUnit::narrow), so one scanner of ASCII syntax
/// serves UTF-8 and UTF-16. No method panics: past the end there is simply nothing to read.
///
/// ```
/// use token_core::Cursor;
///
/// let mut cursor = Cursor::new(b"-42;");
/// assert!(cursor.eat(b'-'));
/// cursor.eat_while(|c: char| c.is_ascii_digit());
/// assert_eq!(cursor.since(1), b"42");
/// assert_eq!(cursor.peek(), Some(b';'));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Cursor<'a, U = u8> {
    units: &'a [U],
    offset: usize,
}

impl<'a, U: CodeUnit> Cursor<'a, U> {
    /// A cursor at the start of `units`.
    #[inline]
    pub const fn new(units: &'a [U]) -> Self {
        Self::at(units, 0)
    }

    /// A cursor `offset` units into `units`.
    #[inline]
    pub const fn at(units: &'a [U], offset: usize) -> Self {
        Self { units, offset }
    }

    /// How many units lie before the cursor.
    #[inline]
    #[must_use]
    pub const fn offset(&self) -> usize {
        self.offset
    }

    /// The units from the cursor on.
    #[inline]
    #[must_use]
    pub fn rest(&self) -> &'a [U] {
        self.units.get(self.offset..).unwrap_or_default()
    }

    /// The units from `start` up to the cursor.
    #[inline]
    #[must_use]
    pub fn since(&self, start: usize) -> &'a [U] {
        self.units.get(start..self.offset).unwrap_or_default()
    }

    /// The span from `start` up to the cursor.
    #[inline]
    #[must_use]
    pub const fn span_from(&self, start: usize) -> Span {
        Span::new(start, self.offset)
    }

    /// The next unit.
    #[inline]
    #[must_use]
    pub fn peek(&self) -> Option<u8> {
        self.peek_at(0)
    }

    /// The unit `distance` past the next one.
    #[inline]
    #[must_use]
    pub fn peek_at(&self, distance: usize) -> Option<u8> {
        self.units.get(self.offset.wrapping_add(distance)).map(|unit| unit.narrow())
    }

    /// The next eight units, the first in the lowest byte, with zeros for those past the end.
    ///
    /// ```
    /// assert_eq!(token_core::Cursor::at(b"0123456789", 7).peek_word(), 0x39_38_37);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn peek_word(&self) -> u64 {
        let word = |units: &[U; 8]| u64::from_le_bytes(units.map(U::narrow));
        let rest = self.rest();
        match (rest.first_chunk(), self.units.last_chunk()) {
            (Some(next), _) => word(next),
            (None, Some(last)) => word(last) >> 8 >> (56 - 8 * rest.len()),
            (None, None) => {
                rest.iter().rev().fold(0, |word, unit| word << 8 | u64::from(unit.narrow()))
            }
        }
    }

    /// The next character, unless the text ends or is ill formed here.
    #[inline]
    #[must_use]
    pub fn peek_char(&self) -> Option<char> {
        U::decode(self.rest()).0
    }

    /// Moves past `count` units.
    #[inline]
    pub const fn advance(&mut self, count: usize) {
        self.offset = self.offset.wrapping_add(count);
    }

    /// Moves past one character or one ill-formed sequence, and returns the character.
    #[inline]
    pub fn next_char(&mut self) -> Option<char> {
        let (c, len) = U::decode(self.rest());
        self.advance(len);
        c
    }

    /// Moves past the next unit if it is `byte`, which is ASCII.
    #[inline]
    pub fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.advance(usize::from(found));
        found
    }

    /// Moves past the next unit if it is `letter`, which is lower-case ASCII, in either case.
    #[inline]
    pub fn eat_letter(&mut self, letter: u8) -> bool {
        let found = self.peek().is_some_and(|byte| byte | 0x20 == letter);
        self.advance(usize::from(found));
        found
    }

    /// Moves past the next character if it is in `class`.
    #[inline]
    pub fn eat_if(&mut self, class: impl CharClass) -> bool {
        let (c, len) = match self.peek() {
            Some(byte) if byte.is_ascii() => (Some(char::from(byte)), 1),
            Some(_) => U::decode(self.rest()),
            None => return false,
        };
        let found = c.is_some_and(|c| class.contains(c));
        if found {
            self.advance(len);
        }
        found
    }

    /// Moves past characters while they are in `class`.
    #[inline]
    pub fn eat_while(&mut self, class: impl CharClass) {
        while self.eat_if(|c| class.contains(c)) {}
    }

    /// Runs `scan`, and leaves the cursor where it was if that finds nothing.
    #[inline]
    pub fn attempt<T>(&mut self, scan: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.offset;
        let found = scan(self);
        if found.is_none() {
            self.offset = start;
        }
        found
    }
}

//! Turns byte offsets into what is printed.

use lexer_es4::{Position, Utf16Locator};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Offsets {
    /// Offsets count bytes, and columns characters
    Utf8,
    /// Both count UTF-16 code units, as editors and JavaScript do
    Utf16,
}

/// Finds the positions of ascending offsets, in one pass over the text.
pub struct Locator<'a> {
    pub text: &'a [u8],
    offset: usize,
    position: Position,
    utf16: Option<Utf16Locator<'a>>,
}

impl<'a> Locator<'a> {
    pub fn new(text: &'a [u8], offsets: Offsets) -> Self {
        let utf16 = (offsets == Offsets::Utf16).then(|| Utf16Locator::new(text));
        Self { text, offset: 0, position: Position::default(), utf16 }
    }

    /// A byte offset, in the units that were asked for.
    pub fn offset(&mut self, offset: usize) -> usize {
        self.utf16.as_mut().map_or(offset, |utf16| utf16.locate(offset).offset)
    }

    /// Its `line:column`, likewise.
    pub fn place(&mut self, offset: usize) -> String {
        match self.utf16.as_mut().map(|utf16| utf16.locate(offset)) {
            Some(found) => format!("{}:{}", found.line, found.column),
            None => self.locate(offset).to_string(),
        }
    }

    pub fn locate(&mut self, offset: usize) -> Position {
        self.position.advance(&self.text[self.offset..offset]);
        self.offset = offset;
        self.position
    }
}

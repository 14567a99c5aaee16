use core::ops::Range;

/// A stretch of text, counted in code units. Unlike a [`Range`], it is `Copy`.
///
/// Tokens use `u32` offsets to stay small, and streams use `u64` because they outgrow memory.
///
/// ```
/// use token_core::Span;
///
/// let span: Span = Span::new(4, 7);
/// assert_eq!(&"let sum;"[span.range()], "sum");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Span<Offset = usize> {
    /// The offset of the first code unit.
    pub start: Offset,
    /// The offset just past the last code unit.
    pub end: Offset,
}

impl<Offset> Span<Offset> {
    /// The span from `start` up to, but not including, `end`.
    #[inline]
    pub const fn new(start: Offset, end: Offset) -> Self {
        Self { start, end }
    }
}

impl Span {
    /// The span as a range, for indexing.
    #[inline]
    #[must_use]
    pub const fn range(self) -> Range<usize> {
        self.start..self.end
    }
}

impl Span<u32> {
    /// The span as a range, for indexing.
    #[inline]
    #[must_use]
    pub const fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl From<Span<u32>> for Span {
    #[inline]
    fn from(span: Span<u32>) -> Self {
        Self::new(span.start as usize, span.end as usize)
    }
}

/// What a lexer found, and where. It borrows nothing from the text.
///
/// ```
/// use token_core::{Span, Token};
///
/// let token = Token { kind: '+', span: Span::new(1, 2) };
/// assert_eq!(&"a+b"[token.span.range()], "+");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Token<Kind> {
    /// What it is.
    pub kind: Kind,
    /// Where it is.
    pub span: Span<u32>,
}

use core::fmt;

use crate::Span;

/// A line and a column in UTF-8 text, both counted from 1.
///
/// LF, CR and CRLF each end a line, as in an editor, and a column counts characters. To locate many
/// offsets in linear time, or to follow a stream, keep one position and [`advance`](Self::advance)
/// it.
///
/// ```
/// use token_core::Position;
///
/// let mut position = Position::of("one\r", 4);
/// position.advance("\nzwölf".as_bytes());
/// assert_eq!((position.line(), position.column()), (2, 6));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Position {
    lines_before: u64,
    columns_before: u64,
    /// An LF that comes next completes a line end that is already counted.
    after_cr: bool,
}

impl Position {
    /// The position of byte `offset` in `text`, or of the end if that comes first. For a token, whose
    /// offsets are `u32`, use [`of_span`](Self::of_span).
    #[must_use]
    pub fn of(text: impl AsRef<[u8]>, offset: usize) -> Self {
        let text = text.as_ref();
        let mut position = Self::default();
        position.advance(text.get(..offset).unwrap_or(text));
        position
    }

    /// The position where `span` starts in `text`.
    ///
    /// ```
    /// use token_core::{Position, Span, Token};
    ///
    /// let token = Token::new('b', Span::new(2, 3));
    /// assert_eq!(Position::of_span("a\nb", token.span).to_string(), "2:1");
    /// ```
    #[must_use]
    pub fn of_span(text: impl AsRef<[u8]>, span: impl Into<Span>) -> Self {
        Self::of(text, span.into().start)
    }

    /// Moves past `text`, which may be cut anywhere, even inside a character or a CRLF.
    pub fn advance(&mut self, text: &[u8]) {
        let Some(&last) = text.last() else { return };
        let mut last_line = text;
        if let Some(end) = memchr::memrchr2(b'\n', b'\r', text) {
            let feeds = memchr::memchr_iter(b'\n', text).count();
            let lone_returns =
                memchr::memchr_iter(b'\r', text).filter(|at| text.get(at + 1) != Some(&b'\n'));
            let counted = usize::from(self.after_cr && text[0] == b'\n');
            self.lines_before += (feeds + lone_returns.count() - counted) as u64;
            self.columns_before = 0;
            last_line = &text[end + 1..];
        }
        let starts_character = |byte: &&u8| !matches!(byte, 0x80..=0xBF);
        self.columns_before += last_line.iter().filter(starts_character).count() as u64;
        self.after_cr = last == b'\r';
    }

    /// The line, from 1.
    #[must_use]
    pub const fn line(self) -> u64 {
        self.lines_before + 1
    }

    /// The column, from 1.
    #[must_use]
    pub const fn column(self) -> u64 {
        self.columns_before + 1
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line(), self.column())
    }
}

#[cfg(test)]
mod tests {
    use super::Position;

    #[test]
    fn every_line_end_counts_once_wherever_the_text_is_cut() {
        let text = "a\r\nb\rc\n\r\r\né𝐀".as_bytes();
        for cut in 0..=text.len() {
            let mut position = Position::of(text, cut);
            position.advance(&text[cut..]);
            assert_eq!((position.line(), position.column()), (6, 3), "cut at {cut}");
        }
    }

    #[test]
    fn an_offset_past_the_end_is_the_end() {
        assert_eq!(Position::of("ab", 9), Position::of("ab", 2));
    }
}

//! All the tokens of a text, kept compactly.

use alloc::vec::Vec;
use core::iter::FusedIterator;

use token_core::Span;

use crate::describe::kind_id::KindId;
use crate::entry::tokens::{Fill, fill_for};
use crate::kernel::batch;
use crate::scan::scanner::Scanner;
use crate::{Error, Kind, Lexer, Options, Token, Tokens};

/// All the tokens of a text, in nine bytes each. This is the fastest way to lex.
///
/// [`fill`](Self::fill) settles each token's span and kind, and reuses the list's memory. A number's
/// value is read when its token is asked for, so the methods that give tokens take the text again.
/// Given another text, they give wrong numbers, but do not panic.
///
/// ```
/// use lexer_es4::{Dialect, Kind, Number, TokenList};
///
/// let text = "width = 1.5e3;";
/// let mut list = TokenList::new();
/// list.fill(text, Dialect::Js);
/// assert_eq!(list.len(), 5);
/// assert_eq!(list.iter(text).next_back().unwrap().kind, Kind::EndOfInput);
///
/// let index = list.index_at(10).unwrap();
/// assert_eq!(list.span(index).unwrap().range(), 8..13);
/// assert_eq!(list.get(text, index).unwrap().kind, Kind::Number(Number::F64(1500.0)));
/// ```
#[derive(Clone, Debug, Default)]
pub struct TokenList {
    /// Each [`KindId`] as its index, so that they can be searched as bytes.
    pub(super) ids: Vec<u8>,
    pub(super) starts: Vec<u32>,
    pub(super) ends: Vec<u32>,
    /// The index and the details of each error, in order.
    pub(super) errors: Vec<(usize, Error)>,
    /// What reads the numbers, once there are tokens.
    scanner: Option<&'static Scanner>,
}

impl TokenList {
    /// An empty list, which has not allocated.
    #[must_use]
    pub const fn new() -> Self {
        Self {
            ids: Vec::new(),
            starts: Vec::new(),
            ends: Vec::new(),
            errors: Vec::new(),
            scanner: None,
        }
    }

    /// An empty list with room for `count` tokens.
    pub(super) fn with_capacity(count: usize) -> Self {
        let (starts, ends) = (Vec::with_capacity(count), Vec::with_capacity(count));
        Self { ids: Vec::with_capacity(count), starts, ends, ..Self::new() }
    }

    /// Replaces the list's tokens with those of [`tokenize_with`](crate::tokenize_with).
    #[inline(always)]
    pub fn fill(&mut self, text: &str, options: impl Into<Options>) {
        let lexer = Lexer::new(text, options);
        self.fill_from(lexer, fill_for(&lexer));
    }

    /// Replaces the list's tokens with those of [`tokenize_bytes`](crate::tokenize_bytes).
    ///
    /// ```
    /// use lexer_es4::{Dialect, Kind, TokenList};
    ///
    /// let (bytes, mut list) = (b"'caf\xE9'", TokenList::new());
    /// list.fill_bytes(bytes, Dialect::Js);
    /// assert!(matches!(list.get(bytes, 0).unwrap().kind, Kind::Error(_)));
    /// ```
    #[inline(always)]
    pub fn fill_bytes(&mut self, bytes: &[u8], options: impl Into<Options>) {
        let lexer = Lexer::from_bytes(bytes, options);
        self.fill_from(lexer, fill_for(&lexer));
    }

    pub(super) fn fill_from(&mut self, lexer: Lexer<'_>, fill: Fill) {
        self.ids.clear();
        self.starts.clear();
        self.ends.clear();
        self.errors.clear();
        self.scanner = Some(lexer.scanner);
        let mut tokens = Tokens::new(lexer, fill);
        while let Some(batch) = tokens.0.next_batch() {
            self.ids.extend(batch.ids().iter().map(|id| id.index() as u8));
            let (starts, ends) = batch.starts_and_ends();
            self.starts.extend_from_slice(starts);
            self.ends.extend_from_slice(ends);
            if let Some(error) = batch.error() {
                self.errors.push((self.ids.len() - 1, error));
            }
        }
    }

    /// How many tokens there are, the end of input included.
    #[inline]
    #[must_use]
    pub const fn len(&self) -> usize {
        self.ids.len()
    }

    /// Whether the list has never been filled.
    #[inline]
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.ids.is_empty()
    }

    /// The token at `index`. `text` is what the list was filled from.
    #[inline]
    #[must_use]
    pub fn get(&self, text: &(impl AsRef<[u8]> + ?Sized), index: usize) -> Option<Token> {
        let token = (KindId::from(*self.ids.get(index)?), self.span(index)?);
        Some(self.expand(text.as_ref(), index, token))
    }

    /// The span of the token at `index`.
    #[inline]
    #[must_use]
    pub fn span(&self, index: usize) -> Option<Span<u32>> {
        Some(Span::new(*self.starts.get(index)?, *self.ends.get(index)?))
    }

    /// The index of the token that holds the byte at `offset`, by binary search. Without trivia, the
    /// bytes between tokens have none.
    #[must_use]
    pub fn index_at(&self, offset: usize) -> Option<usize> {
        let index = self.ends.partition_point(|&end| end as usize <= offset);
        self.span(index)?.range().contains(&offset).then_some(index)
    }

    /// The tokens in order. `text` is what the list was filled from.
    #[inline]
    pub fn iter<'a, T: AsRef<[u8]> + ?Sized>(
        &'a self,
        text: &'a T,
    ) -> impl DoubleEndedIterator<Item = Token> + ExactSizeIterator + FusedIterator + Clone + use<'a, T>
    {
        let text = text.as_ref();
        let spans = self.starts.iter().zip(&self.ends).map(|(&start, &end)| Span::new(start, end));
        let tokens = self.ids.iter().copied().map(KindId::from).zip(spans);
        tokens.enumerate().map(move |(index, token)| self.expand(text, index, token))
    }

    #[inline(always)]
    fn expand(&self, text: &[u8], index: usize, (id, span): (KindId, Span<u32>)) -> Token {
        // One copy from either place is faster than a choice between two values.
        let mut worked_out = None;
        let kind = id.kind_in_table().unwrap_or_else(|| {
            core::hint::cold_path();
            worked_out.insert(self.work_out(text, index, (id, span)))
        });
        Token { kind: *kind, span }
    }

    #[inline(never)]
    fn work_out(&self, text: &[u8], index: usize, token: (KindId, Span<u32>)) -> Kind {
        let scanner = self.scanner.expect("the list has a token, so it has been filled");
        let written = text.get(token.1.range()).unwrap_or(b"0");
        batch::work_out(token, written, scanner, || {
            let found = self.errors.binary_search_by_key(&index, |&(index, _)| index).ok()?;
            Some(self.errors[found].1)
        })
    }
}

//! A few hundred tokens in compact form: a [`KindId`] and a span each.

use token_core::{Cursor, Span};

use crate::describe::kind_id::KindId;
use crate::scan::scanner::Scanner;
use crate::{Error, ErrorKind, Kind, Token};

/// The most tokens that are added between two looks at the room that is left.
pub(crate) const BURST: usize = 64;
const CAPACITY: usize = 512;
/// How many ids of earlier batches are kept, to look back on.
const HISTORY: usize = 256;

/// A span's start and end, in a layout that a vector can be stored to.
pub(crate) type Bounds = [u32; 2];

/// The places for a [`BURST`] of tokens.
pub(crate) struct Room<'a> {
    pub(crate) ids: &'a mut [KindId; BURST],
    pub(crate) spans: &'a mut [Bounds; BURST],
}

#[derive(Clone)]
pub(crate) struct Batch {
    /// The history, and then this batch.
    ids: [KindId; HISTORY + CAPACITY],
    spans: [Bounds; CAPACITY],
    len: usize,
    /// The error or the end of input that is the last token. Nothing is added after it.
    ending: Option<Kind>,
}

impl Batch {
    /// A batch at the start of a text, where the history is all [`KindId::END`].
    #[inline]
    pub(crate) const fn new() -> Self {
        Self { ids: [KindId::END; _], spans: [[0; 2]; _], len: 0, ending: None }
    }

    /// Makes history of the tokens.
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.ids.copy_within(self.len..self.len + HISTORY, 0);
        (self.len, self.ending) = (0, None);
    }

    /// The places after the first `len`, unless a burst would leave no room for one more token.
    #[inline(always)]
    pub(crate) fn room_after(&mut self, len: usize) -> Option<Room<'_>> {
        let ids = self.ids[HISTORY..HISTORY + CAPACITY - 1].get_mut(len..)?.first_chunk_mut()?;
        Some(Room { ids, spans: self.spans.get_mut(len..)?.first_chunk_mut()? })
    }

    #[inline(always)]
    pub(crate) const fn is_open(&self) -> bool {
        self.len + BURST < CAPACITY && self.ending.is_none()
    }

    #[inline(always)]
    pub(crate) const fn is_last(&self) -> bool {
        matches!(self.ending, Some(Kind::EndOfInput))
    }

    /// The error that ends the batch, if one does.
    #[inline]
    pub(crate) const fn error(&self) -> Option<Error> {
        if let Some(Kind::Error(error)) = self.ending { Some(error) } else { None }
    }

    #[inline(always)]
    pub(crate) const fn len(&self) -> usize {
        self.len
    }

    /// With [`room_after`](Self::room_after), this lets a caller keep the length in a register for a while.
    #[inline(always)]
    pub(crate) const fn set_len(&mut self, len: usize) {
        self.len = len;
    }

    #[inline(always)]
    pub(crate) const fn get(&self, index: usize) -> (KindId, Span<u32>) {
        let [start, end] = self.spans[index % CAPACITY];
        (self.ids[HISTORY + index % CAPACITY], Span::new(start, end))
    }

    #[inline(always)]
    pub(crate) const fn set_id(&mut self, index: usize, id: KindId) {
        self.ids[HISTORY + index % CAPACITY] = id;
    }

    #[inline(always)]
    pub(crate) const fn push(&mut self, id: KindId, span: Span<u32>) {
        self.set_id(self.len, id);
        self.spans[self.len % CAPACITY] = [span.start, span.end];
        self.len += 1;
    }

    /// Adds a token that may be an error or the end of input.
    #[inline(always)]
    pub(crate) const fn push_token(&mut self, (id, token): (KindId, Token)) {
        self.push(id, token.span);
        if let Kind::Error(_) | Kind::EndOfInput = token.kind {
            self.ending = Some(token.kind);
        }
    }

    /// Makes the last token reach to `end` if it is a line break, and returns whether it was.
    #[inline(always)]
    pub(crate) fn extend_line_break(&mut self, end: u32) -> bool {
        let found = self.ids().last() == Some(&KindId::LINE_BREAK);
        if found {
            self.spans[self.len - 1][1] = end;
        }
        found
    }

    #[inline(always)]
    pub(crate) fn ids(&self) -> &[KindId] {
        &self.ids[HISTORY..][..self.len]
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn spans(&self) -> &[Bounds] {
        &self.spans[..self.len]
    }

    /// The ids, after those of some earlier tokens.
    #[inline(always)]
    pub(crate) fn history(&self) -> &[KindId] {
        &self.ids[..HISTORY + self.len]
    }
}

/// The kind of a token in `text` whose id does not tell it all. If it is an error, `error` has the
/// details.
#[inline(always)]
pub(crate) fn work_out(
    (id, span): (KindId, Span<u32>),
    text: &[u8],
    scanner: &Scanner,
    error: impl FnOnce() -> Option<Error>,
) -> Kind {
    if id == KindId::NUMBER {
        let written = text.get(span.range()).unwrap_or(b"0");
        return (scanner.number)(&mut Cursor::new(written));
    }
    // This is the one error that needs no details, and so does not end a batch.
    let too_deep = Error::new(ErrorKind::NestingTooDeep, span.into());
    Kind::Error(error().filter(|_| id != KindId::TOO_DEEP).unwrap_or(too_deep))
}

//! A few hundred tokens in compact form: a [`KindId`] and a span each.

use core::ops::Range;

use token_core::{Cursor, Span};

use crate::arch::Packed;
use crate::describe::kind_id::KindId;
use crate::scan::scanner::Scanner;
use crate::{Error, ErrorKind, Kind, Token};

/// The most tokens that are added between two looks at the room that is left.
pub(crate) const BURST: usize = 64;
pub(crate) const CAPACITY: usize = 512;
/// How many ids of earlier batches are kept, to look back on.
const HISTORY: usize = 256;

/// The places for a [`BURST`] of tokens.
pub(crate) type Room<'a> = Packed<'a, KindId>;

#[derive(Clone)]
pub(crate) struct Batch {
    /// The history, and then this batch.
    ids: [KindId; HISTORY + CAPACITY],
    starts: [u32; CAPACITY],
    ends: [u32; CAPACITY],
    len: usize,
    /// The tokens from here on may be runs that are yet to be looked up.
    settled: usize,
    /// How many places are kept free for the runs that turn out to be several tokens.
    reserved: usize,
    /// The error or the end of input that is the last token. Nothing is added after it.
    ending: Option<Kind>,
}

impl Batch {
    /// A batch at the start of a text, where the history is all [`KindId::END`].
    #[inline]
    pub(crate) const fn new() -> Self {
        let (ids, starts, ends) = ([KindId::END; _], [0; _], [0; _]);
        Self { ids, starts, ends, len: 0, settled: 0, reserved: 0, ending: None }
    }

    /// Makes history of the tokens.
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.ids.copy_within(self.len..self.len + HISTORY, 0);
        (self.len, self.settled, self.reserved, self.ending) = (0, 0, 0, None);
    }

    /// Whether there is room for a burst and one token more.
    #[inline(always)]
    pub(crate) const fn has_room(&self) -> bool {
        self.len + self.reserved + BURST < CAPACITY
    }

    /// The places from `first` on.
    #[inline(always)]
    pub(crate) fn room_at(&mut self, first: usize) -> Option<Room<'_>> {
        Some(Room {
            firsts: self.ids[HISTORY..].get_mut(first..)?.first_chunk_mut()?,
            starts: self.starts.get_mut(first..)?.first_chunk_mut()?,
            ends: self.ends.get_mut(first..)?.first_chunk_mut()?,
        })
    }

    #[inline(always)]
    pub(crate) const fn is_open(&self) -> bool {
        self.has_room() && self.ending.is_none()
    }

    /// The indices of what may be runs that are yet to be looked up.
    #[inline(always)]
    pub(crate) const fn unsettled(&self) -> Range<usize> {
        self.settled..self.len
    }

    #[inline(always)]
    pub(super) const fn mark_settled(&mut self) {
        (self.settled, self.reserved) = (self.len, 0);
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

    /// Takes in `count` runs that were written to the room at the end. They make at most `splits` more
    /// tokens than that.
    #[inline(always)]
    pub(crate) const fn add_runs(&mut self, count: usize, splits: usize) {
        self.len += count;
        self.reserved += splits;
    }

    #[inline(always)]
    pub(crate) const fn get(&self, index: usize) -> (KindId, Span<u32>) {
        let index = index % CAPACITY;
        (self.ids[HISTORY + index], Span::new(self.starts[index], self.ends[index]))
    }

    #[inline(always)]
    pub(crate) const fn set_id(&mut self, index: usize, id: KindId) {
        self.ids[HISTORY + index % CAPACITY] = id;
    }

    #[inline(always)]
    pub(crate) const fn push(&mut self, id: KindId, span: Span<u32>) {
        self.set_id(self.len, id);
        (self.starts[self.len % CAPACITY], self.ends[self.len % CAPACITY]) = (span.start, span.end);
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

    /// Cuts the token at `index` in two at `offset`, in a reserved place.
    pub(super) fn split(&mut self, index: usize, offset: u32) {
        self.ids[HISTORY..].copy_within(index..self.len, index + 1);
        self.starts.copy_within(index..self.len, index + 1);
        self.ends.copy_within(index..self.len, index + 1);
        (self.ends[index], self.starts[index + 1]) = (offset, offset);
        self.len += 1;
    }

    /// Makes the last token reach to `end` if it is a line break, and returns whether it was.
    #[inline(always)]
    pub(crate) fn extend_line_break(&mut self, end: u32) -> bool {
        let found = self.ids().last().is_some_and(|last| last.is_line_break());
        if found {
            self.ends[self.len - 1] = end;
        }
        found
    }

    #[inline(always)]
    pub(crate) fn ids(&self) -> &[KindId] {
        &self.ids[HISTORY..][..self.len]
    }

    /// Notes the id that follows the last token, without adding it. The kernel always leaves a place for that.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) const fn set_next(&mut self, id: KindId) {
        self.set_id(self.len, id);
    }

    /// The ids, and then the one from [`set_next`](Self::set_next).
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn ids_and_next(&self) -> &[KindId] {
        &self.ids[HISTORY..][..=self.len]
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn starts_and_ends(&self) -> (&[u32], &[u32]) {
        (&self.starts[..self.len], &self.ends[..self.len])
    }

    /// The ids, after those of some earlier tokens.
    #[inline(always)]
    pub(crate) fn history(&self) -> &[KindId] {
        &self.ids[..HISTORY + self.len]
    }
}

/// The kind of a token that is `written` so, and whose id does not tell it all. If it is an error, `error` has the
/// details.
#[inline(always)]
pub(crate) fn work_out(
    (id, span): (KindId, Span<u32>),
    written: &[u8],
    scanner: &Scanner,
    error: impl FnOnce() -> Option<Error>,
) -> Kind {
    if id == KindId::NUMBER {
        return (scanner.number)(&mut Cursor::new(written));
    }
    // This is the one error that needs no details, and so does not end a batch.
    let too_deep = Error::new(ErrorKind::NestingTooDeep, span.into());
    Kind::Error(error().filter(|_| id != KindId::TOO_DEEP).unwrap_or(too_deep))
}

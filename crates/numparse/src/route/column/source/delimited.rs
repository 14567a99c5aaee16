//! Fields that end at a delimiter or a line end.

use core::borrow::BorrowMut;
use core::ops::Range;

use token_core::CodeUnit;

use crate::describe::error::ErrorKind;
use crate::describe::field_error::FieldError;
use crate::kernel::{Batch, FIELDS, Plan, ROOM_BEFORE};
use crate::route::column::{FEWEST, Sink, Source, Text, Walker, as_bytes};
use crate::route::single::Paths;
use crate::scan::split::{After, Splitter};

/// The most units of UTF-16 that one batch can span.
const NARROWED: usize = 12 << 10;

pub(crate) struct Split<'a, U, S> {
    pub(crate) text: &'a [U],
    /// A stream lends its splitter. Any other is owned, so that it can stay in registers.
    pub(crate) splitter: S,
    /// See [`Splitter::end_field`].
    pub(crate) is_last: bool,
    /// Whether a reader could run past the delimiter, as it would past the `-` in `1--2`.
    pub(crate) has_odd_delimiter: bool,
    /// A delimiter that does not split fields, since it would cut a number in two.
    pub(crate) ambiguous: Option<u8>,
}

pub(crate) struct Room {
    /// Only UTF-16 needs it, so it is cleared on first use.
    narrowed: Option<[u8; NARROWED]>,
    /// How many units to narrow for the next batch.
    reach: usize,
}

impl Default for Room {
    #[inline]
    fn default() -> Self {
        Self { narrowed: None, reach: NARROWED }
    }
}

impl<U: CodeUnit, S: BorrowMut<Splitter>> Source for Split<'_, U, S> {
    type Unit = U;
    type Room = Room;

    /// Reads a number first, and then looks at the unit where that stopped. So a sound field is
    /// passed over once.
    #[inline(always)]
    fn next<T: Paths, const PLAIN: bool>(
        &mut self,
        walker: &mut Walker<'_, T, impl Sink<T>>,
    ) -> Result<bool, FieldError> {
        let (text, is_last, splitter) = (self.text, self.is_last, self.splitter.borrow_mut());
        loop {
            let (start, Some(rest)) = (splitter.offset, splitter.rest(text)) else {
                return Ok(false);
            };
            let is_odd = !PLAIN && self.has_odd_delimiter;
            if rest.first().is_some_and(|&first| splitter.rules.is_firm_delimiter(first)) {
                (splitter.offset, splitter.after) = (start + 1, After::Delimiter);
                return walker.take_tried(&rest[..0], start, true).map(|()| true);
            }
            // A branch that is foreseen tells the end of one digit sooner than the reader can.
            if PLAIN
                && T::IS_INTEGER
                && rest.get(1).is_some_and(|second| second.narrow() <= b',')
                && rest[0].narrow().is_ascii_digit()
                && splitter.pass_separator(text, start + 1, is_last)
            {
                return walker.take::<U, true>(&rest[..1], start).map(|()| true);
            }
            let answer = if is_odd { None } else { walker.read_prefix::<U, PLAIN>(rest) };
            if let Some(Ok((value, len))) = answer {
                if splitter.pass_separator(text, start + len, is_last) {
                    walker.push(Some(value), len);
                    return Ok(true);
                }
            }
            let Some(found) = splitter.end_field(text, is_last) else { return Ok(false) };
            let Some(span) = found else { continue };
            let field = &text[span.range()];
            match self.ambiguous {
                Some(byte) if is_odd && field.contains(&byte.into()) => {
                    walker.refuse(ErrorKind::AmbiguousDelimiter, span)?;
                }
                _ if !PLAIN && answer.is_none() => walker.take::<U, false>(field, start)?,
                _ => walker.take_tried(field, start, answer.is_some())?,
            }
            return Ok(true);
        }
    }

    #[inline(always)]
    fn is_plain(&self) -> bool {
        !self.has_odd_delimiter
    }

    /// Supposes eight units to a field.
    #[inline(always)]
    fn is_long(&self) -> bool {
        self.text.len() >= 8 * FEWEST
    }

    #[inline(always)]
    fn left(&self, done: usize) -> usize {
        let splitter: &Splitter = self.splitter.borrow();
        // Narrowed UTF-16 does not tell the units beyond ASCII apart.
        let can_index = size_of::<U>() == 1 || splitter.rules.delimiters.is_ascii();
        let (offset, len) = (splitter.offset, self.text.len());
        if offset >= len || !can_index || self.ambiguous.is_some() {
            return 0;
        }
        (len - offset).saturating_mul(done) / offset.max(1)
    }

    /// The output is a `Vec`, so there is no limit.
    #[inline]
    fn fill<'a>(
        &'a mut self,
        batch: &mut Batch,
        _: Range<usize>,
        plan: Plan,
        room: &'a mut Room,
    ) -> Text<'a, U> {
        let splitter = self.splitter.borrow_mut();
        let offset = splitter.offset.min(self.text.len());
        // Offsets count from a little way back, where a kernel's loads may reach.
        let base = offset.saturating_sub(ROOM_BEFORE);
        let (units, reach) = (&self.text[base..], room.reach.min(NARROWED));
        let bytes =
            as_bytes(units, plan, || &mut room.narrowed.get_or_insert([0; NARROWED])[..reach]);
        plan.index(bytes, Splitter { offset: offset - base, ..*splitter }, batch);
        if let Some(&last_end) = batch.ends.0[..batch.len].last() {
            splitter.pass_separator(self.text, base + last_end as usize, false);
            // The next batch will probably be about as long as a full one of these.
            room.reach = (last_end as usize / batch.len + 2).saturating_mul(FIELDS);
        }
        Text { units, bytes, base, shifts: &[] }
    }
}

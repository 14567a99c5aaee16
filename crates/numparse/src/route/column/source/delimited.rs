//! Fields that end at a delimiter or a line end.

use core::borrow::BorrowMut;
use core::ops::Range;

use token_core::CodeUnit;

use super::as_bytes;
use crate::describe::error::ErrorKind;
use crate::describe::field_error::FieldError;
use crate::describe::format::Standard;
use crate::kernel::{Batch, FIELDS, MARGIN_BEFORE, Plan};
use crate::route::column::{Column, Origins, Sink, Source, Text};
use crate::route::single::{self, Attempt, Paths};
use crate::scan::fast;
use crate::scan::split::Splitter;

/// The most units of UTF-16 that one batch can span.
const NARROWED: usize = 12 << 10;

pub(crate) struct Split<'a, U, S> {
    pub(crate) text: &'a [U],
    /// A stream lends its splitter. Any other is owned, so that it can stay in registers.
    pub(crate) splitter: S,
    /// See [`Splitter::end_field`].
    pub(crate) is_last: bool,
    /// Whether a reader could run past the delimiter, as it would past the `-` in `1e--2`.
    pub(crate) has_odd_delimiter: bool,
    /// A delimiter that does not split fields, since it would cut a number in two.
    pub(crate) ambiguous: Option<u8>,
}

/// UTF-16 as bytes, and how many units to narrow for the next batch. Bytes need none.
#[derive(Default)]
pub(crate) struct Narrowed(Option<[u8; NARROWED]>, Option<usize>);

impl<U: CodeUnit, S: BorrowMut<Splitter>> Source for Split<'_, U, S> {
    type Unit = U;
    type Buffer = Narrowed;

    /// Reads a number first, and then looks at the unit where that stopped. So a sound field is
    /// passed over once.
    #[inline(always)]
    fn next<T: Paths>(
        &mut self,
        column: &mut Column<'_, T, impl Sink<T>>,
    ) -> Result<bool, FieldError> {
        let (text, is_last, splitter) = (self.text, self.is_last, self.splitter.borrow_mut());
        loop {
            let (start, Some(rest)) = (splitter.offset, splitter.rest(text)) else {
                return Ok(false);
            };
            if rest.first().is_some_and(|&first| splitter.rules.is_firm_delimiter(first)) {
                splitter.pass_separator(text, start, is_last);
                return column.take_after(Attempt::<T>::Declined, &rest[..0], start).map(|()| true);
            }
            let attempt = match column.options.are_standard && !self.has_odd_delimiter {
                // Rows of flags and counts are common. The decimal reader makes this test itself.
                true if T::IS_INTEGER && fast::is_lone_digit(rest) => {
                    single::fast_prefix(&rest[..1], Standard)
                }
                true => single::fast_prefix(rest, Standard),
                false => Attempt::Declined,
            };
            let attempt = match attempt {
                Attempt::Value((value, len))
                    if splitter.pass_separator(text, start + len, is_last) =>
                {
                    return column
                        .take_after(Attempt::<T>::Value(value), &rest[..len], start)
                        .map(|()| true);
                }
                Attempt::Value(_) | Attempt::NotANumber(_) => Attempt::NotANumber(()),
                Attempt::Declined => Attempt::Declined,
            };
            let Some(found) = splitter.end_field(text, is_last) else { return Ok(false) };
            let Some(span) = found else { continue };
            let field = &text[span.range()];
            match self.ambiguous {
                Some(byte) if field.contains(&byte.into()) => {
                    column.refuse(ErrorKind::AmbiguousDelimiter, span)?;
                }
                _ => column.take_after(attempt, field, start)?,
            }
            return Ok(true);
        }
    }

    /// It supposes that they are as long as those so far.
    #[inline]
    fn left(&self, done: usize) -> usize {
        let Splitter { rules, offset, .. } = *self.splitter.borrow();
        // Narrowed UTF-16 does not tell the units beyond ASCII apart.
        let can_index = size_of::<U>() == 1 || rules.delimiters.is_ascii();
        if !can_index || self.ambiguous.is_some() {
            return 0;
        }
        self.text.len().saturating_sub(offset).saturating_mul(done) / offset.max(1)
    }

    /// The output is a `Vec`, so there is no limit.
    fn fill<'a>(
        &'a mut self,
        batch: &mut Batch,
        _: Range<usize>,
        plan: Plan,
        Narrowed(narrowed, reach): &'a mut Narrowed,
    ) -> Text<'a, U> {
        let splitter = self.splitter.borrow_mut();
        let offset = splitter.offset.min(self.text.len());
        // Offsets count from a little way back, where a kernel's loads may reach.
        let base = offset.saturating_sub(MARGIN_BEFORE);
        let (units, len) = (&self.text[base..], reach.unwrap_or(NARROWED).min(NARROWED));
        let bytes = as_bytes(units, plan, || &mut narrowed.get_or_insert([0; NARROWED])[..len]);
        plan.index(bytes, Splitter { offset: offset - base, ..*splitter }, batch);
        if let Some(&last_end) = batch.ends.0[..batch.len].last() {
            splitter.pass_separator(self.text, base + last_end as usize, false);
            // The next batch will probably be about as long as a full one of these.
            *reach = Some((last_end as usize / batch.len + 2).saturating_mul(FIELDS));
        }
        Text { units, bytes, origins: Origins::InPlace(base) }
    }
}

//! A column's fields one at a time, without a kernel.

use core::marker::PhantomData;

use token_core::{CodeUnit, Span};

use super::{Options, Sink};
use crate::describe::error::ErrorKind;
use crate::describe::field_error::FieldError;
use crate::describe::format::{Format, Standard};
use crate::kernel::LONGEST;
#[cfg(feature = "alloc")]
use crate::route::single::Answer;
use crate::route::single::{self, Paths};
use crate::route::trace::{self, Path};

/// Takes the fields that a source hands it, and puts their values in a sink. Each field comes with
/// the offset at which it starts, for the sake of errors.
///
/// Only the standard format is inlined. That tests no option, so it is as quick as `parse`.
pub(crate) struct Walker<'a, T, K> {
    pub(super) options: &'a Options,
    pub(super) sink: K,
    /// How many fields have been converted.
    pub(super) done: usize,
    /// What a kernel would have gained on them, in about the time that a walk spends on one unit.
    pub(super) score: isize,
    number: PhantomData<T>,
}

impl<'a, T: Paths, K: Sink<T>> Walker<'a, T, K> {
    #[inline(always)]
    pub(super) fn new(options: &'a Options, sink: K, done: usize) -> Self {
        Self { options, sink, done, score: 0, number: PhantomData }
    }

    /// Takes a field of which nothing is known.
    #[inline(always)]
    pub(crate) fn take<U: CodeUnit>(
        &mut self,
        field: &[U],
        origin: usize,
    ) -> Result<(), FieldError> {
        if self.sink.room(self.done) == 0 {
            return self.refuse(ErrorKind::OutputFull, Span::new(origin, origin + field.len()));
        }
        let value = self.convert(field, origin, self.done)?;
        self.push(value, field.len());
        Ok(())
    }

    /// Takes a field on which the fast paths have been tried. If they `have_failed`, it is no
    /// number as it stands. If not, they declined it.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn take_tried<U: CodeUnit>(
        &mut self,
        field: &[U],
        origin: usize,
        have_failed: bool,
    ) -> Result<(), FieldError> {
        let value = self.settle(field, origin, self.done, have_failed)?;
        self.push(value, field.len());
        Ok(())
    }

    /// Takes the value of a field of `len` units.
    #[inline(always)]
    pub(crate) fn push(&mut self, value: Option<T>, len: usize) {
        trace::note(Path::Alone);
        self.sink.push(self.done, value);
        self.done += 1;
        let is_for_kernels = value.map_or(len == 0, |value| value.fits_a_lane() & (len <= LONGEST));
        self.score += if is_for_kernels { len as isize + 2 } else { -3 };
    }

    /// Takes a field that is an error whatever the options are.
    #[inline(always)]
    pub(crate) fn refuse(&mut self, kind: ErrorKind, span: Span) -> Result<(), FieldError> {
        self.sink.fail(FieldError { kind, index: self.done, span })?;
        self.push(None, 1);
        Ok(())
    }

    /// What the fast paths make of the start of `text`, where a field starts whose end is not known.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn read_prefix<U: CodeUnit>(&self, text: &[U]) -> Option<Answer<T>> {
        #[inline(never)]
        fn in_any_format<T: Paths, U: CodeUnit>(
            text: &[U],
            options: &Options,
        ) -> Option<Answer<T>> {
            let answer = single::fast_prefix(text, options.format())?;
            (!answer.is_ok_and(|(_, len)| options.missing().contains(&text[..len])))
                .then_some(answer)
        }

        match self.options.is_plain() {
            true => single::fast_prefix(text, &Format::STANDARD),
            false => in_any_format(text, self.options),
        }
    }

    /// The value of the field with this `index`, or `None` if it is missing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn convert<U: CodeUnit>(
        &mut self,
        field: &[U],
        origin: usize,
        index: usize,
    ) -> Result<Option<T>, FieldError> {
        let mut has_failed = false;
        if self.options.is_plain() {
            match single::fast_whole(field, &Format::STANDARD) {
                Some(Ok(value)) => return Ok(Some(value)),
                result => has_failed = result.is_some(),
            }
        }
        self.settle(field, origin, index, has_failed)
    }

    /// A caller who wants `None` for a bad field needs no error, so it is not looked at again,
    /// unless it might be a number without its blanks.
    #[inline(always)]
    fn settle<U: CodeUnit>(
        &mut self,
        field: &[U],
        origin: usize,
        index: usize,
        has_failed: bool,
    ) -> Result<Option<T>, FieldError> {
        let is_lenient = K::ALLOWS_MISSING && self.options.invalid_as_missing;
        match field {
            [] if K::ALLOWS_MISSING => return Ok(None),
            [first, ..]
                if has_failed
                    && is_lenient
                    && first.narrow().min(field[field.len() - 1].narrow()) > b' ' =>
            {
                return Ok(None);
            }
            _ => {}
        }
        match by_definition(field, self.options) {
            Ok(value) => Ok(Some(value)),
            Err(ErrorKind::Empty | ErrorKind::Missing) if K::ALLOWS_MISSING => Ok(None),
            Err(_) if is_lenient => Ok(None),
            Err(kind) => self.sink.fail(error(kind, field, origin, index)).map(|()| None),
        }
    }
}

/// The value of any field, with any options.
#[inline(never)]
fn by_definition<T: Paths, U: CodeUnit>(field: &[U], options: &Options) -> Result<T, ErrorKind> {
    let result = match &field[without_blanks(field).range()] {
        [] => return Err(ErrorKind::Empty),
        field if options.missing().contains(field) => return Err(ErrorKind::Missing),
        // The fast paths have mostly declined this already.
        trimmed if options.is_plain() && trimmed.len() > LONGEST => {
            single::whole_slowly(trimmed, Standard)
        }
        field => single::whole(field, options.format()),
    };
    result.map_err(|error| error.kind())
}

#[cold]
#[inline(never)]
fn error<U: CodeUnit>(kind: ErrorKind, field: &[U], origin: usize, index: usize) -> FieldError {
    let Span { start, end } = without_blanks(field);
    FieldError { kind, index, span: Span::new(origin + start, origin + end) }
}

#[inline(always)]
pub(super) fn is_blank<U: CodeUnit>(unit: U) -> bool {
    unit == b' '.into() || unit == b'\t'.into()
}

/// If `field` is all blanks, this is its end.
#[inline(always)]
fn without_blanks<U: CodeUnit>(field: &[U]) -> Span {
    let (mut start, mut end) = (0, field.len());
    while start < end && is_blank(field[start]) {
        start += 1;
    }
    while start < end && is_blank(field[end - 1]) {
        end -= 1;
    }
    Span::new(start, end)
}

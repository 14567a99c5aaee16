//! A column's fields one at a time, without a kernel.

use core::marker::PhantomData;
use core::ops::Range;

use token_core::{CodeUnit, Span};

use super::{Options, Sink};
use crate::describe::error::ErrorKind;
use crate::describe::field_error::FieldError;
use crate::describe::format::Standard;
use crate::route::any_format;
use crate::route::single::{self, Attempt, Paths};
use crate::route::trace::{self, Path};

/// A column that is being converted. It takes the fields that a source hands it, and puts their values
/// in a sink. Each field comes with its *origin*, the offset at which it starts, for the sake of errors.
pub(crate) struct Column<'a, T, K> {
    pub(super) options: &'a Options,
    pub(super) sink: K,
    /// How many fields have been converted.
    pub(super) done: usize,
    pub(super) tally: Tally,
    number: PhantomData<T>,
}

/// What the latest fields were like.
#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    pub(super) units: usize,
    /// How many were not numbers.
    pub(super) failures: usize,
}

impl<'a, T: Paths, K: Sink<T>> Column<'a, T, K> {
    #[inline(always)]
    pub(super) fn new(options: &'a Options, sink: K) -> Self {
        Self { options, sink, done: 0, tally: Tally::default(), number: PhantomData }
    }

    /// Takes any field. With the standard options, it is as quick as `parse`.
    #[inline(always)]
    pub(super) fn take<U: CodeUnit>(
        &mut self,
        field: &[U],
        origin: usize,
    ) -> Result<(), FieldError> {
        let attempt = match self.options.are_standard {
            true => single::fast_whole(field, Standard),
            false => Attempt::Declined,
        };
        self.take_after(attempt, field, origin)
    }

    /// Takes a field, of which the standard format's fast path has made this `attempt`.
    #[inline(always)]
    pub(super) fn take_after<U: CodeUnit>(
        &mut self,
        attempt: Attempt<T, impl Sized>,
        field: &[U],
        origin: usize,
    ) -> Result<(), FieldError> {
        if self.sink.capacity(self.done) == 0 {
            return self.refuse(ErrorKind::OutputFull, Span::new(origin, origin + field.len()));
        }
        self.tally.units += field.len();
        let value = match (attempt, field) {
            (Attempt::Value(value), _) => Some(value),
            (_, []) if K::ALLOWS_MISSING => None,
            // Nobody wants the error, and there are no blanks that could be its cause.
            (Attempt::NotANumber(_), [first, ..])
                if self.is_lenient()
                    && first.narrow().min(field[field.len() - 1].narrow()) > b' ' =>
            {
                self.tally.failures += 1;
                None
            }
            _ => return self.by_options(field, origin, self.done).map(|value| self.append(value)),
        };
        self.push(value);
        Ok(())
    }

    #[inline(always)]
    fn push(&mut self, value: Option<T>) {
        trace::note(Path::Alone);
        self.append(value);
    }

    #[inline(always)]
    fn append(&mut self, value: Option<T>) {
        self.sink.push(self.done, value);
        self.done += 1;
    }

    /// Takes a field that is an error whatever the options are.
    #[inline(always)]
    pub(super) fn refuse(&mut self, kind: ErrorKind, span: Span) -> Result<(), FieldError> {
        self.sink.fail(FieldError { kind, index: self.done, span })?;
        self.push(None);
        Ok(())
    }

    /// Takes a span that is not within the text.
    #[inline(always)]
    pub(super) fn refuse_span(
        &mut self,
        Range { start, end }: Range<usize>,
    ) -> Result<(), FieldError> {
        self.refuse(ErrorKind::SpanOutOfBounds, Span::new(start, end))
    }

    /// The value of the field with this `index`, by all the options, or `None` if it is missing.
    #[inline(always)]
    pub(super) fn by_options<U: CodeUnit>(
        &mut self,
        field: &[U],
        origin: usize,
        index: usize,
    ) -> Result<Option<T>, FieldError> {
        trace::note(Path::Alone);
        match value_of(field, self.options) {
            Field::Value(value) => return Ok(Some(value)),
            Field::Missing if K::ALLOWS_MISSING => return Ok(None),
            Field::Missing | Field::Bad => self.tally.failures += 1,
        }
        if !self.is_lenient() {
            let (kind, Span { start, end }) = fault::<T, U>(field, self.options);
            self.sink.fail(FieldError {
                kind,
                index,
                span: Span::new(origin + start, origin + end),
            })?;
        }
        Ok(None)
    }

    #[inline(always)]
    fn is_lenient(&self) -> bool {
        K::ALLOWS_MISSING && self.options.invalid_as_missing
    }
}

enum Field<T> {
    Value(T),
    /// Empty, or a word for missing.
    Missing,
    Bad,
}

#[inline(never)]
fn value_of<T: Paths, U: CodeUnit>(field: &[U], options: &Options) -> Field<T> {
    let trimmed = &field[options.trimmed(field).range()];
    if trimmed.is_empty() {
        return if options.blank_as_missing || field.is_empty() {
            Field::Missing
        } else {
            Field::Bad
        };
    } else if options.is_missing(trimmed) {
        return Field::Missing;
    }
    T::in_any_format(trimmed, options).map_or(Field::Bad, Field::Value)
}

/// Why a field has no value, and its span. Only the grammar works that out, since errors are rare or not wanted.
#[cold]
#[inline(never)]
fn fault<T: Paths, U: CodeUnit>(field: &[U], options: &Options) -> (ErrorKind, Span) {
    let span = options.trimmed(field);
    let trimmed = &field[span.range()];
    match any_format::error::<T, U>(trimmed, options.format()) {
        Some(error) if trimmed.is_empty() || !options.is_missing(trimmed) => (error.kind(), span),
        _ => (ErrorKind::Missing, span),
    }
}

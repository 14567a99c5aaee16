//! A column's fields one at a time, without a kernel.

use core::marker::PhantomData;

use token_core::{CodeUnit, Span};

use super::{Options, Sink};
use crate::arch::hint::cold_path;
use crate::describe::error::{Error, ErrorKind};
use crate::describe::field_error::FieldError;
use crate::describe::format::{Format, Standard};
use crate::describe::words::Missing;
use crate::kernel::LONGEST;
use crate::route::single::{self, Paths};
use crate::route::trace::{self, Path};

/// Takes the fields that a source hands it, and puts their values in a sink. Each field comes with
/// the offset at which it starts, for the sake of errors.
///
/// Only the readers for `PLAIN` options are inlined. They test no option, so they are as quick as `parse`.
pub(crate) struct Walker<'a, T, K> {
    pub(super) options: &'a Options,
    pub(super) sink: K,
    /// How many fields have been converted.
    pub(crate) done: usize,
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
    pub(crate) fn take<U: CodeUnit, const PLAIN: bool>(
        &mut self,
        field: &[U],
        origin: usize,
    ) -> Result<(), FieldError> {
        if self.sink.room(self.done) == 0 {
            return self.refuse(ErrorKind::OutputFull, Span::new(origin, origin + field.len()));
        }
        let value = self.convert::<U, PLAIN>(field, origin, self.done)?;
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
    pub(crate) fn read_prefix<U: CodeUnit, const PLAIN: bool>(
        &self,
        text: &[U],
    ) -> Option<Result<(T, usize), ()>> {
        match PLAIN {
            true => without_error(single::fast_prefix(text, &Format::STANDARD)),
            false => prefix_with(text, self.options),
        }
    }

    /// The value of the field with this `index`, or `None` if it is missing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn convert<U: CodeUnit, const PLAIN: bool>(
        &mut self,
        field: &[U],
        origin: usize,
        index: usize,
    ) -> Result<Option<T>, FieldError> {
        let result = match PLAIN {
            true => without_error(single::fast_whole(field, &Format::STANDARD)),
            false => whole_with(field, self.options),
        };
        match result {
            Some(Ok(value)) => Ok(Some(value)),
            _ => self.settle(field, origin, index, result.is_some()),
        }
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
        cold_path();
        let result = by_definition(field, self.options);
        // Blanks and words for missing cost a walk far more than they cost a kernel.
        let is_absent = matches!(result, Err(ErrorKind::Empty | ErrorKind::Missing));
        if is_absent || result.is_ok() && is_padded(field, self.options) {
            self.score += LONGEST as isize;
        }
        match result {
            Ok(value) => Ok(Some(value)),
            Err(_) if is_absent && K::ALLOWS_MISSING => Ok(None),
            Err(_) if is_lenient => Ok(None),
            Err(kind) => {
                self.sink.fail(error(kind, field, origin, index, self.options)).map(|()| None)
            }
        }
    }
}

/// Since errors are rare or not wanted, a fast path is asked only whether there is one.
#[inline(always)]
fn without_error<T>(result: Option<Result<T, Error>>) -> Option<Result<T, ()>> {
    result.map(|result| result.map_err(drop))
}

/// What the fast paths make of a field, with any options.
#[inline(always)]
fn whole_with<T: Paths, U: CodeUnit>(field: &[U], options: &Options) -> Option<Result<T, ()>> {
    out_of_line::<T, _, _>(
        field,
        options,
        #[inline(always)]
        |field, format, missing| match missing.is_some_and(|words| words.contains(field)) {
            true => Some(Err(())),
            false => without_error(single::fast_whole(field, format)),
        },
    )
}

/// The same for the start of a text.
#[cfg(feature = "alloc")]
#[inline(always)]
fn prefix_with<T: Paths, U: CodeUnit>(
    text: &[U],
    options: &Options,
) -> Option<Result<(T, usize), ()>> {
    out_of_line::<T, _, _>(
        text,
        options,
        #[inline(always)]
        |text, format, missing| match single::fast_prefix(text, format) {
            Some(Ok((_, len))) if missing.is_some_and(|words| words.contains(&text[..len])) => None,
            answer => without_error(answer),
        },
    )
}

/// Calls one of two copies of `read`. In that for plain fixed point, the compiler sees the marks, and
/// that no number is a word for missing.
#[inline(always)]
fn out_of_line<T: Paths, U, R>(
    units: &[U],
    options: &Options,
    read: impl Fn(&[U], &Format, Option<&Missing>) -> R,
) -> R {
    #[inline(never)]
    fn call<U, R>(units: &[U], options: &Options, copy: impl FnOnce(&[U], &Options) -> R) -> R {
        copy(units, options)
    }

    match options.plain_scale() {
        Some(scale) if T::IS_INTEGER => call(
            units,
            options,
            #[inline(always)]
            move |units, options| {
                let (scale, rounding) = (Some(scale), options.format().rounding);
                read(units, &Format { scale, rounding, ..Format::STANDARD }, None)
            },
        ),
        _ => call(
            units,
            options,
            #[inline(always)]
            move |units, options| read(units, options.format(), Some(options.missing())),
        ),
    }
}

/// The value of any field that the fast paths have been tried on, as it stands.
#[inline(never)]
fn by_definition<T: Paths, U: CodeUnit>(field: &[U], options: &Options) -> Result<T, ErrorKind> {
    let trimmed = &field[options.trimmed(field).range()];
    if trimmed.is_empty() {
        return Err(ErrorKind::Empty);
    } else if options.missing().contains(trimmed) {
        return Err(ErrorKind::Missing);
    } else if trimmed.len() < field.len() {
        if let Some(Ok(value)) = whole_with(trimmed, options) {
            return Ok(value);
        }
    }
    let result = match options.is_plain() {
        true => single::whole_slowly(trimmed, Standard),
        false => single::whole_slowly(trimmed, options.format()),
    };
    result.map_err(|error| error.kind())
}

#[cold]
#[inline(never)]
fn error<U: CodeUnit>(
    kind: ErrorKind,
    field: &[U],
    origin: usize,
    index: usize,
    options: &Options,
) -> FieldError {
    let Span { start, end } = options.trimmed(field);
    FieldError { kind, index, span: Span::new(origin + start, origin + end) }
}

/// Whether `field` has blanks around something that is short enough for a kernel.
#[inline(always)]
fn is_padded<U: CodeUnit>(field: &[U], options: &Options) -> bool {
    options.trimmed(field).len() < field.len().min(LONGEST + 1)
}

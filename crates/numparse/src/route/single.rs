//! The order of attempts for one number: a fast path, and then the grammar.
//!
//! The fast path is inlined into the caller, but not in a debug build. There each copy would add up to
//! 20 kB to the caller's stack frame, and take as long to compile as the first.

use token_core::{CodeUnit, Cursor};

use super::trace::{self, Path};
use crate::describe::error::{Error, ErrorKind};
use crate::describe::format::{Format, Syntax};
use crate::kernel::Target;
use crate::scan::fast::WINDOW;
use crate::scan::fast::decimal::{self, Found};
use crate::scan::grammar::{self, Signed};

/// The paths that lead to a type. Floats have one set and integers another.
pub(crate) trait Paths: Copy {
    /// What the column kernels compute for this type, if they serve it.
    const TARGET: Option<Target>;

    /// The value in a lane that a kernel filled for [`Self::TARGET`].
    fn from_lane(lane: u64) -> Self;

    /// The value of what the fast decimal reader found, if that is quick to tell.
    fn from_found(found: Found, format: &Format) -> Option<Self>;

    /// The value of all of `units`, if a fast path can tell.
    #[inline(always)]
    fn fast_whole<U: CodeUnit>(units: &[U], format: &Format) -> Option<Self> {
        whole_decimal(units, format)
    }

    /// The same for the start of `units`, with the length.
    #[inline(always)]
    fn fast_prefix<U: CodeUnit>(units: &[U], format: &Format) -> Option<(Self, usize)> {
        decimal_prefix(units, format)
    }

    /// The value and length of the longest number that `units` starts with.
    fn by_grammar<U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<(Self, usize), Error>;
}

/// [`Paths::fast_whole`], by the decimal reader.
#[inline(always)]
pub(super) fn whole_decimal<T: Paths, U: CodeUnit>(units: &[U], format: &Format) -> Option<T> {
    decimal::read(
        units,
        format,
        #[inline(always)]
        |found| {
            if found.len < units.len() { None } else { T::from_found(found, format) }
        },
    )
}

/// [`Paths::fast_prefix`], by the decimal reader.
#[inline(always)]
pub(super) fn decimal_prefix<T: Paths, U: CodeUnit>(
    units: &[U],
    format: &Format,
) -> Option<(T, usize)> {
    decimal::read(
        units,
        format,
        #[inline(always)]
        |found| Some((T::from_found(found, format)?, found.len)),
    )
}

/// Converts all of `units`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn whole<T: Paths, U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<T, Error> {
    if !syntax.format().has_affixes()
        && let Some(value) = T::fast_whole(units, syntax.format())
    {
        return Ok(value);
    }
    whole_slowly(units, syntax)
}

/// Converts the longest number that `units` starts with, and returns its length too.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn prefix<T: Paths, U: CodeUnit>(
    units: &[U],
    syntax: impl Syntax,
) -> Result<(T, usize), Error> {
    if !syntax.format().has_affixes()
        && let Some(found) = at_start(
            units,
            syntax,
            #[inline(always)]
            |units, format| T::fast_prefix(units, format),
        )
    {
        return Ok(found);
    }
    prefix_slowly(units, syntax)
}

/// The same, unless what comes next shows that the number was cut short.
#[inline(always)]
pub(crate) fn token<T: Paths, U: CodeUnit>(
    units: &[U],
    format: &Format,
) -> Result<(T, usize), Error> {
    let (value, len) = prefix(units, format)?;
    let belongs =
        |c: char| c.is_ascii_alphanumeric() || c == format.point || Some(c) == format.separator;
    if Cursor::at(units, len).eat_if(belongs) {
        return Err(Error::at(ErrorKind::UnexpectedCharacter, units, len));
    }
    Ok((value, len))
}

/// What the fast path `read` finds at the start of `units`, unless the format may make more of it.
///
/// In the middle of a buffer there is always a full window, whose fixed length saves most bounds
/// checks. That case is inlined, and the end of a text gets a copy of its own.
///
/// Pass a closure that is marked `inline(always)`. A function's bare name is called through a shim
/// that lacks the mark. Left out of line, that makes a walk with `strtod` a third slower.
#[inline(always)]
pub(super) fn at_start<T, U: CodeUnit, S: Syntax>(
    units: &[U],
    syntax: S,
    read: impl Fn(&[U], &Format) -> Option<(T, usize)>,
) -> Option<(T, usize)> {
    #[inline(always)]
    fn attempt<T, U: CodeUnit>(
        units: &[U],
        format: &Format,
        read: impl Fn(&[U], &Format) -> Option<(T, usize)>,
    ) -> Option<(T, usize)> {
        let (value, len) = read(units, format)?;
        match units.get(len) {
            Some(next) if format.may_continue_with(next.narrow()) => None,
            _ => Some((value, len)),
        }
    }

    #[inline(never)]
    fn near_the_end<T, U: CodeUnit>(
        units: &[U],
        syntax: impl Syntax,
        read: impl Fn(&[U], &Format) -> Option<(T, usize)>,
    ) -> Option<(T, usize)> {
        attempt(units, syntax.format(), read)
    }

    match units.first_chunk::<WINDOW>() {
        Some(window) => attempt(window, syntax.format(), read),
        None => near_the_end(units, syntax, read),
    }
}

#[inline(never)]
fn prefix_slowly<T: Paths, U: CodeUnit>(
    units: &[U],
    syntax: impl Syntax,
) -> Result<(T, usize), Error> {
    let format = syntax.format();
    if format.has_affixes()
        && let Some(found) = within_affixes(units, format)
        && let Some(value) = T::from_found(found, format)
    {
        return Ok((value, found.len));
    }
    trace::note(Path::Grammar);
    T::by_grammar(units, syntax)
}

/// For a currency or accounting's marks: the grammar reads those, and the fast path the magnitude.
#[inline(never)]
fn within_affixes<U: CodeUnit>(units: &[U], format: &Format) -> Option<Found> {
    let Signed { negative, magnitude, len } = grammar::signed(
        units,
        format,
        true,
        #[inline(always)]
        |cursor| {
            cursor.peek().filter(|first| !matches!(first, b'+' | b'-'))?;
            let found = decimal::read(cursor.rest(), format, Some)?;
            cursor.advance(found.len);
            // A space can group digits too, but only before one. Most often it comes before the currency.
            let goes_on = match [cursor.peek(), cursor.peek_at(1)] {
                [Some(b' '), after] if !after.is_some_and(|after| after.is_ascii_digit()) => false,
                [next, _] => next.is_some_and(|next| format.may_continue_with(next)),
            };
            (!goes_on).then_some(found)
        },
    )
    .ok()?;
    Some(Found { negative, len, ..magnitude })
}

#[inline(never)]
fn whole_slowly<T: Paths, U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<T, Error> {
    let (value, len) = prefix_slowly(units, syntax)?;
    if len == units.len() {
        return Ok(value);
    }
    let mut after = Cursor::at(units, len);
    let format = syntax.format();
    let kind = if format.group.is_some() && after.eat_if(|c| format.is_group(c)) {
        ErrorKind::MisplacedGroup
    } else {
        ErrorKind::UnexpectedCharacter
    };
    Err(Error::at(kind, units, len))
}

//! The order of attempts for one number: a fast path, and then the grammar.
//!
//! The fast path is inlined into the caller, but for a debug build: see [`own_frame`].

use token_core::{CodeUnit, Cursor};

use super::column::Options;
use super::trace::{self, Path};
use crate::arch::hint::own_frame;
use crate::describe::error::{Error, ErrorKind};
use crate::describe::format::{Format, Syntax};
use crate::kernel::Target;
use crate::scan::fast::decimal::{self, Found};
use crate::scan::fast::{self, WINDOW, letters};
use crate::scan::grammar::non_finite::NonFinite;
use crate::scan::grammar::{self, Signed};

/// A number and its length, or why there is none.
pub(crate) type Answer<T> = Result<(T, usize), Error>;

/// What the fast paths make of a text. They know the usual errors too, so that a column of words is as
/// quick as one of numbers.
pub(crate) enum Attempt<T, E = Error> {
    Value(T),
    NotANumber(E),
    /// The grammar must look.
    Declined,
}

impl<T> Attempt<T> {
    #[inline(always)]
    fn or_else(self, slowly: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
        // A call's result comes through memory. Taking it apart here keeps the inlined one in registers.
        Ok(match self {
            Self::Value(value) => value,
            Self::NotANumber(error) => return Err(error),
            Self::Declined => slowly()?,
        })
    }
}

/// The paths that lead to a type. Floats have one set and integers another. In all of them, `None`
/// means that the path declines.
pub(crate) trait Paths: Copy + Default {
    /// What the column kernels compute for this type, if they serve it.
    const TARGET: Option<&'static dyn Target> = None;
    const IS_INTEGER: bool = false;
    /// Whether a minus can start a number.
    const TAKES_MINUS: bool = true;

    /// The value in a lane that a kernel filled for [`Self::TARGET`].
    fn from_lane(_: u64) -> Self {
        Self::default()
    }

    /// Converts what the fast decimal reader found.
    fn from_found(found: Found, format: &Format) -> Option<Answer<Self>>;

    /// The value of a word for infinity or NaN, if the type has one.
    #[inline(always)]
    fn from_non_finite(_negative: bool, _word: NonFinite) -> Option<Self> {
        None
    }

    /// Reads the number that `units` starts with, if it has digits.
    #[inline(always)]
    fn read_prefix<U: CodeUnit>(units: &[U], format: &Format) -> Option<Answer<Self>> {
        decimal_prefix(units, format)
    }

    /// The same, where anything after the number is an error.
    #[inline(always)]
    fn read_whole<U: CodeUnit>(units: &[U], format: &Format) -> Option<Result<Self, Error>> {
        decimal_whole(units, format)
    }

    /// The value and length of the longest number that `units` starts with.
    fn by_grammar<U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Answer<Self>;

    /// The value that [`whole`] gives, in a column's format, which is not known until run time.
    fn in_any_format<U: CodeUnit>(units: &[U], options: &Options) -> Option<Self>;
}

/// [`Paths::read_prefix`], by the decimal reader.
#[inline(always)]
pub(super) fn decimal_prefix<T: Paths, U: CodeUnit>(
    units: &[U],
    format: &Format,
) -> Option<Answer<T>> {
    decimal::read_prefix(
        units,
        format,
        #[inline(always)]
        |found| T::from_found(found, format),
    )
}

/// [`Paths::read_whole`], by the decimal reader.
#[inline(always)]
pub(super) fn decimal_whole<T: Paths, U: CodeUnit>(
    units: &[U],
    format: &Format,
) -> Option<Result<T, Error>> {
    decimal::read(
        units,
        format,
        #[inline(always)]
        |found| Some(as_whole(T::from_found(found, format)?, units)),
    )
}

/// Converts all of `units`.
#[inline(always)]
pub(crate) fn whole<T: Paths, U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<T, Error> {
    fast_whole(units, syntax).or_else(|| whole_slowly(units, syntax))
}

/// Converts the longest number that `units` starts with, and returns its length too.
///
/// In the middle of a buffer there is always a full window, whose fixed length saves most bounds
/// checks. That case is inlined, and the end of a text gets a copy of its own.
#[inline(always)]
pub(crate) fn prefix<T: Paths, U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Answer<T> {
    #[inline(never)]
    fn near_the_end<T: Paths, U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Answer<T> {
        fast_prefix(units, syntax).or_else(|| prefix_slowly(units, syntax))
    }

    let (value, len) = match units.first_chunk::<WINDOW>() {
        Some(window) => fast_prefix(window, syntax).or_else(|| prefix_slowly(units, syntax))?,
        None => near_the_end(units, syntax)?,
    };
    Ok((value, len))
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

/// What the fast paths make of all of `units`.
#[inline(always)]
pub(super) fn fast_whole<T: Paths, U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Attempt<T> {
    own_frame!({
        let format = syntax.format();
        let result = match fast::may_have_digits(units, T::TAKES_MINUS) {
            _ if format.has_affixes() => return Attempt::Declined,
            true => T::read_whole(units, format),
            false => None,
        };
        let result = match result {
            None => without_digits(units, format).map(|answer| as_whole(answer, units)),
            result => result,
        };
        match result {
            Some(Ok(value)) => Attempt::Value(value),
            Some(Err(error)) if format.ends_at(units, error.stop()) => Attempt::NotANumber(error),
            _ => Attempt::Declined,
        }
    })
}

/// What they make of its start.
#[inline(always)]
pub(super) fn fast_prefix<T: Paths, U: CodeUnit>(
    units: &[U],
    syntax: impl Syntax,
) -> Attempt<(T, usize)> {
    own_frame!({
        let format = syntax.format();
        let answer = match fast::may_have_digits(units, T::TAKES_MINUS) {
            _ if format.has_affixes() => return Attempt::Declined,
            true => T::read_prefix(units, format),
            false => None,
        };
        match if answer.is_some() { answer } else { without_digits(units, format) } {
            Some(Ok((value, len))) if format.ends_at(units, len) => Attempt::Value((value, len)),
            Some(Err(error)) if format.ends_at(units, error.stop()) => Attempt::NotANumber(error),
            _ => Attempt::Declined,
        }
    })
}

#[inline(always)]
fn without_digits<T: Paths, U: CodeUnit>(units: &[U], format: &Format) -> Option<Answer<T>> {
    let found = letters::instead_of_digits(units, format, T::TAKES_MINUS)?;
    Some(match found.word.and_then(|word| T::from_non_finite(found.negative, word)) {
        Some(value) => Ok((value, found.end)),
        None => Err(Error::at(ErrorKind::ExpectedDigit, units, found.start)),
    })
}

/// The value at the start of `units`, if nothing follows it.
#[inline(always)]
pub(crate) fn as_whole<T, U: CodeUnit>(answer: Answer<T>, units: &[U]) -> Result<T, Error> {
    match answer? {
        (_, len) if len < units.len() => Err(Error::at(ErrorKind::UnexpectedCharacter, units, len)),
        (value, _) => Ok(value),
    }
}

#[inline(never)]
fn prefix_slowly<T: Paths, U: CodeUnit>(
    units: &[U],
    syntax: impl Syntax,
) -> Result<(T, usize), Error> {
    let format = syntax.format();
    // An error is left to the grammar, since one about the affixes would come first.
    if let Some(Ok(found)) =
        uncommon_decimal(units, syntax).and_then(|found| T::from_found(found, format))
    {
        return Ok(found);
    }
    trace::note(Path::Grammar);
    T::by_grammar(units, syntax)
}

/// The shapes that are quick to read, but too rare to be inlined into every caller. All types share this.
#[inline(never)]
pub(super) fn uncommon_decimal<U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Option<Found> {
    let format = syntax.format();
    if format.has_affixes() {
        return within_affixes(units, format);
    }
    let found = decimal::read_long(units, format)?;
    format.ends_at(units, found.len).then_some(found)
}

/// For a currency or accounting's marks: the grammar reads those, and the fast path the magnitude.
#[inline(always)]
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
                [next, _] => next.is_some_and(|next| format.places_of_unit(next).continues),
            };
            (!goes_on).then_some(found)
        },
    )
    .ok()?;
    Some(Found { negative, len, ..magnitude })
}

#[inline(never)]
pub(super) fn whole_slowly<T: Paths, U: CodeUnit>(
    units: &[U],
    syntax: impl Syntax,
) -> Result<T, Error> {
    as_whole_in(prefix_slowly(units, syntax), units, syntax.format())
}

/// The same by the grammar alone, which is the least code.
#[inline(never)]
pub(super) fn by_definition<T: Paths, U: CodeUnit>(
    units: &[U],
    format: &Format,
) -> Result<T, Error> {
    as_whole_in(T::by_grammar(units, format), units, format)
}

/// [`as_whole`], which also tells a misplaced group mark from any other character.
#[inline]
fn as_whole_in<T, U: CodeUnit>(
    answer: Answer<T>,
    units: &[U],
    format: &Format,
) -> Result<T, Error> {
    let (value, len) = answer?;
    if len == units.len() {
        return Ok(value);
    }
    let mut after = Cursor::at(units, len);
    let kind = if format.group.is_some() && after.eat_if(|c| format.is_group(c)) {
        ErrorKind::MisplacedGroup
    } else {
        ErrorKind::UnexpectedCharacter
    };
    Err(Error::at(kind, units, len))
}

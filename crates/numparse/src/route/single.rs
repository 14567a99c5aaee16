//! The order of attempts for one number: a fast path, and then the grammar.

use token_core::{CodeUnit, Cursor};

use super::trace::{self, Path};
use crate::describe::error::{Error, ErrorKind};
use crate::describe::format::{Format, Syntax};
use crate::describe::integer::Bounded;
use crate::kernel::Target;
use crate::scan::fast::WINDOW;
use crate::scan::grammar;

/// The paths that lead to a type. Floats have one set and integers another.
pub(crate) trait Paths: Copy {
    /// What the column kernels compute for this type, if they serve it.
    const TARGET: Option<Target>;

    /// The value in a lane that a kernel filled for [`Self::TARGET`].
    fn from_lane(lane: u64) -> Self;

    /// The value of all of `units`, if a fast path can tell.
    fn fast_whole<U: CodeUnit>(units: &[U], format: &Format) -> Option<Self>;

    /// The same for the start of `units`, with the length.
    fn fast_prefix<U: CodeUnit>(units: &[U], format: &Format) -> Option<(Self, usize)>;

    /// The value and length of the longest number that `units` starts with.
    fn by_grammar<U: CodeUnit>(units: &[U], format: &Format) -> Result<(Self, usize), Error>;
}

/// Converts all of `units`.
#[inline(always)]
pub(crate) fn whole<T: Paths, U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<T, Error> {
    match T::fast_whole(units, syntax.format()) {
        Some(value) => Ok(value),
        None => whole_by_grammar(units, syntax),
    }
}

/// Converts the longest number that `units` starts with, and returns its length too.
#[inline(always)]
pub(crate) fn prefix<T: Paths, U: CodeUnit>(
    units: &[U],
    syntax: impl Syntax,
) -> Result<(T, usize), Error> {
    match at_start(units, syntax, T::fast_prefix) {
        Some(found) => Ok(found),
        None => prefix_by_grammar(units, syntax),
    }
}

/// The same for an integer in any radix. Only radix ten has a fast path.
#[inline]
pub(crate) fn in_radix<T: Paths + Bounded, U: CodeUnit>(
    units: &[U],
    radix: u32,
) -> Result<(T, usize), Error> {
    if radix == 10 {
        return prefix(units, crate::describe::format::Standard);
    }
    trace::note(Path::Grammar);
    grammar::integer::in_radix(units, radix)
}

/// What the fast path `read` finds at the start of `units`, unless the format may make more of it.
///
/// In the middle of a buffer there is always a full window, whose fixed length saves most bounds
/// checks. That case is inlined, and the end of a text gets a copy of its own.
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
        let may_continue = |next: &U| format.may_continue_with(next.narrow());
        read(units, format).filter(|&(_, len)| !units.get(len).is_some_and(may_continue))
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
fn prefix_by_grammar<T: Paths, U: CodeUnit>(
    units: &[U],
    syntax: impl Syntax,
) -> Result<(T, usize), Error> {
    trace::note(Path::Grammar);
    T::by_grammar(units, syntax.format())
}

#[inline(never)]
fn whole_by_grammar<T: Paths, U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<T, Error> {
    let (value, len) = prefix_by_grammar(units, syntax)?;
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
    Err(Error::at_character(kind, units, len))
}

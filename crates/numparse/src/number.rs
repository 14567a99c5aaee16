//! The order of attempts for one number: the short path, then the general scanner.

use token_core::{CodeUnit, Cursor};

use crate::column::Target;
use crate::format::Syntax;
use crate::scan::short;
use crate::{Error, ErrorKind};

/// A type that text converts to: every [`Float`](crate::Float) and every
/// [`Integer`](crate::Integer). It cannot be implemented outside this crate.
pub trait Number: Scan {}

/// The private half of [`Number`].
pub trait Scan: Copy + Default + 'static {
    /// What the column kernels compute for this type, if they serve it.
    const TARGET: Option<Target>;

    /// The value in a lane that a kernel filled for [`Self::TARGET`].
    fn from_lane(lane: u64) -> Self;

    /// The value of `bytes`, if all of it has a common shape. `None` says nothing about the text.
    fn short_whole(bytes: &[u8], point: u8) -> Option<Self>;

    /// The same for the start of `bytes`, with the length.
    fn short_prefix(bytes: &[u8], point: u8) -> Option<(Self, usize)>;

    /// The value and length of the longest number that `units` starts with.
    fn general<U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<(Self, usize), Error>;
}

#[inline(always)]
pub(crate) fn whole<T: Number, U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<T, Error> {
    let format = syntax.format();
    if let Some(bytes) = U::as_bytes(units)
        && let Some(point) = format.ascii_point()
        && let Some(value) = T::short_whole(bytes, point)
        && (!format.json || short::is_json(bytes))
    {
        return Ok(value);
    }
    general_whole(units, syntax)
}

#[inline(always)]
pub(crate) fn prefix<T: Number, U: CodeUnit>(
    units: &[U],
    syntax: impl Syntax,
) -> Result<(T, usize), Error> {
    let format = syntax.format();
    // These options let a number go on where the short path would stop.
    let may_go_on = format.separator.is_some()
        || format.group.is_some()
        || format.unicode_minus
        || format.fortran_exponent
        || format.hex_floats;
    if !may_go_on
        && let Some(bytes) = U::as_bytes(units)
        && let Some(point) = format.ascii_point()
        && let Some((value, len)) = T::short_prefix(bytes, point)
        && (!format.json || short::is_json(&bytes[..len]))
    {
        return Ok((value, len));
    }
    general_prefix(units, syntax)
}

#[inline(never)]
fn general_prefix<T: Number, U: CodeUnit>(
    units: &[U],
    syntax: impl Syntax,
) -> Result<(T, usize), Error> {
    T::general(units, syntax)
}

#[inline(never)]
fn general_whole<T: Number, U: CodeUnit>(units: &[U], syntax: impl Syntax) -> Result<T, Error> {
    let (value, len) = T::general(units, syntax)?;
    if len == units.len() {
        return Ok(value);
    }
    let mut after = Cursor::at(units, len);
    let kind = if after.eat_if(|c| syntax.format().is_group(c)) {
        ErrorKind::MisplacedGroup
    } else {
        ErrorKind::UnexpectedCharacter
    };
    Err(Error::at_character(kind, units, len))
}

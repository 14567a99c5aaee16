//! The whole syntax of numbers, in any format and either code unit.

pub(crate) mod affixes;
mod digits;
pub(crate) mod float;
pub(crate) mod integer;
pub(crate) mod non_finite;
mod runs;

use affixes::Affixes;
use token_core::{CodeUnit, Cursor};

use crate::describe::error::{Error, ErrorKind};
use crate::describe::format::Format;

/// A number at the start of a text.
pub(crate) struct Signed<M> {
    pub(crate) negative: bool,
    pub(crate) magnitude: M,
    pub(crate) len: usize,
}

/// Reads a magnitude with `read`, and what the format allows around it. Unless `may_be_negative`,
/// a minus is no part of a number.
#[inline(always)]
pub(crate) fn signed<'a, M, U: CodeUnit>(
    units: &'a [U],
    format: &Format,
    may_be_negative: bool,
    read: impl FnOnce(&mut Cursor<'a, U>) -> Option<M>,
) -> Result<Signed<M>, Error> {
    let mut cursor = Cursor::new(units);
    let affixes = Affixes::before(&mut cursor, format);
    let fault = |kind, offset| Error::at(kind, units, offset);
    if affixes.is_negative() && !may_be_negative {
        return Err(fault(ErrorKind::ExpectedDigit, 0));
    }
    let start = cursor.offset();
    let magnitude = read(&mut cursor).ok_or_else(|| fault(ErrorKind::ExpectedDigit, start))?;
    match affixes.after(&mut cursor, format) {
        Ok(true) if !may_be_negative => Err(Error::new(ErrorKind::TooSmall, cursor.span_from(0))),
        Ok(negative) => Ok(Signed { negative, magnitude, len: cursor.offset() }),
        Err(kind) => Err(fault(kind, cursor.offset())),
    }
}

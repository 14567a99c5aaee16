use token_core::{Cursor, Input, Span};

use crate::convert::{self, Rounded};
use crate::format::Syntax;
use crate::scan::float::{self, Magnitude};
use crate::{Error, ErrorKind, Float, Format};

/// What [`strtod`] found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Strtod<F = f64> {
    /// The number, correctly rounded, or zero if there is none.
    pub value: F,
    /// The offset just past the number, or the start offset if there is none.
    pub end: usize,
    /// Whether the number was within the type's range.
    pub range: Range,
}

/// How a number relates to the range of a float type. C reports the last two as `ERANGE`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Range {
    /// Neither of the others. A written infinity and an exact subnormal are both fine.
    Ok,
    /// A finite number became infinite.
    Overflow,
    /// The result is zero or subnormal, and differs from the number.
    Underflow,
}

/// C's `strtod`, in the "C" locale, on `text` from the offset `start`.
///
/// It skips white space and reads the longest decimal or hexadecimal float, `inf`, `infinity`, `nan`
/// or `nan(chars)`, with a sign, in any case. A NaN's payload is read and ignored. Where there is
/// no number, the value is zero and the end is `start`. Offsets count code units.
///
/// # Errors
///
/// Fails only if `start` is past the end of `text`.
///
/// ```
/// use numparse::{Range, strtod};
///
/// let found = strtod("x = 0x1.8p1;", 3)?;
/// assert_eq!((found.value, found.end, found.range), (3.0, 11, Range::Ok));
/// assert_eq!(strtod("1e999", 0)?.range, Range::Overflow);
/// assert_eq!(strtod("  none", 0)?.end, 0);
/// # Ok::<(), numparse::Error>(())
/// ```
#[inline]
pub fn strtod(text: &(impl Input + ?Sized), start: usize) -> Result<Strtod, Error> {
    strto(text, start)
}

/// [`strtod`] for any float type: `strto::<f32>` is C's `strtof`.
///
/// # Errors
///
/// Fails only if `start` is past the end of `text`.
///
/// ```
/// let found = numparse::strto::<f32>("1e-50", 0)?;
/// assert_eq!((found.value, found.range), (0.0, numparse::Range::Underflow));
/// # Ok::<(), numparse::Error>(())
/// ```
pub fn strto<F: Float>(text: &(impl Input + ?Sized), start: usize) -> Result<Strtod<F>, Error> {
    let units = text.units();
    if start > units.len() {
        return Err(Error::new(ErrorKind::StartOutOfBounds, Span::new(units.len(), units.len())));
    }
    let mut cursor = Cursor::at(units, start);
    while let Some(b' ' | b'\t'..=b'\r') = cursor.peek() {
        cursor.advance(1);
    }
    let Some((negative, magnitude)) = float::signed(&mut cursor, C) else {
        return Ok(Strtod { value: F::from_pattern(0), end: start, range: Range::Ok });
    };

    let bits = magnitude.bits::<F>();
    let range = match magnitude {
        Magnitude::Infinity => Range::Ok,
        Magnitude::Nan => {
            cursor.attempt(|cursor| {
                cursor.eat(b'(').then(|| cursor.eat_while(is_payload))?;
                cursor.eat(b')').then_some(())
            });
            Range::Ok
        }
        _ if bits == F::LAYOUT.infinity() => Range::Overflow,
        _ if bits >= F::LAYOUT.min_normal() => Range::Ok,
        Magnitude::Hex(number) => tiny(number.round(F::LAYOUT)),
        Magnitude::Decimal(number) => tiny(convert::exact(&number, F::LAYOUT)),
    };
    Ok(Strtod { value: F::with_sign(negative, bits), end: cursor.offset(), range })
}

fn is_payload(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

fn tiny(result: Rounded) -> Range {
    if result.exact { Range::Ok } else { Range::Underflow }
}

/// The syntax of C's floats.
#[derive(Clone, Copy)]
struct C;

impl Syntax for C {
    #[inline(always)]
    fn format(&self) -> &Format {
        &Format { hex_floats: true, ..Format::STANDARD }
    }
}

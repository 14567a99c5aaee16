//! C's `strtod`.

use token_core::{Input, Span};

use super::traits::Float;
use crate::describe::error::{Error, ErrorKind};
use crate::describe::rounding::Rounding;
use crate::route::strtod as route;
pub use crate::route::strtod::Range;
use crate::scan::fast::is_any_of;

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
#[inline(always)]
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
#[inline(always)]
pub fn strto<F: Float>(text: &(impl Input + ?Sized), start: usize) -> Result<Strtod<F>, Error> {
    strto_rounded(text, start, Rounding::NearestEven)
}

/// [`strto`] with another rounding, as in C after `fesetround`.
///
/// # Errors
///
/// Fails only if `start` is past the end of `text`.
///
/// ```
/// use numparse::{Range, Rounding, strto_rounded};
///
/// let [below, above] = [Rounding::Down, Rounding::Up].map(|way| strto_rounded::<f64>("0.1", 0, way));
/// assert_eq!(below?.value.next_up(), above?.value);
///
/// let huge = strto_rounded::<f32>("1e99", 0, Rounding::TowardZero)?;
/// assert_eq!((huge.value, huge.range), (f32::MAX, Range::Overflow));
/// # Ok::<(), numparse::Error>(())
/// ```
#[inline(always)]
pub fn strto_rounded<F: Float>(
    text: &(impl Input + ?Sized),
    start: usize,
    rounding: Rounding,
) -> Result<Strtod<F>, Error> {
    let units = text.units();
    let Some(mut rest) = units.get(start..) else {
        return Err(Error::new(ErrorKind::StartOutOfBounds, Span::new(units.len(), units.len())));
    };
    while let [first, later @ ..] = rest {
        if !is_any_of(*first, b" \t\n\x0B\x0C\r") {
            break;
        }
        rest = later;
    }
    let (value, len, range) = route::prefix(rest, rounding);
    let end = if len == 0 { start } else { units.len() - rest.len() + len };
    Ok(Strtod { value, end, range })
}

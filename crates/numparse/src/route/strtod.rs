//! The paths to a float in C's syntax, which also tell how it fits its type.

use token_core::{CodeUnit, Cursor};

use super::trace::{self, Path};
use super::{float, single};
use crate::arch::hint::own_frame;
use crate::convert::{self, Rounded};
use crate::describe::digits::Scaled;
use crate::describe::float::Width;
use crate::describe::format::{C, Format, Syntax};
use crate::describe::rounding::Rounding;
use crate::scan::fast::decimal::{self, Found};
use crate::scan::fast::{self, WINDOW, letters};
use crate::scan::grammar::float::Magnitude;
use crate::scan::grammar::non_finite::{self, NonFinite};

/// How a number relates to the range of a float type. C reports the last two as `ERANGE`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Range {
    /// Neither of the others. A written infinity and an exact subnormal are both fine.
    Ok,
    /// A finite number was too large. It became infinite, or the largest finite value if it was
    /// rounded that way.
    Overflow,
    /// The result is zero or subnormal, and differs from the number.
    Underflow,
}

/// A float, its length, and how it fits the type. If there is none, it is zero and has no length.
type Ranged<F> = (F, usize, Range);

/// The float that `units` starts with. The paths are as in [`single::prefix`].
#[inline(always)]
pub(crate) fn prefix<F: Width, U: CodeUnit>(units: &[U], rounding: Rounding) -> Ranged<F> {
    #[inline(never)]
    fn near_the_end<F: Width, U: CodeUnit>(units: &[U], rounding: Rounding) -> Ranged<F> {
        quickly(units, rounding).unwrap_or_else(|| slowly(units, rounding))
    }

    let (value, len, range) = match units.first_chunk::<WINDOW>() {
        Some(window) => match quickly(window, rounding) {
            Some(found) => return found,
            None => slowly(units, rounding),
        },
        None => near_the_end(units, rounding),
    };
    (value, len, range)
}

#[inline(always)]
fn quickly<F: Width, U: CodeUnit>(units: &[U], rounding: Rounding) -> Option<Ranged<F>> {
    own_frame!(match with_digits(units, C.format(), rounding) {
        None => without_digits(units, C.format()),
        found => found,
    })
}

#[inline(always)]
fn with_digits<F: Width, U: CodeUnit>(
    units: &[U],
    format: &Format,
    rounding: Rounding,
) -> Option<Ranged<F>> {
    fast::may_have_digits(units, true).then_some(())?;
    let found @ (_, len, _) = decimal::read_prefix(
        units,
        format,
        #[inline(always)]
        |found| from_found(found, rounding),
    )?;
    format.ends_at(units, len).then_some(found)
}

#[inline(always)]
fn without_digits<F: Width, U: CodeUnit>(units: &[U], format: &Format) -> Option<Ranged<F>> {
    let found = letters::instead_of_digits(units, format, true)?;
    let Some(word) = found.word else { return Some((F::default(), 0, Range::Ok)) };
    let has_payload = units.get(found.end) == Some(&b'('.into());
    (!has_payload)
        .then(|| (F::with_sign(found.negative, word.bits(F::LAYOUT)), found.end, Range::Ok))
}

#[inline(always)]
fn from_found<F: Width>(found: Found, rounding: Rounding) -> Option<Ranged<F>> {
    if !F::LAYOUT.is_within_f64() || rounding != Rounding::NearestEven {
        let rounded = convert::scaled_with::<F>(found.magnitude, rounding, found.negative)?;
        return Some(with_range(found.negative, rounded, found.len));
    }
    let (bits, is_normal) = convert::scaled_if_normal::<F>(found.magnitude)?;
    let (bits, is_cut) =
        (bits.into(), matches!(found.magnitude, Scaled::Wide { has_more: true, .. }));
    // An underflow is inexact. A subnormal below 2^-99 has over 60 digits, so none that is here is exact.
    let is_inexact = F::LAYOUT.min_exponent() < -99 && !is_cut || bits == 0;
    let range = if is_normal || F::LAYOUT.is_normal(bits) {
        Range::Ok
    } else if bits == F::LAYOUT.infinity() {
        Range::Overflow
    } else {
        is_inexact.then_some(Range::Underflow)?
    };
    Some((F::with_sign(found.negative, bits), found.len, range))
}

#[inline(never)]
fn slowly<F: Width, U: CodeUnit>(units: &[U], rounding: Rounding) -> Ranged<F> {
    let is_usual = F::LAYOUT.is_within_f64() && rounding == Rounding::NearestEven;
    let uncommon = single::uncommon_decimal(units, C);
    if let Some(found) = uncommon.and_then(|found| from_found(found, rounding)) {
        return found;
    }
    trace::note(Path::Grammar);
    let Ok(found) = float::written(units, C.format()) else { return (F::default(), 0, Range::Ok) };
    let mut end = Cursor::at(units, found.len);
    match &found.magnitude {
        Magnitude::Decimal { number, .. } if is_usual => {
            let bits = convert::decimal::<F, U>(number);
            if F::LAYOUT.is_normal(bits) {
                return (F::with_sign(found.negative, bits), found.len, Range::Ok);
            }
        }
        Magnitude::NonFinite(NonFinite::Nan) => _ = non_finite::nan_payload(&mut end),
        _ => {}
    }
    with_range(found.negative, float::exactly::<F, U>(&found, rounding), end.offset())
}

#[inline(always)]
fn with_range<F: Width>(negative: bool, rounded: Rounded, len: usize) -> Ranged<F> {
    let Rounded { bits, is_exact, overflows } = rounded;
    let range = if overflows {
        Range::Overflow
    } else if !is_exact && bits < F::LAYOUT.min_normal() {
        Range::Underflow
    } else {
        Range::Ok
    };
    (F::with_sign(negative, bits), len, range)
}

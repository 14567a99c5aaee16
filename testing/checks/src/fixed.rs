//! Fixed point against exact integers.

use std::fmt::Debug;

use num_bigint::BigInt;
use numparse::{ErrorKind, Format, Integer, Rounding};
use oracle::Dice;
use oracle::float::{Mode, fixed_point};

use crate::float::ROUNDINGS;

/// A rounding with the oracle's name for it, or none.
pub type Way = Option<(Rounding, Mode)>;

/// Any scale, most often a small one, and any rounding or none.
pub fn options(dice: &mut Dice<'_>) -> (i8, Way) {
    let reach = dice.pick(&[3, 10, 40, 127]);
    (dice.within(-reach / 3..=reach) as i8, ROUNDINGS.get(dice.below(7)).copied())
}

/// `text` in the standard format gives what exact arithmetic gives, or the right error.
pub fn check(text: &str, scale: i8, way: Way) {
    check_in(Format::STANDARD, text, Some(text), scale, way);
}

/// The same in `format`, where `text` means the `standard` text.
pub fn check_in(format: Format, text: &str, standard: Option<&str>, scale: i8, way: Way) {
    let builder = format.to_builder().fixed_point(scale);
    let format = way.map_or(builder, |(rounding, _)| builder.rounding(rounding));
    let format = format.build().expect("no mark has changed");
    let mode = way.map_or(Mode::TowardZero, |(_, mode)| mode);
    let found = standard.and_then(|text| fixed_point(text, scale, mode));
    let expected = found.map(|(value, exact)| (value, exact || way.is_some()));
    compare::<i64>(format, text, &expected);
    compare::<i128>(format, text, &expected);
    compare::<i8>(format, text, &expected);
    // An unsigned type takes no minus, even before a zero.
    compare::<u64>(
        format,
        text,
        &expected.filter(|_| !standard.is_some_and(|text| text.starts_with('-'))),
    );
}

/// `expected` has the value, and whether it is allowed to be what it is.
fn compare<T>(format: Format, text: &str, expected: &Option<(BigInt, bool)>)
where
    T: Integer + Debug + PartialEq + for<'a> TryFrom<&'a BigInt>,
{
    let found = format.parse::<T>(text).map_err(|error| error.kind());
    let Some((value, is_allowed)) = expected else {
        return assert!(found.is_err(), "{text:?} in {format:?}");
    };
    let expected = match T::try_from(value) {
        Ok(value) => is_allowed.then_some(value).ok_or(ErrorKind::Inexact),
        Err(_) if *value < BigInt::ZERO => Err(ErrorKind::TooSmall),
        Err(_) => Err(ErrorKind::TooLarge),
    };
    assert_eq!(found, expected, "{text:?} in {format:?}");
    let utf16: Vec<u16> =
        format!("{text};23456789012345678901234567890123").encode_utf16().collect();
    let found = format.parse_prefix::<T>(&utf16).map_err(|error| error.kind());
    assert_eq!(
        found,
        expected.map(|value| (value, text.encode_utf16().count())),
        "{text:?} in {format:?}"
    );
}

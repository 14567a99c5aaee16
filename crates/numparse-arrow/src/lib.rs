// The README links these to their source. The first definition wins, so here they lead to the items.
//! [`can_cast`]: can_cast
#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod column;
mod source;
mod views;

use std::sync::Arc;

use arrow_array::types::{
    Decimal128Type, DecimalType, Float16Type, Float32Type, Float64Type, Int8Type, Int16Type,
    Int32Type, Int64Type, UInt8Type, UInt16Type, UInt32Type, UInt64Type,
    validate_decimal_precision_and_scale,
};
use arrow_array::{Array, ArrayRef, ArrowPrimitiveType};
use arrow_schema::{ArrowError, DataType};
use numparse::{Format, Number, Rounding};

use crate::column::Column;
use crate::source::Source;

/// Whether this crate casts from one type to the other.
///
/// ```
/// use arrow_schema::DataType;
///
/// assert!(numparse_arrow::can_cast(&DataType::Utf8View, &DataType::Decimal128(10, 2)));
/// assert!(!numparse_arrow::can_cast(&DataType::Utf8, &DataType::Date32));
/// ```
#[must_use]
pub fn can_cast(from: &DataType, to: &DataType) -> bool {
    matches!(from, DataType::Utf8 | DataType::LargeUtf8 | DataType::Utf8View)
        && caster(to).is_some()
}

/// Arrow's "safe" cast: a string that is not a number of the type becomes null.
///
/// ASCII white space around a number is passed over. A decimal is rounded half away from zero.
///
/// # Errors
///
/// Fails if [`can_cast`] is false, or if a decimal's precision and scale are not valid.
///
/// ```
/// use arrow_array::{StringArray, cast::AsArray, types::Decimal128Type};
/// use arrow_schema::DataType;
///
/// let prices = StringArray::from(vec!["19.995", "1e9"]);
/// let cents = numparse_arrow::cast(&prices, &DataType::Decimal128(6, 2))?;
/// assert!(cents.as_primitive::<Decimal128Type>().iter().eq([Some(2000), None]));
/// # Ok::<(), arrow_schema::ArrowError>(())
/// ```
pub fn cast(array: &dyn Array, to: &DataType) -> Result<ArrayRef, ArrowError> {
    let (Some(source), Some(caster)) = (Source::of(array), caster(to)) else {
        let from = array.data_type();
        return Err(ArrowError::CastError(format!("numparse-arrow does not cast {from} to {to}")));
    };
    caster(source, to)
}

/// Arrow's cast with `safe: false`: a string that is not a number of the type is an error.
///
/// # Errors
///
/// Fails as [`cast`] does, and at the first such string, with Arrow's message. An empty string is one.
///
/// ```
/// let text = arrow_array::StringArray::from(vec!["1", "256"]);
/// let error = numparse_arrow::cast_strict(&text, &arrow_schema::DataType::UInt8).unwrap_err();
/// assert_eq!(error.to_string(), "Cast error: Cannot cast string '256' to value of UInt8 type");
/// ```
pub fn cast_strict(array: &dyn Array, to: &DataType) -> Result<ArrayRef, ArrowError> {
    let numbers = cast(array, to)?;
    if numbers.null_count() > array.null_count()
        && let Some(source) = Source::of(array)
        && let Some(row) = (0..array.len()).find(|&row| numbers.is_null(row) && array.is_valid(row))
    {
        return Err(refusal(source.value(row), to));
    }
    Ok(numbers)
}

/// Engines show this to their users, whose tests may match it. So it is worded as Arrow's is.
fn refusal(text: &str, to: &DataType) -> ArrowError {
    // A decimal is written as a float is, but is never `inf` or `nan`.
    let has_digit = text.bytes().any(|byte| byte.is_ascii_digit());
    let is_decimal = has_digit && numparse::parse::<f64>(text.trim_ascii()).is_ok();
    let cause = match to {
        DataType::Decimal128(..) if is_decimal => ": value does not fit",
        DataType::Decimal128(..) => ": invalid decimal format",
        _ => "",
    };
    ArrowError::CastError(format!("Cannot cast string '{text}' to value of {to} type{cause}"))
}

type Caster = fn(Source<'_>, &DataType) -> Result<ArrayRef, ArrowError>;

fn caster(to: &DataType) -> Option<Caster> {
    Some(match to {
        DataType::Float16 => float::<Float16Type>,
        DataType::Float32 => float::<Float32Type>,
        DataType::Float64 => float::<Float64Type>,
        DataType::Int8 => integer::<Int8Type>,
        DataType::Int16 => integer::<Int16Type>,
        DataType::Int32 => integer::<Int32Type>,
        DataType::Int64 => integer::<Int64Type>,
        DataType::UInt8 => integer::<UInt8Type>,
        DataType::UInt16 => integer::<UInt16Type>,
        DataType::UInt32 => integer::<UInt32Type>,
        DataType::UInt64 => integer::<UInt64Type>,
        DataType::Decimal128(..) => decimal,
        _ => return None,
    })
}

fn float<A>(source: Source<'_>, _: &DataType) -> Result<ArrayRef, ArrowError>
where
    A: ArrowPrimitiveType<Native: Number>,
{
    let parse = |text: &str| numparse::parse(text).ok();
    Ok(Arc::new(Column::read(source, &Format::STANDARD, parse).finish::<A>()))
}

fn integer<A>(source: Source<'_>, _: &DataType) -> Result<ArrayRef, ArrowError>
where
    A: ArrowPrimitiveType<Native: Number + TryFrom<i128>>,
{
    let parse = |text: &str| any_integer(text)?.try_into().ok();
    Ok(Arc::new(Column::read(source, &Format::STANDARD, parse).finish::<A>()))
}

fn decimal(source: Source<'_>, to: &DataType) -> Result<ArrayRef, ArrowError> {
    let &DataType::Decimal128(precision, scale) = to else {
        unreachable!("`caster` chose by the type")
    };
    validate_decimal_precision_and_scale::<Decimal128Type>(precision, scale)?;
    let format = fixed_point(scale);
    let mut column = Column::<i128>::read(source, &format, |text| format.parse(text).ok());
    let largest = Decimal128Type::MAX_FOR_EACH_PRECISION[usize::from(precision)].unsigned_abs();
    column.retain(|value| value.unsigned_abs() <= largest);
    Ok(Arc::new(column.finish::<Decimal128Type>().with_data_type(to.clone())))
}

#[inline]
fn fixed_point(scale: i8) -> Format {
    let format = Format::builder().fixed_point(scale).rounding(Rounding::NearestAway).build();
    format.expect("it has only the standard marks")
}

/// One copy of the reader serves every width, and takes `-0` for the unsigned ones too.
#[inline(never)]
fn any_integer(text: &str) -> Option<i128> {
    numparse::parse(text).ok()
}

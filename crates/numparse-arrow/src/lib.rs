// The README links these to their source. The first definition wins, so here they lead to the items.
//! [`can_cast`]: can_cast
#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod column;
mod views;

use std::sync::Arc;

use arrow_array::types::{
    Decimal128Type, DecimalType, Float16Type, Float32Type, Float64Type, Int8Type, Int16Type,
    Int32Type, Int64Type, UInt8Type, UInt16Type, UInt32Type, UInt64Type,
    validate_decimal_precision_and_scale,
};
use arrow_array::{Array, ArrayRef, ArrowPrimitiveType};
use arrow_schema::{ArrowError, DataType};
use column::{Column, Source};
use numparse::{Format, Number, Rounding};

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
/// Fails as [`cast`] does, and names the first such string and its row. An empty string is one.
///
/// ```
/// let text = arrow_array::StringArray::from(vec!["1", "256"]);
/// let error = numparse_arrow::cast_strict(&text, &arrow_schema::DataType::UInt8).unwrap_err();
/// assert_eq!(error.to_string(), r#"Cast error: "256" in row 1 is not a value of type UInt8"#);
/// ```
pub fn cast_strict(array: &dyn Array, to: &DataType) -> Result<ArrayRef, ArrowError> {
    let numbers = cast(array, to)?;
    if numbers.null_count() > array.null_count()
        && let Some(source) = Source::of(array)
        && let Some(row) = (0..array.len()).find(|&row| numbers.is_null(row) && array.is_valid(row))
    {
        let text = source.value(row);
        return Err(ArrowError::CastError(format!(
            "{text:?} in row {row} is not a value of type {to}"
        )));
    }
    Ok(numbers)
}

type Caster = fn(Source<'_>, &DataType) -> Result<ArrayRef, ArrowError>;

fn caster(to: &DataType) -> Option<Caster> {
    Some(match to {
        DataType::Float16 => primitive::<Float16Type>,
        DataType::Float32 => primitive::<Float32Type>,
        DataType::Float64 => primitive::<Float64Type>,
        DataType::Int8 => primitive::<Int8Type>,
        DataType::Int16 => primitive::<Int16Type>,
        DataType::Int32 => primitive::<Int32Type>,
        DataType::Int64 => primitive::<Int64Type>,
        DataType::UInt8 => primitive::<UInt8Type>,
        DataType::UInt16 => primitive::<UInt16Type>,
        DataType::UInt32 => primitive::<UInt32Type>,
        DataType::UInt64 => primitive::<UInt64Type>,
        DataType::Decimal128(..) => decimal,
        _ => return None,
    })
}

fn primitive<T: ArrowPrimitiveType<Native: Number>>(
    source: Source<'_>,
    _: &DataType,
) -> Result<ArrayRef, ArrowError> {
    Ok(Arc::new(Column::<T>::read(source, Format::STANDARD)?.finish()))
}

fn decimal(source: Source<'_>, to: &DataType) -> Result<ArrayRef, ArrowError> {
    let &DataType::Decimal128(precision, scale) = to else {
        unreachable!("`caster` chose by the type")
    };
    validate_decimal_precision_and_scale::<Decimal128Type>(precision, scale)?;
    let format = Format::builder().fixed_point(scale).rounding(Rounding::NearestAway).build();
    let mut column =
        Column::<Decimal128Type>::read(source, format.expect("it has only the standard marks"))?;
    let largest = Decimal128Type::MAX_FOR_EACH_PRECISION[usize::from(precision)].unsigned_abs();
    column.retain(|value| value.unsigned_abs() <= largest);
    Ok(Arc::new(column.finish().with_data_type(to.clone())))
}

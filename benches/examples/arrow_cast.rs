//! Casts an Arrow string array to `Float64` with numparse, and compares that with Arrow's own cast.
//!
//! `cargo run --manifest-path benches/Cargo.toml --no-default-features --features arrow --example arrow_cast`

use arrow_array::{Array, Float64Array, StringArray, cast::AsArray, types::Float64Type};
use arrow_buffer::{BooleanBuffer, NullBuffer};
use arrow_schema::DataType;
use numparse::column::{Strings, StringsError};

fn cast(array: &StringArray) -> Result<Float64Array, StringsError> {
    let mut strings = Strings::new(array.value_data(), array.value_offsets()).invalid_as_null(true);
    if let Some(nulls) = array.nulls() {
        strings = strings.with_validity(nulls.validity(), nulls.offset());
    }
    let (mut values, mut validity) = (vec![0.0; array.len()], vec![0; array.len().div_ceil(8)]);
    strings.parse_into(&mut values, &mut validity)?;
    let nulls = NullBuffer::new(BooleanBuffer::new(validity.into(), 0, array.len()));
    Ok(Float64Array::new(values.into(), Some(nulls)))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let odd = [None, Some(""), Some("n/a"), Some("-inf"), Some("NaN"), Some("1e400"), Some("+.5")];
    let lines = benches::inputs::floats().into_iter().flat_map(|(_, text)| text.lines());
    let mixed = lines.enumerate().map(|(row, line)| *odd.get(row % 100).unwrap_or(&Some(line)));
    let array: StringArray = mixed.collect();
    // A slice starts in the middle of its buffers and of a validity byte.
    let array = array.slice(3, array.len() - 3);

    let (ours, theirs) = (cast(&array)?, arrow_cast::cast(&array, &DataType::Float64)?);
    let bits = |array: &Float64Array| {
        array.iter().map(|value| value.map(f64::to_bits)).collect::<Vec<_>>()
    };
    assert!(bits(&ours) == bits(theirs.as_primitive::<Float64Type>()), "the casts differ");
    println!("{} strings, {} of them null: both casts agree", ours.len(), ours.null_count());
    Ok(())
}

//! Every cast against arrow-cast's.

use std::sync::Arc;

use arrow_array::cast::AsArray;
use arrow_array::types::{Decimal128Type, Float16Type, Int32Type};
use arrow_array::{Array, ArrayRef, LargeStringArray, StringArray, StringViewArray};
use arrow_buffer::{NullBuffer, OffsetBuffer};
use arrow_cast::{CastOptions, cast_with_options};
use arrow_schema::ArrowError;
use arrow_schema::DataType::*;
use numparse_arrow::{can_cast, cast, cast_strict};
use oracle::float::Width;
use oracle::generate::number;
use oracle::{Dice, seeded};

fn string(dice: &mut Dice<'_>, shape: usize, oddness: usize) -> String {
    const ODD: [&str; 10] = ["", " ", "-0", "-000", "+0", "-", "NaN", "-inf", "+Infinity", "-0.0"];
    let blank =
        |dice: &mut Dice<'_>| dice.soup(&[" ", "\t", "\r", "\n", "\x0B", "\x0C", "\u{A0}"], 2);
    let text = match shape {
        _ if dice.one_in(oddness) => number::any(dice),
        _ if dice.one_in(oddness) => dice.pick(&ODD).to_owned(),
        0 => number::integer(dice),
        1 => dice.below(100).to_string(),
        _ => number::ordinary(dice, 5 * shape, shape.is_multiple_of(2)),
    };
    if dice.one_in(oddness) { blank(dice) + &text + &blank(dice) } else { text }
}

/// The same strings in each layout, sliced, with text under their nulls.
fn arrays(dice: &mut Dice<'_>) -> [ArrayRef; 3] {
    let (shape, oddness) = (dice.below(6), dice.pick(&[3, 30, 100_000]));
    let (distinct, repeats) = (dice.pick(&[0, 1, 9, 200, 333]), dice.pick(&[1, 1, 8]));
    let strings: Vec<String> = (0..distinct).map(|_| string(dice, shape, oddness)).collect();
    let strings = || strings.iter().cycle().take(distinct * repeats);
    let (len, odds) = (distinct * repeats, dice.pick(&[0, 2, 20]));
    let nulls = (odds > 0).then(|| NullBuffer::from_iter((0..len).map(|_| !dice.one_in(odds))));

    let (offsets, values, _) = StringArray::from_iter_values(strings()).into_parts();
    let small = StringArray::new(offsets, values, nulls.clone());
    let (offsets, values, _) = LargeStringArray::from_iter_values(strings()).into_parts();
    let large = LargeStringArray::new(offsets, values, nulls.clone());
    let (views, buffers, _) = StringViewArray::from_iter_values(strings()).into_parts();
    let view = StringViewArray::new(views, buffers, nulls);

    let start = dice.below(len.min(70) + 1);
    let len = len - start - dice.below((len - start).min(9) + 1);
    [
        Arc::new(small.slice(start, len)),
        Arc::new(large.slice(start, len)),
        Arc::new(view.slice(start, len)),
    ]
}

/// Arrow rounds a `Float16` twice, so its values are held to exact arithmetic instead.
fn assert_rounded_once(strings: &dyn Array, ours: &dyn Array, theirs: &dyn Array) {
    let strings = arrow_cast::cast(strings, &Utf8).unwrap();
    for (row, value) in ours.as_primitive::<Float16Type>().iter().enumerate() {
        assert_eq!(value.is_none(), theirs.is_null(row));
        let exact = Width::F16.parse(strings.as_string::<i32>().value(row).trim_ascii(), false);
        assert!(value.is_none_or(|value| u128::from(value.to_bits()) == exact.unwrap().bits));
    }
}

#[test]
fn results_are_arrows() {
    seeded(1_000, |dice| {
        let precision = dice.pick(&[1, 5, 18, 19, 38]);
        let lowest = dice.pick(&[-3, -20, -128]);
        let scale = dice.within(lowest..=precision.into());
        let decimal = Decimal128(precision, scale as i8);
        let integer =
            [Int8, Int16, Int32, Int64, UInt8, UInt16, UInt32, UInt64][dice.below(8)].clone();
        for array in arrays(dice) {
            for to in [Float16, Float32, Float64, integer.clone(), decimal.clone()] {
                let (ours, theirs) =
                    (cast(&array, &to).unwrap(), arrow_cast::cast(&array, &to).unwrap());
                ours.to_data().validate_full().unwrap();
                if to == Float16 {
                    assert_rounded_once(&array, &ours, &theirs);
                } else if let Some(row) =
                    (0..array.len()).find(|&row| *ours.slice(row, 1) != *theirs.slice(row, 1))
                {
                    panic!("{:?}", [array, ours, theirs].map(|array| array.slice(row, 1)));
                }
                assert_eq!((ours.len(), ours.data_type()), (theirs.len(), &to));

                let strict = CastOptions { safe: false, ..CastOptions::default() };
                let expected = cast_with_options(&array, &to, &strict).map(|_| ours);
                let message = |error: ArrowError| error.to_string();
                assert_eq!(cast_strict(&array, &to).map_err(message), expected.map_err(message));
            }
        }
    });
}

#[test]
fn a_float16_is_rounded_once_where_arrow_rounds_twice() {
    let text = StringArray::from(vec!["2049.00001"]);
    let value = |array: ArrayRef| array.as_primitive::<Float16Type>().value(0).to_f32();
    assert_eq!(value(cast(&text, &Float16).unwrap()), 2050.0);
    assert_eq!(value(arrow_cast::cast(&text, &Float16).unwrap()), 2048.0);
}

#[test]
fn other_types_are_refused() {
    let (text, numbers) = (StringArray::from(vec!["1"]), arrow_array::Int8Array::from(vec![1]));
    assert!(!can_cast(&Utf8, &Boolean) && cast(&text, &Boolean).is_err());
    assert!(!can_cast(&Int8, &Int16) && cast(&numbers, &Int16).is_err());
    assert!(cast(&text, &Decimal128(39, 0)).is_err());
}

#[test]
fn a_strict_cast_gives_the_first_bad_text_and_the_cause() {
    let message = |text, to| {
        let strings = StringArray::from(vec![Some("1"), None, Some(text), Some("y")]);
        cast_strict(&strings, &to).unwrap_err().to_string()
    };
    assert_eq!(message("x", Int32), "Cast error: Cannot cast string 'x' to value of Int32 type");
    let decimal = |text| message(text, Decimal128(4, 2));
    assert!(
        decimal("1,5").ends_with("'1,5' to value of Decimal128(4, 2) type: invalid decimal format")
    );
    for text in ["100", " -99.995", "1e99", "-1e99"] {
        assert!(decimal(text).ends_with("type: value does not fit"), "{text}");
    }
}

#[test]
fn a_decimal_may_have_an_exponent_as_in_arrow_60() {
    let text = StringArray::from(vec!["3504824541073895502e-301", "25e-1"]);
    let cents = cast_strict(&text, &Decimal128(10, 2)).unwrap();
    assert_eq!(*cents.as_primitive::<Decimal128Type>().values(), [0, 250]);
}

#[test]
#[cfg(target_pointer_width = "64")]
fn large_strings_may_lie_further_apart_than_32_bits_reach() {
    // The long one is a null of zeros, which takes no memory until it is written.
    let (long, mut text) = (1 << 31, vec![0; (1 << 31) + 99]);
    text[long..].fill(b'7');
    let offsets = [0].into_iter().chain(long as i64..).take(101);
    let nulls = NullBuffer::from_iter((0..100).map(|row| row > 0));
    let array =
        LargeStringArray::new(OffsetBuffer::new(offsets.collect()), text.into(), Some(nulls));
    let numbers = cast_strict(&array, &Int32).unwrap();
    assert!(
        numbers.as_primitive::<Int32Type>().iter().eq((0..100).map(|row| (row > 0).then_some(7)))
    );
}

#[test]
fn a_decimal_may_have_a_scale_far_below_zero() {
    let text = StringArray::from(vec!["1250000", "-4.5e30", "49999"]);
    let values = |scale| {
        cast(&text, &Decimal128(38, scale))
            .unwrap()
            .as_primitive::<Decimal128Type>()
            .values()
            .to_vec()
    };
    assert_eq!(values(-5), [13, -45 * 10_i128.pow(24), 0]);
    assert_eq!(values(-30), [0, -5, 0]);
}

#[test]
#[expect(unsafe_code, reason = "Arrow's format allows what its checked constructor refuses")]
fn the_view_of_a_null_may_hold_anything() {
    let view = |len: u32, buffer: u32, start: u32| {
        u128::from(len) | u128::from(buffer) << 64 | u128::from(start) << 96
    };
    let junk = [view(20, 7, 0), view(20, 0, u32::MAX), view(32, 0, 1), view(13, u32::MAX, 0), !0];
    for rows in [10, 1_000] {
        let sound = StringViewArray::from_iter_values(vec!["00000000000000042"; rows]);
        let (views, buffers, _) = sound.into_parts();
        let is_valid = |row: usize| row % 2 == 1;
        let pick = |(row, &view)| if is_valid(row) { view } else { junk[row / 2 % junk.len()] };
        let views = views.iter().enumerate().map(pick).collect();
        let nulls = NullBuffer::from_iter((0..rows).map(is_valid));
        // SAFETY: Each view that is not null is sound.
        let array = unsafe { StringViewArray::new_unchecked(views, buffers, Some(nulls)) };
        let numbers = cast_strict(&array, &Int32).unwrap();
        let expected = (0..rows).map(|row| is_valid(row).then_some(42));
        assert!(numbers.as_primitive::<Int32Type>().iter().eq(expected));
    }
}

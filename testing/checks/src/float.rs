//! Single floats against exact integers.

use std::fmt::Debug;

use numparse::{Bf16, F16, F128, Format, Range, Rounding};
use oracle::float::{Mode, Width, is_float, longest_prefix};

/// A float type, with the oracle's description of it.
pub trait Float: numparse::Float + Debug {
    /// The oracle's description.
    const WIDTH: Width;

    /// The float's bits.
    fn bits(self) -> u128;
}

macro_rules! floats {
    ($($type:ty: $width:ident),*) => {$(
        impl Float for $type {
            const WIDTH: Width = Width::$width;

            fn bits(self) -> u128 {
                self.to_bits().into()
            }
        }
    )*};
}

floats!(f64: F64, f32: F32, F16: F16, Bf16: BF16, F128: F128);

/// Each rounding, with the oracle's name for it.
pub const ROUNDINGS: [(Rounding, Mode); 5] = [
    (Rounding::NearestEven, Mode::NearestEven),
    (Rounding::NearestAway, Mode::NearestAway),
    (Rounding::TowardZero, Mode::TowardZero),
    (Rounding::Up, Mode::Up),
    (Rounding::Down, Mode::Down),
];

/// [`check`] in all five widths.
pub fn check_all_widths(bytes: &[u8]) {
    check::<f64>(bytes);
    check::<f32>(bytes);
    check::<F16>(bytes);
    check::<Bf16>(bytes);
    check::<F128>(bytes);
}

/// `parse`, `parse_prefix` and `strto` give what exact arithmetic gives.
pub fn check<F: Float>(bytes: &[u8]) {
    let (text, width) = (crate::as_ascii(bytes), F::WIDTH);
    let number = longest_prefix(&text, |prefix| is_float(prefix, false));
    let prefix = number.and_then(|number| Some((width.parse(number, false)?.bits, number.len())));
    let whole = prefix.filter(|&(_, len)| len == text.len()).map(|(bits, _)| bits);

    assert_eq!(whole.is_some(), text.parse::<f64>().is_ok(), "the oracle's grammar on {text:?}");
    assert_eq!(numparse::parse::<F>(bytes).ok().map(F::bits), whole, "{text:?} as {width:?}");
    // A long tail takes the prefix down another path.
    for bytes in [bytes, &[bytes, b";234567890.234567890e234567890123"].concat()] {
        let found = numparse::parse_prefix::<F>(bytes).ok().map(|(value, len)| (value.bits(), len));
        assert_eq!(found, prefix, "the prefix of {text:?} as {width:?}");
    }

    let shifted = [b"12", bytes].concat();
    check_strtod::<F>(&text, numparse::strto(&shifted, 2), Mode::NearestEven);

    // One other rounding for each text, chosen by the text.
    let (rounding, mode) =
        ROUNDINGS[1 + bytes.iter().map(|&byte| usize::from(byte)).sum::<usize>() % 4];
    check_strtod::<F>(&text, numparse::strto_rounded(&shifted, 2, rounding), mode);
    let format = Format::builder().rounding(rounding).build().expect("it has no marks");
    let expected = width.parse_in(mode, &text, false).map(|found| found.bits);
    assert_eq!(
        format.parse::<F>(bytes).ok().map(F::bits),
        expected,
        "{text:?} as {width:?}, {mode:?}"
    );
}

/// `found` is from an offset of 2.
fn check_strtod<F: Float>(
    text: &str,
    found: Result<numparse::Strtod<F>, numparse::Error>,
    mode: Mode,
) {
    let (width, found) = (F::WIDTH, found.expect("the start is in range"));
    let (expected, end) = oracle::float::strtod(text, width, mode);
    let range = match expected.bits & !width.sign() {
        _ if expected.exact => Range::Ok,
        _ if expected.overflows => Range::Overflow,
        bits if bits >> width.fraction_bits == 0 => Range::Underflow,
        _ => Range::Ok,
    };
    let found = (found.value.bits(), found.end - 2, found.range);
    assert_eq!(found, (expected.bits, end, range), "strtod of {text:?} as {width:?}, {mode:?}");
}

/// UTF-16 gives what the same ASCII gives as bytes, whatever the other units' low bytes are.
pub fn check_utf16(units: &[u16]) {
    let bytes: Vec<u8> =
        units.iter().map(|&unit| if unit < 0x80 { unit as u8 } else { b'?' }).collect();
    let place = |error: numparse::Error| (error.kind(), error.span().start);
    macro_rules! same {
        ($function:expr, $view:expr) => {
            assert_eq!(
                $function(units).map($view).map_err(place),
                $function(&bytes[..]).map($view).map_err(place),
                "{units:X?}"
            )
        };
    }
    same!(numparse::parse::<f64>, f64::to_bits);
    same!(numparse::parse::<F16>, F16::to_bits);
    same!(numparse::parse::<i64>, i64::cast_unsigned);
    same!(numparse::parse_prefix::<f32>, |(value, len)| (value.to_bits(), len));
    same!(numparse::parse_prefix::<u128>, |found| found);
    same!(|text| numparse::parse_radix::<i32>(text, 36), |value| value);
    same!(|text| numparse::strtod(text, 0), |found| (
        found.value.to_bits(),
        found.end,
        found.range
    ));
}

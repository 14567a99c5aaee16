//! The grammar is the definition, so a fast path must give its answers, and its errors too.

use core::fmt::Debug;
use std::string::ToString;
use std::vec::Vec;
use std::{format, vec};

use token_core::CodeUnit;

use super::single::{self, Paths};
use crate::{F16, F128, Format, IntOrFloat, Rounding};

fn check<T: Paths + Debug, U: CodeUnit>(units: &[U], format: &Format) {
    let shown = || format!("{:x?} in {format:?}", units.iter().map(|unit| unit.narrow()));
    // Texts are compared, which tells zeros apart and NaNs not.
    let expected = format!("{:?}", T::by_grammar(units, format));
    assert_eq!(format!("{:?}", single::prefix::<T, U>(units, format)), expected, "{}", shown());
    let expected = format!("{:?}", single::whole_slowly::<T, U>(units, format));
    assert_eq!(format!("{:?}", single::whole::<T, U>(units, format)), expected, "{}", shown());
}

fn check_each_type<U: CodeUnit>(units: &[U], format: &Format) {
    let floats = [check::<f64, U>, check::<f32, U>, check::<F16, U>, check::<F128, U>];
    let integers = [check::<u8, U>, check::<i32, U>, check::<u64, U>, check::<i128, U>];
    for check in floats.into_iter().chain(integers).chain([check::<IntOrFloat, U> as _]) {
        check(units, format);
    }
}

#[test]
fn fast_paths_give_the_grammars_values_and_errors() {
    let pieces = "0 1 7 25 255 256 0000 99999999 2147483648 18446744073709551616 - + . . , _ e E d \
                  e-3 e5 E12 4.5 e+30 e-320 nan inf Infinity x 0x 0X 0o 0b Ff 10101010101010101 \
                  # 1.#INF ( ) $ ; é − \u{1F600} 'a";
    let pieces: Vec<_> =
        pieces.split(' ').map(str::as_bytes).chain([&b" "[..], b"\xE2\x88"]).collect();
    let builder = Format::builder();
    let builders = vec![
        builder,
        Format::JSON.to_builder(),
        Format::JSON.to_builder().fixed_point(1),
        builder.fixed_point(2),
        builder.fixed_point(18).rounding(Rounding::NearestAway),
        builder.fixed_point(-3).rounding(Rounding::Up),
        builder.decimal_point(',').group('.').unicode_minus(true),
        builder.decimal_point(',').non_finite(false),
        builder.digit_separator('_').hex_floats(true),
        builder.radix_prefixes(true),
        Format::JSON.to_builder().radix_prefixes(true).digit_separator('_'),
        builder.fortran_any_exponent(true).microsoft_non_finite(true),
        builder.group(',').currency("$").accounting(true),
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..if cfg!(target_arch = "x86_64") { 40_000 } else { 4_000 } {
        let format = builders[rng.usize(..builders.len())].build().unwrap();
        let mut text: Vec<u8> = Vec::new();
        for _ in 0..rng.usize(..7) {
            match rng.bool() {
                true => text.extend(pieces[rng.usize(..pieces.len())]),
                false => text.extend((rng.u64(..) >> rng.u32(..64)).to_string().bytes()),
            }
        }
        check_each_type(&text, &format);
        let utf16: Vec<_> = std::string::String::from_utf8_lossy(&text).encode_utf16().collect();
        check_each_type(&utf16, &format);
    }
}

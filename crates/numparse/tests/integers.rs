//! Single integers against the standard library.

use numparse::{ErrorKind, Span, parse, parse_radix};
use oracle::generate::number;
use oracle::seeded;

#[test]
fn every_type_and_radix() {
    seeded(30_000, |dice| {
        let mut text = if dice.one_in(4) { number::any(dice) } else { number::integer(dice) };
        if dice.one_in(4) {
            text = number::damage(dice, &text);
        }
        checks::integer::check(text.as_bytes(), dice.within(2..=36) as u32);
    });
}

#[test]
fn the_limits_in_other_radices() {
    for (radix, text) in
        [(16, "f".repeat(32)), (2, "1".repeat(128)), (36, "f5lxx1zz5pnorynqglhzmsp33".into())]
    {
        assert_eq!(parse_radix::<u128>(&text, radix), Ok(u128::MAX));
        assert_eq!(
            parse_radix::<u128>(&(text + "0"), radix).unwrap_err().kind(),
            ErrorKind::TooLarge
        );
    }
}

#[test]
fn any_number_of_leading_zeros() {
    assert_eq!(parse::<i8>(&format!("-{}128", "0".repeat(10_000))), Ok(-128));
}

#[test]
fn overflow_spans_the_number() {
    let error = numparse::parse_prefix::<i8>("-129;").unwrap_err();
    assert_eq!((error.kind(), error.span()), (ErrorKind::TooSmall, Span::new(0, 4)));
}

#[test]
fn a_bad_radix_is_an_error() {
    for radix in [0, 1, 37, u32::MAX] {
        assert_eq!(parse_radix::<u8>("0", radix).unwrap_err().kind(), ErrorKind::InvalidRadix);
    }
}

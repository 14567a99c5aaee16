//! Other ways of writing numbers.

use numparse::column::Delimited;
use numparse::{ErrorKind, Format, FormatError};
use oracle::generate::number;
use oracle::seeded;

#[test]
fn any_format_means_what_its_rewriting_means() {
    seeded(60_000, |dice| {
        let options = checks::format::options(dice);
        checks::format::check(&options, &number::marked(dice, &options));
    });
}

#[test]
fn groups_in_ordinary_numbers() {
    seeded(20_000, |dice| {
        let (options, text) = (checks::format::options(dice), number::ordinary(dice, 16, true));
        checks::format::check(&options, &number::with_marks(dice, &text, &options));
    });
}

#[test]
fn integers_with_a_radix_prefix() {
    seeded(20_000, |dice| {
        let options = checks::format::options(dice);
        let value = dice.bits() >> dice.below(128);
        let digits = [format!("{value:x}"), format!("{value:o}"), format!("{value:b}")];
        let mut text =
            dice.pick(&["0x", "0X", "0o", "0b", "0B"]).to_owned() + &digits[dice.below(3)];
        text.insert_str(dice.below(text.len() + 1), dice.pick(&["", "", "_", "F", "."]));
        checks::format::check(&options, &options.surround(dice, &text));
    });
}

#[test]
fn prefixed_digits_are_read_past_the_fast_paths_window() {
    let format = Format::builder().radix_prefixes(true).build().unwrap();
    for len in 1..=64 {
        let text = format!("0b{}{:40}", "1".repeat(len), "");
        assert_eq!(format.parse_prefix(&text), Ok((u64::MAX >> (64 - len), len + 2)));
    }
}

#[test]
fn json_is_json() {
    seeded(30_000, |dice| checks::format::check_json(&number::any(dice)));
}

#[test]
fn numbers_as_people_write_them() {
    for (point, group, text) in [
        ('.', ',', "-1,234,567.5"),
        ('.', ',', "-12,34,567.5"),
        ('.', ',', "-1234567.5"),
        (',', '.', "−1.234.567,5"),
        ('.', '\'', "-1’234'567.5"),
        (',', ' ', "-1\u{202F}234\u{A0}567,5"),
        ('٫', '٬', "-1٬234٬567٫5"),
    ] {
        let format = Format::builder().decimal_point(point).group(group).unicode_minus(true);
        assert_eq!(format.build().unwrap().parse(text), Ok(-1_234_567.5), "{text}");
    }
}

#[test]
fn a_misplaced_group_is_never_a_number() {
    let format = Format::builder().group(',').build().unwrap();
    for text in
        ["1,5", "1,2345", "1234,567", "0,123", "1,234,56", "123,45,678", "1,234,", "1.234,5"]
    {
        assert_eq!(
            format.parse::<f64>(text).unwrap_err().kind(),
            ErrorKind::MisplacedGroup,
            "{text}"
        );
    }
}

#[test]
fn contradictions_are_refused() {
    let builder = Format::builder();
    assert_eq!(builder.decimal_point('e').build(), Err(FormatError::Reserved('e')));
    assert_eq!(builder.decimal_point(' ').build(), Err(FormatError::Reserved(' ')));
    assert_eq!(builder.group('1').build(), Err(FormatError::Reserved('1')));
    assert_eq!(builder.digit_separator('-').build(), Err(FormatError::Reserved('-')));
    assert_eq!(builder.digit_separator('.').build(), Err(FormatError::Ambiguous('.')));
    let comma = builder.decimal_point(',').build().unwrap();
    assert_eq!(Delimited::new(b',').with_format(comma), Err(FormatError::Ambiguous(',')));
}

#[test]
fn a_currency_cannot_be_part_of_a_number() {
    let builder = Format::builder();
    for sign in ["", "1", "a-", "(", " $", "$ ", "−", "sixteen letters!"] {
        assert_eq!(builder.currency(sign).build(), Err(FormatError::InvalidCurrency), "{sign}");
    }
    assert_eq!(builder.currency(".x").build(), Err(FormatError::Ambiguous('.')));
    assert_eq!(builder.accounting(true).group('(').build(), Err(FormatError::Reserved('(')));
    let pounds = builder.currency("a|b").build().unwrap();
    assert_eq!(Delimited::new(b'|').with_format(pounds), Err(FormatError::Ambiguous('|')));
}

#[test]
fn money() {
    let format =
        Format::builder().currency("£").accounting(true).group(',').fixed_point(2).build().unwrap();
    for (text, pence) in
        [("£1,400.00", 140_000), ("+ £1", 100), ("(£30.5)", -3_050), ("5.00-", -500), ("1 £", 100)]
    {
        assert_eq!(format.parse::<i64>(text), Ok(pence), "{text}");
    }
    for (text, kind) in [
        ("(5", ErrorKind::UnclosedParenthesis),
        ("(-5)", ErrorKind::ExpectedDigit),
        ("-5-", ErrorKind::UnexpectedCharacter),
        ("£5£", ErrorKind::UnexpectedCharacter),
        ("£1.005", ErrorKind::Inexact),
        ("inf", ErrorKind::ExpectedDigit),
        ("1e17", ErrorKind::TooLarge),
    ] {
        assert_eq!(format.parse::<i64>(text).unwrap_err().kind(), kind, "{text}");
    }
    assert_eq!(format.parse::<u64>("5-").unwrap_err().kind(), ErrorKind::TooSmall);
}

#[test]
fn what_people_mean_otherwise_is_no_number() {
    let money = |sign| Format::builder().accounting(true).currency(sign).build().unwrap();
    for (sign, text) in [
        ("CHF", "CHF 12.-"),
        ("CHF", "12.- CHF"),
        ("CHF", "12. CHF -"),
        ("kr", "kr.500"),
        ("руб", "руб.5"),
        ("रु", "रु.500"),
        ("円", "円.5"),
    ] {
        let format = money(sign);
        assert!(format.parse::<f64>(text).is_err(), "{text}");
        assert!(format.parse_prefix::<f64>(text).is_err(), "{text}");
        assert!(format.parse_token::<f64>(text).is_err(), "{text}");
    }
    for (sign, text, value) in
        [("kr.", "kr.500", 500.0), ("$", "$.50", 0.5), ("£", "£.5-", -0.5), ("֏", "֏.500", 0.5)]
    {
        assert_eq!(money(sign).parse::<f64>(text), Ok(value));
    }
}

#[test]
fn a_delimiter_cannot_be_part_of_an_options_syntax() {
    let builder = Format::builder();
    for (builder, delimiter) in [
        (builder.microsoft_non_finite(true), '#'),
        (builder.fortran_exponent(true), 'D'),
        (builder.fortran_any_exponent(true), '-'),
        (builder.hex_floats(true), 'x'),
    ] {
        let with = |format| Delimited::new(delimiter as u8).with_format(format).err();
        assert_eq!(with(builder.build().unwrap()), Some(FormatError::Ambiguous(delimiter)));
        assert_eq!(with(Format::STANDARD), None);
    }
}

#[test]
fn fixed_point_is_exact() {
    seeded(40_000, |dice| {
        let (scale, rounding) = checks::fixed::options(dice);
        checks::fixed::check(&number::any(dice), scale, rounding);
    });
}

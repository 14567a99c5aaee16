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

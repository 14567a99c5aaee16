//! Formats against a rewriting into the standard one, and the JSON preset against a JSON parser.

use numparse::column::Delimited;
use numparse::{Format, IntOrFloat};
use oracle::Dice;
use oracle::float::{Width, is_float, longest_prefix};
use oracle::format::Options;

/// Any options, which may contradict each other.
pub fn options(dice: &mut Dice<'_>) -> Options {
    Options {
        point: dice.pick(&['.', ',', '٫']),
        separator: dice.pick(&[None, Some('_'), Some('\''), Some(',')]),
        group: dice.pick(&[None, Some(','), Some('.'), Some('\u{A0}'), Some('’')]),
        unicode_minus: dice.one_in(2),
        fortran_exponent: dice.one_in(2),
        hex_floats: dice.one_in(2),
        radix_prefixes: dice.one_in(2),
        non_finite: dice.one_in(2),
        fortran_any_exponent: dice.one_in(3),
        microsoft_non_finite: dice.one_in(3),
        accounting: dice.one_in(3),
        currency: dice.pick(&[None, None, None, Some("$"), Some("€"), Some("kr."), Some("zł")]),
    }
}

/// The format with these options, unless it is rightly refused.
#[must_use]
pub fn build(options: &Options) -> Option<Format> {
    let mut builder = Format::builder()
        .decimal_point(options.point)
        .unicode_minus(options.unicode_minus)
        .fortran_exponent(options.fortran_exponent)
        .hex_floats(options.hex_floats)
        .radix_prefixes(options.radix_prefixes)
        .non_finite(options.non_finite)
        .fortran_any_exponent(options.fortran_any_exponent)
        .microsoft_non_finite(options.microsoft_non_finite)
        .accounting(options.accounting);
    builder = options.currency.map_or(builder, |sign| builder.currency(sign));
    builder = options.separator.map_or(builder, |mark| builder.digit_separator(mark));
    builder = options.group.map_or(builder, |mark| builder.group(mark));
    let clashes = options.is_group(options.point)
        || options.separator.is_some_and(|mark| mark == options.point || options.is_group(mark));
    assert_eq!(builder.build().is_err(), clashes, "{options:?}");
    builder.build().ok()
}

/// `text` means in this format what its rewriting means in the standard one.
pub fn check(options: &Options, text: &str) {
    let Some(format) = build(options) else { return };
    compare(&format, text, |text| options.standardise(text), options.without_prefix(text));

    // No column lets one of the number's marks cut it in two. Any name may follow `nan(`.
    if format.parse::<f64>(text).is_ok() {
        for mark in
            text.bytes().filter(|byte| byte.is_ascii_punctuation() && !b"+-_".contains(byte))
        {
            let layout = Delimited::new(mark).with_format(format);
            let is_refused =
                |layout: Delimited| layout.parse::<f64>(text, &mut Vec::new()).is_err();
            assert!(
                layout.ok().is_none_or(|it| mark == b'.' && is_refused(it)),
                "{text:?} in {format:?}"
            );
        }
    }
}

/// The JSON preset accepts what a JSON parser takes for a number.
pub fn check_json(text: &str) {
    let as_number = |text: &str| {
        let is_json = serde_json::from_str::<serde::de::IgnoredAny>(text).is_ok();
        (is_json && is_float(text, false)).then(|| text.to_owned())
    };
    compare(&Format::JSON, text, as_number, None);

    // A token is a whole run of what numbers are made of, unless a sign starts another.
    let mut values = serde_json::Deserializer::from_str(text).into_iter::<serde_json::Number>();
    if let Ok((found, len)) = Format::JSON.parse_token::<IntOrFloat>(text) {
        assert!(
            !text[len..].starts_with(|c: char| c.is_ascii_alphanumeric() || c == '.'),
            "{text:?}"
        );
        assert_eq!(Format::JSON.parse(&text[..len]), Ok(found), "{text:?}");
    } else if !text.starts_with(char::is_whitespace) {
        assert!(!matches!(values.next(), Some(Ok(_))), "{text:?} is refused");
    }
}

/// `prefixed` is the text in decimal, if it has a radix prefix.
fn compare(
    format: &Format,
    text: &str,
    as_float: impl Fn(&str) -> Option<String>,
    prefixed: Option<String>,
) {
    let bits = |text: &str| Some(Width::F64.parse(&as_float(text)?, true)?.bits as u64);
    let integer = |text: &str| prefixed.clone().or_else(|| as_float(text))?.parse::<i64>().ok();
    let utf16: Vec<u16> = text.encode_utf16().collect();
    let expected = bits(text);
    assert_eq!(format.parse(text).ok().map(f64::to_bits), expected, "{text:?} in {format:?}");
    assert_eq!(format.parse(&utf16).ok().map(f64::to_bits), expected, "{text:?} in {format:?}");
    assert_eq!(format.parse::<i64>(text).ok(), integer(text), "{text:?} in {format:?}");
    assert_eq!(format.parse::<i64>(&utf16).ok(), integer(text), "{text:?} in {format:?}");

    let standard = as_float(text);
    let by_shape = match prefixed
        .as_ref()
        .or(standard.as_ref())
        .and_then(|text| Some((text.parse::<i128>().ok()?, text)))
    {
        Some((0, text)) if text.starts_with('-') => Some(IntOrFloat::F64(-0.0)),
        Some((value, _)) => {
            value.try_into().map(IntOrFloat::I64).or(value.try_into().map(IntOrFloat::U64)).ok()
        }
        None => None,
    };
    let by_shape = by_shape.or(expected.map(|bits| IntOrFloat::F64(f64::from_bits(bits))));
    let found = format.parse::<IntOrFloat>(text).ok();
    assert_eq!(format!("{found:?}"), format!("{by_shape:?}"), "{text:?} in {format:?}");
    crate::fixed::check_in(*format, text, standard.as_deref(), 2, None);

    // A group is all the digits between two marks, so a prefix does not end inside one.
    let is_digit = |c: char| c.is_ascii_digit();
    let ends_a_run =
        |prefix: &str| !(prefix.ends_with(is_digit) && text[prefix.len()..].starts_with(is_digit));
    let number = longest_prefix(text, |prefix| {
        as_float(prefix).is_some()
            && (ends_a_run(prefix) || *format == Format::JSON || prefix.contains('#'))
    });
    // A minus after a last point, as in `12.-`, is refused wherever it would be a sign after a digit.
    let is_doubtful = |number: &str| {
        let is_signed_after = |at: usize| {
            let with_digit = format!("{}0{}", &text[..at], &text[at..]);
            let longer = longest_prefix(&with_digit, |prefix| as_float(prefix).is_some());
            longer
                .and_then(|it| it.get(number.len() + 1..))
                // With a digit, it would be an exponent's minus.
                .is_some_and(|added| added.contains(['-', '−']) && !added.contains(is_digit))
        };
        let marks = number.char_indices().filter(|(_, c)| !c.is_ascii_alphanumeric());
        let ends = marks.map(|(at, mark)| at + mark.len_utf8());
        ends.filter(|&at| !text[at..].starts_with(is_digit)).any(is_signed_after)
    };
    let number = number.filter(|number| !is_doubtful(number));
    let expected = number.and_then(|number| Some((bits(number)?, number.len())));
    for text in [text, &format!("{text};23456789012345678901234567890123")] {
        let found =
            format.parse_prefix::<f64>(text).ok().map(|(value, len)| (value.to_bits(), len));
        assert_eq!(found, expected, "the prefix of {text:?} in {format:?}");
    }
}

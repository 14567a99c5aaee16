//! Rust's numeric literals, by their parsing expression grammar (from Matthew Woodcraft's write-up
//! of Rust's lexer). Each rule takes a text, and returns what is left after its match.

use num_bigint::BigUint;

use crate::float::Width;
use crate::unicode::{is_xid_continue, is_xid_start};

/// What the literal at the start of a text is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names are the grammar's")]
pub enum Verdict<'a> {
    Float { body: &'a str, suffix: &'a str },
    Integer { base: u32, digits: &'a str, suffix: &'a str },
    EmptyExponent,
    BasedFloat,
    NoDigits,
    InvalidDigit,
}

type Rest<'a> = Option<&'a str>;

fn star(text: &str, class: fn(char) -> bool) -> &str {
    text.trim_start_matches(class)
}

fn optional<'a>(text: &'a str, rule: impl Fn(&'a str) -> Rest<'a>) -> &'a str {
    rule(text).unwrap_or(text)
}

fn not<'a>(text: &'a str, rule: impl Fn(&'a str) -> Rest<'a>) -> Rest<'a> {
    rule(text).is_none().then_some(text)
}

fn decimal_digits(text: &str) -> &str {
    star(text, |c| c.is_ascii_digit() || c == '_')
}

fn hexadecimal_digits(text: &str) -> &str {
    star(text, |c| c.is_ascii_hexdigit() || c == '_')
}

fn decimal_part(text: &str) -> Rest<'_> {
    text.strip_prefix(|c: char| c.is_ascii_digit()).map(decimal_digits)
}

fn ident_start(text: &str) -> Rest<'_> {
    text.strip_prefix(|c| is_xid_start(c) || c == '_')
}

fn suffix(text: &str) -> Rest<'_> {
    Some(star(ident_start(text)?, is_xid_continue))
}

fn dot(text: &str) -> Rest<'_> {
    text.strip_prefix('.')
}

fn letter_e(text: &str) -> Rest<'_> {
    text.strip_prefix(['e', 'E'])
}

fn final_dot(text: &str) -> Rest<'_> {
    not(not(dot(text)?, dot)?, ident_start)
}

fn reserved_float_empty_exponent(text: &str) -> Rest<'_> {
    let text = optional(decimal_part(text)?, |text| decimal_part(dot(text)?));
    Some(optional(letter_e(text)?, |text| text.strip_prefix(['+', '-'])))
}

fn float_body_with_exponent(text: &str) -> Rest<'_> {
    decimal_part(star(reserved_float_empty_exponent(text)?, |c| c == '_'))
}

fn float_body_without_exponent(text: &str) -> Rest<'_> {
    decimal_part(dot(decimal_part(text)?)?)
}

/// The base, the text from the digits on, and the rest.
fn based(text: &str) -> Option<(u32, &str, &str)> {
    let with = |prefix, base, digits: fn(&str) -> &str| {
        text.strip_prefix(prefix).map(|text| (base, text, digits(text)))
    };
    with("0b", 2, decimal_digits).or(with("0o", 8, decimal_digits)).or(with(
        "0x",
        16,
        hexadecimal_digits,
    ))
}

fn between<'a>(text: &'a str, rest: &str) -> &'a str {
    &text[..text.len() - rest.len()]
}

/// The verdict on the start of `text`, and the length of the match.
pub fn lex(text: &str) -> Option<(Verdict<'_>, usize)> {
    let done = |verdict, rest: &str| Some((verdict, text.len() - rest.len()));
    let float = |after_body, rest| {
        done(
            Verdict::Float { body: between(text, after_body), suffix: between(after_body, rest) },
            rest,
        )
    };

    if let Some(rest) = float_body_with_exponent(text) {
        return float(rest, optional(rest, suffix));
    }
    match float_body_without_exponent(text) {
        Some(rest) if letter_e(rest).is_none() => return float(rest, optional(rest, suffix)),
        // To the letter, `2.0e` would be `2.` and then a rejected `0e`. As rustc does, skip that.
        Some(_) => {}
        None if let Some(rest) = decimal_part(text).and_then(final_dot) => {
            return float(rest, rest);
        }
        None => {}
    }

    if let Some(rest) = reserved_float_empty_exponent(text) {
        return done(Verdict::EmptyExponent, rest);
    }
    if let Some(rest) = based(text).and_then(|(_, _, rest)| letter_e(rest).or(final_dot(rest))) {
        return done(Verdict::BasedFloat, rest);
    }

    let (base, from_digits, after) =
        based(text).or_else(|| Some((10, text, decimal_part(text)?)))?;
    let (digits, rest) =
        (between(from_digits, after), optional(after, |text| suffix(not(text, letter_e)?)));
    if digits.chars().all(|c| c == '_') {
        done(Verdict::NoDigits, rest)
    } else if digits.chars().any(|c| c != '_' && !c.is_digit(base)) {
        done(Verdict::InvalidDigit, rest)
    } else {
        done(Verdict::Integer { base, digits, suffix: between(after, rest) }, rest)
    }
}

/// The bits that a literal has as the type `name`, under a minus if `negated`, if it compiles.
pub fn value(verdict: &Verdict<'_>, name: &str, negated: bool) -> Option<u128> {
    let size = if name.ends_with("size") { usize::BITS } else { name[1..].parse().unwrap() };
    let float = |text: &str| {
        let width = [Width::F16, Width::F32, Width::F64, Width::F128][size.ilog2() as usize - 4];
        let bits = width.parse(&text.replace('_', ""), false)?.bits;
        (bits != width.infinity()).then_some(bits | if negated { width.sign() } else { 0 })
    };
    match (verdict, name.as_bytes()[0]) {
        (&Verdict::Float { body, suffix }, b'f') if ["", name].contains(&suffix) => float(body),
        (&Verdict::Integer { base: 10, digits, suffix }, b'f') if suffix == name => float(digits),
        (&Verdict::Integer { base, digits, suffix }, sign @ (b'i' | b'u'))
            if ["", name].contains(&suffix) =>
        {
            let magnitude = BigUint::parse_bytes(digits.replace('_', "").as_bytes(), base)?;
            let modulus = BigUint::from(1_u8) << size;
            let fits = match (sign, negated) {
                (b'u', _) => !negated && magnitude < modulus,
                (_, false) => magnitude < &modulus / 2_u8,
                (_, true) => magnitude <= &modulus / 2_u8,
            };
            fits.then(|| if negated { (&modulus - magnitude) % &modulus } else { magnitude })?
                .try_into()
                .ok()
        }
        _ => None,
    }
}

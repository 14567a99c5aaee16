//! One number a call, from texts that are already split.

use numparse::record::from_parts;
use numparse::{Format, IntOrFloat, parse, strtod};

use super::{Bits, Float, cents, german, in_german, only_json, utf16};
use crate::Contest;
use crate::contests::{Selection, on_lines};
use crate::inputs::{self, Input};

pub fn contests(all: &mut Selection<'_>) {
    let floats = inputs::floats();
    all.add("parse f64", &floats, plain::<f64>);
    all.add("parse f64, UTF-16", &floats, |work, input| {
        let lines = input.1.lines().map(utf16);
        float(work, input, lines, |text| parse::<f64>(text).ok())
    });
    all.add("parse f64, JSON", &only_json(&floats), |work, input| {
        float(work, input, input.1.lines(), |text| Format::JSON.parse::<f64>(text).ok())
    });
    all.add("parse f64, 1.234,56", &inputs::amounts(), |work, input| {
        let (format, lines) = (german(), in_german(input.1).lines());
        float(work, input, lines, move |text| format.parse::<f64>(text).ok())
    });
    all.add("strtod, each line", &floats, |work, input| {
        float(work, input, input.1.lines(), |text| strtod(text, 0).ok().map(|found| found.value))
    });
    all.add("JavaScript's Number()", &only_json(&floats)[..2], |work, input| {
        float(work, input, input.1.lines(), |text| Some(lexer_es4::js_string_to_number(text)))
    });
    all.add("parse f64, ($1.50)", &inputs::amounts(), money);
    all.add("parse fixed point", &inputs::amounts(), fixed_point);
    all.add(
        "parse IntOrFloat",
        &[only_json(&floats[..3]), inputs::integers()].concat(),
        int_or_float,
    );
    all.add("parse f32", &floats, plain::<f32>);
    all.add("parse i64", &inputs::integers(), integer);
    all.add("parse i64, 0x", &inputs::integers(), prefixed);
    all.add("a plain loop and from_parts", &floats, |work, input| {
        float(work, input, input.1.lines(), by_own_loop)
    });
    all.add("parse f64, others", &inputs::other_floats(), plain::<f64>);
    all.add("very long f64", &inputs::long_floats(), plain::<f64>);
}

fn plain<F: Float>(work: &'static str, input: Input) -> Contest {
    float(work, input, input.1.lines(), |text| parse::<F>(text).ok())
}

/// We `convert` each of `texts`, and the peers each line of `input`.
fn float<F: Float, T: ?Sized + 'static>(
    work: &'static str,
    input: Input,
    texts: impl Iterator<Item = &'static T>,
    convert: impl Fn(&'static T) -> Option<F> + 'static,
) -> Contest {
    #[cfg_attr(not(feature = "peers"), expect(unused_variables))]
    let (mut contest, lines) = on_lines(work, input);
    contest.each("numparse", texts.collect::<Vec<_>>().leak(), move |text| convert(text).bits());
    peers! {
        contest.each("std", lines, |text| text.parse::<F>().ok().bits());
        contest.each("fast-float2", lines, |text| fast_float2::parse::<F, _>(text).ok().bits());
        contest.each("lexical-core", lines, |text| lexical_core::parse::<F>(text.as_bytes()).ok().bits());
    }
    #[cfg(fast_float)]
    if size_of::<F>() == size_of::<f64>() {
        contest.each_with_fast_float(lines.iter().copied());
    }
    contest
}

fn money(work: &'static str, input: Input) -> Contest {
    let format =
        std::hint::black_box(Format::builder().currency("$").accounting(true).build().unwrap());
    let write =
        |line: &str| line.strip_prefix('-').map_or(format!("${line}"), |rest| format!("(${rest})"));
    let lines = input.1.lines().map(|line| &*write(line).leak());
    float(work, input, lines, move |text| format.parse::<f64>(text).ok())
}

fn fixed_point(work: &'static str, input: Input) -> Contest {
    let ((mut contest, lines), format) = (on_lines(work, input), cents());
    contest.each("numparse", lines, move |text| format.parse::<i64>(text).ok().bits());
    peers! {
        contest.each("fast-float2", lines, |text| fast_float2::parse(text).ok().map(super::to_cents).bits());
        contest.each("lexical-core", lines, |text| lexical_core::parse(text.as_bytes()).ok().map(super::to_cents).bits());
    }
    contest
}

/// The peer tries an integer, and then a float.
fn int_or_float(work: &'static str, input: Input) -> Contest {
    let (mut contest, lines) = on_lines(work, input);
    contest.each("numparse", lines, |text| Format::JSON.parse::<IntOrFloat>(text).ok().bits());
    peers! {
        contest.each("lexical-core", lines, |text| {
            let integer = lexical_core::parse::<i64>(text.as_bytes()).map(i64::bits);
            integer.unwrap_or_else(|_| lexical_core::parse::<f64>(text.as_bytes()).ok().bits())
        });
    }
    contest
}

fn integer(work: &'static str, input: Input) -> Contest {
    let (mut contest, lines) = on_lines(work, input);
    contest.each("numparse", lines, |text| parse::<i64>(text).ok().bits());
    peers! {
        contest.each("std", lines, |text| text.parse::<i64>().ok().bits());
        contest.each("lexical-core", lines, |text| lexical_core::parse::<i64>(text.as_bytes()).ok().bits());
        contest.each("atoi_simd", lines, |text| atoi_simd::parse::<i64, false, false>(text.as_bytes()).ok().bits());
    }
    contest
}

/// The peer takes the sign and the prefix off by hand.
fn prefixed(work: &'static str, (name, text): Input) -> Contest {
    let write = |line: &str| {
        let value: i64 = line.parse().unwrap();
        format!("{}{:#x}\n", if value < 0 { "-" } else { "" }, value.unsigned_abs())
    };
    let (mut contest, lines) =
        on_lines(work, (name, text.lines().map(write).collect::<String>().leak()));
    let format = std::hint::black_box(Format::builder().radix_prefixes(true).build().unwrap());
    contest.each("numparse", lines, move |text| format.parse::<i64>(text).ok().bits());
    peers! {
        contest.each("std", lines, |text| {
            let (sign, rest) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
            let magnitude = rest.strip_prefix("0x").and_then(|hex| i64::from_str_radix(hex, 16).ok());
            magnitude.map(|magnitude| sign * magnitude).bits()
        });
    }
    contest
}

/// What a parser with a grammar of its own does: it gathers one digit at a time, and hands them over.
fn by_own_loop(text: &str) -> Option<f64> {
    fn gather(rest: &mut &[u8], mut value: u64) -> Option<u64> {
        while let [digit @ b'0'..=b'9', after @ ..] = *rest {
            (value, *rest) = (value.checked_mul(10)?.checked_add((digit - b'0').into())?, after);
        }
        Some(value)
    }

    let negative = text.starts_with('-');
    let mut rest = &text.as_bytes()[negative.into()..];
    let (mut significand, mut exponent) = (gather(&mut rest, 0)?, 0);
    if let [b'.', fraction @ ..] = rest {
        rest = fraction;
        significand = gather(&mut rest, significand)?;
        exponent -= (fraction.len() - rest.len()) as i32;
    }
    if !rest.is_empty() {
        exponent += text[text.len() - rest.len()..].strip_prefix('e')?.parse::<i32>().ok()?;
    }
    let magnitude = from_parts::<f64>(significand, exponent);
    Some(if negative { -magnitude } else { magnitude })
}

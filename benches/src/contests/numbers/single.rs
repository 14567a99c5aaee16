//! One number a call, from texts that are already split.

use numparse::{Format, IntOrFloat, parse, strtod};

use super::{Bits, Float, cents, german, in_german, only_json, utf16};
use crate::Contest;
use crate::contests::on_lines;
use crate::inputs::{self, Input};

pub fn contests() -> Vec<Contest> {
    let floats = inputs::floats();
    let mut all = Vec::new();
    let mut add = |inputs: &[Input], contest: &dyn Fn(Input) -> Contest| {
        all.extend(inputs.iter().copied().map(contest));
    };
    add(&floats, &|input| plain::<f64>("parse f64", input));
    add(&floats, &|input| {
        let lines = input.1.lines().map(utf16);
        float("parse f64, UTF-16", input, lines, |text| parse::<f64>(text).ok())
    });
    add(&only_json(&floats), &|input| {
        float("parse f64, JSON", input, input.1.lines(), |text| {
            Format::JSON.parse::<f64>(text).ok()
        })
    });
    add(&inputs::amounts(), &|input| {
        let (format, lines) = (german(), in_german(input.1).lines());
        float("parse f64, 1.234,56", input, lines, move |text| format.parse::<f64>(text).ok())
    });
    add(&floats, &|input| {
        float("strtod, each line", input, input.1.lines(), |text| {
            strtod(text, 0).ok().map(|found| found.value)
        })
    });
    add(&only_json(&floats)[..2], &|input| {
        float("JavaScript's Number()", input, input.1.lines(), |text| {
            Some(lexer_es4::js_string_to_number(text))
        })
    });
    add(&inputs::amounts(), &money);
    add(&inputs::amounts(), &fixed_point);
    add(&[only_json(&floats[..3]), inputs::integers()].concat(), &int_or_float);
    add(&floats, &|input| plain::<f32>("parse f32", input));
    add(&inputs::integers(), &integer);
    add(&inputs::other_floats(), &|input| plain::<f64>("parse f64, others", input));
    add(&inputs::long_floats(), &|input| plain::<f64>("very long f64", input));
    all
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
    contest
}

fn money(input: Input) -> Contest {
    let format =
        std::hint::black_box(Format::builder().currency("$").accounting(true).build().unwrap());
    let write =
        |line: &str| line.strip_prefix('-').map_or(format!("${line}"), |rest| format!("(${rest})"));
    let lines = input.1.lines().map(|line| &*write(line).leak());
    float("parse f64, ($1.50)", input, lines, move |text| format.parse::<f64>(text).ok())
}

fn fixed_point(input: Input) -> Contest {
    let ((mut contest, lines), format) = (on_lines("parse fixed point", input), cents());
    contest.each("numparse", lines, move |text| format.parse::<i64>(text).ok().bits());
    peers! {
        contest.each("fast-float2", lines, |text| fast_float2::parse(text).ok().map(super::to_cents).bits());
        contest.each("lexical-core", lines, |text| lexical_core::parse(text.as_bytes()).ok().map(super::to_cents).bits());
    }
    contest
}

/// The peer tries an integer, and then a float.
fn int_or_float(input: Input) -> Contest {
    let (mut contest, lines) = on_lines("parse IntOrFloat", input);
    contest.each("numparse", lines, |text| Format::JSON.parse::<IntOrFloat>(text).ok().bits());
    peers! {
        contest.each("lexical-core", lines, |text| {
            let integer = lexical_core::parse::<i64>(text.as_bytes()).map(i64::bits);
            integer.unwrap_or_else(|_| lexical_core::parse::<f64>(text.as_bytes()).ok().bits())
        });
    }
    contest
}

fn integer(input: Input) -> Contest {
    let (mut contest, lines) = on_lines("parse i64", input);
    contest.each("numparse", lines, |text| parse::<i64>(text).ok().bits());
    peers! {
        contest.each("std", lines, |text| text.parse::<i64>().ok().bits());
        contest.each("lexical-core", lines, |text| lexical_core::parse::<i64>(text.as_bytes()).ok().bits());
        contest.each("atoi_simd", lines, |text| atoi_simd::parse::<i64, false, false>(text.as_bytes()).ok().bits());
    }
    contest
}

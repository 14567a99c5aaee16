//! One number a call, from texts that are already split.

use numparse::{Format, parse, strtod};

use super::{Bits, Float, german, in_german, only_json, utf16};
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

//! A whole column in one call, while the peers take one number at a time.

use numparse::column::{Cell, Delimited, Fields, Strings};
use numparse::{Format, Input as Text};

use super::{Bits, cents, german, in_german, only_json, utf16};
use crate::Contest;
use crate::contests::{Selection, on_lines};
use crate::inputs::{self, Input};

pub fn contests(all: &mut Selection<'_>) {
    let (floats, lines) = (inputs::floats(), Delimited::new(b'\n'));
    let in_format = |format| lines.with_format(format).unwrap();
    all.add("column f64", &floats, |work, input| float(work, input, input.1, lines));
    all.add("column f64, JSON", &only_json(&floats), |work, input| {
        float(work, input, input.1, in_format(Format::JSON))
    });
    all.add("column f64, blanks", &floats, |work, input| {
        float(work, input, with_blanks(input.1), lines)
    });
    all.add("column f64, UTF-16", &floats, |work, input| float(work, input, utf16(input.1), lines));
    all.add("column f64, a third empty", &floats, |work, input| with_gaps(work, input, ""));
    all.add("column f64, a third NA", &floats, |work, input| with_gaps(work, input, "NA"));
    all.add("column f64, 1.234,56", &inputs::amounts(), |work, input| {
        float(work, input, in_german(input.1), in_format(german()))
    });
    all.add("column f64, others", &inputs::other_floats(), |work, input| {
        float(work, input, input.1, lines)
    });
    all.add("fields f64, slices", &floats, |work, input| split(work, input, Call::Parse));
    all.add("fields f64, spans", &floats, |work, input| split(work, input, Call::ParseSpans));
    all.add("fields f64, a bitmap", &floats, |work, input| split(work, input, Call::ParseInto));
    all.add("column fixed point", &inputs::amounts(), fixed_point);
    all.add("stream f64", &floats, stream);
    all.add("Arrow layout f64", &floats, arrow_layout);
    all.add("column i64", &inputs::integers(), integer);
}

/// `text` with from one to three blanks after each field.
fn with_blanks(text: &str) -> &'static str {
    let mut rng = fastrand::Rng::with_seed(2);
    let pad = |line| format!("{line}{}\n", &"   "[rng.usize(..3)..]);
    text.lines().map(pad).collect::<String>().leak()
}

/// We read `text`, which has the numbers of `input`.
fn column<T: Cell + Bits>(
    work: &'static str,
    input: Input,
    text: &'static (impl Text + ?Sized),
    layout: Delimited,
) -> Contest {
    let (mut contest, _) = on_lines(work, input);
    contest.fill("numparse", move |values| _ = layout.parse::<T>(text, values).unwrap());
    contest
}

#[cfg_attr(not(feature = "peers"), expect(unused_mut))]
fn float(
    work: &'static str,
    input: Input,
    text: &'static (impl Text + ?Sized),
    layout: Delimited,
) -> Contest {
    let mut contest = column::<f64>(work, input, text, layout);
    peers! {
        contest.walk_with_std::<f64>(input.1);
        contest.walk_with_float_peers(input.1);
    }
    contest
}

#[cfg_attr(not(feature = "peers"), expect(unused_mut))]
fn integer(work: &'static str, input: Input) -> Contest {
    let mut contest = column::<i64>(work, input, input.1, Delimited::new(b'\n'));
    peers! {
        contest.walk_with_std::<i64>(input.1);
        contest.walk_with_integer_peers(input.1);
    }
    contest
}

/// A third of the cells are `gap`, at random.
#[cfg_attr(not(feature = "peers"), expect(unused_mut))]
fn with_gaps(work: &'static str, input: Input, gap: &'static str) -> Contest {
    let mut rng = fastrand::Rng::with_seed(3);
    let cells: Vec<&str> =
        input.1.lines().map(|line| if rng.u8(..3) == 0 { gap } else { line }).collect();
    let text: &str = (cells.join(",") + "\n").leak();
    let layout = Delimited::new(b',').with_missing([gap]).unwrap();
    let mut contest = column::<Option<f64>>(work, input, text, layout);
    #[cfg(feature = "peers")]
    {
        #[inline(always)]
        fn cell<E>(
            rest: &[u8],
            prefix: impl Fn(&[u8]) -> Result<(f64, usize), E>,
        ) -> Option<(Option<f64>, usize)> {
            match rest {
                [b',' | b'\n', ..] => Some((None, 0)),
                [b'N', b'A', ..] => Some((None, 2)),
                _ => prefix(rest).ok().map(|(value, len)| (Some(value), len)),
            }
        }
        contest.walk("fast-float2", text, |rest| cell(rest, |s| fast_float2::parse_partial(s)));
        contest.walk("lexical-core", text, |rest| cell(rest, lexical_core::parse_partial));
    }
    contest
}

/// A method of [`Fields`].
enum Call {
    Parse,
    ParseSpans,
    ParseInto,
}

fn split(work: &'static str, input @ (_, text): Input, call: Call) -> Contest {
    let (mut contest, lines) = on_lines(work, input);
    let span = move |line: &&str| {
        let start = line.as_ptr().addr() - text.as_ptr().addr();
        start..start + line.len()
    };
    let mut validity = vec![0; lines.len().div_ceil(8)];
    contest.fill("numparse", move |values: &mut Vec<f64>| match call {
        Call::Parse => _ = Fields::new().parse(lines, values).unwrap(),
        Call::ParseSpans => {
            Fields::new().parse_spans(text, lines.iter().map(span), values).unwrap();
        }
        Call::ParseInto => {
            values.resize(lines.len(), 0.0);
            Fields::new().parse_into(lines, values, &mut validity).unwrap();
        }
    });
    peers! {
        contest.fill("fast-float2", move |values| {
            values.extend(lines.iter().map(|text| fast_float2::parse::<f64, _>(text).unwrap()));
        });
        contest.fill("lexical-core", move |values| {
            values.extend(lines.iter().map(|text| lexical_core::parse::<f64>(text.as_bytes()).unwrap()));
        });
    }
    contest
}

#[cfg_attr(not(feature = "peers"), expect(unused_mut))]
fn fixed_point(work: &'static str, input @ (_, text): Input) -> Contest {
    let layout = Delimited::new(b'\n').with_format(cents()).unwrap();
    let mut contest = column::<i64>(work, input, text, layout);
    peers! {
        let in_cents = |(value, len)| (super::to_cents(value), len);
        contest.walk("fast-float2", text, move |rest| fast_float2::parse_partial(rest).ok().map(in_cents));
        contest.walk("lexical-core", text, move |rest| lexical_core::parse_partial(rest).ok().map(in_cents));
    }
    contest
}

fn stream(work: &'static str, input @ (_, text): Input) -> Contest {
    let (mut contest, _) = on_lines(work, input);
    contest.fill("numparse", move |values: &mut Vec<f64>| {
        values.extend(Delimited::new(b'\n').stream::<f64, _>(text.as_bytes()).map(Result::unwrap));
    });
    peers! {
        contest.walk_with_float_peers(text);
    }
    contest
}

fn arrow_layout(work: &'static str, input: Input) -> Contest {
    let (mut contest, lines) = on_lines(work, input);
    let text: &str = lines.concat().leak();
    let ends = lines.iter().scan(0, |end, line| {
        *end += line.len() as i32;
        Some(*end)
    });
    let offsets: &[i32] = [0].into_iter().chain(ends).collect::<Vec<_>>().leak();
    let mut validity = vec![0; lines.len().div_ceil(8)];
    contest.fill("numparse", move |values: &mut Vec<f64>| {
        values.resize(lines.len(), 0.0);
        Strings::new(text.as_bytes(), offsets).parse_into(values, &mut validity).unwrap();
    });
    peers! {
        let strings = move || offsets.windows(2).map(|ends| &text.as_bytes()[ends[0] as usize..ends[1] as usize]);
        contest.fill("fast-float2", move |values| {
            values.extend(strings().map(|text| fast_float2::parse::<f64, _>(text).unwrap()));
        });
        contest.fill("lexical-core", move |values| {
            values.extend(strings().map(|text| lexical_core::parse::<f64>(text).unwrap()));
        });
    }
    contest
}

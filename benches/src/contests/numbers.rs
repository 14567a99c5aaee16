use numparse::column::{Delimited, Kernel, Strings};
use numparse::{Number, parse, parse_prefix};

use super::on_lines;
use crate::inputs::{self, Input};
use crate::{Contest, Purpose, digest};

pub fn contests() -> Vec<Contest> {
    let (floats, integers) = (inputs::floats(), inputs::integers());
    let mut all = Vec::new();
    let mut add = |inputs: &[Input], contest: &dyn Fn(Input) -> Contest| {
        all.extend(inputs.iter().copied().map(contest));
    };
    add(&floats, &|input| float::<f64>("parse f64", input));
    add(&floats, &|input| float_column("column f64", input, Kernel::best()));
    if let Some(avx2) = Kernel::available().skip(1).find(|kernel| kernel.to_string() == "avx2") {
        add(&floats, &|input| float_column("column f64, AVX2", input, avx2));
    }
    add(&floats, &arrow_layout);
    add(&floats, &float_prefix);
    add(&floats, &|input| float::<f32>("parse f32", input));
    add(&integers, &integer);
    add(&integers, &integer_prefix);
    add(&integers, &integer_column);
    let others = inputs::other_floats();
    add(&others, &|input| float::<f64>("parse f64, others", input));
    add(&others, &|input| float_column("column f64, others", input, Kernel::best()));
    add(&inputs::long_floats(), &|input| float::<f64>("very long f64", input));
    all
}

trait Bits: Number {
    fn bits(self) -> u64;
}

impl Bits for f64 {
    fn bits(self) -> u64 {
        self.to_bits()
    }
}

impl Bits for f32 {
    fn bits(self) -> u64 {
        self.to_bits().into()
    }
}

impl Bits for i64 {
    fn bits(self) -> u64 {
        self as u64
    }
}

#[cfg(feature = "peers")]
trait Float: Bits + std::str::FromStr + fast_float2::FastFloat + lexical_core::FromLexical {}
#[cfg(not(feature = "peers"))]
trait Float: Bits {}
impl Float for f64 {}
impl Float for f32 {}

/// A failure is a value that no entrant gives otherwise, so that the check sees it.
#[inline(always)]
fn bits<T: Bits, E>(result: Result<T, E>) -> u64 {
    result.map_or(u64::MAX - 1, T::bits)
}

fn float<F: Float>(work: &'static str, input: Input) -> Contest {
    let (mut contest, lines) = on_lines(work, input);
    contest.each("numparse", lines, |text| bits(parse::<F>(text)));
    peers! {
        contest.each("std", lines, |text| bits(text.parse::<F>()));
        contest.each("fast-float2", lines, |text| bits(fast_float2::parse::<F, _>(text)));
        contest.each("lexical-core", lines, |text| bits(lexical_core::parse::<F>(text.as_bytes())));
    }
    contest
}

fn integer(input: Input) -> Contest {
    let (mut contest, lines) = on_lines("parse i64", input);
    contest.each("numparse", lines, |text| bits(parse::<i64>(text)));
    peers! {
        contest.each("std", lines, |text| bits(text.parse::<i64>()));
        contest.each("lexical-core", lines, |text| bits(lexical_core::parse::<i64>(text.as_bytes())));
        contest.each("atoi_simd", lines, |text| bits(atoi_simd::parse::<i64, false, false>(text.as_bytes())));
    }
    contest
}

impl Contest {
    /// Enters a function that fills a vector, which is kept from run to run.
    fn fill<T: Bits>(&mut self, name: &'static str, mut fill: impl FnMut(&mut Vec<T>) + 'static) {
        let mut values = Vec::with_capacity(self.items);
        self.enter(name, move |purpose| {
            values.clear();
            fill(&mut values);
            match purpose {
                Purpose::Time => std::hint::black_box(&values).len() as u64,
                Purpose::Check => digest(values.iter().map(|value| value.bits())),
            }
        });
    }

    /// Enters a function that reads a prefix, and walks `text` with it.
    fn walk<T: Bits>(
        &mut self,
        name: &'static str,
        text: &'static str,
        prefix: impl Fn(&'static [u8]) -> Option<(T, usize)> + 'static,
    ) {
        self.fill(name, move |values| {
            let mut rest = text.as_bytes();
            while let Some((value, len)) = prefix(rest) {
                values.push(value);
                rest = &rest[len + 1..];
            }
        });
    }

    /// Enters `str::parse`, which cannot read a prefix, so `memchr` finds the line ends for it.
    #[cfg(feature = "peers")]
    fn walk_with_std<T: Bits + std::str::FromStr>(&mut self, text: &'static str) {
        self.fill("std", move |values: &mut Vec<T>| {
            let mut start = 0;
            for end in memchr::memchr_iter(b'\n', text.as_bytes()) {
                values.extend(text[start..end].parse::<T>());
                start = end + 1;
            }
        });
    }

    #[cfg(feature = "peers")]
    fn walk_with_float_peers(&mut self, text: &'static str) {
        self.walk("fast-float2", text, |rest| fast_float2::parse_partial::<f64, _>(rest).ok());
        self.walk("lexical-core", text, |rest| lexical_core::parse_partial::<f64>(rest).ok());
    }

    #[cfg(feature = "peers")]
    fn walk_with_integer_peers(&mut self, text: &'static str) {
        self.walk("lexical-core", text, |rest| lexical_core::parse_partial::<i64>(rest).ok());
        self.walk("atoi_simd", text, |rest| {
            atoi_simd::parse_prefix::<i64, false, false>(rest).ok()
        });
    }
}

fn column<T: Bits>(work: &'static str, input @ (_, text): Input, kernel: Kernel) -> Contest {
    let (mut contest, _) = on_lines(work, input);
    let layout = Delimited::new(b'\n').with_kernel(kernel);
    contest.fill("numparse", move |values| _ = layout.parse::<T>(text, values).unwrap());
    contest
}

#[cfg_attr(not(feature = "peers"), expect(unused_mut))]
fn float_column(work: &'static str, input: Input, kernel: Kernel) -> Contest {
    let mut contest = column::<f64>(work, input, kernel);
    peers! {
        contest.walk_with_std::<f64>(input.1);
        contest.walk_with_float_peers(input.1);
    }
    contest
}

#[cfg_attr(not(feature = "peers"), expect(unused_mut))]
fn integer_column(input: Input) -> Contest {
    let mut contest = column::<i64>("column i64", input, Kernel::best());
    peers! {
        contest.walk_with_std::<i64>(input.1);
        contest.walk_with_integer_peers(input.1);
    }
    contest
}

fn float_prefix(input @ (_, text): Input) -> Contest {
    let (mut contest, _) = on_lines("prefix f64", input);
    contest.walk("numparse", text, |rest| parse_prefix::<f64>(rest).ok());
    peers! {
        contest.walk_with_float_peers(text);
    }
    contest
}

fn integer_prefix(input @ (_, text): Input) -> Contest {
    let (mut contest, _) = on_lines("prefix i64", input);
    contest.walk("numparse", text, |rest| parse_prefix::<i64>(rest).ok());
    peers! {
        contest.walk_with_integer_peers(text);
    }
    contest
}

fn arrow_layout(input: Input) -> Contest {
    let (mut contest, lines) = on_lines("Arrow layout f64", input);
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

//! A walk through a buffer of lines, one number a call.

use numparse::{Input as Text, parse_prefix, strtod};

use super::{Bits, utf16};
use crate::Contest;
use crate::contests::{Selection, on_lines};
use crate::inputs::{self, Input};

pub fn contests(all: &mut Selection<'_>) {
    let floats = inputs::floats();
    all.add("prefix f64", &floats, float_prefix);
    all.add("strtod", &floats, |work, input| with_strtod(work, input, input.1));
    all.add("strtod, UTF-16", &floats, |work, input| with_strtod(work, input, utf16(input.1)));
    all.add("prefix i64", &inputs::integers(), integer_prefix);
}

fn float_prefix(work: &'static str, input @ (_, text): Input) -> Contest {
    let (mut contest, _) = on_lines(work, input);
    contest.walk("numparse", text, |rest| parse_prefix::<f64>(rest).ok());
    peers! {
        contest.walk_with_float_peers(text);
    }
    contest
}

/// Each call starts where the last ended, so it passes over a line end too.
fn with_strtod(work: &'static str, input: Input, text: &'static (impl Text + ?Sized)) -> Contest {
    let (mut contest, _) = on_lines(work, input);
    contest.fill("numparse", move |values| {
        let mut start = 0;
        while let Ok(found) = strtod(text, start)
            && found.end > start
        {
            values.push(found.value);
            start = found.end;
        }
    });
    peers! {
        contest.walk_with_float_peers(input.1);
    }
    contest
}

fn integer_prefix(work: &'static str, input @ (_, text): Input) -> Contest {
    let (mut contest, _) = on_lines(work, input);
    contest.walk("numparse", text, |rest| parse_prefix::<i64>(rest).ok());
    peers! {
        contest.walk_with_integer_peers(text);
    }
    contest
}

impl Contest {
    /// Enters a function that reads a prefix, and walks `text` with it.
    pub(super) fn walk<T: Bits>(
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
}

#[cfg(feature = "peers")]
impl Contest {
    /// Enters `str::parse`, which cannot read a prefix, so `memchr` finds the line ends for it.
    pub(super) fn walk_with_std<T: Bits + std::str::FromStr>(&mut self, text: &'static str) {
        self.fill("std", move |values: &mut Vec<T>| {
            let mut start = 0;
            for end in memchr::memchr_iter(b'\n', text.as_bytes()) {
                values.extend(text[start..end].parse::<T>());
                start = end + 1;
            }
        });
    }

    pub(super) fn walk_with_float_peers(&mut self, text: &'static str) {
        self.walk("fast-float2", text, |rest| fast_float2::parse_partial::<f64, _>(rest).ok());
        self.walk("lexical-core", text, |rest| lexical_core::parse_partial::<f64>(rest).ok());
        #[cfg(fast_float)]
        self.walk_with_fast_float(text);
    }

    pub(super) fn walk_with_integer_peers(&mut self, text: &'static str) {
        self.walk("lexical-core", text, |rest| lexical_core::parse_partial::<i64>(rest).ok());
        self.walk("atoi_simd", text, |rest| {
            atoi_simd::parse_prefix::<i64, false, false>(rest).ok()
        });
    }
}

//! What the contests read. Generated inputs are always there. `LEXKIT_DATA` may name a folder with
//! `bench/canada.txt` and its kin, `LEXKIT_NPM` one of unpacked npm packages, and `LEXKIT_RUST`
//! some of Rust source.

mod code;
mod numbers;

use std::path::Path;

pub use code::{Sources, programs, prose, rust_literals, rust_source};
use fastrand::Rng;
pub use numbers::{amounts, every_content, floats, integers, long_floats, other_floats};

/// A name and a text, which lives as long as the process.
pub type Input = (&'static str, &'static str);

/// How many lines a generated input has: enough that no branch predictor can learn it by heart.
/// Counting instructions needs fewer, and sets `LEXKIT_LINES`.
fn lines() -> usize {
    most_lines().unwrap_or(100_000)
}

fn most_lines() -> Option<usize> {
    Some(std::env::var("LEXKIT_LINES").ok()?.parse().expect("it is a number"))
}

fn outside(variable: &str, name: &'static str, path: &str) -> Option<Input> {
    let path = Path::new(&std::env::var_os(variable)?).join(path);
    let text = std::fs::read_to_string(&path)
        .unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let lines = text.split_inclusive('\n').take(most_lines().unwrap_or(usize::MAX));
    Some((name, lines.collect::<String>().leak()))
}

fn generated(name: &'static str, count: usize, mut line: impl FnMut(&mut Rng) -> String) -> Input {
    let mut rng = Rng::with_seed(1);
    (name, (0..count).map(|_| line(&mut rng) + "\n").collect::<String>().leak())
}

/// A number with from 1 to `most` digits, each length as likely as the others.
fn any_length(rng: &mut Rng, most: u32) -> u64 {
    let len = rng.u32(1..=most);
    rng.u64(10_u64.pow(len - 1)..10_u64.pow(len))
}

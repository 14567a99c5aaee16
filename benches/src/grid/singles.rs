//! One number a call. A failure counts as nothing, and its error is dropped.

use std::rc::Rc;

use super::types::Family;
use super::{Entry, Peer, Rows, Type};
use crate::digest::{Bits, digest};
use crate::{Entrant, Purpose};

/// The name of our entrant where there is no kernel to choose.
pub const OURS: &str = "numparse";

pub struct Parse;
pub struct Prefix;
pub struct Strtod;
pub struct Hexadecimal;

/// What is compared of an answer.
#[inline(always)]
pub fn shown<T: Type>(value: Option<T::Value>, purpose: Purpose) -> u64 {
    value.filter(|&value| purpose == Purpose::Time || T::is_shared(value)).bits()
}

/// Calls `parse` on each field.
fn each<T: Type>(
    name: &'static str,
    rows: &Rows,
    parse: impl Fn(&str) -> Option<T::Value> + 'static,
) -> Entrant {
    let fields = rows.content.fields;
    Entrant::new(name, move |purpose| {
        digest(fields.iter().map(|field| shown::<T>(parse(field), purpose)))
    })
}

/// Walks the lines. `read` gives the number at an offset, and its end. What is left of a line is skipped.
fn walk<T: Type>(
    name: &'static str,
    rows: &Rows,
    read: impl Fn(&[u8], usize) -> Option<(T::Value, usize)> + 'static,
) -> Entrant {
    let text = rows.content.text.as_bytes();
    Entrant::new(name, move |purpose| {
        let (mut at, mut sum) = (0, 0_u64);
        while at < text.len() {
            // `strtod` would pass over an empty line.
            let found = if text[at] == b'\n' { None } else { read(text, at) };
            at = found.map_or(at, |(_, end)| end);
            if text[at] != b'\n' {
                at += line_len(&text[at..]);
            }
            at += 1;
            sum = digest([sum, shown::<T>(found.map(|(value, _)| value), purpose)].into_iter());
        }
        sum
    })
}

/// One copy for all the entrants, since the speed of so short a loop depends on where it lies.
#[inline(never)]
fn line_len(text: &[u8]) -> usize {
    text.iter().position(|&byte| byte == b'\n').expect("every line has an end")
}

impl Entry for Parse {
    const NAME: &str = "parse";
    const HAS_SIZES: bool = false;

    fn ours<T: Type>(rows: &Rc<Rows>) -> Vec<Entrant> {
        vec![each::<T>(OURS, rows, |text| T::parse(text).ok())]
    }

    fn theirs<T: Type, P: Peer<T::Value>>(rows: &Rc<Rows>) -> Option<Entrant> {
        Some(each::<T>(P::NAME, rows, |text| P::parse(text)))
    }
}

impl Entry for Prefix {
    const NAME: &str = "parse_prefix";
    const HAS_SIZES: bool = false;

    /// No peer reads the prefix of a decimal, so fixed point has no cell here.
    fn ours<T: Type>(rows: &Rc<Rows>) -> Vec<Entrant> {
        let read = |text: &[u8], at| {
            numparse::parse_prefix(&text[at..]).ok().map(|(value, len)| (value, at + len))
        };
        Vec::from_iter((T::FAMILY != Family::Fixed).then(|| walk::<T>(OURS, rows, read)))
    }

    fn theirs<T: Type, P: Peer<T::Value>>(rows: &Rc<Rows>) -> Option<Entrant> {
        let read = |text: &[u8], at| P::prefix(&text[at..]).map(|(value, len)| (value, at + len));
        P::HAS_PREFIX.then(|| walk::<T>(P::NAME, rows, read))
    }
}

impl Entry for Strtod {
    const NAME: &str = "strtod";
    const HAS_SIZES: bool = false;

    fn ours<T: Type>(rows: &Rc<Rows>) -> Vec<Entrant> {
        let read = |text: &[u8], at| T::strtod(text, at);
        Vec::from_iter((T::FAMILY == Family::Float).then(|| walk::<T>(OURS, rows, read)))
    }

    fn theirs<T: Type, P: Peer<T::Value>>(rows: &Rc<Rows>) -> Option<Entrant> {
        Prefix::theirs::<T, P>(rows)
    }
}

impl Entry for Hexadecimal {
    const NAME: &str = "parse_radix";
    const HAS_SIZES: bool = false;

    fn is_number<T: Type>(field: &str) -> bool {
        T::hexadecimal(field).is_some()
    }

    fn ours<T: Type>(rows: &Rc<Rows>) -> Vec<Entrant> {
        let parse = |text: &str| T::hexadecimal(text);
        Vec::from_iter((T::FAMILY == Family::Integer).then(|| each::<T>(OURS, rows, parse)))
    }

    fn theirs<T: Type, P: Peer<T::Value>>(rows: &Rc<Rows>) -> Option<Entrant> {
        P::HAS_HEXADECIMAL.then(|| each::<T>(P::NAME, rows, |text| P::hexadecimal(text)))
    }
}

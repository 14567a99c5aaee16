//! A row of numbers a call. A content that is all numbers of the type goes into a `Vec<T>`. Any other
//! goes into a `Vec<Option<T>>`, with `None` for what is not a number.

use std::hint::black_box;
use std::ops::Range;
use std::rc::Rc;

use numparse::Number;
use numparse::column::{Cell, Delimited, Fields, Kernel, Strings};

use super::singles::shown;
use super::{Entry, Peer, Rows, Type};
use crate::digest::digest;
use crate::{Entrant, Purpose};

pub struct Lines;
pub struct Slices;
pub struct Spans;
pub struct Offsets;

/// `T` or `Option<T>`.
trait Slot<T>: Cell + Into<Option<T>> + 'static {
    fn new(value: Option<T>) -> Self;
}

impl<T: Number> Slot<T> for T {
    #[inline(always)]
    fn new(value: Option<T>) -> Self {
        value.expect("the content is all numbers")
    }
}

impl<T: Number> Slot<T> for Option<T> {
    #[inline(always)]
    fn new(value: Option<T>) -> Self {
        value
    }
}

/// An entry point that appends to a `Vec`. Our options are made once, and the compiler cannot see them.
trait Appends: 'static {
    const NAME: &str;

    fn ours<T: Type, S: Slot<T::Value>>(rows: &Rc<Rows>, kernel: Kernel) -> Entrant;

    fn theirs<T: Type, S: Slot<T::Value>, P: Peer<T::Value>>(rows: &Rc<Rows>) -> Entrant;
}

fn is_all_numbers<T: Type>(rows: &Rows) -> bool {
    let is_number = |field: &&str| T::parse(field).is_ok_and(T::is_shared);
    rows.content.fields.iter().all(is_number)
}

impl<A: Appends> Entry for A {
    const NAME: &str = A::NAME;
    const HAS_SIZES: bool = true;

    fn ours<T: Type>(rows: &Rc<Rows>) -> Vec<Entrant> {
        let enter = match is_all_numbers::<T>(rows) {
            true => <A as Appends>::ours::<T, T::Value>,
            false => <A as Appends>::ours::<T, Option<T::Value>>,
        };
        Kernel::available().map(|kernel| enter(rows, kernel)).collect()
    }

    fn theirs<T: Type, P: Peer<T::Value>>(rows: &Rc<Rows>) -> Option<Entrant> {
        Some(match is_all_numbers::<T>(rows) {
            true => <A as Appends>::theirs::<T, T::Value, P>(rows),
            false => <A as Appends>::theirs::<T, Option<T::Value>, P>(rows),
        })
    }
}

fn name(kernel: Kernel) -> &'static str {
    kernel.to_string().leak()
}

/// Has `append` fill an empty `Vec` from each row in turn. It gets the row's indices, and `lines`.
fn each_row<T: Type, S: Slot<T::Value>>(
    name: &'static str,
    rows: &Rc<Rows>,
    append: impl Fn(Range<usize>, &str, &mut Vec<S>) + 'static,
) -> Entrant {
    let (rows, mut out) = (Rc::clone(rows), Vec::with_capacity(rows.size));
    rows.lines();
    Entrant::new(name, move |purpose| {
        let (lines, mut sum) = (rows.lines(), 0);
        for row in rows.ranges() {
            out.clear();
            append(row, lines, &mut out);
            black_box(&mut out);
            if purpose == Purpose::Check {
                let values = out.iter().map(|&slot| shown::<T>(slot.into(), purpose));
                sum = digest([sum].into_iter().chain(values));
            }
        }
        sum
    })
}

impl Appends for Lines {
    const NAME: &str = "Delimited";

    fn ours<T: Type, S: Slot<T::Value>>(rows: &Rc<Rows>, kernel: Kernel) -> Entrant {
        let layout = Delimited::new(b',').with_format(T::FORMAT).expect("it has no comma");
        let layout = layout.with_kernel(kernel).keep_blank_lines(true).invalid_as_missing(true);
        let spans = rows.content.spans;
        each_row::<T, S>(name(kernel), rows, move |row, lines, out| {
            layout.parse(line(lines, &spans[row]), out).expect("no field is refused");
        })
    }

    /// A peer that can read a prefix walks with that. The others split first.
    fn theirs<T: Type, S: Slot<T::Value>, P: Peer<T::Value>>(rows: &Rc<Rows>) -> Entrant {
        let spans = rows.content.spans;
        each_row::<T, S>(P::NAME, rows, move |row, lines, out| {
            let (line, mut start) = (line(lines, &spans[row]), 0);
            while start < line.len() {
                let rest = &line.as_bytes()[start..];
                let found = P::prefix(rest);
                let mut len = found.map_or(0, |(_, len)| len);
                while !matches!(rest[len], b',' | b'\n') {
                    len += 1;
                }
                out.push(S::new(match found {
                    _ if !P::HAS_PREFIX => P::parse(&line[start..start + len]),
                    Some((value, read)) if read == len => Some(value),
                    _ => None,
                }));
                start += len + 1;
            }
        })
    }
}

/// The line of the fields at `spans`, with its line end.
#[inline(always)]
fn line<'a>(lines: &'a str, spans: &[Range<usize>]) -> &'a str {
    &lines[spans[0].start..=spans[spans.len() - 1].end]
}

fn fields<T: Type>(kernel: Kernel) -> Fields {
    Fields::new().with_format(T::FORMAT).with_kernel(kernel).invalid_as_missing(true)
}

impl Appends for Slices {
    const NAME: &str = "Fields";

    fn ours<T: Type, S: Slot<T::Value>>(rows: &Rc<Rows>, kernel: Kernel) -> Entrant {
        let (fields, slices) = (fields::<T>(kernel), rows.content.fields);
        each_row::<T, S>(name(kernel), rows, move |row, _, out| {
            fields.parse(&slices[row], out).expect("no field is refused");
        })
    }

    fn theirs<T: Type, S: Slot<T::Value>, P: Peer<T::Value>>(rows: &Rc<Rows>) -> Entrant {
        let slices = rows.content.fields;
        each_row::<T, S>(P::NAME, rows, move |row, _, out| {
            out.extend(slices[row].iter().map(|field| S::new(P::parse(field))));
        })
    }
}

impl Appends for Spans {
    const NAME: &str = "Fields, spans";

    fn ours<T: Type, S: Slot<T::Value>>(rows: &Rc<Rows>, kernel: Kernel) -> Entrant {
        let (fields, spans) = (fields::<T>(kernel), rows.content.spans);
        each_row::<T, S>(name(kernel), rows, move |row, lines, out| {
            fields
                .parse_spans(lines, spans[row].iter().cloned(), out)
                .expect("no field is refused");
        })
    }

    fn theirs<T: Type, S: Slot<T::Value>, P: Peer<T::Value>>(rows: &Rc<Rows>) -> Entrant {
        let spans = rows.content.spans;
        each_row::<T, S>(P::NAME, rows, move |row, lines, out| {
            out.extend(spans[row].iter().map(|span| S::new(P::parse(&lines[span.clone()]))));
        })
    }
}

/// Has `convert` fill values and a bitmap from each row's offsets in turn.
fn each_array<T: Type>(
    name: &'static str,
    rows: &Rc<Rows>,
    convert: impl Fn(&str, &[i32], &mut [T::Value], &mut [u8]) + 'static,
) -> Entrant {
    let (rows, (text, offsets)) = (Rc::clone(rows), rows.content.packed);
    let (mut values, mut bits) = (vec![T::Value::default(); rows.size], vec![0; rows.size]);
    Entrant::new(name, move |purpose| {
        let mut sum = 0;
        for row in rows.ranges() {
            convert(text, &offsets[row.start..=row.end], &mut values, &mut bits);
            black_box((&mut values, &mut bits));
            if purpose == Purpose::Check {
                let value = |at: usize| (bits[at / 8] >> (at % 8) & 1 == 1).then_some(values[at]);
                let values = (0..row.len()).map(|at| shown::<T>(value(at), purpose));
                sum = digest([sum].into_iter().chain(values));
            }
        }
        sum
    })
}

impl Entry for Offsets {
    const NAME: &str = "Strings";
    const HAS_SIZES: bool = true;

    fn ours<T: Type>(rows: &Rc<Rows>) -> Vec<Entrant> {
        let enter = |kernel| {
            each_array::<T>(name(kernel), rows, move |text, offsets, values, bits| {
                let strings = Strings::new(text.as_bytes(), offsets).with_format(T::FORMAT);
                let strings = strings.with_kernel(kernel).invalid_as_missing(true);
                strings.parse_into(values, bits).expect("no string is refused");
            })
        };
        Kernel::available().map(enter).collect()
    }

    fn theirs<T: Type, P: Peer<T::Value>>(rows: &Rc<Rows>) -> Option<Entrant> {
        Some(each_array::<T>(P::NAME, rows, |text, offsets, values, bits| {
            let mut byte = 0;
            for (at, (ends, slot)) in offsets.windows(2).zip(values).enumerate() {
                let value = P::parse(&text[ends[0] as usize..ends[1] as usize]);
                *slot = value.unwrap_or_default();
                byte = if at % 8 == 0 { 0 } else { byte } | u8::from(value.is_some()) << (at % 8);
                bits[at / 8] = byte;
            }
        }))
    }
}

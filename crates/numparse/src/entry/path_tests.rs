//! The fast paths answer what `route/paths.md` says that they do. Since a path that declines everything
//! still gives right results, only counting can show that.

use core::fmt::Debug;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use crate::column::{Delimited, Fields, Kernel, Strings};
use crate::route::trace::{COUNTS, Path};
use crate::{F16, F128, Format, Input, IntOrFloat, Number, Rounding, strtod};

/// How many times `call` takes `path`.
fn count<T: Debug, E: Debug>(path: Path, call: impl FnOnce() -> Result<T, E>) -> usize {
    COUNTS.set([0; 2]);
    call().unwrap();
    COUNTS.get()[path as usize]
}

fn utf16(text: &str) -> Vec<u16> {
    text.encode_utf16().collect()
}

/// Every way to convert `number` alone takes the grammar if `is_slow`, and otherwise none does.
fn check_single<T: Number + Debug>(number: &str, format: Format, is_slow: bool, has_strtod: bool) {
    let in_buffer = format!("{number};{}", "7".repeat(40));
    let mut counts = vec![
        count(Path::Grammar, || format.parse::<T>(number)),
        count(Path::Grammar, || format.parse::<T>(&utf16(number))),
    ];
    for text in [number, &format!("{number};"), &in_buffer] {
        counts.push(count(Path::Grammar, || format.parse_prefix::<T>(text)));
        counts.push(count(Path::Grammar, || format.parse_prefix::<T>(&utf16(text))));
        if format == Format::STANDARD {
            counts.push(count(Path::Grammar, || crate::parse::<T>(number)));
            counts.push(count(Path::Grammar, || crate::parse_prefix::<T>(text)));
        }
        if has_strtod {
            counts.push(count(Path::Grammar, || strtod(&format!("x {text}"), 1)));
            counts.push(count(Path::Grammar, || strtod(&utf16(&format!("x {text}")), 1)));
        }
    }
    assert!(counts.iter().all(|&count| count == is_slow.into()), "{number}: {counts:?}");
}

/// The same for columns of `numbers` in every shape, and whether their fields are converted alone.
fn check_columns<T: Number + Debug>(numbers: &[String], format: Format, is_slow: bool) {
    fn delimited<T: Number + Debug>(layout: Delimited, text: &(impl Input + ?Sized)) -> usize {
        count(Path::Alone, || layout.parse(text, &mut Vec::<Option<T>>::new()))
    }
    for kernel in Kernel::available().filter(|&kernel| kernel != Kernel::PORTABLE) {
        let layout = Delimited::new(b';').with_format(format).unwrap().with_kernel(kernel);
        let layout = layout.with_missing(["NA"]).unwrap();
        let mut counts = Vec::new();
        for between in ["\n", "\r\n", ";", " ;\t", ";;", ";NA;", "            ;"] {
            let text = numbers.join(between);
            counts.extend([delimited::<T>(layout, &text), delimited::<T>(layout, &utf16(&text))]);
            let stream = layout.stream::<Option<T>, _>(text.as_bytes());
            counts.push(count(Path::Alone, || stream.collect::<Result<Vec<_>, _>>()));
        }
        for blank in ["", " "] {
            let (mut text, mut offsets) = (String::new(), vec![0]);
            for string in numbers.chunks(7).flat_map(|some| some.iter().map(|it| &**it).chain([""]))
            {
                text.extend([blank, string, blank]);
                offsets.push(text.len());
            }
            let strings = Strings::new(text.as_bytes(), &offsets);
            let (mut out, mut bits) = (vec![T::default(); offsets.len()], vec![0; offsets.len()]);
            let strings = strings.with_format(format).with_kernel(kernel);
            counts.push(count(Path::Alone, || strings.parse_into(&mut out, &mut bits)));

            let fields = Fields::new().with_format(format).with_kernel(kernel);
            let spans = || offsets.windows(2).map(|ends| ends[0]..ends[1]);
            let (slices, out) = (|| spans().map(|span| &text[span]), &mut Vec::<Option<T>>::new());
            counts.push(count(Path::Alone, || fields.parse_spans(&text, spans(), out)));
            // A short integer is not worth copying for a kernel.
            if !T::IS_INTEGER || format != Format::STANDARD || text.len() > 12 * offsets.len() {
                counts.push(count(Path::Alone, || fields.parse(slices(), out)));
                counts.push(count(Path::Alone, || fields.parse(slices().map(utf16), out)));
            }
        }
        let expected = if is_slow { numbers.len()..usize::MAX } else { 0..numbers.len() / 25 };
        let is_right = counts.iter().all(|count| expected.contains(count));
        assert!(is_right, "{} on {kernel}: {counts:?}", numbers[0]);
    }
}

#[test]
fn each_shape_takes_the_path_in_the_table() {
    fn check<T: Number + Debug>(example: &str, format: Format, single: &str, column: &str) {
        let is_c = format == Format::STANDARD && size_of::<T>() == 8;
        check_single::<T>(example, format, single == "grammar", is_c);
        check_columns::<T>(&vec![example.into(); 2_000], format, column == "alone");
    }
    let rows = include_str!("../route/paths.md").lines().filter(|line| line.contains(" | `"));
    let builder = Format::builder();
    assert!(rows.clone().count() > 20);
    for row in rows {
        let cells: Vec<&str> = row.split('|').map(|cell| cell.trim_matches(' ')).collect();
        let ["", _, example, name, format, single, column, ""] = cells[..] else { panic!("{row}") };
        let format = match format {
            "standard" => builder,
            "hex" => builder.hex_floats(true),
            "prefixed" => builder.radix_prefixes(true),
            "German" => builder.decimal_point(',').group('.').unicode_minus(true),
            "separated" => builder.digit_separator('_'),
            "cents" => builder.fixed_point(2).rounding(Rounding::NearestEven),
            "money" => builder.group(',').currency("$").accounting(true),
            "upward" => builder.rounding(Rounding::Up),
            "Fortran" => builder.fortran_any_exponent(true),
            "JSON" => Format::JSON.to_builder(),
            _ => panic!("{row}"),
        };
        let check = match name {
            "f64" => check::<f64>,
            "f32" => check::<f32>,
            "f16" => check::<F16>,
            "f128" => check::<F128>,
            "i64" => check::<i64>,
            "i128" => check::<i128>,
            "either" => check::<IntOrFloat>,
            "u8" => check::<u8>,
            _ => panic!("{row}"),
        };
        check(example.trim_matches('`'), format.build().unwrap(), single, column);
    }
}

#[test]
fn the_usual_errors_need_no_grammar() {
    fn grammars<T: Number + Debug>(text: &str) -> usize {
        count(Path::Grammar, || crate::parse::<T>(text).err().ok_or("it is a number"))
    }
    for text in ["", "-", "tea", "2024-01-31", "12:30", "1.5 kg", "é"] {
        assert_eq!([grammars::<f64>(text), grammars::<i32>(text)], [0; 2], "{text}");
    }
    for text in ["1.5", "NaN", "256", "-1", "12345678901234567890"] {
        assert_eq!(grammars::<u8>(text), 0, "{text}");
    }
}

#[test]
fn kernels_take_only_the_parts_that_they_gain_on() {
    let alone = |parts: &[(&str, usize)]| {
        let fields = parts.iter().flat_map(|&(field, len)| core::iter::repeat_n(field, len));
        let (fields, out) = (fields.collect::<Vec<_>>(), &mut Vec::<Option<f64>>::new());
        let lenient = Fields::new().invalid_as_missing(true);
        let alone = count(Path::Alone, || lenient.parse(&fields, out));
        assert!(out.iter().copied().eq(fields.iter().map(|field| field.parse().ok())));
        alone
    };
    assert_eq!(alone(&[("19.99", 24)]), 24);
    assert_eq!(alone(&[("19.99", 9_000)]), 8);
    assert_eq!(alone(&[("tea", 9_000)]), 9_000);
    assert!((1_000..1_200).contains(&alone(&[("tea", 1_000), ("19.99", 9_000)])));
    let around_words = alone(&[("19.99", 9_000), ("tea", 1_000), ("19.99", 9_000)]);
    assert!((4_000..5_500).contains(&around_words), "{around_words}");
}

#[test]
fn what_programs_print_is_answered() {
    type Print = fn(f64) -> String;
    let prints: [Print; 5] = [
        |value| format!("{value}"),
        |value| format!("{value:.2}"),
        |value| format!("{value:e}"),
        |value| format!("{:.9e}", value * 1e-20),
        // Only some of these have exponents.
        |value| format!("{:?}", value * 1e-4),
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    for print in prints {
        let value = |_| (rng.f64() - 0.5) * 10_f64.powi(rng.i32(0..6));
        let numbers: Vec<String> = (0..3_000).map(value).map(print).collect();
        for number in &numbers[..300] {
            check_single::<f64>(number, Format::STANDARD, false, true);
            check_single::<f32>(number, Format::STANDARD, false, false);
        }
        check_columns::<f64>(&numbers, Format::STANDARD, false);
        check_columns::<f32>(&numbers, Format::JSON, false);
    }
    let integer = |_| format!("{}", rng.i64(..) >> rng.u32(..64));
    let numbers: Vec<String> = (0..3_000).map(integer).collect();
    numbers.iter().for_each(|number| check_single::<i64>(number, Format::STANDARD, false, false));
    check_columns::<i64>(&numbers, Format::STANDARD, false);
}

//! Single floats: fixed cases, and seeded comparisons with exact integer arithmetic.

use checks::float::{Float, check, check_all_widths, check_utf16};
use numparse::{Bf16, ErrorKind, F16, F128, Range, Span, parse, strto, strtod};
use oracle::generate::number;
use oracle::seeded;

#[test]
fn strtod_cases() {
    fn run<F: Float>(text: &str) -> (String, usize) {
        let found = strto::<F>(text, 0).unwrap();
        let bits = found.value.bits();
        let hex = format!("{bits:0width$X}", width = 2 * size_of::<F>());
        (if bits == F::WIDTH.nan() { "nan".into() } else { hex }, found.end)
    }
    for line in include_str!("cases/strtod.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let (bits, end) = match case["type"].as_str().unwrap() {
            "f64" => run::<f64>,
            "f32" => run::<f32>,
            "f16" => run::<F16>,
            "bf16" => run::<Bf16>,
            "f128" => run::<F128>,
            other => panic!("unknown type {other}"),
        }(case["text"].as_str().unwrap());
        assert!(case["bits"] == bits && case["end"] == end, "{line} gave {bits}, {end}");
    }
}

#[test]
fn ties_and_their_neighbours_in_every_width() {
    fn run<F: Float>(cases: u64) {
        seeded(cases, |dice| check::<F>(number::near_tie(dice, F::WIDTH).as_bytes()));
    }
    run::<f64>(20_000);
    run::<f32>(20_000);
    run::<F16>(10_000);
    run::<Bf16>(10_000);
    run::<F128>(1_500);
}

#[test]
fn well_formed_and_damaged_text() {
    seeded(10_000, |dice| check_all_widths(number::any_width(dice).as_bytes()));
}

#[test]
fn a_point_or_a_stray_byte_in_every_place_at_every_length() {
    for len in 1..=34 {
        for (place, byte) in (0..len).flat_map(|place| b"./:e-\xB0\xAE".map(|byte| (place, byte))) {
            for digits in
                [b"0000004503599627370497123456789012", b"9007199254740993999999999999999999"]
            {
                let mut text = digits[..len].to_vec();
                text[place] = byte;
                check::<f64>(&text);
                check::<f64>(&[b"-", &text[..], b"e-7"].concat());
            }
        }
    }
}

#[test]
fn utf16_reads_as_bytes_do() {
    seeded(20_000, |dice| check_utf16(&number::any(dice).encode_utf16().collect::<Vec<_>>()));
    check_utf16(&[0x31, 0xD800, 0x32]);
}

#[test]
fn zeros_cancel_a_huge_exponent() {
    let zeros = "0".repeat(700_000);
    assert_eq!(parse::<f64>(&format!("0.{zeros}15e700001")), Ok(1.5));
    assert_eq!(parse::<f32>(&format!("15{zeros}e-700001")), Ok(1.5));
    assert_eq!(strtod(&format!("0x0.{zeros}18p2800004"), 0).unwrap().value, 1.5);
}

#[test]
fn a_subnormal_that_128_bits_cannot_settle() {
    check::<f64>(b"3669318633912595257e-337");
}

#[test]
fn a_digit_far_past_a_tie_breaks_it() {
    let tie = format!("9007199254740993.{}", "0".repeat(100_000));
    assert_eq!(parse::<f64>(&tie), Ok(9_007_199_254_740_992.0));
    assert_eq!(parse::<f64>(&(tie + "1")), Ok(9_007_199_254_740_994.0));
}

#[test]
#[cfg_attr(target_family = "wasm", ignore = "WASI has no threads")]
fn the_longest_operands_fit_a_small_stack() {
    let run = || {
        for exponent in [-4_968, -4_966, -4_965, -325, -324, -323, 0, 308, 309, 4_932, 4_933] {
            for digit in ["1", "9"] {
                check_all_widths(format!("0.{}e{exponent}", digit.repeat(12_000)).as_bytes());
            }
        }
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(run).unwrap().join().unwrap();
}

#[test]
fn strtod_reports_the_range() {
    let range = |text| strtod(text, 0).unwrap().range;
    assert_eq!(["1e309", "-0x1p1024"].map(range), [Range::Overflow; 2]);
    assert_eq!(["1e-400", "5e-324", "0x1.8p-1074"].map(range), [Range::Underflow; 3]);
    assert_eq!(["inf", "0e-999", "0x1p-1074", "2.3e-308"].map(range), [Range::Ok; 4]);
}

#[test]
fn strtod_checks_its_start() {
    assert_eq!(strtod("12", 2).map(|found| (found.value, found.end)), Ok((0.0, 2)));
    assert_eq!(strtod("12", 3).unwrap_err().kind(), ErrorKind::StartOutOfBounds);
    assert_eq!(strtod("12", usize::MAX).unwrap_err().kind(), ErrorKind::StartOutOfBounds);
}

#[test]
fn errors_name_the_cause_and_the_place() {
    for (text, kind, start, end) in [
        ("", ErrorKind::Empty, 0, 0),
        ("-", ErrorKind::ExpectedDigit, 1, 1),
        ("+x", ErrorKind::ExpectedDigit, 1, 2),
        ("1e", ErrorKind::UnexpectedCharacter, 1, 2),
        ("1.5€", ErrorKind::UnexpectedCharacter, 3, 6),
    ] {
        let error = parse::<f64>(text).unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, Span::new(start, end)), "{text:?}");
    }
}

#[cfg(feature = "half")]
#[test]
fn half_types_round_once() {
    assert_eq!(parse("2049.00001"), Ok(half::f16::from_bits(0x6801)));
    assert_eq!(parse("1.00390625000001"), Ok(half::bf16::from_bits(0x3F81)));
}

#[test]
fn parts_give_what_their_text_gives() {
    fn check<F: numparse::Float + std::fmt::Debug>(significand: u64, exponent: i32) {
        let (text, found) = (
            format!("{significand}e{exponent}"),
            numparse::record::from_parts::<F>(significand, exponent),
        );
        assert_eq!(format!("{:?}", parse::<F>(&text)), format!("Ok({found:?})"), "{text}");
    }
    seeded(20_000, |dice| {
        // A tie between two f64s, the widest significands, and any other.
        let (tie, any) =
            ((1 << 53 | dice.bits() as u64 >> 11 | 1) * 125, dice.bits() as u64 >> dice.below(64));
        let significand = dice.pick(&[tie, u64::MAX, 0, any, any]);
        let (near, far) = (dice.within(-360..=320) as i32, dice.within(-5_000..=5_000) as i32);
        let exponent = dice.pick(&[-3, near / 10, near, near, far, i32::MIN, i32::MAX]);
        check::<f64>(significand, exponent);
        check::<f32>(significand, exponent);
        check::<F16>(significand, exponent);
        check::<F128>(significand, exponent);
    });
}

#[test]
fn every_half_width_float_widens_exactly() {
    for bits in 0..=u16::MAX {
        let ours = [f32::from(F16::from_bits(bits)), f32::from(Bf16::from_bits(bits))];
        let theirs = [half::f16::from_bits(bits).to_f32(), half::bf16::from_bits(bits).to_f32()];
        for (ours, theirs) in ours.into_iter().zip(theirs) {
            assert!(
                ours.to_bits() == theirs.to_bits() || ours.is_nan() && theirs.is_nan(),
                "{bits:X}"
            );
        }
    }
}

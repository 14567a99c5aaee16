//! Fixed cases, and comparisons with the literal grammar.

use checks::rust::{check, verdict};
use lexer_rustnum::{Span, TuplePart, Type, ValueErrorKind, lex};
use oracle::generate::source;
use oracle::rust::Verdict;
use oracle::seeded;
use serde_json::{Value, json};

#[test]
fn literal_cases() {
    for line in include_str!("cases/rust-literals.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let text = case["text"].as_str().unwrap();
        let rejected = |reason| json!({"kind": "rejected", "reason": reason});
        let mut found = match lex(text).map(verdict) {
            None => json!({"kind": "none"}),
            Some((Verdict::Integer { base, digits, suffix }, end)) => {
                json!({"kind": "integer", "base": base, "digits": digits, "suffix": suffix, "end": end})
            }
            Some((Verdict::Float { body, suffix }, end)) => {
                json!({"kind": "float", "body": body, "suffix": suffix, "end": end})
            }
            Some((Verdict::EmptyExponent, _)) => rejected("emptyExponent"),
            Some((Verdict::BasedFloat, _)) => rejected("basedFloat"),
            Some((Verdict::NoDigits, _)) => rejected("noDigits"),
            Some((Verdict::InvalidDigit, _)) => rejected("invalidDigit"),
        };
        found["text"] = text.into();
        assert_eq!(found, case);
    }
}

#[test]
fn every_text_of_up_to_six_telling_characters() {
    let alphabet = b"019_.e+xbf";
    for len in 1..=6 {
        for code in 0..2 * 10_usize.pow(len - 1) {
            let text = (0..len).rev().map(|place| alphabet[code / 10_usize.pow(place) % 10]);
            let text = String::from_utf8(text.collect()).unwrap();
            assert_eq!(lex(&text).map(verdict), oracle::rust::lex(&text), "{text}");
        }
    }
}

#[test]
fn tokens_and_values_are_the_oracles() {
    seeded(30_000, |dice| check(source::rust_literal(dice).as_bytes()));
}

#[test]
fn bytes_are_read_as_far_as_need_be() {
    for len in 0..140 {
        for (start, filler) in [("1e", "_"), ("1", "0"), ("1", "é")] {
            for end in [&b"5"[..], b".5", b"..", b"\xFF", ".𝐀".as_bytes()] {
                check(&[start.as_bytes(), filler.repeat(len).as_bytes(), end].concat());
            }
        }
    }
}

#[test]
fn value_errors_name_the_cause() {
    use ValueErrorKind::{CapitalPrefix, NegatedUnsigned, OutOfRange, UnknownSuffix, WrongType};
    let literal = |text| lex(text).unwrap().unwrap();
    for (text, kind, start) in [
        ("1px", UnknownSuffix, 1),
        ("1u7", UnknownSuffix, 1),
        ("0XAB", CapitalPrefix, 0),
        ("0B1_0u8", CapitalPrefix, 0),
        ("0B12", UnknownSuffix, 1),
        ("00X1", UnknownSuffix, 2),
        ("1.0u8", WrongType(Type::U8), 0),
        ("0b1f32", WrongType(Type::F32), 0),
        ("256u8", OutOfRange(Type::U8), 0),
        ("1e999", OutOfRange(Type::F64), 0),
        ("65520f16", OutOfRange(Type::F16), 0),
    ] {
        let error = literal(text).value().unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, Span::new(start, text.len())), "{text}");
    }
    assert_eq!(literal("0u8").negated().value().unwrap_err().kind(), NegatedUnsigned(Type::U8));
}

#[test]
fn tuple_indices() {
    use TuplePart::{Dot, Index};
    let split = |text| {
        let parts = lex(text).unwrap().unwrap().tuple_indices()?;
        Some(parts.map(|part| (part.kind, part.span.range())).collect::<Vec<_>>())
    };
    assert_eq!(split("12"), Some(vec![(Index(12), 0..2)]));
    assert_eq!(split("0. 1"), Some(vec![(Index(0), 0..1), (Dot, 1..2)]));
    assert_eq!(split("10.2.3"), Some(vec![(Index(10), 0..2), (Dot, 2..3), (Index(2), 3..4)]));
    for text in ["01", "0.01", "1_0", "0.1e2", "1e2", "0x1", "0.1u8", "0.4294967296"] {
        assert_eq!(split(text), None, "{text}");
    }
}

//! What is printed of a token, beside its place.

use lexer_es4::{Exception, Kind, Number, Text, Value};
use num_bigint::BigUint;

use crate::json::Field;
use crate::print::Print;

pub fn kind_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Keyword(_) => "keyword",
        Kind::Identifier => "identifier",
        Kind::Punctuator(_) => "punctuator",
        Kind::Number(_) => "number",
        Kind::NegatedMinLong => "negatedMinLong",
        Kind::String | Kind::JsxString => "string",
        Kind::JsxText => "jsxText",
        Kind::RegExp => "regexp",
        Kind::BigInt => "bigint",
        Kind::PrivateName => "privateName",
        Kind::Template(_) => "template",
        Kind::LineBreak => "lineBreak",
        Kind::WhiteSpace => "whiteSpace",
        Kind::Comment(_) => "comment",
        Kind::Error(_) => "error",
        Kind::EndOfInput => "endOfInput",
        _ => "other",
    }
}

/// Calls `write` with the keys that a token has beyond its kind and span.
pub fn with_fields<T>(
    kind: Kind,
    value: Option<Value<'_>>,
    message: &str,
    write: impl FnOnce(&[(&str, Field<'_>)]) -> T,
) -> T {
    match (kind, value) {
        (Kind::Keyword(keyword), _) => write(&[("value", keyword.as_str().into())]),
        (Kind::Punctuator(punctuator), _) => write(&[("value", punctuator.as_str().into())]),
        (Kind::Number(number), _) => {
            let [ty, bits, value] = describe(number);
            write(&[
                ("type", Field::Text(&ty)),
                ("bits", Field::Text(&bits)),
                ("value", Field::Text(&value)),
            ])
        }
        (Kind::Error(error), _) => {
            let exception = match error.exception() {
                Exception::SyntaxError => "syntaxError",
                Exception::RangeError => "rangeError",
            };
            write(&[("error", exception.into()), ("message", message.into())])
        }
        (_, Some(Value::Name(text) | Value::String(text))) => {
            write(&[("value", Field::Units(text))])
        }
        (_, Some(Value::RegExp { body, flags })) => {
            write(&[("body", body.into()), ("flags", Field::Units(flags))])
        }
        (_, Some(Value::Template { cooked, raw })) => write(&[
            ("value", cooked.map_or(Field::Null, Field::Units)),
            ("raw", Field::Units(raw)),
        ]),
        (_, Some(Value::BigInt { radix, digits })) => {
            write(&[("value", Field::Text(&big_integer(radix, digits)))])
        }
        _ => write(&[]),
    }
}

/// A number's type, bits and value.
pub fn describe(number: Number) -> [String; 3] {
    fn parts(ty: &str, value: impl Print) -> [String; 3] {
        [ty.to_owned(), value.hex(), value.text()]
    }
    match number {
        Number::F64(value) => parts("f64", value),
        Number::F32(value) => parts("f32", value),
        Number::Long(value) => parts("long", value),
        Number::Ulong(value) => parts("ulong", value),
    }
}

/// A BigInt in decimal. Changing radix takes more than linear time, so a huge one stays in hex.
fn big_integer(radix: u32, digits: Text<'_>) -> String {
    const MOST_BITS: u64 = 1 << 14;
    let digits = digits.to_str().unwrap_or_default();
    if radix == 10 {
        return digits.into_owned();
    }
    let value = BigUint::parse_bytes(digits.as_bytes(), radix).unwrap_or_default();
    if value.bits() <= MOST_BITS { value.to_string() } else { format!("{value:#x}") }
}

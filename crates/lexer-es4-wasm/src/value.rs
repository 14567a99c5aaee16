//! The values that JavaScript cannot cut from the text. Each function takes one token, alone.

use alloc::vec::Vec;

use lexer_es4::{Kind, Number, Options, Value, tokenize_with};

/// The UTF-16 units of a name, a string or a whole template, with its escapes decoded.
pub(crate) fn decoded(written: &str, options: Options) -> Option<Vec<u16>> {
    let token = tokenize_with(written, options).next()?;
    match Value::of(token, written, options.dialect())? {
        Value::Name(text) | Value::String(text) | Value::Template { cooked: Some(text), .. } => {
            Some(text.code_units().collect())
        }
        _ => None,
    }
}

/// A number's bits, and the index of its type among `f64`, `f32`, `long` and `ulong`.
pub(crate) fn number(written: &str, options: Options) -> Option<[u64; 2]> {
    let Kind::Number(number) = tokenize_with(written, options).next()?.kind else { return None };
    Some(match number {
        Number::F64(value) => [value.to_bits(), 0],
        Number::F32(value) => [value.to_bits().into(), 1],
        Number::Long(value) => [value.cast_unsigned(), 2],
        Number::Ulong(value) => [value, 3],
    })
}

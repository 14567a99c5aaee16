//! The value of a text that a rule has matched.

use num_bigint::BigUint;

use super::{Language, grammar};
use crate::float::Width;

/// An input element. Text is UTF-16, and floats are bits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names are the specifications'")]
pub enum Element {
    LineBreak,
    EndOfInput,
    Keyword(String),
    Punctuator(String),
    Identifier(Vec<u16>),
    PrivateName(Vec<u16>),
    F64(u64),
    F32(u32),
    Long(i64),
    Ulong(u64),
    NegatedMinLong,
    BigInt(BigUint),
    String(Vec<u16>),
    /// The cooked value, and the raw one.
    Template(Option<Vec<u16>>, Vec<u16>),
    /// The body and the flags.
    RegExp(String, Vec<u16>),
    SyntaxError,
    RangeError,
}

const ES4_KEYWORDS: &str = "abstract as break case catch class const continue debugger default \
    delete do else enum export extends false finally for function get goto if implements import in \
    instanceof interface is namespace native new null package private protected public return set \
    super switch synchronized this throw throws transient true try typeof use var volatile while with";

const JS_KEYWORDS: &str = "await break case catch class const continue debugger default delete do \
    else enum export extends false finally for function if import in instanceof new null return \
    super switch this throw true try typeof var void while with yield";

pub(super) fn element(language: Language, rule: &str, text: &str) -> Element {
    let keywords = if language == Language::Es4 { ES4_KEYWORDS } else { JS_KEYWORDS };
    let less = |len: usize| &text[..text.len() - len];
    let element = || {
        Some(match rule {
            _ if rule.ends_with("LineBreaks") => Element::LineBreak,
            _ if rule.ends_with("EndOfInput") => Element::EndOfInput,
            _ if rule.ends_with("Punctuator") => Element::Punctuator(text.into()),
            "IdentifierName" if keywords.split(' ').any(|word| word == text) => {
                Element::Keyword(text.into())
            }
            "IdentifierName" => Element::Identifier(name(language, "", text)?),
            "PrivateIdentifier" => Element::PrivateName(name(language, "", &text[1..])?),
            "F64Literal" => Element::F64(float(Width::F64, text) as u64),
            "LegacyOctalLiteral" => Element::F64(float(Width::F64, &format!("0o{text}")) as u64),
            "F32Literal" => Element::F32(float(Width::F32, less(1)) as u32),
            "LongLiteral" if integer(less(1)) == BigUint::from(1_u64 << 63) => {
                Element::NegatedMinLong
            }
            "LongLiteral" => integer(less(1)).try_into().map_or(Element::RangeError, Element::Long),
            "UlongLiteral" => {
                integer(less(2)).try_into().map_or(Element::RangeError, Element::Ulong)
            }
            "BigIntLiteral" => Element::BigInt(integer(less(1))),
            "StringLiteral" => {
                Element::String(utf16(code_points(language, "Escape", &less(1)[1..])?))
            }
            "RegExpLiteral" => {
                let end = grammar(language).on(text).ends("RegExpBody", 0).pop_last()?;
                Element::RegExp(text[1..end - 1].into(), name(language, "a", &text[end..])?)
            }
            "Template" | "TemplateSubstitutionTail" => {
                let inside = &less(if text.ends_with('`') { 1 } else { 2 })[1..];
                let raw = inside.replace("\r\n", "\n").replace('\r', "\n");
                let cooked = code_points(language, "TemplateEscape", &raw).map(utf16);
                Element::Template(cooked, raw.encode_utf16().collect())
            }
            _ => panic!("no semantics for {rule}"),
        })
    };
    element().unwrap_or(Element::SyntaxError)
}

/// The value of a name, if its escapes stand for characters that could stand there after `prefix`.
fn name(language: Language, prefix: &str, text: &str) -> Option<Vec<u16>> {
    let codes = code_points(language, "Escape", text)?;
    let plain: String = codes.iter().map(|&code| char::from_u32(code)).collect::<Option<_>>()?;
    let plain = format!("{prefix}{plain}");
    let is_name = grammar(language).on(&plain).ends("IdentifierName", 0).contains(&plain.len());
    (is_name && !plain.contains('\\')).then(|| utf16(codes))
}

/// The characters of `text`, if the rule `escape` matches at each backslash.
fn code_points(language: Language, escape: &str, text: &str) -> Option<Vec<u32>> {
    let (mut matcher, mut codes, mut at) = (grammar(language).on(text), Vec::new(), 0);
    while let Some(c) = text[at..].chars().next() {
        if c != '\\' {
            codes.push(c.into());
            at += c.len_utf8();
            continue;
        }
        let end = matcher.ends(escape, at).pop_last()?;
        let body = &text[std::mem::replace(&mut at, end) + 1..end];
        let first = body.chars().next()?;
        codes.push(match first {
            '_' if language == Language::Es4 => continue,
            '\n' | '\r' | '\u{2028}' | '\u{2029}' => continue,
            'x' | 'u' | 'U' if body.len() > 1 => {
                let code = integer(&format!("0x{}", body[1..].trim_matches(['{', '}'])));
                u32::try_from(code).ok().filter(|&code| code <= 0x10_FFFF)?
            }
            '0'..='7' => u32::from_str_radix(body, 8).ok()?,
            _ => "btnvfr".find(first).map_or(first.into(), |index| 8 + index as u32),
        });
    }
    Some(codes)
}

fn utf16(codes: Vec<u32>) -> Vec<u16> {
    let units = |code| match char::from_u32(code) {
        Some(c) => c.encode_utf16(&mut [0; 2]).to_vec(),
        None => vec![code as u16],
    };
    codes.into_iter().flat_map(units).collect()
}

fn radix_and_digits(text: &str) -> (u32, String) {
    let text = text.replace('_', "").to_ascii_lowercase();
    let prefixed = |(prefix, radix)| Some((radix, text.strip_prefix(prefix)?.to_owned()));
    [("0x", 16), ("0o", 8), ("0b", 2)].into_iter().find_map(prefixed).unwrap_or((10, text.clone()))
}

fn integer(text: &str) -> BigUint {
    let (radix, digits) = radix_and_digits(text);
    BigUint::parse_bytes(digits.as_bytes(), radix).unwrap()
}

fn float(width: Width, text: &str) -> u128 {
    match radix_and_digits(text) {
        (10, digits) => width.parse(&digits, false).unwrap().bits,
        _ => width.scale(&integer(text), 10, &0.into()).bits,
    }
}

/// The bits of ES4's string-to-number conversion.
pub fn string_to_number(text: &str) -> u64 {
    let ends = grammar(Language::Es4).on(text).ends("StringNumericLiteral", 0);
    converted(ends.contains(&text.len()).then_some(text))
}

/// The bits of ES4's `parseFloat`.
pub fn parse_float(text: &str) -> u64 {
    let mut ends = grammar(Language::Es4).on(text).ends("StringDecimalLiteral", 0);
    converted(ends.pop_last().map(|end| &text[..end]))
}

fn converted(matched: Option<&str>) -> u64 {
    match matched.unwrap_or("NaN").trim_matches(|c: char| !c.is_ascii_graphic()) {
        "" => 0,
        number => Width::F64.parse(number, true).unwrap().bits as u64,
    }
}

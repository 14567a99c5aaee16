//! What only the inside can show: which paths are taken, and that they agree.

use std::vec::Vec;

use oracle::generate::source;
use oracle::seeded;

use crate::arch::VectorUnit;
use crate::describe::kind_id::KindId;
use crate::kernel::{Alphabet, Kernel};
use crate::scan::scanner::Scanner;
use crate::{Dialect, Keyword, Options, Punctuator, Token, tokenize_with};

fn on_unit(unit: Option<VectorUnit>, text: &str, options: Options) -> Vec<Token> {
    let mut tokens = tokenize_with(text, options);
    tokens.reader.unit = unit;
    tokens.collect()
}

#[track_caller]
fn assert_units_agree(text: &str, options: Options) {
    let scanned = on_unit(None, text, options);
    for unit in VectorUnit::available() {
        assert_eq!(on_unit(Some(unit), text, options), scanned, "{text:?} with {options:?}");
    }
}

/// Every text of four of the ASCII `bytes`.
fn every_four_of(bytes: &[u8]) -> impl Iterator<Item = std::string::String> {
    let pick = |number: usize, place| bytes[number / bytes.len().pow(place) % bytes.len()] as char;
    (0..bytes.len().pow(4)).map(move |number| (0..4).map(|place| pick(number, place)).collect())
}

#[test]
fn every_vector_unit_gives_the_scanners_tokens() {
    seeded(10_000, |dice| {
        let dialect = dice.pick(&[Dialect::Es4, Dialect::Js, Dialect::Tsx]);
        let options = Options::new(dialect).trivia(dice.one_in(2));
        assert_units_agree(&source::ecmascript(dice, 120), options);
    });
}

#[test]
fn a_spelling_with_any_one_byte_changed_is_looked_up_rightly() {
    let keywords = Keyword::ALL.iter().map(|word| word.as_str());
    for spelling in keywords.chain(Punctuator::ALL.iter().map(|mark| mark.as_str())) {
        // Enough tokens to a window that they are looked up all at once.
        let mut text = std::format!("a {spelling} b;");
        for (at, other) in
            (0..=spelling.len()).flat_map(|at| "aesx_2=>.-".chars().map(move |c| (at, c)))
        {
            let after = spelling.get(at + 1..).unwrap_or_default();
            text += &std::format!("a {}{other}{after} b;", &spelling[..at]);
        }
        for dialect in [Dialect::Es4, Dialect::Js] {
            assert_units_agree(&text, dialect.into());
        }
    }
}

#[test]
fn every_short_text_of_digits_dots_and_operators_is_cut_rightly_at_a_windows_end() {
    for (number, middle) in every_four_of(b"01.e?-<! \n").enumerate() {
        let text = std::format!("{}{middle}5;{}", ";".repeat(58 + number % 7), " ;".repeat(4));
        assert_units_agree(&text, Options::new(Dialect::Js).trivia(number % 3 == 0));
    }
}

#[test]
fn escapes_in_a_long_string_are_read_rightly_at_a_windows_end() {
    for (number, middle) in every_four_of(b"\\\"'nu\n").enumerate() {
        // Around the ends of the two windows that are searched at once.
        for before in (59..=64).chain(123..=128) {
            let text = std::format!("\"{}{middle}\"{}", "x".repeat(before), " ;".repeat(70));
            let dialect = if before % 2 == number % 2 { Dialect::Es4 } else { Dialect::Js };
            assert_units_agree(&text, dialect.into());
        }
    }
}

#[test]
fn the_kernel_reads_ordinary_code_without_stopping() {
    fn check<const TRIVIA: bool>(unit: VectorUnit, dialect: Dialect, string: &str) {
        let code = "if (a.b >= 10 && c instanceof D) {\r\n\tx = -.5 * 0.25 + f(\"s\", 0);\n}";
        let text = std::format!("{code} '{}\\n' {code} {code} last", string.repeat(40));
        let (mut offset, mut batch) = (0, crate::kernel::batch::Batch::new());
        let (vocabulary, alphabet) =
            (Scanner::of(dialect).vocabulary, Alphabet::of(dialect, false));
        let bytes = text.as_bytes();
        unit.run(Kernel::<TRIVIA> {
            vocabulary,
            alphabet,
            text: bytes,
            offset: &mut offset,
            batch: &mut batch,
        });
        assert_eq!(&text[offset..], "last");
        assert!(!batch.ids().contains(&KindId::UNKNOWN));
    }
    for unit in VectorUnit::available() {
        check::<false>(unit, Dialect::Es4, "long ");
        check::<true>(unit, Dialect::Es4, "long ");
        check::<false>(unit, Dialect::Js, "длинный ");
        check::<true>(unit, Dialect::Js, "длинный ");
    }
}

#[cfg(feature = "alloc")]
#[test]
fn the_shortcut_settles_ordinary_code_and_the_automaton_reads_no_further_than_it_must() {
    let followed = |text: &str, dialect| {
        let mut tokens = tokenize_with(text, dialect);
        while tokens.next().is_some() {}
        tokens.finder.followed()
    };
    let plain = "if (f(a) / b[0] / c.d / 2) /x/.test(i++ / 2, !/y/); return /z/;";
    for dialect in [Dialect::Es4, Dialect::Js, Dialect::Jsx, Dialect::Ts, Dialect::Tsx] {
        assert_eq!(followed(&plain.repeat(100), dialect), 0, "{dialect:?}");
        assert_eq!(followed(&std::format!("a; {{}} /x/; {plain}"), dialect), 6, "{dialect:?}");
    }
    assert_eq!(followed("x = f(a)\n  / 2", Dialect::Js), 0);
    let tsx = "function F<T>(p: P<T>) { g(h); return <a b={c < d}>{e ? <b/> : <T,>(x) => x}</a> }";
    assert_eq!(followed(tsx, Dialect::Tsx), 0);
}

#[test]
fn the_scanners_fast_path_reads_names_and_short_punctuators() {
    let mut lexer =
        crate::Lexer::new("if (a.b) return c[0] + d; and the rest of the text", Dialect::Js);
    for _ in 0..14 {
        let (id, span) = lexer.plain_token().expect("it is plain");
        let token = lexer.next_token(crate::Goal::Div);
        assert_eq!((id.kind(), span.range()), (Some(token.kind), token.span.range()));
    }
}

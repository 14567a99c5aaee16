//! What only the inside can show: which paths are taken, and that they agree.

use std::vec::Vec;

use oracle::generate::source;
use oracle::seeded;

use crate::arch::VectorUnit;
use crate::kernel::batch::Batch;
use crate::kernel::{Alphabet, Cut, LookUp};
use crate::scan::scanner::Scanner;
use crate::{Dialect, Keyword, Kind, Options, Punctuator, Token, tokenize_with};

fn on_unit(unit: Option<VectorUnit>, text: &str, options: Options) -> Vec<Token> {
    let mut tokens = tokenize_with(text, options);
    tokens.0.reader.unit = unit;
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
    for (number, middle) in every_four_of(b"01.e?-<>! \n").enumerate() {
        let text = std::format!("{}{middle}5;{}", ";".repeat(58 + number % 7), " ;".repeat(4));
        assert_units_agree(&text, Options::new(Dialect::Js).trivia(number % 3 == 0));
    }
}

#[test]
fn escapes_in_a_long_string_are_read_rightly_at_a_windows_end() {
    for (number, middle) in every_four_of(b"\\\"'nu0\n").enumerate() {
        // Around the ends of the two windows that are searched at once.
        for before in (57..=64).chain(121..=128) {
            let text = std::format!("\"{}{middle}aF9\"{}", "x".repeat(before), " ;".repeat(70));
            let dialect = if before % 2 == number % 2 { Dialect::Es4 } else { Dialect::Js };
            assert_units_agree(&text, dialect.into());
        }
    }
}

#[test]
fn comments_side_by_side_make_the_scanners_tokens() {
    let (blanks, long) = (" ".repeat(63), std::format!("/*{}*/", "*".repeat(61)));
    let pieces = [
        "//a",
        "/*/*/",
        "/*\r*/",
        "//é",
        "/*\u{2028}*/",
        "\n",
        " ",
        "\u{A0}",
        "-->",
        "x",
        &blanks,
        &long,
    ];
    let indices: Vec<u8> = (0..pieces.len() as u8).collect();
    for (number, choice) in every_four_of(&indices).enumerate() {
        let middle: std::string::String =
            choice.bytes().map(|index| pieces[usize::from(index)]).collect();
        // Near the end of a text, the kernel leaves comments to the scanner.
        let text = std::format!("a;{middle}b\n{}", " ;".repeat(70));
        let dialect = if number % 5 == 0 { Dialect::Es4 } else { Dialect::Js };
        assert_units_agree(&text, Options::new(dialect).trivia(number % 7 < 2));
    }
}

#[test]
fn punctuators_side_by_side_are_split_even_in_a_full_batch() {
    for run in ["+++", "a++>b", "=======", "...5", "?..", ">>>>>=", "+-", "!.", "@", ">>=>", ">=="]
    {
        for gap in ["", " ", "; x "] {
            let text = std::format!("{run}{gap}").repeat(600);
            assert_units_agree(&text, Dialect::Es4.into());
            assert_units_agree(&text, Dialect::Ts.into());
            assert_units_agree(&text, Options::new(Dialect::Js).trivia(true));
        }
    }
}

#[test]
fn the_kernel_reads_ordinary_code_without_stopping() {
    fn check<const TRIVIA: bool>(unit: VectorUnit, dialect: Dialect, string: &str) {
        let code = "if (a.b >= 10 && c instanceof D) {\r\n\tx=-.5 * 0.25 + f(\"s\", 0); // x\n}";
        let string = string.repeat(40);
        let text = std::format!(
            "{code} '{string}\\n\\u00E9' /**\n*/ {code} /* x */ {code} {} last",
            "y;".repeat(40)
        );
        let (text, mut offset, batch) = (text.as_bytes(), 0, &mut Batch::new());
        let (vocabulary, alphabet) =
            (Scanner::of(dialect).vocabulary, Alphabet::of(dialect, false));
        unit.run(Cut::<TRIVIA> { vocabulary, alphabet, text, offset: &mut offset, batch });
        assert_eq!(&text[offset..], b"last");

        unit.run(LookUp { vocabulary, has_types: false, text, batch });
        let count = |kind| batch.ids().iter().filter(|id| id.kind() == kind).count();
        assert_eq!((count(Some(Kind::Keyword(Keyword::Instanceof))), count(None)), (3, 9));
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
        tokens.0.finder.followed()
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

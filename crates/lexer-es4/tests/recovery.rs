//! Errors, trivia, and input that is not UTF-8.

use checks::ecmascript::{EVERY_LANGUAGE, check_tiling};
use expect_test::{Expect, expect};
use lexer_es4::{Dialect, Goal, Kind, Lexer, Options, Punctuator, tokenize_bytes};
use oracle::generate::{program::program, source};
use oracle::seeded;

#[test]
fn spans_tile_any_input_and_the_kernel_changes_nothing() {
    seeded(30_000, |dice| {
        let language = dice.pick(&EVERY_LANGUAGE);
        let text = if dice.one_in(4) {
            program(dice, language).text
        } else {
            source::ecmascript(dice, 120)
        };
        let mut bytes = text.into_bytes();
        while dice.one_in(3) {
            bytes.insert(dice.below(bytes.len() + 1), dice.pick(b"\xFF\x80\xE2\xC2\\}`"));
        }
        check_tiling(&bytes, language);
    });
}

#[track_caller]
fn assert_tokens(bytes: &[u8], options: impl Into<Options>, expected: Expect) {
    let line = |token: lexer_es4::Token| {
        let text = bytes[token.span.range()].escape_ascii();
        match token.kind {
            Kind::Error(error) => {
                format!("{text} ← {error}: {}\n", bytes[error.span().range()].escape_ascii())
            }
            kind => format!("{text} {kind:?}\n"),
        }
    };
    expected.assert_eq(&tokenize_bytes(bytes, options).map(line).collect::<String>());
}

#[test]
fn lexing_goes_on_after_each_kind_of_error() {
    let text = b"'a\\qb' 3in 1e99999L \\u00 a\\x20b @ 'caf\xE9' 99999999999999999999UL 'open\n(/re\n/* \xFF */ x /* end";
    assert_tokens(
        text,
        Dialect::Es4,
        expect![[r#"
        \'a\\qb\' ← invalid escape: \\q
        3 Number(F64(3.0))
        in ← a letter or digit cannot directly follow this number: in
        1e99999 Number(F64(inf))
        L ← a letter or digit cannot directly follow this number: L
        \\u00 ← invalid escape: \\u00
        a\\x20b ← escaped character is not allowed here in a name: \\x20
        @ ← unexpected character: @
        \'caf\xe9\' ← invalid UTF-8: \xe9
        99999999999999999999UL ← literal out of range for ulong: 99999999999999999999UL
        \'open ← unterminated string: \'open
        \n LineBreak
        ( Punctuator(OpenParen)
        /re ← unterminated regular expression: /re
        \n LineBreak
        /* \xff */ ← invalid UTF-8: \xff
        x Identifier
        /* end ← unterminated comment: /*
         EndOfInput
    "#]],
    );
}

#[test]
fn trivia() {
    let options = Options::new(Dialect::Js).trivia(true);
    assert_tokens(
        b"#!sh\r\n/*\n*/ --> a\nx --> y <!-- z\n`${ `open",
        options,
        expect![[r#"
        #!sh Comment(Hashbang)
        \r\n LineBreak
        /*\n*/ Comment(MultiLineBlock)
          WhiteSpace
        --> a Comment(Html)
        \n LineBreak
        x Identifier
          WhiteSpace
        -- Punctuator(MinusMinus)
        > Punctuator(Gt)
          WhiteSpace
        y Identifier
          WhiteSpace
        <!-- z Comment(Html)
        \n LineBreak
        `${ Template(Head)
          WhiteSpace
        `open ← unterminated template: `open
         EndOfInput
    "#]],
    );
}

#[cfg(target_pointer_width = "64")]
#[test]
fn an_input_past_the_limit_is_one_error() {
    // Zeroed memory that is never touched costs nothing.
    let huge = vec![0; lexer_es4::MAX_INPUT_LEN + 1];
    let kinds: Vec<_> = tokenize_bytes(&huge, Dialect::Js).map(|token| token.kind).collect();
    let [Kind::Error(error), Kind::EndOfInput] = kinds[..] else { panic!("{kinds:?}") };
    assert_eq!(error.kind(), lexer_es4::ErrorKind::InputTooLong);
}

#[test]
fn a_resumed_template_is_a_token_on_its_line() {
    // `-->` starts a comment only if no token is before it on its line. The comment here is none.
    let mut lexer = Lexer::new("//}\n`-->", Options::new(Dialect::Js).trivia(true));
    assert_eq!(lexer.next_token(Goal::Re).span.range(), 0..3);
    assert_eq!(lexer.resume_template().unwrap().span.range(), 2..5);
    assert_eq!(lexer.next_token(Goal::Div).kind, Kind::Punctuator(Punctuator::MinusMinus));
}

//! Errors, trivia, and input that is not UTF-8.

use checks::ecmascript::{EVERY_LANGUAGE, check_resuming, check_tiling, options};
use expect_test::{Expect, expect};
use lexer_es4::{Dialect, Goal, Kind, Lexer, Options, Punctuator, tokenize_bytes};
use oracle::ecmascript::Language;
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

#[test]
fn the_entry_points_agree_on_damaged_programs() {
    seeded(20_000, |dice| {
        let language = dice.pick(&[Language::Jsx, Language::Ts, Language::Tsx, Language::Tsx]);
        let text = source::damaged(dice, language);
        check_tiling(text.as_bytes(), language);
        // Each state costs a run, so a long text would be slow.
        let text = &text[..text.floor_char_boundary(400)];
        let start = &text[..text.floor_char_boundary(dice.below(text.len() + 1))];
        _ = check_resuming(start, text, options(language));
    });
}

#[test]
fn a_line_break_may_stand_anywhere_in_a_tag() {
    let tokens = ["<", "a", "b", "=", "'c'", "d", "=", "<", "e", "/", ">", ">", "<", "/", "a", ">"];
    for at in 1..tokens.len() {
        let text =
            format!("x = {}\n{};y = <b>(1)</b>", tokens[..at].join(" "), tokens[at..].join(" "));
        check_tiling(text.as_bytes(), Language::Tsx);
        assert!(!marked(&text).contains('«'), "{text}");
    }
}

/// TSX with its errors marked, and the text of its elements in square brackets.
fn marked(text: &str) -> String {
    let mark = |token: lexer_es4::Token| match (token.kind, &text[token.span]) {
        (Kind::Error(error), written) => format!("«{written}{:?}»", error.kind()),
        (Kind::JsxText, written) => format!("[{written}]"),
        (_, written) => written.to_owned(),
    };
    tokenize_bytes(text.as_bytes(), Options::new(Dialect::Tsx).trivia(true)).map(mark).collect()
}

#[test]
fn a_broken_element_is_reported_and_ends_near_where_it_should() {
    let texts = [
        "<a b <c/>d</a>; 'e'",
        "<a⏎</a>; 'e'",
        "<a b /; 'e'",
        "f(<a b); 'e'",
        "<a b, c>d</a>; 'e'",
        "<a>1 < 2</a>; 'e'",
        "<a>b</a; 'e'",
        "<a b=c}>d</a>; 'e'",
        "<a b={c />; 'e'",
        "<a>{f(`${b</a>⏎'e'",
        "<a><b>c</a>; 'e'",
        "<a>{b && <c>d}</a>; 'e'",
        "<a>b></b><c/></a>; 'e'",
        "<a>b</c>; 'e'",
        "<a.b><a.c></a.b>; 'e'",
        "<a b=\"c>d</a>; 'e'",
        "<a b=\"c/>; <d e=\"f\"/>",
        "<a>b",
        "<a b={c",
        "<a<T",
        // These are valid.
        "<a>} ></a>",
        "<a b=\"=\"c=\"⏎\"/>",
        "<a>{b </c/ > d}</a>",
        "<a b={/>/}/>",
        "<a>{b </*⏎*/ c}</a>",
    ];
    let found = texts.map(|text| marked(&text.replace('⏎', "\n")).replace('\n', "⏎") + "\n");
    expect![[r#"
        <a b «MalformedTag»<c/>[d]</a>; 'e'
        <a⏎<«MalformedTag»/a>; 'e'
        <a b /«MalformedTag»; 'e'
        f(<a b«MalformedTag»); 'e'
        <a b«,UnexpectedCharacter» c>[d]</a>; 'e'
        <a>[1 ]< «MalformedTag»[2]</a>; 'e'
        <a>[b]</a«MalformedTag»; 'e'
        <a b=«MalformedTag»c}>[d]</a>; 'e'
        <a b={c «UnterminatedElement»/>; 'e'
        <a>{f(`${b«UnterminatedElement»</a>⏎'e'
        <a><b>[c]</a«MismatchedTag»>; 'e'
        <a>{b && <c>[d}]</a«MismatchedTag»>; 'e'
        <a>[b>]</b«MismatchedTag»><c/></a>; 'e'
        <a>[b]</c«MismatchedTag»>; 'e'
        <a.b><a.c></a.b«MismatchedTag»>; 'e'
        <a b=«"cUnterminatedString»>[d]</a>; 'e'
        <a b=«"cUnterminatedString»/>; <d e="f"/>
        <a>[b]«UnterminatedElement»
        <a b={c«UnterminatedElement»
        <a<T«UnterminatedElement»
        <a>[} >]</a>
        <a b="="c="⏎"/>
        <a>{b </c/ > d}</a>
        <a b={/>/}/>
        <a>{b </*⏎*/ c}</a>
    "#]]
    .assert_eq(&found.concat());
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

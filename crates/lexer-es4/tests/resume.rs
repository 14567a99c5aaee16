//! Going on from a state, in a changed text.

use checks::ecmascript::{EVERY_LANGUAGE, check_resuming, options};
use lexer_es4::{Dialect, Kind, Resumable};
use oracle::generate::{program::program, source};
use oracle::seeded;

#[test]
fn random_edits_give_the_tokens_of_a_full_run() {
    let (mut edits, mut states) = (0, 0);
    seeded(20_000, |dice| {
        let language = dice.pick(&EVERY_LANGUAGE);
        let mut text = match dice.below(4) {
            0 => source::ecmascript(dice, 60),
            1 => program(dice, language).text,
            _ => source::damaged(dice, language),
        };
        text.truncate(text.floor_char_boundary(600));
        let start = text.floor_char_boundary(dice.below(text.len() + 1));
        let end = text.floor_char_boundary(start + dice.pick(&[0, 1, 2, 3, 600]));
        let edited = [&text[..start], &source::ecmascript(dice, 2), &text[end..]].concat();
        edits += 1;
        states += check_resuming(&text, &edited, options(language).trivia(dice.one_in(2)));
    });
    assert!(states > 2 * edits, "only {states} states were tried in {edits} edits");
}

#[test]
fn no_state_lies_where_typescript_has_looked_ahead() {
    // The comma divides type arguments in one, and declarations in the other.
    assert_eq!(check_resuming("let a = f<b, c", "let a = f<b, c>()", Dialect::Ts.into()), 0);
}

#[test]
fn no_state_lies_where_the_repair_of_an_element_has_looked_ahead() {
    // With another slash on its line, `/>` may start a regular expression.
    for rest in ["// note", "x / 2"] {
        let (with, without) = (format!("f(<a b={{c />); {rest}"), "f(<a b={c />); ");
        _ = check_resuming(&with, without, Dialect::Jsx.into());
        _ = check_resuming(without, &with, Dialect::Jsx.into());
    }
}

#[test]
fn states_agree_again_after_an_edit() {
    let last_state = |text| {
        let mut tokens = Resumable::new(text, Dialect::Tsx);
        tokens.find(|token| &text[token.span.range()] == ";");
        tokens.state().unwrap()
    };
    assert_eq!(last_state("{ a;"), last_state("{ let b: T = <c/>;"));
    assert_ne!(last_state("{ a;"), last_state("{{ a;"));
}

#[test]
fn an_offset_that_does_not_fit_moves_back() {
    let mut tokens = Resumable::new(";", Dialect::Js);
    tokens.next();
    let state = tokens.state().unwrap();
    let first = |offset| Resumable::resume(";é", offset, &state).next().unwrap().kind;
    assert_eq!([first(2), first(9)], [Kind::Identifier, Kind::EndOfInput]);
}

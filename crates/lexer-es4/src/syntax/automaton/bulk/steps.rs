//! TypeScript's rules, tabulated at compile time for the commonest tokens.

use crate::describe::kind_id::KindId;
use crate::describe::terminal::Terminal as T;
use crate::scan::grammar::{Grammar, Js};
use crate::syntax::automaton::lexeme::{Lexeme, Previous};
use crate::syntax::automaton::rules::{self, Step};
use crate::syntax::automaton::state::{STATE_COUNT, STATES, State};
use crate::syntax::automaton::table::{self, Transition};
use crate::syntax::automaton::typescript;
use crate::{Keyword, Kind};

// Its further obstacles, which the token before makes.
pub(super) const AFTER_LINE_BREAK: u8 = 8;
pub(super) const AFTER_PAREN: u8 = 16;
/// After a word such as `type`. It is an obstacle to every step in the [`COLUMNS`].
pub(super) const AFTER_WORD: u8 = 32;

/// Those that are present after `previous`.
#[inline(always)]
pub(super) const fn obstacles(previous: Previous, same_line: bool) -> u8 {
    let after = match previous {
        Previous::Other => 0,
        Previous::CloseParen => AFTER_PAREN,
        _ => AFTER_WORD,
    };
    after | if same_line { 0 } else { AFTER_LINE_BREAK }
}

/// The tokens that have a column: those whose step in an expression is not JavaScript's, and those that are common in
/// a type or right after one. The first six also stand for others; see [`of`].
#[rustfmt::skip]
const COLUMNS: &[(T, &str)] = &[
    (T::Name, "a"), (T::Name, "A"), (T::Literal, "1"), (T::Literal, "null"), (T::String, "''"), (T::LineBreak, "\n"),
    (T::OpenParen, "("), (T::CloseBracket, ")"), (T::OpenBracket, "["), (T::CloseBracket, "]"),
    (T::OpenBrace, "{"), (T::CloseBrace, "}"), (T::Comma, ","), (T::Semicolon, ";"), (T::Dot, "."),
    (T::Colon, ":"), (T::Assign, "="), (T::Arrow, "=>"), (T::Question, "?"), (T::Spread, "..."),
    (T::Prefix, "!"), (T::Binary, "<"), (T::Binary, ">"), (T::Binary, "|"), (T::Binary, "&"),
    (T::Literal, "this"), (T::Var, "const"), (T::Prefix, "typeof"), (T::Prefix, "void"), (T::Export, "export"),
    (T::Extends, "extends"), (T::From, "from"),
];

/// Where one of these takes another step than `a` does, a name in lower case is left to the rules. TypeScript's other
/// words, such as `keyof`, matter only before certain tokens, and there [`verdicts`](super::verdicts) declines.
const CONTEXTUAL_WORDS: &[&str] = &["as", "implements", "is", "namespace", "out"];

/// The step from each state, for a token with this `terminal`.
pub(super) const fn of(id: KindId, terminal: T) -> &'static [Transition] {
    let like = match (terminal, id.kind()) {
        (T::Name, _) if id.is_capitalised_name() => "A",
        (T::Name, _) => "a",
        (T::From, _) => "from",
        (T::String, _) => "''",
        (T::LineBreak, _) => "\n",
        (_, Some(Kind::Keyword(Keyword::True | Keyword::False))) => "null",
        (_, Some(Kind::Keyword(word))) => word.as_str(),
        (_, Some(Kind::Punctuator(mark))) => mark.as_str(),
        (T::Literal, _) => "1",
        _ => "",
    };
    let mut column = 0;
    while column < COLUMNS.len() {
        if are_equal(COLUMNS[column].1.as_bytes(), like.as_bytes()) {
            return &STEPS[column];
        }
        column += 1;
    }
    // The rules name these too, but they are rare. For the rest, JavaScript's steps hold in JavaScript's states.
    if terminal.is_name() || matches!(like.as_bytes(), b"<<" | b"enum") {
        &[]
    } else {
        table::steps(terminal)
    }
}

const fn are_equal(a: &[u8], b: &[u8]) -> bool {
    match (a, b) {
        ([a, a_rest @ ..], [b, b_rest @ ..]) => *a == *b && are_equal(a_rest, b_rest),
        _ => a.is_empty() && b.is_empty(),
    }
}

/// What a token does to the obstacles.
#[derive(Clone, Copy)]
pub(super) struct Trace {
    keeps: u8,
    sets: u8,
}

impl Trace {
    pub(super) const fn of(id: KindId) -> Self {
        let (keeps, sets) = match Js::VOCABULARY.terminal(id) {
            None => (u8::MAX, 0),
            Some(T::LineBreak) => (u8::MAX, AFTER_LINE_BREAK),
            _ if matches!(id, KindId::CLOSE_PAREN) => {
                (!(AFTER_LINE_BREAK | AFTER_WORD), AFTER_PAREN)
            }
            _ => (!(AFTER_LINE_BREAK | AFTER_PAREN | AFTER_WORD), 0),
        };
        Self { keeps, sets }
    }

    #[inline(always)]
    pub(super) const fn obstacles_after(self, before: u8) -> u8 {
        before & self.keeps | self.sets
    }
}

#[allow(long_running_const_eval, reason = "it is some thousands of calls")]
static STEPS: [[Transition; STATE_COUNT]; COLUMNS.len()] = {
    let (mut steps, mut cell) = ([[Transition::NONE; _]; _], 0);
    while cell < COLUMNS.len() * STATE_COUNT {
        let (column, state) = (cell / STATE_COUNT, cell % STATE_COUNT);
        steps[column][state] = transition(STATES[state], COLUMNS[column]);
        cell += 1;
    }
    steps
};

/// The usual step. Whatever would make it another is an obstacle.
const fn transition(state: State, (terminal, text): (T, &str)) -> Transition {
    let lexeme = Lexeme { terminal, text: text.as_bytes(), same_line: true };
    let usual = first_step(state, Previous::Other, lexeme);
    let mut words = if matches!(lexeme.text, b"a") { CONTEXTUAL_WORDS } else { &[] };
    while let [word, rest @ ..] = words {
        if !usual.equals(first_step(
            state,
            Previous::Other,
            Lexeme { text: word.as_bytes(), ..lexeme },
        )) {
            return Transition::NONE;
        }
        words = rest;
    }
    let mut step = usual;
    step.obstacles.0 |= AFTER_WORD;
    if !usual.equals(first_step(state, Previous::Other, Lexeme { same_line: false, ..lexeme })) {
        step.obstacles.0 |= AFTER_LINE_BREAK;
    }
    if matches!(terminal, T::Colon)
        && !usual.equals(first_step(state, Previous::CloseParen, lexeme))
    {
        step.obstacles.0 |= AFTER_PAREN;
    }
    step
}

/// What `advance_typescript` does first, if that is simple.
const fn first_step(state: State, previous: Previous, lexeme: Lexeme<'_>) -> Transition {
    if matches!(state, State::Leave(_)) || typescript::question(state, previous, lexeme).is_some() {
        return Transition::NONE;
    }
    Transition::of(match (lexeme.terminal, typescript::step(state, previous, lexeme, false)) {
        (T::LineBreak, _) | (_, None) => rules::step(state, lexeme.terminal),
        (_, Some(Step::OpenAngle { then, next })) => Step::Open { then, next: State::Type(next) },
        (_, Some(Step::CloseAngle)) => Step::Close,
        (_, Some(step)) => step,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Punctuator;
    use crate::syntax::automaton::table::Obstacles;

    /// Each reserved word and punctuator.
    fn spellings() -> impl Iterator<Item = (KindId, &'static str)> {
        let words = Keyword::ALL.iter().map(|word| word.as_str());
        let words = words.map(|word| (Js::VOCABULARY.word(word.as_bytes(), word.len()), word));
        let marks =
            Punctuator::ALL.iter().map(|&mark| (KindId::of(Kind::Punctuator(mark)), mark.as_str()));
        words.filter(|&(id, _)| id != KindId::IDENTIFIER).chain(marks)
    }

    /// This fails if a new rule names a token that has no column of its own.
    #[test]
    fn a_step_that_holds_is_that_of_the_rules() {
        use Previous::*;
        let befores =
            [Other, CloseParen, Await, Declare, Enum, Interface, Module, Require, Type, Using];
        let mut compared = 0;
        for (id, text) in spellings() {
            let terminal = Js::VOCABULARY.terminal(id).unwrap();
            for (&step, &state) in of(id, terminal).iter().zip(&STATES) {
                for (previous, same_line) in
                    befores.into_iter().flat_map(|it| [(it, true), (it, false)])
                {
                    let present = obstacles(previous, same_line);
                    if !step.holds_despite(Obstacles(Obstacles::ALWAYS | present)) {
                        continue;
                    }
                    let lexeme = Lexeme { terminal, text: text.as_bytes(), same_line };
                    let mut usual = step;
                    usual.obstacles.0 &= !(AFTER_LINE_BREAK | AFTER_PAREN | AFTER_WORD);
                    assert!(
                        usual.equals(first_step(state, previous, lexeme)),
                        "{text} after {previous:?} in {state:?}"
                    );
                    let left = obstacles(previous.then(state, lexeme), true);
                    assert_eq!(Trace::of(id).obstacles_after(present), left, "{text} in {state:?}");
                    compared += 1;
                }
            }
        }
        assert!(compared > 100_000, "{compared}");
    }

    /// A retry is taken before any verdict is asked for, so it must be right for every name. The words are read from
    /// the rules' source, so that this fails if a new one is missing from [`CONTEXTUAL_WORDS`].
    #[test]
    fn each_word_that_the_rules_name_is_retried_where_any_name_is() {
        let rules = concat!(include_str!("../typescript.rs"), include_str!("../types.rs"));
        let spellings = rules.split("b\"").skip(1).filter_map(|rest| rest.split('"').next());
        let names = spellings.filter(|word| {
            word.starts_with(char::is_lowercase)
                && Js::VOCABULARY.word(word.as_bytes(), word.len()) == KindId::IDENTIFIER
        });
        assert!(names.clone().count() > 20);
        for (&step, &state) in of(KindId::IDENTIFIER, T::Name).iter().zip(&STATES) {
            let is_retry = step.is_retry_despite(Obstacles(Obstacles::ALWAYS | Obstacles::RETRY));
            for name in names.clone().filter(|_| is_retry) {
                let expected = transition(state, (T::Name, name));
                assert!(step.equals(expected), "{name} in {state:?}");
            }
        }
    }
}

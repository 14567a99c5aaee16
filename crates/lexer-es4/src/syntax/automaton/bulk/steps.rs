//! TypeScript's rules, tabulated at compile time for the commonest tokens.

use crate::describe::kind_id::KindId;
use crate::describe::terminal::Terminal as T;
use crate::scan::grammar::{Grammar, Js};
use crate::syntax::automaton::lexeme::{Lexeme, Previous};
use crate::syntax::automaton::rules::{self, Step};
use crate::syntax::automaton::state::{STATE_COUNT, STATES, State, StateId};
use crate::syntax::automaton::table::Transition;
use crate::syntax::automaton::typescript;
use crate::{Keyword, Kind};

// Its further obstacles, which the token before makes.
pub(super) const AFTER_LINE_BREAK: u8 = 8;
pub(super) const AFTER_PAREN: u8 = 16;
/// After a word such as `type`. It is an obstacle to every step.
pub(super) const AFTER_WORD: u8 = 32;

/// The tokens that have a column. The first six also stand for others; see [`Column::of`].
#[rustfmt::skip]
const COLUMNS: &[(T, &str)] = &[
    (T::Name, "a"), (T::Name, "A"), (T::Literal, "1"), (T::String, "''"), (T::LineBreak, "\n"), (T::Binary, "=="),
    (T::OpenParen, "("), (T::CloseBracket, ")"), (T::OpenBracket, "["), (T::CloseBracket, "]"),
    (T::OpenBrace, "{"), (T::CloseBrace, "}"), (T::Comma, ","), (T::Semicolon, ";"), (T::Dot, "."),
    (T::Dot, "?."), (T::Colon, ":"), (T::Assign, "="), (T::Arrow, "=>"), (T::Question, "?"), (T::Spread, "..."),
    (T::Prefix, "!"), (T::Binary, "<"), (T::Binary, ">"), (T::Binary, "|"), (T::Binary, "&"), (T::Binary, "+"),
    (T::Binary, "-"), (T::Literal, "this"), (T::Var, "const"), (T::Return, "return"), (T::Head, "if"),
    (T::Else, "else"), (T::Prefix, "new"), (T::Prefix, "void"), (T::Function, "function"), (T::Import, "import"),
    (T::Export, "export"), (T::Extends, "extends"), (T::From, "from"),
];

/// In some states these mean something whatever follows them, so there `a` cannot stand for every name in
/// lower case. TypeScript's other words are told by the next token, in [`verdicts`](super::verdicts).
const INFIX_WORDS: &[&str] = &["as", "implements", "is", "out"];

#[derive(Clone, Copy)]
pub(super) struct Column {
    /// Past the [`COLUMNS`] is one that has no steps.
    index: u8,
    /// What the token does to the obstacles.
    keeps: u8,
    sets: u8,
}

impl Column {
    pub(super) const fn of(id: KindId) -> Self {
        let like = match (Js::VOCABULARY.terminal(id), id.kind()) {
            (Some(T::Name), _) if id.is_capitalised_name() => "A",
            (Some(T::Name), _) => "a",
            (Some(T::From), _) => "from",
            (Some(T::String), _) => "''",
            (Some(T::LineBreak), _) => "\n",
            (
                _,
                Some(
                    Kind::Number(_) | Kind::Keyword(Keyword::True | Keyword::False | Keyword::Null),
                ),
            ) => "1",
            _ if matches!(id, KindId::NUMBER) => "1",
            (terminal, Some(Kind::Punctuator(mark))) => {
                match (terminal, mark.as_str().as_bytes()) {
                    (Some(T::Binary), [first, _, ..]) if !matches!(first, b'<' | b'>') => "==",
                    _ => mark.as_str(),
                }
            }
            (_, Some(Kind::Keyword(word))) => word.as_str(),
            _ => "",
        };
        let mut index = 0;
        while index < COLUMNS.len() && !are_equal(COLUMNS[index].1.as_bytes(), like.as_bytes()) {
            index += 1;
        }
        let (keeps, sets) = match like.as_bytes() {
            b"\n" => (u8::MAX, AFTER_LINE_BREAK),
            b")" => (!AFTER_LINE_BREAK, AFTER_PAREN),
            _ => (!(AFTER_LINE_BREAK | AFTER_PAREN), 0),
        };
        Self { index: index as u8, keeps, sets }
    }

    #[inline(always)]
    pub(super) const fn obstacles_after(self, before: u8) -> u8 {
        before & self.keeps | self.sets
    }
}

const fn are_equal(a: &[u8], b: &[u8]) -> bool {
    match (a, b) {
        ([a, a_rest @ ..], [b, b_rest @ ..]) => *a == *b && are_equal(a_rest, b_rest),
        _ => a.is_empty() && b.is_empty(),
    }
}

pub(super) struct Steps([[Transition; STATE_COUNT]; COLUMNS.len() + 1]);

impl Steps {
    pub(super) const fn new() -> Self {
        let (mut steps, mut cell) = ([[Transition::NONE; _]; _], 0);
        while cell < COLUMNS.len() * STATE_COUNT {
            let (column, state) = (cell / STATE_COUNT, cell % STATE_COUNT);
            steps[column][state] = transition(STATES[state], COLUMNS[column]);
            cell += 1;
        }
        Self(steps)
    }

    #[inline(always)]
    pub(super) const fn get(&self, column: Column, state: StateId) -> Transition {
        self.0[column.index as usize][state.index()]
    }
}

/// The usual step. Whatever would make it another is an obstacle.
const fn transition(state: State, (terminal, text): (T, &str)) -> Transition {
    let lexeme = Lexeme { terminal, text: text.as_bytes(), same_line: true };
    let usual = first_step(state, Previous::Other, lexeme);
    let mut words = if matches!(lexeme.text, b"a") { INFIX_WORDS } else { &[] };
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

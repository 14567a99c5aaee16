//! Runs a second automaton on the tokens ahead, for as long as they are a type, to answer a
//! [`Question`].

use super::lexeme::{Lexeme, Question};
use super::rules::Step;
use super::state::{State, TypePoint};
use super::{Automaton, types};
use crate::Options;
use crate::describe::terminal::Terminal as T;
use crate::scan::ahead::Ahead;
use crate::scan::grammar::{Grammar, Js};
use crate::scan::trivia;

pub(crate) fn answer(question: Question, ahead: &mut Ahead<'_, '_>) -> bool {
    match question {
        Question::TypeList { may_be_parameters } => {
            let start =
                if may_be_parameters { TypePoint::Parameters } else { TypePoint::Arguments };
            matches!(follower(start, ahead), Some(Follower::Next))
                && Lexeme::next(ahead).is_none_or(can_follow_arguments)
        }
        Question::ResultType { may_divide_branches } => {
            let mut start = ahead.clone();
            let follower = follower(TypePoint::ExpectType, ahead);
            matches!(follower, Some(Follower::Lexeme(lexeme)) if lexeme.terminal == T::Arrow)
                && !(may_divide_branches && could_be_parameters(&mut start))
        }
    }
}

/// What a `<` in TSX can start, to judge by the tokens after it.
#[derive(Clone, Copy)]
pub(crate) enum Angle {
    /// Type parameters never start so.
    Tag,
    /// `<T,`, `<T =` or `<T extends U`, after an optional `const`. No tag starts so.
    TypeParameters,
    /// `<T>(`, which in a type starts a function.
    Either,
}

pub(crate) fn angle(ahead: &mut Ahead<'_, '_>) -> Angle {
    let mut read = || {
        let first = Lexeme::next(ahead)?;
        let name = if first.text == b"const" { Lexeme::next(ahead)? } else { first };
        name.terminal.is_name().then_some(())?;
        match Lexeme::next(ahead)?.text {
            b"," | b"=" => Some(Angle::TypeParameters),
            b"extends" => match Lexeme::next(ahead)?.text {
                [b'=' | b'>' | b'/', ..] => None,
                _ => Some(Angle::TypeParameters),
            },
            b">" => paren_may_follow(ahead).then_some(Angle::Either),
            _ => None,
        }
    };
    read().unwrap_or(Angle::Tag)
}

/// Whether `(` or a comment comes next. It reads no token, since this may be an element's text.
fn paren_may_follow(ahead: &mut Ahead<'_, '_>) -> bool {
    ahead.take_while(|c| {
        trivia::is_typescript_space(c) || Js::is_white_space(c) || Js::is_line_terminator(c)
    });
    match ahead.next_byte() {
        Some(b'/') => matches!(ahead.next_byte(), Some(b'/' | b'*')),
        first => first == Some(b'('),
    }
}

/// Whether a type before `=>` could as well start an arrow function, as in `c ? f() : x => y`.
fn could_be_parameters(ahead: &mut Ahead<'_, '_>) -> bool {
    let (Some(first), Some(second)) = (Lexeme::next(ahead), Lexeme::next(ahead)) else {
        return false;
    };
    match first.text {
        b"<" => true,
        b"(" => second.terminal != T::OpenParen,
        word => {
            first.terminal.is_name() && !types::is_built_in(word) && second.terminal == T::Arrow
        }
    }
}

/// TypeScript's own test: `a<b>(c)` is a call, and `a < b > c` two comparisons.
fn can_follow_arguments(lexeme: Lexeme<'_>) -> bool {
    match (lexeme.terminal, lexeme.text) {
        (_, b"+" | b"-" | b"<" | [b'>', ..]) => false,
        _ if !lexeme.same_line => true,
        (_, b"as" | b"satisfies") => true,
        (T::Literal | T::String | T::Prefix | T::Increment | T::OpenBracket | T::OpenBrace, _) => {
            false
        }
        (T::Function | T::Class | T::Import | T::At, _) => false,
        (terminal, _) => !terminal.is_name(),
    }
}

/// What comes after a type.
enum Follower<'a> {
    /// The token that has just been read, or the rest of it.
    Lexeme(Lexeme<'a>),
    Next,
}

/// Reads what starts at `point`, unless that is no type.
fn follower<'a>(start: TypePoint, ahead: &mut Ahead<'a, '_>) -> Option<Follower<'a>> {
    let mut automaton = Automaton::new(Options::default());
    automaton.state = State::Type(start).id();
    let mut rest = None;
    while let State::Type(point) = automaton.state.state() {
        let lexeme = rest.or_else(|| Lexeme::next(ahead)).filter(|&it| !is_only_for_values(it))?;
        rest = match types::step(point, lexeme) {
            Step::Abandon | Step::AbandonAll => return None,
            Step::EndIsland => {
                automaton.end_island(ahead.resume_template());
                None
            }
            step => automaton.take(step, lexeme).ok()?,
        };
    }
    Some(rest.map_or(Follower::Next, Follower::Lexeme))
}

/// The rules pass over anything between brackets, but these show that it is an expression.
fn is_only_for_values(lexeme: Lexeme<'_>) -> bool {
    matches!(
        lexeme.text,
        [b'/' | b'*' | b'%' | b'^' | b'~' | b'!', ..]
            | [b'=' | b'+' | b'-' | b'<', b'=', ..]
            | b"&&"
            | b"||"
            | b"??"
            | b"++"
            | b"--"
    )
}

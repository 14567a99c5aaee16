//! Runs a second automaton on the tokens ahead, for as long as they are a type, to answer a
//! [`Question`].

use super::lexeme::{Lexeme, Question};
use super::rules::Step;
use super::state::{State, TypePoint};
use super::{Automaton, types};
use crate::Options;
use crate::describe::terminal::Terminal as T;

/// The tokens after a question's `<` or `:`.
pub(crate) trait Ahead<'a>: Clone {
    /// The next token but for line breaks, or `None` at an error or the end.
    fn next_lexeme(&mut self) -> Option<Lexeme<'a>>;
    /// Reads on from the `}` of a `${`, and says whether another `${` follows.
    fn resume_template(&mut self) -> bool;
    /// Whether `(` or a comment comes next. It reads no token, since this may be an element's text.
    fn paren_may_follow(&mut self) -> bool;
}

pub(crate) fn answer<'a>(question: Question, ahead: &mut impl Ahead<'a>) -> bool {
    match question {
        Question::TypeList { may_be_parameters } => {
            let start =
                if may_be_parameters { TypePoint::Parameters } else { TypePoint::Arguments };
            matches!(follower(start, ahead), Some(Follower::Next))
                && ahead.next_lexeme().is_none_or(can_follow_arguments)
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

pub(crate) fn angle<'a>(ahead: &mut impl Ahead<'a>) -> Angle {
    let mut read = || {
        let first = ahead.next_lexeme()?;
        let name = if first.text == b"const" { ahead.next_lexeme()? } else { first };
        name.terminal.is_name().then_some(())?;
        match ahead.next_lexeme()?.text {
            b"," | b"=" => Some(Angle::TypeParameters),
            b"extends" => match ahead.next_lexeme()?.text {
                [b'=' | b'>' | b'/', ..] => None,
                _ => Some(Angle::TypeParameters),
            },
            b">" => ahead.paren_may_follow().then_some(Angle::Either),
            _ => None,
        }
    };
    read().unwrap_or(Angle::Tag)
}

/// Whether a type before `=>` could as well start an arrow function, as in `c ? f() : x => y`.
fn could_be_parameters<'a>(ahead: &mut impl Ahead<'a>) -> bool {
    let (Some(first), Some(second)) = (ahead.next_lexeme(), ahead.next_lexeme()) else {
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
fn follower<'a>(start: TypePoint, ahead: &mut impl Ahead<'a>) -> Option<Follower<'a>> {
    let mut automaton = Automaton::new(Options::default());
    automaton.state = State::Type(start).id();
    let mut rest = None;
    while let State::Type(point) = automaton.state.state() {
        let lexeme = rest.or_else(|| ahead.next_lexeme()).filter(|&it| !is_only_for_values(it))?;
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

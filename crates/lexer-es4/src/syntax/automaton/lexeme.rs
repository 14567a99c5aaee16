//! A token as TypeScript's rules see it.
//!
//! JavaScript's rules need only a terminal. TypeScript gives many more words a meaning in one place
//! each, so its rules match on the spelling too.

use super::state::{Declaration, Phase, Point, State};
use crate::describe::kind_id::KindId;
use crate::describe::terminal::Terminal;
use crate::scan::ahead::Ahead;
use crate::scan::grammar::{Grammar, Js};

#[derive(Clone, Copy)]
pub(crate) struct Lexeme<'a> {
    pub(crate) terminal: Terminal,
    pub(crate) text: &'a [u8],
    /// Whether it is on the line of the token before it.
    pub(crate) same_line: bool,
}

impl<'a> Lexeme<'a> {
    /// The next token but for line breaks, or `None` at an error or the end.
    #[inline]
    pub(crate) fn next(ahead: &mut Ahead<'a, '_>) -> Option<Self> {
        let mut same_line = true;
        loop {
            match ahead.next_token() {
                (KindId::LINE_BREAK, _) => same_line = false,
                (KindId::BROKEN_LITERAL, _) => return None,
                (id, text) => {
                    return Some(Self { terminal: Js::VOCABULARY.terminal(id)?, text, same_line });
                }
            }
        }
    }

    /// Whether it is a keyword or a name, which may be private.
    pub(super) const fn is_word(self) -> bool {
        matches!(self.text, [b'A'..=b'Z' | b'a'..=b'z' | b'$' | b'_' | b'#' | b'\\' | 0x80.., ..])
    }

    /// What is left when the first character is taken as an angle bracket: of `>>=`, that is `>=`.
    pub(super) fn after_angle(self) -> Option<Self> {
        let text = self.text.get(1..).filter(|rest| !rest.is_empty())?;
        let terminal = if text == b"=" { Terminal::Assign } else { Terminal::Binary };
        Some(Self { terminal, text, same_line: true })
    }
}

/// The token before this one, where TypeScript's rules ask. Remembering it spares each of these
/// words the states that `async` and `let` have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Previous {
    Other,
    CloseParen,
    Await,
    Declare,
    Enum,
    Interface,
    /// `module` or `namespace`.
    Module,
    Require,
    Type,
    Using,
}

impl Previous {
    /// What follows this, after a token that was taken in `state`.
    #[inline(always)]
    pub(super) const fn then(self, state: State, lexeme: Lexeme<'_>) -> Self {
        match lexeme.terminal {
            Terminal::CloseBracket if matches!(lexeme.text, b")") => return Self::CloseParen,
            Terminal::Name | Terminal::Await | Terminal::Using | Terminal::Reserved => {}
            _ => return Self::Other,
        }
        match (state, lexeme.text) {
            (State::Declaring(Declaration::Import), b"require") => Self::Require,
            (State::At(Point::ExportDefault), b"interface") => Self::Interface,
            (_, b"using") if matches!(self, Self::Await) => Self::Using,
            _ if !may_start_declaration(state) => Self::Other,
            (_, b"await") => Self::Await,
            (_, b"declare") => Self::Declare,
            (_, b"enum") => Self::Enum,
            (_, b"interface") => Self::Interface,
            (_, b"module" | b"namespace") => Self::Module,
            (_, b"type") => Self::Type,
            (_, b"using") => Self::Using,
            _ => Self::Other,
        }
    }
}

/// Whether a word that `state` takes may start a declaration. It may after an operand, as in `declare type A`.
const fn may_start_declaration(state: State) -> bool {
    match state {
        State::At(point) => {
            !matches!(point, Point::Property | Point::Return | Point::ExportDefault)
        }
        State::In(_, phase) => !matches!(phase, Phase::ExpectOperand | Phase::Yield),
        State::Member(..) | State::Leave(_) | State::Type(_) | State::Declaring(_) => false,
    }
}

/// What TypeScript's rules cannot tell without reading on from the token at hand.
#[derive(Clone, Copy)]
pub(crate) enum Question {
    /// After an operand, does this `<` open a list of types, or compare?
    TypeList {
        /// It follows `async`, so they could be an arrow function's type parameters.
        may_be_parameters: bool,
    },
    /// After a `)`, does this `:` start an arrow function's result type?
    ResultType {
        /// It could be the colon of a conditional or a `case`.
        may_divide_branches: bool,
    },
}

/// Answers a [`Question`].
pub(crate) type Ask<'a> = &'a mut dyn FnMut(Question) -> bool;

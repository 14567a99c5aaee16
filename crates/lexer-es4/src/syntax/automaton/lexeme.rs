//! A token as TypeScript's rules see it.
//!
//! JavaScript's rules need only a terminal. TypeScript gives many more words a meaning in one place
//! each, so its rules match on the spelling too.

use crate::describe::terminal::Terminal;

#[derive(Clone, Copy)]
pub(crate) struct Lexeme<'a> {
    pub(crate) terminal: Terminal,
    pub(crate) text: &'a [u8],
    /// Whether it is on the line of the token before it.
    pub(crate) same_line: bool,
}

impl Lexeme<'_> {
    /// Whether it is a keyword or a name, which may be private.
    pub(super) fn is_word(self) -> bool {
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
    CloseParen,
    Declare,
    Enum,
    Interface,
    Module,
    Type,
    Using,
    Other,
}

impl From<Lexeme<'_>> for Previous {
    fn from(lexeme: Lexeme<'_>) -> Self {
        match lexeme.text {
            b")" => Self::CloseParen,
            b"enum" => Self::Enum,
            b"interface" => Self::Interface,
            b"declare" => Self::Declare,
            b"module" => Self::Module,
            b"using" => Self::Using,
            b"type" => Self::Type,
            _ => Self::Other,
        }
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

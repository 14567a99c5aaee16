//! The scanner of one grammar, as a value.

use core::fmt;

use token_core::Cursor;

use super::grammar::{Es4, Grammar, Js};
use super::lexer::Lexer;
use crate::vocabulary::Vocabulary;
use crate::{Dialect, Goal, Kind, Token};

/// The ways into all the code that is generic over a [`Grammar`].
///
/// What calls them is compiled once for both grammars. And the linker drops a grammar that no
/// constructor asks for, so a program that names only JavaScript has nothing of ES4.
pub(crate) struct Scanner {
    pub(crate) vocabulary: &'static Vocabulary,
    pub(crate) number: fn(&mut Cursor<'_>) -> Kind,
    pub(super) trivia: fn(&mut Lexer<'_>, Goal) -> Option<Token>,
    pub(super) token: fn(&mut Lexer<'_>, Goal) -> Token,
}

impl Scanner {
    /// Inlined up to the public call, where `dialect` is often a constant.
    #[inline(always)]
    pub(crate) const fn of(dialect: Dialect) -> &'static Self {
        static ES4: Scanner = Scanner::new::<Es4>();
        static JS: Scanner = Scanner::new::<Js>();
        match dialect {
            Dialect::Es4 => &ES4,
            _ => &JS,
        }
    }

    const fn new<G: Grammar>() -> Self {
        Self {
            vocabulary: G::VOCABULARY,
            number: G::number,
            trivia: |lexer, goal| lexer.trivia::<G>(goal),
            token: |lexer, goal| lexer.token_in::<G>(goal),
        }
    }
}

impl fmt::Debug for Scanner {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scanner").finish_non_exhaustive()
    }
}

//! Lexing that can stop, and go on in a changed text.

use core::fmt;
use core::iter::FusedIterator;

use crate::goal::Snapshot;
use crate::stepper::{After, Stepper};
use crate::{Kind, Lexer, Options, Punctuator, Token};

/// The tokens of [`tokenize_with`](crate::tokenize_with), with a [`State`] to go on from.
///
/// An editor keeps a state every so often. After an edit, it resumes from the last one at or before
/// the edit, and stops once it is past the edit and meets an equal state at the same place.
/// `examples/relex.rs` does that.
///
/// ```
/// use lexer_es4::{Dialect, Kind, Resumable};
///
/// let mut tokens = Resumable::new("if (a) b", Dialect::Js);
/// let paren = tokens.nth(3).unwrap();
/// let state = tokens.state().unwrap();
///
/// let mut tokens = Resumable::resume("if (a) /b/", paren.span.range().end, &state);
/// assert_eq!(tokens.next().unwrap().kind, Kind::RegExp);
/// ```
#[derive(Clone)]
#[must_use]
pub struct Resumable<'a> {
    stepper: Stepper<'a>,
    is_at_rest: bool,
}

/// All that the tokens after some place depend on, apart from the text after it.
///
/// It holds no offset, and takes one byte for each open construct, so it rarely allocates.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct State {
    options: Options,
    tracker: Snapshot,
}

impl<'a> Resumable<'a> {
    /// The tokens of `text` from its start.
    pub fn new(text: &'a str, options: impl Into<Options>) -> Self {
        Self { stepper: Stepper::new(Lexer::new(text, options)), is_at_rest: false }
    }

    /// The tokens of `text` from `offset` on, where the text before that led to `state`.
    ///
    /// An offset past the end, or inside a character, moves back to the nearest that is neither.
    pub fn resume(text: &'a str, offset: usize, state: &State) -> Self {
        let mut stepper = Stepper::new(Lexer::new(text, state.options));
        stepper.lexer.offset = text.floor_char_boundary(offset).min(stepper.lexer.text.len());
        stepper.lexer.at_line_start = false;
        stepper.tracker.restore(&state.tracker);
        Self { stepper, is_at_rest: true }
    }

    /// The state at the end of the last token, if no change from there on could alter the tokens so
    /// far.
    ///
    /// That is so after `;`, `,`, `)` and `}`, unless TypeScript has looked beyond them. Most other
    /// tokens would grow if a character were typed after them.
    #[must_use]
    pub fn state(&self) -> Option<State> {
        let Stepper { lexer, tracker, horizon, .. } = &self.stepper;
        (self.is_at_rest && *horizon <= lexer.offset)
            .then(|| State { options: lexer.options, tracker: tracker.snapshot() })
    }
}

impl Iterator for Resumable<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        use Punctuator::{CloseBrace, CloseParen, Comma, Semicolon};
        let token = (self.stepper.after != After::EndOfInput).then(|| self.stepper.next_token())?;
        self.is_at_rest =
            matches!(token.kind, Kind::Punctuator(Semicolon | Comma | CloseParen | CloseBrace));
        Some(token)
    }
}

impl FusedIterator for Resumable<'_> {}

impl fmt::Debug for Resumable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Resumable")
            .field("options", &self.stepper.lexer.options)
            .finish_non_exhaustive()
    }
}

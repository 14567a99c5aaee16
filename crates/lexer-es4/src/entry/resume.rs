//! Lexing that can stop, and go on in a changed text.

use core::fmt;
use core::iter::FusedIterator;

use crate::route::goal_finder::{Eager, OneRole, Snapshot};
use crate::route::reader::Reader;
use crate::syntax::nesting;
use crate::{Kind, Lexer, Options, Punctuator, Role, Token};

/// A lexer for an editor, which need only relex around an edit. It gives the tokens of
/// [`tokenize_with`](crate::tokenize_with), and a [`State`] to go on from.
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
    reader: Reader<'a>,
    finder: Eager,
    read: fn(&mut Reader<'a>, &mut Eager) -> Token,
    /// What the last token was.
    last: Last,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Last {
    /// Nothing that is typed after it can change it.
    Final,
    EndOfInput,
    Other,
}

/// What a [`Resumable`] needs to go on from some place, apart from the text after it.
///
/// It holds no offset, and takes a few bytes for each open construct, so it rarely allocates.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct State {
    options: Options,
    nesting: nesting::Snapshot,
    finder: Snapshot,
}

impl<'a> Resumable<'a> {
    /// The tokens of `text` from its start.
    #[inline(always)]
    pub fn new(text: &'a str, options: impl Into<Options>) -> Self {
        let lexer = Lexer::new(text, options);
        let read = match lexer.options.dialect.is_extended() {
            true => Reader::next_token::<true>,
            false => Reader::next_token::<false>,
        };
        Self { reader: Reader::new(lexer), finder: Eager::new(&lexer), read, last: Last::Other }
    }

    /// The tokens of `text` from `offset` on, where the text before that led to `state`.
    ///
    /// An offset past the end, or inside a character, moves back to the nearest that is neither.
    pub fn resume(text: &'a str, offset: usize, state: &State) -> Self {
        let Self { mut reader, mut finder, read, .. } = Self::new(text, state.options);
        reader.lexer.move_to(text.floor_char_boundary(offset));
        reader.nesting.restore(&state.nesting);
        finder.restore(&state.finder, reader.lexer.offset);
        Self { reader, finder, read, last: Last::Final }
    }

    /// Has the automaton decide every goal, so that tests can hold the shortcut against it.
    #[doc(hidden)]
    pub const fn without_shortcut(mut self) -> Self {
        self.finder.takes_shortcut = false;
        self
    }

    /// The next token, and its role as [`Roles`](crate::Roles) gives it. States serve this and
    /// [`next`](Iterator::next) alike, but keep only those that were taken while reading roles: they too can
    /// depend on the text ahead.
    ///
    /// ```
    /// use lexer_es4::{Dialect, Resumable, Role};
    ///
    /// let mut tokens = Resumable::new("f({ a, b })", Dialect::Js);
    /// let (comma, _) = std::iter::from_fn(|| tokens.next_with_role()).nth(4).unwrap();
    /// let state = tokens.state().unwrap();
    ///
    /// let mut tokens = Resumable::resume("f({ a, b: 1 })", comma.span.range().end, &state);
    /// assert_eq!(tokens.next_with_role().unwrap().1, Some(Role::Property));
    /// ```
    pub fn next_with_role(&mut self) -> Option<(Token, Option<Role>)> {
        let mut role = None;
        let token = self.next_by(|reader, eager| {
            let mut finder = OneRole { eager, role: None };
            let token = reader.next_token::<true>(&mut finder);
            role = finder.role;
            token
        })?;
        Some((token, role))
    }

    #[inline(always)]
    fn next_by(
        &mut self,
        read: impl FnOnce(&mut Reader<'a>, &mut Eager) -> Token,
    ) -> Option<Token> {
        use Punctuator::{CloseBrace, CloseParen, Comma, Semicolon};
        if self.last == Last::EndOfInput {
            return None;
        }
        let token = read(&mut self.reader, &mut self.finder);
        self.last = match token.kind {
            Kind::Punctuator(Semicolon | Comma | CloseParen | CloseBrace) => Last::Final,
            Kind::EndOfInput => Last::EndOfInput,
            _ => Last::Other,
        };
        Some(token)
    }

    /// The state at the end of the last token, if no change from there on could alter the tokens so
    /// far.
    ///
    /// That is so after `;`, `,`, `)` and `}`, unless TypeScript or a broken element has looked beyond
    /// them. Most other tokens would grow if a character were typed after them.
    #[must_use]
    pub fn state(&self) -> Option<State> {
        let Reader { lexer, nesting, horizon, .. } = &self.reader;
        (self.last == Last::Final && self.finder.horizon().max(*horizon).offset() <= lexer.offset)
            .then(|| State {
                options: lexer.options,
                nesting: nesting.snapshot(),
                finder: self.finder.snapshot(lexer.offset),
            })
    }
}

impl Iterator for Resumable<'_> {
    type Item = Token;

    #[inline]
    fn next(&mut self) -> Option<Token> {
        self.next_by(self.read)
    }
}

impl FusedIterator for Resumable<'_> {}

impl fmt::Debug for Resumable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Resumable")
            .field("options", &self.reader.lexer.options)
            .finish_non_exhaustive()
    }
}

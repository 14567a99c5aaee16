//! The iterator over the tokens of a whole text and their roles.

use core::fmt;
use core::iter::FusedIterator;

use crate::entry::batches::Batches;
use crate::kernel::batch::Batch;
use crate::route::goal_finder::BatchRoles;
use crate::route::reader::Reader;
use crate::{Lexer, Options, Role, Token};

/// The tokens of [`tokenize_with`](crate::tokenize_with), each with its [`Role`] if it has one.
///
/// On broken code the roles are a best effort, and in ES4 there are none. An editor gets the same from
/// [`Resumable::next_with_role`](crate::Resumable::next_with_role).
///
/// ```
/// use lexer_es4::{Dialect, Role, Roles};
///
/// let roles = Roles::new("let type: Map<K, V> = a.if", Dialect::Ts).filter_map(|(_, role)| role);
/// let (keyword, variable, ty) = (Role::Keyword, Role::Variable, Role::Type);
/// assert!(roles.eq([keyword, variable, ty, ty, ty, ty, ty, variable, Role::Property]));
/// ```
#[derive(Clone)]
#[must_use]
pub struct Roles<'a>(Batches<'a, BatchRoles<'a>, Fill>);

type Fill = for<'a> fn(&mut Reader<'a>, &mut BatchRoles<'a>, &mut Batch);

impl<'a> Roles<'a> {
    /// The tokens and roles of `text`.
    #[inline(always)]
    pub fn new(text: &'a str, options: impl Into<Options>) -> Self {
        Self::of(Lexer::new(text, options))
    }

    /// The same for bytes. A token or comment that is not UTF-8 becomes an error token.
    ///
    /// ```
    /// use lexer_es4::{Dialect, Role, Roles};
    ///
    /// let (_, role) = Roles::from_bytes(b"<p>caf\xE9</p>", Dialect::Jsx).nth(1).unwrap();
    /// assert_eq!(role, Some(Role::Tag));
    /// ```
    #[inline(always)]
    pub fn from_bytes(bytes: &'a [u8], options: impl Into<Options>) -> Self {
        Self::of(Lexer::from_bytes(bytes, options))
    }

    #[inline(always)]
    fn of(lexer: Lexer<'a>) -> Self {
        let fill = if lexer.options.dialect.is_extended() { fill_extended } else { fill_basic };
        Self::filled_by(lexer, fill)
    }

    /// In a debug build this stays a call, so that its copies of the batch do not add to the caller's frame.
    #[inline]
    fn filled_by(lexer: Lexer<'a>, fill: Fill) -> Self {
        Self(Batches::new(lexer, BatchRoles::new, fill))
    }
}

fn fill_basic<'a>(reader: &mut Reader<'a>, finder: &mut BatchRoles<'a>, batch: &mut Batch) {
    finder.clear();
    reader.fill::<false, _>(finder, batch, usize::MAX);
}

fn fill_extended<'a>(reader: &mut Reader<'a>, finder: &mut BatchRoles<'a>, batch: &mut Batch) {
    finder.clear();
    reader.fill::<true, _>(finder, batch, usize::MAX);
}

impl Iterator for Roles<'_> {
    type Item = (Token, Option<Role>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let index = self.0.next_index()?;
        let (&kind, span) = self.0.parts(index);
        Some((Token { kind, span }, self.0.finder.get(index)))
    }
}

impl FusedIterator for Roles<'_> {}

impl fmt::Debug for Roles<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Roles")
            .field("options", &self.0.reader.lexer.options)
            .finish_non_exhaustive()
    }
}

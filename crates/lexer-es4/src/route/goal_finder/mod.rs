//! The two ways to know the goal. They give the same answers on every text.
//!
//! - [`Eager`] follows every token, with both the [shortcut](crate::syntax::shortcut) and the
//!   [automaton](crate::syntax::automaton).
//! - [`Lazy`] does nothing until it is asked. It then tries the shortcut on the last few tokens, and
//!   only if that declines does it bring an eager finder up to date.
//!
//! `with_roles.rs` wraps each, for a caller who wants roles.

mod ahead;
mod eager;
#[cfg(feature = "alloc")]
mod lazy;
mod tracker;
#[cfg(feature = "alloc")]
mod with_roles;

pub(crate) use eager::Eager;
use tracker::Tracker;
#[cfg(feature = "alloc")]
pub(crate) use {eager::Snapshot, lazy::Lazy, with_roles::BatchRoles, with_roles::OneRole};

use crate::scan::ahead::Horizon;
use crate::syntax::automaton::lookahead::Angle;
use crate::syntax::shortcut::Hint;
use crate::{Goal, Lexer};

/// The finder for whole texts. Without an allocator there is a limit on nesting, and only an eager
/// finder can report the token that exceeds it.
#[cfg(feature = "alloc")]
pub(crate) type ForWholeText<'a> = Lazy<'a>;
#[cfg(not(feature = "alloc"))]
pub(crate) type ForWholeText<'a> = Eager;

/// The goal of the `/` or `<` that `lexer` is at, unless it takes the automaton.
#[inline(always)]
fn without_automaton<const EXTENDED: bool>(
    hint: Hint,
    lexer: &Lexer<'_>,
    horizon: &mut Horizon,
) -> Option<Goal> {
    if !EXTENDED || lexer.first_bytes().starts_with(b"/") {
        return match lexer.options.fixed_goal {
            None => hint.goal(),
            Some(Goal::Re) if hint != Hint::Number => Some(Goal::Re),
            Some(_) => Some(Goal::Div),
        };
    }
    if hint.goal() == Some(Goal::Div) || hint == Hint::Declaration {
        return Some(Goal::Div);
    }
    if !lexer.options.dialect.has_types() {
        return hint.goal();
    }
    match ahead::angle(lexer, horizon) {
        Angle::Tag => hint.goal(),
        Angle::TypeParameters => Some(Goal::Div),
        Angle::Either => None,
    }
}

//! The goal from the last few tokens, where they are enough.
//!
//! After `=` a slash starts a regular expression, and after `x` it divides, whatever came before.
//! The [`rule`] says so. It answers or declines, and in real code it very rarely declines: after `}`,
//! say, or where a line break could end a statement. Then the [automaton](crate::syntax::automaton) decides.
//!
//! On a valid program the two agree. So that no entry point differs from another on the rest, the
//! shortcut always goes first. It runs forward over every token in a [`Shortcut`], or backward on
//! demand in `recall`.

mod rule;

pub(crate) use rule::{Hint, Rule};

use crate::describe::kind_id::KindId;
use crate::syntax::stack::{Stack, TooDeep};

/// The hint, kept up to date token by token.
#[derive(Clone)]
pub(crate) struct Shortcut {
    rule: &'static Rule,
    pub(crate) hint: Hint,
    /// For each open `(`, the hint after its `)`; and `None` for each `{`. It stays empty until a
    /// `(` comes whose `)` ends no operand, so an unclosed call leaves no trace.
    pub(crate) open: Stack<Option<Hint>>,
}

impl Shortcut {
    #[inline]
    pub(crate) fn new(rule: &'static Rule) -> Self {
        Self { rule, hint: Hint::ExpectOperand, open: Stack::new(None) }
    }

    /// Moves past a token.
    #[inline(always)]
    pub(crate) fn advance(&mut self, id: KindId) -> Result<(), TooDeep> {
        let closed = self.hint.after_parentheses();
        self.hint = self.rule.after(self.hint, id);
        if self.open.is_empty() & ((id != KindId::OPEN_PAREN) | (closed == Hint::AfterOperand)) {
            return Ok(());
        }
        match id {
            KindId::OPEN_PAREN => self.open.push(Some(closed))?,
            KindId::OPEN_BRACE => self.open.push(None)?,
            KindId::CLOSE_PAREN if let Some(hint) = self.open.top() => {
                self.open.pop();
                self.hint = hint;
            }
            KindId::CLOSE_BRACE => while self.open.pop().is_some() {},
            _ => {}
        }
        Ok(())
    }
}

/// The hint that a [`Shortcut`] has after the last of the `ids`, unless that depends on what came
/// before them all.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn recall(ids: &[KindId], rule: &Rule) -> Option<Hint> {
    recall_and_then(ids, rule, |hint| hint)
}

/// Starts again from the last token that forgets the past. For `a = b.if`, that is the dot. If it is
/// a `)`, and what it closes makes a difference, that is recalled too.
#[cfg(feature = "alloc")]
fn recall_and_then(ids: &[KindId], rule: &Rule, then: fn(Hint) -> Hint) -> Option<Hint> {
    let at = ids.iter().rposition(|&id| rule.forgets_at(id))?;
    let from = |hint| then(ids[at + 1..].iter().fold(hint, |hint, &id| rule.after(hint, id)));
    let usual = from(rule.after(Hint::Unsure, ids[at]));
    if ids[at] != KindId::CLOSE_PAREN
        || from(Hint::ExpectOperand) == usual && from(Hint::Unsure) == usual
    {
        return Some(usual);
    }
    recall_and_then(before_mate(&ids[..at])?, rule, Hint::after_parentheses).map(from)
}

/// What comes before the `(` that a `)` after `ids` closes. What lies between braces is skipped,
/// whether its parentheses balance or not.
#[cfg(feature = "alloc")]
fn before_mate(ids: &[KindId]) -> Option<&[KindId]> {
    let (mut parens, mut braces) = (0_usize, 0_usize);
    for (at, &id) in ids.iter().enumerate().rev() {
        match id {
            KindId::CLOSE_BRACE => braces += 1,
            KindId::OPEN_BRACE => braces = braces.checked_sub(1)?,
            _ if braces > 0 => {}
            KindId::CLOSE_PAREN => parens += 1,
            KindId::OPEN_PAREN if parens == 0 => return Some(&ids[..at]),
            KindId::OPEN_PAREN => parens -= 1,
            _ => {}
        }
    }
    None
}

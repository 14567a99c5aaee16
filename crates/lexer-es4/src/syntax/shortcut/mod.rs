//! The goal from the last few tokens, where they are enough.
//!
//! After `=` a slash starts a regular expression, and after `x` it divides, whatever came before.
//! The [`rule`] says so. It answers or passes, and in real code it very rarely passes: after `}`,
//! say, or where a line break could end a statement. Then the [automaton](crate::syntax::automaton) decides.
//!
//! On a valid program the two agree. So that no entry point differs from another on the rest, the
//! shortcut always goes first. It runs forward over every token in a [`Trail`], or backward on
//! demand in `recall`.

mod rule;

pub(crate) use rule::{Cue, Rule};

use crate::describe::kind_id::Code;
use crate::syntax::stack::{Stack, TooDeep};

/// The cue, kept up to date token by token.
#[derive(Clone)]
pub(crate) struct Trail {
    pub(crate) cue: Cue,
    /// For each open `(`, the cue after its `)`; and `None` for each `{`. It stays empty until a
    /// `(` comes whose `)` ends no operand, so an unclosed call leaves no trace.
    pub(crate) open: Stack<Option<Cue>>,
}

impl Trail {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { cue: Cue::Operator, open: Stack::new(None) }
    }

    /// Moves past a token.
    #[inline(always)]
    pub(crate) fn advance(&mut self, code: Code, rule: &Rule) -> Result<(), TooDeep> {
        let closed = self.cue.after_parentheses();
        self.cue = rule.after(self.cue, code);
        if self.open.is_empty() & ((code != Code::OPEN_PAREN) | (closed == Cue::Operand)) {
            return Ok(());
        }
        match code {
            Code::OPEN_PAREN => self.open.push(Some(closed))?,
            Code::OPEN_BRACE => self.open.push(None)?,
            Code::CLOSE_PAREN if let Some(cue) = self.open.top() => {
                self.open.pop();
                self.cue = cue;
            }
            Code::CLOSE_BRACE => while self.open.pop().is_some() {},
            _ => {}
        }
        Ok(())
    }
}

/// The cue that a [`Trail`] has after the last of the `codes`, unless that depends on what came
/// before them all.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn recall(codes: &[Code], rule: &Rule) -> Option<Cue> {
    recall_and_then(codes, rule, |cue| cue)
}

/// Starts again from the last token that forgets the past. For `a = b.if`, that is the dot. If it is
/// a `)`, and what it closes makes a difference, that is recalled too.
#[cfg(feature = "alloc")]
fn recall_and_then(codes: &[Code], rule: &Rule, then: fn(Cue) -> Cue) -> Option<Cue> {
    let at = codes.iter().rposition(|&code| rule.forgets_at(code))?;
    let from = |cue| then(codes[at + 1..].iter().fold(cue, |cue, &code| rule.after(cue, code)));
    let usual = from(rule.after(Cue::Unsure, codes[at]));
    if codes[at] != Code::CLOSE_PAREN || from(Cue::Operator) == usual && from(Cue::Unsure) == usual
    {
        return Some(usual);
    }
    recall_and_then(before_mate(&codes[..at])?, rule, Cue::after_parentheses).map(from)
}

/// What comes before the `(` that a `)` after `codes` closes. What lies between braces is skipped,
/// whether its parentheses balance or not.
#[cfg(feature = "alloc")]
fn before_mate(codes: &[Code]) -> Option<&[Code]> {
    let (mut parens, mut braces) = (0_usize, 0_usize);
    for (at, &code) in codes.iter().enumerate().rev() {
        match code {
            Code::CLOSE_BRACE => braces += 1,
            Code::OPEN_BRACE => braces = braces.checked_sub(1)?,
            _ if braces > 0 => {}
            Code::CLOSE_PAREN => parens += 1,
            Code::OPEN_PAREN if parens == 0 => return Some(&codes[..at]),
            Code::OPEN_PAREN => parens -= 1,
            _ => {}
        }
    }
    None
}

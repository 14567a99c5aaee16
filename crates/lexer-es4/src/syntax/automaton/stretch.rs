//! What the lister of imports and exports asks. It runs the automaton on a stretch of a statement at a time.

use super::Automaton;
use super::lexeme::Previous;
use super::rules::STATEMENT;
use super::state::State::{At, In, Member, Type};
use super::state::{Context, Phase, Point, Scope, StateId, TypePoint};

/// What a stretch starts with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stretch {
    Statement,
    /// What follows a declared name or pattern: perhaps a type, and perhaps a value.
    Declarator,
    /// The value.
    Value,
}

/// What an `import` before `(` is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Meaning {
    Value,
    Type,
    /// The name of a method.
    Key,
}

impl StateId {
    pub(crate) fn is_between_statements(self) -> bool {
        self.state() == STATEMENT
    }
}

impl Automaton {
    pub(crate) fn restart(&mut self, stretch: Stretch) {
        let state = match stretch {
            Stretch::Statement => STATEMENT,
            Stretch::Declarator => At(Point::BindingEnd),
            Stretch::Value => In(Scope::Declaration, Phase::ExpectOperand),
        };
        self.stack.clear();
        (self.state, self.context, self.previous) = (state.id(), Context::Plain, Previous::Other);
    }

    /// Whether the outermost thing that is open is a declarator.
    pub(crate) fn is_in_declarator(&self) -> bool {
        let outermost =
            self.stack.len().checked_sub(1).map_or(self.state, |depth| self.stack.below_top(depth));
        matches!(outermost.state(), At(Point::BindingEnd) | In(Scope::Declaration, _))
    }

    pub(crate) fn is_between_statements(&mut self) -> bool {
        self.settled_state() == STATEMENT && self.stack.is_empty()
    }

    pub(crate) fn is_after_paren_in_type(&self) -> bool {
        self.state.state() == Type(TypePoint::Paren)
    }

    /// The last token is that `import`.
    pub(crate) fn meaning_of_import(&self) -> Meaning {
        match self.state.state() {
            Member(..) | Type(TypePoint::InBraces) => Meaning::Key,
            Type(_) => Meaning::Type,
            _ => Meaning::Value,
        }
    }
}

//! Carries out the steps of JSX and TypeScript, whose rules go before JavaScript's.

use super::rules::{self, Step};
use super::sign::{Ask, Sign};
use super::state::{JsxPoint, State, TypePoint};
use super::{Outcome, Role, Tracker, jsx, types, typescript};
use crate::Dialect;

/// The parts of an element that have a lexical grammar of their own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Markup {
    /// Between `<` and `>`.
    Tag,
    /// Between tags, where there is no trivia.
    Children,
}

impl Tracker {
    /// The part of an element that the next token is in, if any.
    pub(crate) fn markup(&mut self) -> Option<Markup> {
        match self.settled_state() {
            State::Jsx(JsxPoint::Children) => Some(Markup::Children),
            State::Jsx(_) => Some(Markup::Tag),
            _ => None,
        }
    }

    /// Closes the types that a slash cannot continue, so that what they belong to gives its goal:
    /// it divides after `x as T`, and not after `let x: T`.
    pub(crate) fn close_types(&mut self) {
        while let State::Type(point) = self.state.state()
            && let Step::CloseAndRetry | Step::Abandon =
                types::step(point, Sign::plain(Role::Binary))
        {
            self.pop();
        }
    }

    /// Moves past a token of `dialect`.
    pub(crate) fn advance_extended(
        &mut self,
        mut sign: Sign<'_>,
        dialect: Dialect,
        ask: Ask<'_>,
    ) -> Outcome {
        if sign.role == Role::LineBreak {
            return self.apply_rules(sign.role);
        }
        let previous = core::mem::replace(&mut self.previous, sign.into());
        let (has_types, has_jsx) = (dialect != Dialect::Jsx, dialect != Dialect::Ts);
        loop {
            let state = self.settled_state();
            let step = has_types
                .then(|| typescript::step(state, previous, sign, has_jsx, ask))
                .flatten()
                .or_else(|| has_jsx.then(|| jsx::step(state, sign)).flatten())
                .unwrap_or_else(|| rules::step(state, self.refine(sign.role)));
            let (step, rest) = match step {
                Step::OpenAngle { then } => (
                    Step::Open { then, next: State::Type(TypePoint::Arguments) },
                    sign.after_angle(),
                ),
                Step::CloseAngle => (Step::Close, sign.after_angle()),
                Step::OpenOperand { role, next } => {
                    if let Outcome::TooDeep = self.advance_extended(Sign::plain(role), dialect, ask)
                    {
                        return Outcome::TooDeep;
                    }
                    (Step::Open { then: self.settled_state(), next }, None)
                }
                _ => (step, None),
            };
            match (self.carry_out(step), rest) {
                (None, _) => {}
                (Some(Outcome::Taken), Some(rest)) if self.markup().is_some() => {
                    return Outcome::EndsEarly { unused: rest.text.len() as u8 };
                }
                (Some(Outcome::Taken), Some(rest)) => sign = rest,
                (Some(outcome), _) => return outcome,
            }
        }
    }
}

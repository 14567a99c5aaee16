//! The syntax of JSX. An element is an operand, with a state of its own for each place inside it:
//!
//! ```text
//! token          <     a     b     =       {x}   >          text       <       /         a         >
//! state after    Tag   Tag   Tag   Value   Tag   Children   Children   Child   Closing   Closing
//! ```

use super::Role;
use super::rules::{self, Step};
use super::sign::Sign;
use super::state::State::{self, In, Jsx};
use super::state::{JsxPoint, Phase, Scope};
use crate::Goal;
use Step::{Close, Go, Open, OpenAndRetry, OpenOperand};

/// The step from `state`, unless it is JavaScript's.
pub(super) fn step(state: State, sign: Sign<'_>) -> Option<Step> {
    use JsxPoint::{Child, Children, Closing, Tag, Value};
    let Jsx(point) = state else {
        let opens = sign.text == b"<" && rules::goal(state) == Goal::Re;
        return opens.then_some(OpenOperand { role: Role::Literal, next: Jsx(Tag) });
    };
    Some(match (point, sign.text) {
        (Tag | Value, b"{") => container(Tag),
        (Tag, b"=") => Go(Jsx(Value)),
        (Value, b"<") => Open { then: Jsx(Tag), next: Jsx(Tag) },
        (Tag | Value, b">") => Go(Jsx(Children)),
        (Tag | Value | Child, b"/") => Go(Jsx(Closing)),
        (Tag | Value, _) => Go(Jsx(Tag)),

        (Children, b"{") => container(Children),
        (Children, b"<") => Go(Jsx(Child)),
        (Child, _) => OpenAndRetry { then: Jsx(Children), next: Jsx(Tag) },
        (Closing, b">") => Close,
        (Children | Closing, _) => Go(state),
    })
}

/// `{ … }`, which passes as a block that holds one expression statement.
const fn container(then: JsxPoint) -> Step {
    Open { then: Jsx(then), next: In(Scope::Statement, Phase::Operand) }
}

//! The order of attempts: the kernel and then the scanner for a token, and the shortcut and then the
//! automaton for a goal.

mod fill;
pub(crate) mod goal_finder;
mod markup;
pub(crate) mod reader;

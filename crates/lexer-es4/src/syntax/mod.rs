//! As much of the syntax as it takes to cut a text into tokens.

pub(crate) mod automaton;
pub(crate) mod nesting;
pub(crate) mod shortcut;
pub(crate) mod stack;

//! How to go on in a broken element, so that the damage stays near its cause.
//!
//! Nothing here runs until the text is certain to be wrong: a tag has a token that none can hold, a
//! closing tag has the wrong name, or the input ends. From then on any reading is a guess, and these
//! take the fault for one missing character:
//!
//! | Text | Missing | Goes on |
//! |---|---|---|
//! | `<a b <c>` | The `>` | With the children of `a` |
//! | `<a b=c}>` | The `{` | With code |
//! | `<a b={c />` | The `}` | With the tag |
//! | `<a><b></a>` | A closing tag | After `a` |
//! | `<a>b></b></a>` | An opening tag | With the children of `a` |

use super::Frame::{
    Attributes, Child, Children, Closing, ClosingNamed, Container, Named, Opening, Substitution,
    TypeArguments, Value,
};
use super::{Level, Nesting};
use crate::ErrorKind::{self, MalformedTag, MismatchedTag, UnterminatedElement};

/// How many frames are searched for an element, which keeps the time linear.
const REACH: usize = 64;

/// What was wrong, and what the nesting has done about it.
pub(crate) struct Repair {
    pub(crate) error: ErrorKind,
    pub(crate) ended_islands: usize,
    pub(crate) starts_island: bool,
}

impl Repair {
    const fn new(error: ErrorKind) -> Self {
        Self { error, ended_islands: 0, starts_island: false }
    }
}

impl Nesting {
    /// Goes to a frame that can hold what starts with `next`, which this tag cannot. `None` means that
    /// its first character is best passed over. `child_follows` says whether a `<` or `{` comes after that.
    #[cold]
    pub(crate) fn repair_tag(
        &mut self,
        next: &[u8],
        child_follows: impl FnOnce() -> bool,
    ) -> Option<Repair> {
        match (self.top, next) {
            (_, []) => return self.repair_end(),
            (Closing | ClosingNamed, [b'>', ..]) => return Some(self.repair_name(child_follows)),
            (Named | Attributes, [b'<', ..]) | (Child, _) => self.top = Children,
            (Named | Attributes, [b')' | b';' | b'}', ..]) if self.is_in_code() => self.close(),
            (Named | Attributes, _) => return None,
            (Value, _) => {
                self.open(Attributes, Container).ok()?;
                return Some(Repair { starts_island: true, ..Repair::new(MalformedTag) });
            }
            // Their `<` was a child's.
            (TypeArguments, _) => {
                while self.top == TypeArguments {
                    self.close();
                }
                self.top = Child;
                return Some(Repair { ended_islands: 1, ..Repair::new(MalformedTag) });
            }
            _ => self.close(),
        }
        Some(Repair::new(MalformedTag))
    }

    /// At the `>` of a closing tag that does not name the innermost element.
    fn repair_name(&mut self, child_follows: impl FnOnce() -> bool) -> Repair {
        let closing = self.closing;
        let mut repair = Repair::new(MismatchedTag);
        match self.find(REACH, |level| level.frame == Children && level.name == closing) {
            Some(depth) => repair.ended_islands = self.unwind(depth),
            // An element in code has no outer one to end it, so it stays open only for more children.
            None if self.is_in_code() && !child_follows() => {}
            // If that fails, the innermost is closed.
            None => _ = self.open(Children, Opening),
        }
        (self.top, self.name) = (ClosingNamed, closing);
        repair
    }

    /// Leaves the code in an element's braces, at a `</` or `/>` that no code can hold.
    #[cold]
    pub(crate) fn repair_braces(&mut self, is_closing_tag: bool) -> Option<Repair> {
        let is_element = |level: Level| level.frame.markup().is_some();
        let depth = self.find(REACH, is_element)?;
        let frame = self.outer.below_top(depth).frame;
        if !is_closing_tag && frame != Attributes {
            return None;
        }
        let ended_islands = self.unwind(depth);
        self.top = if is_closing_tag { Children } else { Attributes };
        Some(Repair { ended_islands, ..Repair::new(UnterminatedElement) })
    }

    /// Closes every element at the end of the input, if there is one.
    #[cold]
    pub(crate) fn repair_end(&mut self) -> Option<Repair> {
        if self.top.markup().is_none() {
            self.find(usize::MAX, |level| level.frame.markup().is_some())?;
        }
        *self = Self::new();
        Some(Repair::new(UnterminatedElement))
    }

    /// Whether the innermost element is an operand, and not a part of another.
    fn is_in_code(&self) -> bool {
        self.outer.top().frame.markup().is_none()
    }

    /// How far down the stack the first wanted level is, if that is less than `reach`.
    fn find(&self, reach: usize, is_wanted: impl Fn(Level) -> bool) -> Option<usize> {
        (0..self.outer.len().min(reach)).find(|&depth| is_wanted(self.outer.below_top(depth)))
    }

    /// Goes back to the level at that `depth`, and returns how many islands it has left.
    fn unwind(&mut self, depth: usize) -> usize {
        let mut islands = 0;
        for _ in 0..=depth {
            let left = self.top;
            self.close();
            let ends_arguments = left == TypeArguments && self.top != TypeArguments;
            islands += usize::from(matches!(left, Container | Substitution) || ends_arguments);
        }
        islands
    }
}

//! Who does what. Each entrant calls its library as a user would, from this crate.

/// Enters peers in a contest, if they are built.
macro_rules! peers {
    ($($entry:stmt;)*) => {
        #[cfg(feature = "peers")]
        { $($entry)* }
    };
}

mod characters;
mod ecmascript;
mod numbers;
mod rust;

use crate::Contest;

/// Every contest whose name contains `filter`, or one of its parts if `|` divides it.
pub fn all(filter: &str) -> Vec<Contest> {
    let mut selection = Selection { filter, contests: Vec::new() };
    for family in [numbers::contests, ecmascript::contests, rust::contests, characters::contests] {
        family(&mut selection);
    }
    selection.contests
}

/// The contests that a filter asks for. No others are built, since that can take long.
struct Selection<'a> {
    filter: &'a str,
    contests: Vec<Contest>,
}

impl Selection<'_> {
    /// Offers a `contest` of this `work` on each of the named `inputs`.
    fn add<T: Copy>(
        &mut self,
        work: &'static str,
        inputs: &[(&'static str, T)],
        contest: impl Fn(&'static str, (&'static str, T)) -> Contest,
    ) {
        for &(name, input) in inputs {
            if self.filter.split('|').any(|part| format!("{work}/{name}").contains(part)) {
                self.contests.push(contest(work, (name, input)));
            }
        }
    }
}

/// A contest on each line of `text`, and those lines.
fn on_lines(
    work: &'static str,
    (name, text): crate::inputs::Input,
) -> (Contest, &'static [&'static str]) {
    let lines = text.lines().collect::<Vec<_>>().leak();
    (Contest { bytes: text.len(), ..Contest::new(work, name, lines.len()) }, lines)
}

impl Contest {
    /// Enters a function that is called on each of `lines`.
    fn each<T: ?Sized>(
        &mut self,
        name: &'static str,
        lines: &'static [&'static T],
        convert: impl Fn(&'static T) -> u64 + 'static,
    ) {
        self.enter(name, move |_| crate::digest::digest(lines.iter().map(|line| convert(line))));
    }
}

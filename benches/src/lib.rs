//! The work that is measured. Criterion, the interleaved comparison and the instruction counts all
//! run the same [`Contest`]s.

mod contests;
mod digest;
#[cfg(fast_float)]
mod fast_float;
pub mod grid;
pub mod inputs;

use std::hint::black_box;
use std::time::Instant;

pub use contests::all;

/// One job on one input, done by us and by the peers.
pub struct Contest {
    /// What is done, such as `parse f64`.
    pub work: &'static str,
    /// What it is done to.
    pub input: String,
    /// How many numbers or characters that is, or bytes of source code.
    pub items: usize,
    /// How long the text is, with its line ends.
    pub bytes: usize,
    /// Ours comes first.
    pub entrants: Vec<Entrant>,
}

/// One library's way to do a job.
pub struct Entrant {
    /// The library.
    pub name: &'static str,
    job: Box<dyn FnMut(Purpose) -> u64>,
}

/// Why a job is run. A digest of the answers may cost more than the job, so timing can go without.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Time,
    Check,
}

impl Contest {
    fn new(work: &'static str, input: &str, items: usize) -> Self {
        Self { work, input: input.to_owned(), items, bytes: items, entrants: Vec::new() }
    }

    fn enter(&mut self, name: &'static str, job: impl FnMut(Purpose) -> u64 + 'static) {
        self.entrants.push(Entrant::new(name, job));
    }

    /// `work/input`, which filters match.
    pub fn name(&self) -> String {
        format!("{}/{}", self.work, self.input)
    }

    /// Panics unless all the entrants give the same answers.
    pub fn check(&mut self) {
        check(&self.name(), &mut self.entrants);
    }
}

/// Panics unless all `entrants` of the contest with this name give the same answers.
fn check(name: &str, entrants: &mut [Entrant]) {
    let expected = (entrants[0].job)(Purpose::Check);
    for Entrant { name: entrant, job } in &mut entrants[1..] {
        assert_eq!(job(Purpose::Check), expected, "{entrant} disagrees on {name}");
    }
}

impl Entrant {
    fn new(name: &'static str, job: impl FnMut(Purpose) -> u64 + 'static) -> Self {
        Self { name, job: Box::new(job) }
    }

    /// Does the job once, and returns the nanoseconds for each of its `items`.
    pub fn time(&mut self, items: usize) -> f64 {
        let start = Instant::now();
        self.run();
        start.elapsed().as_secs_f64() * 1e9 / items as f64
    }

    /// Does the job once. `cargo xtask perf` counts the instructions inside this function, which it
    /// finds by a name that no scheme of mangling changes.
    #[inline(never)]
    #[unsafe(export_name = "lexkit_workload")]
    pub fn run(&mut self) {
        black_box((self.job)(black_box(Purpose::Time)));
    }
}

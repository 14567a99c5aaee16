//! `compare FILTER [FOLDER]`: times us and the peers in turn, and prints a table of ratios. Given a
//! folder, it also writes the summary into `performance.md` there, and the chart into `performance.svg`.

mod chart;
mod table;

use std::path::Path;
use std::time::{Duration, Instant};

use benches::Contest;

/// The outcome of one contest.
struct Row {
    work: &'static str,
    input: String,
    /// Each entrant's nanoseconds an item; ours first.
    times: Vec<(&'static str, f64)>,
}

impl Row {
    /// How many times as fast as the best peer we are.
    fn ratio(&self) -> f64 {
        self.times[1..].iter().map(|&(_, time)| time).fold(f64::INFINITY, f64::min)
            / self.times[0].1
    }
}

fn geometric_mean(rows: &[Row]) -> f64 {
    benches::report::geometric_mean(rows.iter().map(Row::ratio))
}

fn main() -> std::io::Result<()> {
    let mut arguments = std::env::args().skip(1);
    let mut contests = benches::all(&arguments.next().unwrap_or_default());
    if contests.is_empty() {
        return Err(std::io::Error::other("no benchmark's name contains the filter"));
    }
    contests.iter_mut().for_each(Contest::check);
    let rows = measure(&mut contests);
    let works: Vec<&[Row]> = rows.chunk_by(|a, b| a.work == b.work).collect();

    let (table, details) = (table::summary(&works), table::details(&works));
    print!("{table}\n{details}");
    if let Some(folder) = arguments.next() {
        let page = Path::new(&folder).join("performance.md");
        benches::report::insert(&page, "ratios", &table)?;
        std::fs::write(page.with_extension("svg"), chart::render(&works))?;
    }
    Ok(())
}

/// Keeps each entrant's best time. Entrants take turns, and each contest is visited several times,
/// so that a noisy spell falls on all of them alike and on no contest throughout.
fn measure(contests: &mut [Contest]) -> Vec<Row> {
    const VISITS: usize = 5;
    const VISIT: Duration = Duration::from_millis(120);
    let row = |contest: &Contest| Row {
        work: contest.work,
        input: contest.input.clone(),
        times: contest.entrants.iter().map(|entrant| (entrant.name, f64::INFINITY)).collect(),
    };
    let mut rows: Vec<Row> = contests.iter().map(row).collect();
    for _ in 0..VISITS {
        for (contest, row) in contests.iter_mut().zip(&mut rows) {
            let visit = Instant::now();
            while visit.elapsed() < VISIT {
                for (entrant, (_, best)) in contest.entrants.iter_mut().zip(&mut row.times) {
                    *best = best.min(entrant.time(contest.items));
                }
            }
        }
    }
    rows
}

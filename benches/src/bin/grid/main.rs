//! `grid FILTER [FOLDER]`: times the cells of [`benches::grid`], and prints those that lose, the worst
//! first. Given a folder, it also writes a summary into `performance.md` there, and the heat map
//! into `grid.svg`.

mod map;
mod report;
mod table;

use std::collections::HashSet;
use std::path::Path;

use benches::grid::{self, Cells, Place};

const TURNS: usize = 3;
const REVISITS: usize = 6;

/// One cell's times, in nanoseconds a number.
struct Outcome {
    place: Place,
    kernel: &'static str,
    mostly_fails: bool,
    ours: f64,
    /// The fastest peer.
    peer: (&'static str, f64),
}

impl Outcome {
    fn ratio(&self) -> f64 {
        self.peer.1 / self.ours
    }

    fn loss(&self) -> f64 {
        self.ours - self.peer.1
    }

    /// The promise is that no cell is under 0.9, or under 0.4 if it mostly fails, unless it loses less
    /// than 2 ns a number.
    fn is_below_floor(&self) -> bool {
        self.ratio() < if self.mostly_fails { 0.4 } else { 0.9 } && self.loss() >= 2.0
    }
}

fn main() -> std::io::Result<()> {
    let mut arguments = std::env::args().skip(1);
    let filter = arguments.next().unwrap_or_default();
    let is_wanted = |place: &Place| {
        let name = format!("/{place}/");
        filter.split('|').any(|parts| parts.split('&').all(|part| name.contains(part)))
    };
    let mut outcomes = Vec::new();
    grid::each(is_wanted, |mut cells| {
        cells.check();
        outcomes.extend(measure(&mut cells));
    });
    if outcomes.is_empty() {
        return Err(std::io::Error::other("no cell's name matches the filter"));
    }

    // A noisy spell outlasts a cell's turns. So the places that look bad get more of them later, for
    // the peers as well as for us.
    for _ in 0..REVISITS {
        let doubtful = outcomes.iter().filter(|cell| cell.is_below_floor()).map(|cell| cell.place);
        let doubtful: HashSet<Place> = doubtful.collect();
        grid::each(
            |place| doubtful.contains(place),
            |mut cells| {
                let place = cells.place;
                let earlier = outcomes.iter_mut().filter(|cell| cell.place == place);
                for (again, cell) in measure(&mut cells).into_iter().zip(earlier) {
                    cell.ours = cell.ours.min(again.ours);
                    cell.peer = if again.peer.1 < cell.peer.1 { again.peer } else { cell.peer };
                }
            },
        );
    }

    let summary = table::summary(&outcomes);
    print!("{}\n{summary}", table::losses(&outcomes));
    if let Some(folder) = arguments.next() {
        report::insert(&Path::new(&folder).join("performance.md"), "grid", &summary)?;
        std::fs::write(Path::new(&folder).join("grid.svg"), map::render(&outcomes))?;
    }
    Ok(())
}

/// The entrants take turns, and each keeps its best time.
fn measure(cells: &mut Cells) -> Vec<Outcome> {
    let mut times: Vec<_> = cells.entrants.iter().map(|entrant| (entrant.name, f64::MAX)).collect();
    for _ in 0..TURNS {
        for (entrant, (_, best)) in cells.entrants.iter_mut().zip(&mut times) {
            *best = best.min(entrant.time(cells.items));
        }
    }
    let (ours, peers) = times.split_at(cells.kernels);
    let peer = *peers.iter().min_by(|a, b| a.1.total_cmp(&b.1)).expect("every cell has a peer");
    let Cells { place, mostly_fails, .. } = *cells;
    ours.iter().map(|&(kernel, ours)| Outcome { place, kernel, mostly_fails, ours, peer }).collect()
}

/// The different `values`, in the order in which each first comes.
fn distinct<T: PartialEq>(values: impl Iterator<Item = T>) -> Vec<T> {
    values.fold(Vec::new(), |mut seen, value| {
        if !seen.contains(&value) {
            seen.push(value);
        }
        seen
    })
}

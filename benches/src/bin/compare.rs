//! `compare time|once FILTER`: runs us and the peers. `cargo xtask bench --compare` reads the output.
//!
//! It prints a line for each entrant of each contest, ours first, with tabs between the work, the
//! input, the entrant, the bytes an item and a number. For `time` that is the nanoseconds an item. With
//! `once` each job runs one time, for an emulator to count its instructions, and the number is how many items it has.

use std::time::{Duration, Instant};

use benches::Contest;

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    let [_, mode, filter] = &arguments[..] else { panic!("usage: compare time|once FILTER") };
    let mut contests = benches::all(filter);
    let numbers = if mode == "once" { run_once(&mut contests) } else { time(&mut contests) };
    for (Contest { work, input, items, bytes, entrants }, numbers) in contests.iter().zip(numbers) {
        let width = *bytes as f64 / *items as f64;
        for (entrant, number) in entrants.iter().zip(numbers) {
            println!("{work}\t{input}\t{}\t{width}\t{number}", entrant.name);
        }
    }
}

fn run_once(contests: &mut [Contest]) -> Vec<Vec<f64>> {
    contests.iter_mut().flat_map(|contest| &mut contest.entrants).for_each(|entrant| entrant.run());
    contests.iter().map(|contest| vec![contest.items as f64; contest.entrants.len()]).collect()
}

/// Keeps each entrant's best time. Entrants take turns, and each contest is visited several times,
/// so that a noisy spell falls on all of them alike and on no contest throughout.
fn time(contests: &mut [Contest]) -> Vec<Vec<f64>> {
    const VISITS: usize = 5;
    const VISIT: Duration = Duration::from_millis(120);
    contests.iter_mut().for_each(Contest::check);
    let mut times: Vec<_> =
        contests.iter().map(|contest| vec![f64::INFINITY; contest.entrants.len()]).collect();
    for _ in 0..VISITS {
        for (contest, times) in contests.iter_mut().zip(&mut times) {
            let visit = Instant::now();
            while visit.elapsed() < VISIT {
                for (entrant, best) in contest.entrants.iter_mut().zip(&mut *times) {
                    *best = best.min(entrant.time(contest.items));
                }
            }
        }
    }
    times
}

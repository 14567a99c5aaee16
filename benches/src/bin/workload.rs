//! Does our side of every contest once, and of a sample of the grid, for callgrind. It prints each
//! one's name and size.

use benches::grid::{self, Place};

/// One place in this many is in the sample.
const SAMPLE: u64 = 64;

/// A hash of the name decides, so that the sample stays the same when the grid grows.
fn is_in_sample(place: &Place) -> bool {
    let mix = |hash, byte| fastrand::Rng::with_seed(hash ^ u64::from(byte)).u64(..);
    // Cells of one number are few, and the others are built on them.
    let rarity = if place.size.is_some() { SAMPLE } else { SAMPLE / 8 };
    place.to_string().bytes().fold(0, mix) % rarity == 0
}

fn main() {
    for mut contest in benches::all("") {
        println!("{}\t{}", contest.name(), contest.items);
        contest.entrants[0].run();
    }
    grid::each(is_in_sample, |mut cells| {
        for entrant in &mut cells.entrants[..cells.kernels] {
            println!("grid/{}/{}\t{}", cells.place, entrant.name, cells.items);
            entrant.run();
        }
    });
}

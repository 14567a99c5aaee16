//! Does our side of every contest once, for callgrind, and prints each one's name and size.

fn main() {
    for mut contest in benches::all("") {
        println!("{}\t{}", contest.name(), contest.items);
        contest.entrants[0].run();
    }
}

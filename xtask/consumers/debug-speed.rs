//! Prints how many times as fast as a loop over the standard library `parse_column` is, in this build.

use std::time::Instant;

fn main() {
    let price = |row: u64| format!("{}.{:02}\n", row * 7_919 % 10_000, row * 31 % 100);
    let text: String = (0..100_000).map(price).collect();
    let (mut ours, mut theirs) = (Vec::<f64>::new(), Vec::<f64>::new());
    let (mut our_time, mut their_time) = (f64::MAX, f64::MAX);
    for _ in 0..20 {
        ours.clear();
        theirs.clear();
        let start = Instant::now();
        numparse::parse_column(&text, b'\n', &mut ours).unwrap();
        our_time = our_time.min(start.elapsed().as_secs_f64());

        let start = Instant::now();
        for line in text.lines() {
            theirs.push(line.parse().unwrap());
        }
        their_time = their_time.min(start.elapsed().as_secs_f64());
    }
    assert_eq!(ours, theirs);
    println!("{:.1}", their_time / our_time);
}

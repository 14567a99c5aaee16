//! Every contest under Criterion.

use criterion::{Criterion, Throughput};

fn main() {
    let mut criterion = Criterion::default()
        .warm_up_time(std::time::Duration::from_millis(200))
        .measurement_time(std::time::Duration::from_secs(1))
        .sample_size(20)
        .configure_from_args();
    for mut contest in benches::all("") {
        let mut group = criterion.benchmark_group(contest.name());
        group.throughput(Throughput::Elements(contest.items as u64));
        for entrant in &mut contest.entrants {
            group.bench_function(entrant.name, |bencher| bencher.iter(|| entrant.run()));
        }
        group.finish();
    }
    criterion.final_summary();
}

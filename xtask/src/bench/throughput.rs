//! The table of megabytes a second in `performance.md`.

use anyhow::Result;

use super::around_section;
use super::measure::Cost;
use super::table::contests;

/// The work and the input of each row.
const ROWS: [(&str, &str); 7] = [
    ("parse f64", "canada"),
    ("column f64", "canada"),
    ("column f64", "prices"),
    ("column i64", "32 bits"),
    ("cast Utf8 to Float64", "canada"),
    ("tokenize js", "typescript"),
    ("fill js", "typescript"),
];

/// `page`, with the table that `costs` make. Those are times.
pub fn rewrite(page: &str, costs: &[Cost]) -> Result<String> {
    let [before, _, after] = around_section(page, "throughput")?;
    let speed = |cost: &Cost| (1e3 * cost.bytes_per_item / cost.per_item).round();
    let mut table = String::from("| Work | Input | Ours | Peers |\n|---|---|--:|---|\n");
    for contest in contests(costs) {
        let [ours @ Cost { work, input, .. }, peers @ ..] = contest else { continue };
        if ROWS.contains(&(work, input)) {
            let peers: Vec<_> =
                peers.iter().map(|peer| format!("{} {}", peer.entrant, speed(peer))).collect();
            table += &format!("| {work} | {input} | {} | {} |\n", speed(ours), peers.join(", "));
        }
    }
    Ok(format!("{before}{table}{after}"))
}

//! The results as Markdown.

use crate::{Row, geometric_mean};

/// A row for each work.
pub fn summary(works: &[&[Row]]) -> String {
    let mut out = String::from("| Work | Geometric mean | Worst input |\n|---|--:|--:|\n");
    for rows in works {
        let worst = rows.iter().map(Row::ratio).fold(f64::INFINITY, f64::min);
        out += &format!("| {} | {:.2}× | {worst:.2}× |\n", rows[0].work, geometric_mean(rows));
    }
    out
}

/// A row for each work and input.
pub fn details(works: &[&[Row]]) -> String {
    let mut out =
        String::from("| Work | Input | Ratio | Ours, ns | Peers, ns |\n|---|---|--:|--:|---|\n");
    for row in works.iter().copied().flatten() {
        let peers: Vec<_> =
            row.times[1..].iter().map(|(name, time)| format!("{name} {time:.2}")).collect();
        let (Row { work, input, .. }, ours) = (row, row.times[0].1);
        out += &format!(
            "| {work} | {input} | {:.2}× | {ours:.2} | {} |\n",
            row.ratio(),
            peers.join(", ")
        );
    }
    out
}

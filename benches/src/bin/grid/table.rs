//! The results as Markdown.

use crate::report::geometric_mean;

use crate::{Outcome, distinct};

/// A row for each cell that loses. Those below the floor come first, and then the lowest ratios.
pub fn losses(outcomes: &[Outcome]) -> String {
    let mut losers: Vec<_> = outcomes.iter().filter(|cell| cell.ratio() < 1.0).collect();
    losers.sort_by(|a, b| {
        b.is_below_floor().cmp(&a.is_below_floor()).then(a.ratio().total_cmp(&b.ratio()))
    });
    let mut out = String::from(
        "| Entry point/size/type/content | Kernel | Ratio | Ours, ns | Peer, ns | Floor |\n|---|---|--:|--:|---|---|\n",
    );
    for cell @ Outcome { place, kernel, ours, peer: (peer, time), .. } in losers {
        let (ratio, floor) = (cell.ratio(), if cell.is_below_floor() { "missed" } else { "held" });
        out += &format!(
            "| {place} | {kernel} | {ratio:.2} | {ours:.1} | {peer} {time:.1} | {floor} |\n"
        );
    }
    out
}

/// A row for each entry point, and one for all.
pub fn summary(outcomes: &[Outcome]) -> String {
    let mut out = String::from(
        "| Entry point | Cells | Geometric mean | Under 1 | Below the floor | Greatest loss under 0.9, ns |\n|---|--:|--:|--:|--:|--:|\n",
    );
    let entries = distinct(outcomes.iter().map(|cell| cell.place.entry));
    for entry in entries.into_iter().map(Some).chain([None]) {
        let cells =
            || outcomes.iter().filter(|cell| entry.is_none_or(|name| cell.place.entry == name));
        out += &format!(
            "| {} | {} | {:.2}× | {} | {} | {:.1} |\n",
            entry.unwrap_or("All"),
            cells().count(),
            geometric_mean(cells().map(Outcome::ratio)),
            cells().filter(|cell| cell.ratio() < 1.0).count(),
            cells().filter(|cell| cell.is_below_floor()).count(),
            cells().filter(|cell| cell.ratio() < 0.9).map(Outcome::loss).fold(0.0, f64::max),
        );
    }
    out
}

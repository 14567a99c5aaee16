//! Compares two sets of instruction counts.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};

const TOLERANCE_PERCENT: f64 = 3.0;
/// A smaller change is left out of the table, and a smaller gain out of the baseline.
const NOTABLE_PERCENT: f64 = 1.0;

/// The instructions that each workload takes, by its name.
pub type Counts = BTreeMap<String, u64>;

/// A workload whose count has changed, or that is only on one side.
struct Move<'a> {
    name: &'a str,
    before: Option<u64>,
    now: Option<u64>,
}

impl Move<'_> {
    fn percent(&self) -> Option<f64> {
        Some(100.0 * (self.now? as f64 / self.before? as f64 - 1.0))
    }

    /// A workload that is gone counts as a loss, since a new name could hide one.
    fn is_loss(&self) -> bool {
        self.now.is_none() || self.percent().is_some_and(|percent| percent > 0.0)
    }

    fn change(&self) -> String {
        match (self.percent(), self.now) {
            (Some(percent), _) => format!("{percent:+.1}%"),
            (None, Some(_)) => "new".to_owned(),
            (None, None) => "gone".to_owned(),
        }
    }
}

/// What has moved by more than `percent`, either way. The worst comes first.
fn moves<'a>(before: &'a Counts, now: &'a Counts, percent: f64) -> Vec<Move<'a>> {
    let names: BTreeSet<_> = before.keys().chain(now.keys()).collect();
    let mut moves: Vec<_> = names
        .into_iter()
        .map(|name| Move { name, before: before.get(name).copied(), now: now.get(name).copied() })
        .filter(|moved| moved.percent().is_none_or(|change| change.abs() > percent))
        .collect();
    moves.sort_by(|a, b| b.percent().unwrap_or(0.0).total_cmp(&a.percent().unwrap_or(0.0)));
    moves
}

/// What has moved, as Markdown.
pub fn table(before: &Counts, now: &Counts) -> String {
    let moves = moves(before, now, NOTABLE_PERCENT);
    let mut table = format!(
        "Instruction counts: of {} workloads, {} moved by more than {NOTABLE_PERCENT}%.\n",
        now.len(),
        moves.len()
    );
    if !moves.is_empty() {
        table += "\n| Workload | Before | Now | Change |\n|---|--:|--:|--:|\n";
    }
    for moved in moves {
        let [before, now] = [moved.before, moved.now]
            .map(|count| count.map_or(String::new(), |count| count.to_string()));
        table += &format!("| {} | {before} | {now} | {} |\n", moved.name, moved.change());
    }
    table
}

/// Fails for each loss that is past the tolerance.
pub fn gate(baseline: &Counts, now: &Counts) -> Result<()> {
    let losses = moves(baseline, now, TOLERANCE_PERCENT).into_iter().filter(Move::is_loss);
    let list: Vec<_> = losses.map(|moved| format!("{} ({})", moved.name, moved.change())).collect();
    ensure!(
        list.is_empty(),
        "more than {TOLERANCE_PERCENT}% above the baseline: {}\nif that is meant, run `cargo xtask perf --accept`",
        list.join(", ")
    );
    Ok(())
}

/// Puts the gains and the new workloads in `baseline`, so that no later change can lose them unseen.
/// Returns whether there were any.
pub fn keep_gains(baseline: &mut Counts, now: &Counts) -> bool {
    let gains = moves(baseline, now, NOTABLE_PERCENT).into_iter().filter(|moved| !moved.is_loss());
    let gains: Counts = gains.map(|moved| (moved.name.to_owned(), now[moved.name])).collect();
    let has_gained = !gains.is_empty();
    baseline.extend(gains);
    has_gained
}

#[cfg(test)]
mod tests {
    use super::*;

    fn counts<const N: usize>(pairs: [(&str, u64); N]) -> Counts {
        pairs.map(|(name, count)| (name.to_owned(), count)).into()
    }

    #[test]
    fn only_a_loss_past_the_tolerance_fails_and_it_is_named() {
        let baseline = counts([("a", 1000), ("b", 1000)]);
        assert!(gate(&baseline, &counts([("a", 1029), ("b", 500), ("c", 7)])).is_ok());
        for (now, named) in [
            (counts([("a", 900), ("b", 1031)]), "b (+3.1%)"),
            (counts([("a", 1000), ("c", 1000)]), "b (gone)"),
        ] {
            let message = gate(&baseline, &now).unwrap_err().to_string();
            assert!(
                message.starts_with(&format!("more than 3% above the baseline: {named}\n")),
                "{message}"
            );
        }
    }

    #[test]
    fn a_gain_cannot_be_lost_again_and_small_losses_do_not_add_up() {
        let first = counts([("gains", 1000), ("loses", 1000)]);
        let mut baseline = first.clone();
        assert!(keep_gains(&mut baseline, &counts([("gains", 900), ("loses", 1020), ("new", 7)])));
        assert_eq!(baseline, counts([("gains", 900), ("loses", 1000), ("new", 7)]));
        assert!(gate(&baseline, &counts([("gains", 1000), ("loses", 1000), ("new", 7)])).is_err());
        assert!(!keep_gains(&mut first.clone(), &first));
    }

    #[test]
    fn the_table_has_only_what_moved() {
        let before = counts([("faster", 200), ("same", 1000), ("slower", 100)]);
        let now = counts([("added", 7), ("faster", 100), ("same", 1005), ("slower", 102)]);
        let expected = "Instruction counts: of 4 workloads, 3 moved by more than 1%.

| Workload | Before | Now | Change |
|---|--:|--:|--:|
| slower | 100 | 102 | +2.0% |
| added |  | 7 | new |
| faster | 200 | 100 | -50.0% |
";
        assert_eq!(table(&before, &now), expected);
    }
}

//! The table of ratios in `performance.md`. A run rewrites one column, and keeps the others.

use std::fmt::{self, Display};

use anyhow::Result;
use clap::ValueEnum;

use super::around_section;
use super::measure::{Cost, Unit};

/// How many times as fast as the best peer we are, over one work's inputs.
#[derive(Clone, Copy)]
pub struct Ratios {
    /// The geometric mean, in which twice as fast and half as fast cancel.
    pub mean: f64,
    pub worst: f64,
}

impl Ratios {
    fn of(work: &[Cost]) -> Self {
        let ratios: Vec<_> = contests(work).map(ratio).collect();
        let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
        Self { mean, worst: ratios.into_iter().fold(f64::INFINITY, f64::min) }
    }

    fn parse(cell: &str) -> Option<Self> {
        let (mean, worst) = cell.split_once(" / ")?;
        Some(Self { mean: mean.parse().ok()?, worst: worst.parse().ok()? })
    }
}

impl Display for Ratios {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.2} / {:.2}", self.mean, self.worst)
    }
}

fn works(costs: &[Cost]) -> impl Iterator<Item = &[Cost]> {
    costs.chunk_by(|a, b| a.work == b.work)
}

pub fn contests(costs: &[Cost]) -> impl Iterator<Item = &[Cost]> {
    costs.chunk_by(|a, b| (&a.work, &a.input) == (&b.work, &b.input))
}

fn ratio(contest: &[Cost]) -> f64 {
    contest[1..].iter().map(|peer| peer.per_item).fold(f64::INFINITY, f64::min)
        / contest[0].per_item
}

/// Prints a row for each contest, and then one for each work.
pub fn print(costs: &[Cost]) {
    println!("| Work | Input | Ratio | Ours | Peers |\n|---|---|--:|--:|---|");
    for contest in contests(costs) {
        let Cost { work, input, per_item, .. } = &contest[0];
        let peer = |peer: &Cost| format!("{} {:.2}", peer.entrant, peer.per_item);
        let peers = contest[1..].iter().map(peer).collect::<Vec<_>>().join(", ");
        println!("| {work} | {input} | {:.2} | {per_item:.2} | {peers} |", ratio(contest));
    }
    println!("\n| Work | Geometric mean / worst input |\n|---|--:|");
    for work in works(costs) {
        println!("| {} | {} |", work[0].work, Ratios::of(work));
    }
}

/// A page, and the table in it.
pub struct Page<'a> {
    before: &'a str,
    /// Each work, with a cell for each [`Unit`].
    rows: Vec<(&'a str, Vec<Option<Ratios>>)>,
    after: &'a str,
}

const SECTION: &str = "ratios";

impl<'a> Page<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        let [before, table, after] = around_section(text, SECTION)?;
        let row = |line: &'a str| {
            let mut cells = line.split('|').skip(1).map(str::trim);
            let work = cells.next().unwrap_or_default();
            (work, Unit::value_variants().iter().map(|_| Ratios::parse(cells.next()?)).collect())
        };
        Ok(Self { before, rows: table.lines().skip(2).map(row).collect(), after })
    }

    pub fn get(&self, work: &str, unit: Unit) -> Option<Ratios> {
        self.rows.iter().find(|(name, _)| *name == work)?.1[unit as usize]
    }

    /// Makes `costs` the column of `unit`. A row goes when no column has a figure for it.
    pub fn set(&mut self, unit: Unit, costs: &'a [Cost]) {
        self.rows.iter_mut().for_each(|(_, cells)| cells[unit as usize] = None);
        let mut next = 0;
        for work in works(costs) {
            let name = work[0].work.as_str();
            let at = self.rows.iter().position(|row| row.0 == name).unwrap_or_else(|| {
                self.rows.insert(next, (name, vec![None; Unit::value_variants().len()]));
                next
            });
            (self.rows[at].1[unit as usize], next) = (Some(Ratios::of(work)), at + 1);
        }
        self.rows.retain(|(_, cells)| cells.iter().any(Option::is_some));
    }
}

impl Display for Page<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let headings: Vec<_> = Unit::value_variants().iter().map(|unit| unit.heading()).collect();
        writeln!(f, "{}| Work | {} |", self.before, headings.join(" | "))?;
        writeln!(f, "|---|{}", "--:|".repeat(headings.len()))?;
        for (work, cells) in &self.rows {
            let cell =
                |cell: &Option<Ratios>| cell.map_or(" |".into(), |both| format!(" {both} |"));
            writeln!(f, "| {work} |{}", cells.iter().map(cell).collect::<String>())?;
        }
        write!(f, "{}", self.after)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const START: &str = "<!-- ratios -->\n";
    const END: &str = "<!-- /ratios -->";

    #[test]
    fn a_run_rewrites_only_its_own_column() {
        let rows = "| kept | 3.00 / 2.00 | 9.00 / 9.00 |\n| gone | | 9.00 / 9.00 |\n";
        let text = format!("above\n{START}\n\n{rows}{END}below");
        let costs = [("x", 1.0), ("x", 9.0), ("x", 8.0), ("y", 4.0), ("y", 2.0)].map(
            |(input, per_item)| Cost {
                work: "new".into(),
                input: input.into(),
                entrant: String::new(),
                bytes_per_item: 1.0,
                per_item,
            },
        );
        let mut page = Page::parse(&text).unwrap();
        page.set(Unit::Avx2, &costs);
        let (page, rows) =
            (page.to_string(), "| new | | 2.00 / 0.50 | | | |\n| kept | 3.00 / 2.00 | | | | |\n");
        assert!(
            page.starts_with("above\n") && page.ends_with(&format!("--:|\n{rows}{END}below")),
            "{page}"
        );
    }
}

//! `cargo xtask bench --command`: one column of a large table, by `lexkit num` and by the shell's own tools.

use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use crate::tools::Programs;

const ROWS: usize = 2_000_000;
const TURNS: usize = 7;

/// Each table's name, its delimiter, that as a flag's value, and what stands around its words.
const TABLES: [(&str, char, &str, &str); 3] = [
    ("commas", ',', ",", ""),
    ("commas, quoted words", ',', ",", "\""),
    ("blanks", ' ', "whitespace", ""),
];

pub fn run(sh: &Shell) -> Result<()> {
    let programs = Programs::built_by(cmd!(sh, "cargo build --release -p lexkit"))?;
    let folder = sh.create_temp_dir()?;
    let path = folder.path().join("table");
    println!("| Table | lexkit | awk | cut |\n|---|--:|--:|--:|");
    for (name, delimiter, flag, quote) in TABLES {
        write_table(&path, delimiter, quote)?;
        let mut commands =
            [programs.path("lexkit")?, "awk".as_ref(), "cut".as_ref()].map(Command::new);
        let [lexkit, awk, cut] = &mut commands;
        lexkit.args(["num", "--column", "price", "--delimiter", flag]).arg(&path);
        awk.args([&format!("-F{delimiter}"), "NR > 1 { print $5 + 0 }"]).arg(&path);
        cut.args([&format!("-d{delimiter}"), "-f5"]).arg(&path);
        ensure!(
            lexkit.output()?.stdout == awk.output()?.stdout,
            "lexkit and awk disagree on {name}"
        );

        let mut best = [Duration::MAX; 3];
        for _ in 0..TURNS {
            for (command, best) in commands.iter_mut().zip(&mut best) {
                *best = time(command)?.min(*best);
            }
        }
        let megabytes = path.metadata()?.len() as f64 / 1e6;
        let [lexkit, awk, cut] = best.map(|time| (megabytes / time.as_secs_f64()).round());
        println!("| {name} | {lexkit} | {awk} | {cut} |");
    }
    Ok(())
}

fn time(command: &mut Command) -> Result<Duration> {
    let start = Instant::now();
    let status = command.stdout(Stdio::null()).status().with_context(|| format!("{command:?}"))?;
    ensure!(status.success(), "{command:?} failed");
    Ok(start.elapsed())
}

/// A table of sales, of about 100 MB.
fn write_table(path: &Path, delimiter: char, quote: &str) -> Result<()> {
    let mut file = BufWriter::new(std::fs::File::create(path)?);
    let mut row = |cells: String| writeln!(file, "{}", cells.replace(',', &delimiter.to_string()));
    row("id,date,item,region,price,count,share".to_owned())?;
    let mut rng = fastrand::Rng::with_seed(1);
    for id in 0..ROWS {
        let (month, day, count) = (rng.u8(1..=12), rng.u8(1..=28), rng.u16(..5_000));
        let item = ["tea", "coffee", "rye", "marmalade"][rng.usize(..4)];
        let region = ["north", "south-east", "west"][rng.usize(..3)];
        let (price, share) = (rng.f64() * 1e3, rng.f64());
        row(format!(
            "{id},2024-{month:02}-{day:02},{quote}{item}{quote},{quote}{region}{quote},{price:.2},{count},{share:.6}"
        ))?;
    }
    Ok(file.flush()?)
}

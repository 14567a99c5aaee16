//! Whole queries over Parquet, in a session with the crate and in one without it. Run `cargo xtask bench --datafusion`.

use std::sync::Arc;
use std::time::Instant;

use datafusion::arrow::array::{ArrayRef, RecordBatch, StringArray};
use datafusion::dataframe::DataFrameWriteOptions;
use datafusion::error::Result;
use datafusion::prelude::{ParquetReadOptions, SessionConfig, SessionContext};
use fastrand::Rng;

const ROWS: usize = 2_000_000;
const TURNS: usize = 31;

const QUERIES: [(&str, &str); 8] = [
    ("The sum of coordinates, of 17 digits", "SELECT sum(latitude::DOUBLE) FROM t"),
    ("The sum of prices", "SELECT sum(price::DOUBLE) FROM t"),
    ("The greatest id", "SELECT max(id::BIGINT) FROM t"),
    (
        "Readings, of which a fifth are null or `n/a`",
        "SELECT avg(TRY_CAST(reading AS DOUBLE)) FROM t",
    ),
    ("A filter with an implicit cast", "SELECT count(*) FROM t WHERE quantity > 25"),
    (
        "Two casts, by group",
        "SELECT region, sum(price::DOUBLE * quantity::INT) FROM t GROUP BY region ORDER BY region",
    ),
    ("Words, none of which is a number", "SELECT count(TRY_CAST(region AS INT)) FROM t"),
    ("No cast", "SELECT sum(length(price)) FROM t"),
];

fn table() -> Result<RecordBatch> {
    let mut random = Rng::with_seed(1);
    let mut column = |cell: fn(&mut Rng) -> Option<String>| -> ArrayRef {
        Arc::new((0..ROWS).map(|_| cell(&mut random)).collect::<StringArray>())
    };
    let reading = |random: &mut Rng| match random.u8(..10) {
        0 => None,
        1 => Some("n/a".to_owned()),
        _ => Some(format!("{:.1}", random.f64() * 70.0 - 30.0)),
    };
    Ok(RecordBatch::try_from_iter([
        ("latitude", column(|random| Some((random.f64() * 180.0 - 90.0).to_string()))),
        ("price", column(|random| Some(format!("{:.2}", 1e4_f64.powf(random.f64()))))),
        ("id", column(|random| Some(random.u32(..).to_string()))),
        ("reading", column(reading)),
        ("quantity", column(|random| Some(random.u8(1..=50).to_string()))),
        (
            "region",
            column(|random| random.choice(["north", "south", "east", "west"]).map(Into::into)),
        ),
    ])?)
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("t.parquet").display().to_string();
    let frame = SessionContext::new().read_batch(table()?)?;
    frame.write_parquet(&path, DataFrameWriteOptions::new(), None).await?;

    let session =
        || SessionContext::new_with_config(SessionConfig::new().with_target_partitions(1));
    let sessions = [session(), session()];
    numparse_datafusion::register(&sessions[1]);
    for session in &sessions {
        session.register_parquet("t", &path, ParquetReadOptions::new()).await?;
    }

    println!("| Query | Built in, ms | Ours, ms | Ratio |\n|---|--:|--:|--:|");
    for (name, sql) in QUERIES {
        let (mut turns, mut answers) = ([[0.0; 2]; TURNS], [Vec::new(), Vec::new()]);
        for milliseconds in &mut turns {
            for (side, session) in sessions.iter().enumerate() {
                let start = Instant::now();
                answers[side] = session.sql(sql).await?.collect().await?;
                milliseconds[side] = start.elapsed().as_secs_f64() * 1e3;
            }
            assert_eq!(answers[0], answers[1], "{sql}");
        }
        // A query is too long to find a quiet spell, so each is compared with the one beside it.
        turns.sort_by(|a, b| (a[0] / a[1]).total_cmp(&(b[0] / b[1])));
        let [built_in, ours] = turns[TURNS / 2];
        println!("| {name} | {built_in:.0} | {ours:.0} | {:.2} |", built_in / ours);
    }
    Ok(())
}

//! Starts a Ballista scheduler and two executors, each a process of its own, and checks a query's answer against
//! plain DataFusion's. Run `cargo xtask engines`.

mod nodes;
mod process;

use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use ballista::prelude::SessionContextExt;
use datafusion::prelude::{ParquetReadOptions, SessionContext};

use crate::nodes::HOST;
use crate::process::{Node, free_ports};

const QUERY: &str = "SELECT CAST(shop AS INT) AS number, count(TRY_CAST(price AS DOUBLE)), sum(TRY_CAST(price AS DOUBLE)) \
                     FROM sales WHERE shop > 2 GROUP BY 1 ORDER BY 1";

#[tokio::main]
async fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    match &*arguments.iter().map(String::as_str).collect::<Vec<_>>() {
        [] => tokio::time::timeout(Duration::from_secs(300), check()).await.context("no answer")?,
        ["scheduler", port] => nodes::scheduler(port.parse()?).await,
        ["executor", scheduler, port, grpc_port, folder] => {
            nodes::executor(scheduler.parse()?, port.parse()?, grpc_port.parse()?, folder).await
        }
        _ => bail!("this program takes no arguments"),
    }
}

async fn check() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let [sales, work @ ..] =
        ["sales/", "a", "b"].map(|name| format!("{}/{name}", scratch.path().display()));
    write_sales(&sales).await?;
    let expected = answer(&SessionContext::new(), &sales, QUERY).await?;

    let [port, a, a_grpc, b, b_grpc] = free_ports()?;
    let _nodes = [
        Node::start(&["scheduler", &port], &port)?,
        Node::start(&["executor", &port, &a, &a_grpc, &work[0]], &a)?,
        Node::start(&["executor", &port, &b, &b_grpc, &work[1]], &b)?,
    ];

    // The scheduler rewrites a plain client's plan. A client that has registered sends one that is rewritten.
    for client_registers in [false, true] {
        let client = SessionContext::remote(&format!("df://{HOST}:{port}")).await?;
        if client_registers {
            numparse_datafusion::register(&client);
        }
        let found = answer(&client, &sales, QUERY).await?;
        ensure!(found == expected, "the cluster gave\n{found}\nand not\n{expected}");

        // These are the plans of the stages as the executors ran them, with their counts of rows.
        let stages = answer(&client, &sales, &format!("EXPLAIN ANALYZE {QUERY}")).await?;
        println!(
            "\nA client that has {}registered gets DataFusion's answer, from:",
            if client_registers { "" } else { "not " }
        );
        for function in ["numparse_cast(", "numparse_try_cast("] {
            let line = stages
                .lines()
                .find(|line| line.contains(function) && line.contains("output_rows="));
            let line = line.with_context(|| format!("no stage ran {function}):\n{stages}"))?;
            println!("  {}", line.trim_matches(['|', ' ']));
        }
    }
    for folder in &work {
        ensure!(
            Path::new(folder).read_dir()?.next().is_some(),
            "the executor in {folder} ran no task"
        );
    }
    println!("\n{expected}\nBoth executors ran tasks.");
    Ok(())
}

/// Eight files of text, with nulls, blanks and words. The prices are in quarters, so their sum is exact in any order.
async fn write_sales(folder: &str) -> Result<()> {
    for file in 0..8 {
        let price = format!(
            "CASE value % 11 WHEN 0 THEN NULL WHEN 1 THEN 'n/a' WHEN 2 THEN ' 1e2' ELSE ((value + {file}) / 4.0)::TEXT END"
        );
        let rows = format!("SELECT (value % 7)::TEXT AS shop, {price} AS price FROM range(50000)");
        let copy = format!("COPY ({rows}) TO '{folder}{file}.parquet'");
        SessionContext::new().sql(&copy).await?.collect().await?;
    }
    Ok(())
}

/// As a table in text.
async fn answer(session: &SessionContext, sales: &str, sql: &str) -> Result<String> {
    if !session.table_exist("sales")? {
        session.register_parquet("sales", sales, ParquetReadOptions::new()).await?;
    }
    let rows = session.sql(sql).await?.collect().await?;
    Ok(datafusion::arrow::util::pretty::pretty_format_batches(&rows)?.to_string())
}

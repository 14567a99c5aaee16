//! Reads column 3 of a CSV file, with its gaps: `cargo run --example csv_column FILE`.

use numparse::column::Fields;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args_os().nth(1).ok_or("name a CSV file")?;

    let rows: Vec<_> = csv::Reader::from_path(path)?.byte_records().collect::<Result<_, _>>()?;
    let cells = rows.iter().map(|row| row.get(2).unwrap_or_default());
    let mut values: Vec<Option<f64>> = Vec::new();
    Fields::new().with_missing(["NA"])?.parse(cells, &mut values)?;

    let (count, sum) = (values.iter().flatten().count(), values.iter().flatten().sum::<f64>());
    println!("{count} values in {} rows, with a sum of {sum}", values.len());
    Ok(())
}

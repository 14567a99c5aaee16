//! Each query runs in a session with the crate and in one without it, and both must give the same.

use std::collections::HashMap;
use std::sync::Arc;

use datafusion::arrow::array::{ArrayRef, Int64Array, RecordBatch, StringArray};
use datafusion::arrow::compute::{cast, concat_batches};
use datafusion::arrow::datatypes::{DataType, Field, Schema, SchemaRef};
use datafusion::logical_expr::Cast;
use datafusion::physical_plan::{collect, displayable};
use datafusion::prelude::{Expr, ParquetReadOptions, SessionConfig, SessionContext, col};

const ROWS: usize = 3000;

const TYPES: [&str; 10] = [
    "REAL",
    "DOUBLE",
    "TINYINT",
    "SMALLINT",
    "INT",
    "BIGINT",
    "TINYINT UNSIGNED",
    "SMALLINT UNSIGNED",
    "INT UNSIGNED",
    "BIGINT UNSIGNED",
];

const ODD: [&str; 26] = [
    "",
    " ",
    "-0",
    "+7",
    " 12",
    "12\t",
    "3\r\n",
    "\u{A0}5",
    "1.",
    ".5",
    ".",
    "25e-1",
    "1e",
    "1e400",
    "NaN",
    "-inf",
    "Infinity",
    "0x10",
    "1_000",
    "1,5",
    "n/a",
    "٣",
    "256",
    "18446744073709551616",
    "3504824541073895502e-301",
    "0.000000000000000000000000000000000000000000001",
];

/// `messy` has nulls and bad text, and so have `large` and `view`. `clean` has only small integers, and is not nullable.
fn table() -> RecordBatch {
    let mut random = fastrand::Rng::with_seed(1);
    let messy: StringArray = (0..ROWS)
        .map(|_| match random.u8(..8) {
            0 => None,
            1 | 2 => Some(ODD[random.usize(..ODD.len())].to_owned()),
            3 | 4 => Some((random.f64() * 2e3 - 1e3).to_string()),
            _ => Some((random.i64(..) >> random.u8(..64)).to_string()),
        })
        .collect();
    let clean = StringArray::from_iter_values((0..ROWS).map(|_| random.u8(..100).to_string()));
    let columns: [(&str, ArrayRef, bool); 5] = [
        ("id", Arc::new(Int64Array::from_iter_values(0..ROWS as i64)), false),
        ("clean", Arc::new(clean), false),
        ("large", cast(&messy, &DataType::LargeUtf8).unwrap(), true),
        ("view", cast(&messy, &DataType::Utf8View).unwrap(), true),
        ("messy", Arc::new(messy), true),
    ];
    let metadata = HashMap::from([("unit".to_owned(), "kg".to_owned())]);
    let fields = columns.iter().map(|(name, array, is_nullable)| {
        Field::new(*name, array.data_type().clone(), *is_nullable).with_metadata(metadata.clone())
    });
    let schema = Schema::new(fields.collect::<Vec<_>>());
    RecordBatch::try_new(Arc::new(schema), columns.map(|(_, array, _)| array).into()).unwrap()
}

struct Sessions {
    ours: SessionContext,
    built_in: SessionContext,
}

/// The schema of the optimized plan, and the rows or the error.
type Answer = (SchemaRef, Result<RecordBatch, String>);

impl Sessions {
    fn new() -> Self {
        // With one partition, rows and errors come in a fixed order.
        let session = || {
            let session =
                SessionContext::new_with_config(SessionConfig::new().with_target_partitions(1));
            session.register_batch("t", table()).unwrap();
            session
        };
        let (ours, built_in) = (session(), session());
        numparse_datafusion::register(&ours);
        Self { ours, built_in }
    }

    /// Compares the answers, and returns ours with the plan that gave it.
    async fn compare(&self, sql: &str) -> (Answer, String) {
        let (ours, plan) = run(&self.ours, sql).await;
        assert_eq!(ours, run(&self.built_in, sql).await.0, "{sql}");
        (ours, plan)
    }

    /// Compares answers that have rows, and returns how often the plan calls us.
    async fn calls(&self, sql: &str) -> usize {
        let ((_, rows), plan) = self.compare(sql).await;
        assert!(rows.expect(sql).num_rows() > 0, "{sql}");
        plan.matches("numparse_").count()
    }
}

async fn run(session: &SessionContext, sql: &str) -> (Answer, String) {
    let frame = session.sql(sql).await.expect(sql);
    let logical = Arc::clone(frame.clone().into_optimized_plan().expect(sql).schema().inner());
    let plan = frame.create_physical_plan().await.expect(sql);
    let (schema, shown) = (plan.schema(), displayable(&*plan).indent(false).to_string());
    let rows = collect(plan, session.task_ctx()).await.map_err(|error| error.to_string());
    ((logical, rows.map(|batches| concat_batches(&schema, &batches).unwrap())), shown)
}

#[tokio::test]
async fn every_layout_casts_to_every_type() {
    let sessions = Sessions::new();
    for to in TYPES {
        for column in ["messy", "large", "view"] {
            assert_eq!(
                sessions.calls(&format!("SELECT TRY_CAST({column} AS {to}) FROM t")).await,
                1
            );
            let ((_, rows), plan) =
                sessions.compare(&format!("SELECT CAST({column} AS {to}) FROM t")).await;
            assert!(rows.is_err() && plan.contains("numparse_cast"));
        }
        for cast in ["CAST", "TRY_CAST"] {
            assert_eq!(sessions.calls(&format!("SELECT {cast}(clean AS {to}) FROM t")).await, 1);
        }
    }
}

#[tokio::test]
async fn each_odd_text_gives_the_same_value_or_error() {
    let sessions = Sessions::new();
    for text in ODD {
        for to in ["DOUBLE", "BIGINT", "TINYINT UNSIGNED", "DECIMAL(4, 2)"] {
            // The limit keeps the optimizer from putting the literal in the column's place.
            let rows = format!("SELECT view FROM t WHERE messy = '{text}' LIMIT 100");
            let ((_, rows), _) =
                sessions.compare(&format!("SELECT CAST(view AS {to}) FROM ({rows})")).await;
            assert!(rows.is_err() || rows.is_ok_and(|rows| rows.num_rows() > 0), "{text:?}");
        }
    }
}

#[tokio::test]
async fn an_expression_or_a_subquery_gives_the_same_value_or_error() {
    let sessions = Sessions::new();
    for (text, is_a_number) in [
        ("clean || '0'", true),
        ("clean || 'x'", false),
        ("(SELECT max(clean) FROM t)", true),
        ("(SELECT max(messy) FROM t)", false),
    ] {
        let sql = format!("SELECT id + CAST({text} AS BIGINT) FROM t");
        let ((_, rows), plan) = sessions.compare(&sql).await;
        assert_eq!(rows.is_ok(), is_a_number, "{sql}");
        assert!(plan.contains("numparse_cast"), "{sql}");
    }
}

#[tokio::test]
async fn decimals_are_ours_if_arrow_reads_them_as_we_do() {
    let calls = usize::from(!datafusion::DATAFUSION_VERSION.starts_with("55."));
    let sessions = Sessions::new();
    for to in ["DECIMAL(38, 10)", "DECIMAL(20, 0)", "DECIMAL(5, 2)"] {
        assert_eq!(sessions.calls(&format!("SELECT TRY_CAST(view AS {to}) FROM t")).await, calls);
    }
}

#[tokio::test]
async fn casts_are_replaced_in_every_clause() {
    let sessions = Sessions::new();
    for sql in [
        "SELECT id FROM t WHERE TRY_CAST(view AS DOUBLE) > 0",
        "SELECT id FROM t WHERE clean > 50",
        "SELECT id FROM t WHERE clean < id",
        "SELECT id FROM t ORDER BY TRY_CAST(view AS DOUBLE), id",
        "SELECT id FROM t ORDER BY TRY_CAST(view AS DOUBLE) DESC, id LIMIT 7",
        "SELECT sum(clean::INT), count(*) FILTER (WHERE TRY_CAST(view AS INT) > 0) FROM t",
        "SELECT clean::INT, count(*) FROM t GROUP BY 1 HAVING max(TRY_CAST(view AS INT)) > 0 ORDER BY 1",
        "SELECT clean::INT, count(*) FROM t GROUP BY ROLLUP (clean::INT) ORDER BY 1",
        "SELECT count(DISTINCT clean::INT) FROM t",
        "SELECT DISTINCT ON (clean::INT) id FROM t ORDER BY clean::INT, id",
        "SELECT sum(TRY_CAST(view AS INT)) OVER (PARTITION BY clean::INT ORDER BY id) FROM t ORDER BY id",
        "SELECT a.id FROM t a JOIN t b ON a.clean::BIGINT = b.id ORDER BY 1",
        "SELECT a.id, b.id FROM t a LEFT JOIN t b ON a.id = b.id AND a.clean::INT < TRY_CAST(b.view AS INT) ORDER BY 1",
        "SELECT id FROM t WHERE id IN (SELECT clean::BIGINT FROM t) ORDER BY 1",
        "SELECT id FROM t a WHERE EXISTS (SELECT 1 FROM t b WHERE b.id = a.clean::BIGINT) ORDER BY 1",
        "SELECT CAST((SELECT max(clean) FROM t) AS INT) + id FROM t",
        "SELECT clean::INT FROM t UNION SELECT TRY_CAST(view AS INT) FROM t ORDER BY 1",
        "SELECT CASE WHEN view = '256' THEN CAST(view AS INT) END FROM t",
        "SELECT sum(CASE WHEN id > 5 THEN CAST(clean AS INT) ELSE 0 END) FROM t",
        "SELECT coalesce(TRY_CAST(view AS DOUBLE), 0), coalesce(clean::INT, 0) FROM t",
        "SELECT CAST(CAST(clean::INT + 1 AS TEXT) AS DOUBLE) FROM t",
    ] {
        assert!(sessions.calls(sql).await > 0, "{sql}");
    }
}

#[tokio::test]
async fn a_case_that_rules_out_nulls_stays_not_nullable() {
    let sessions = Sessions::new();
    for guard in ["view = '256'", "view IN ('256', '+7', ' 12', '-0')"] {
        for value in ["view::INT", "view::BIGINT", "-(view::BIGINT)"] {
            let sql = format!("SELECT CASE WHEN {guard} THEN {value} ELSE 0 END FROM t");
            let ((_, rows), _) = sessions.compare(&sql).await;
            assert!(!rows.unwrap().schema().field(0).is_nullable(), "{sql}");
        }
    }
}

#[tokio::test]
async fn a_repeated_cast_is_computed_once() {
    let sql = "SELECT min(clean::DOUBLE), max(clean::DOUBLE), avg(clean::DOUBLE * 2) FROM t";
    assert_eq!(Sessions::new().calls(sql).await, 1);
}

#[tokio::test]
async fn other_casts_are_left_alone() {
    let sessions = Sessions::new();
    for cast in [
        "CAST(id AS DOUBLE)",
        "CAST(id AS TEXT)",
        "TRY_CAST(view AS BOOLEAN)",
        "TRY_CAST(view AS DATE)",
        "CAST(clean AS DECIMAL(50, 2))",
        "arrow_cast(clean, 'Float16')",
        "CAST(arrow_cast(clean, 'Dictionary(Int32, Utf8)') AS INT)",
        "CAST('12' AS INT)",
    ] {
        assert_eq!(sessions.calls(&format!("SELECT {cast} FROM t")).await, 0, "{cast}");
    }
}

#[tokio::test]
async fn a_cast_that_sets_metadata_is_left_alone() {
    let metadata = HashMap::from([("unit".to_owned(), "g".to_owned())]);
    let to = Field::new("", DataType::Int32, true).with_metadata(metadata.clone());
    let cast = Expr::Cast(Cast::new_from_field(Box::new(col("clean")), Arc::new(to)));
    let frame = Sessions::new().ours.table("t").await.unwrap().select([cast]).unwrap();
    assert_eq!(*frame.collect().await.unwrap()[0].schema().field(0).metadata(), metadata);
}

#[tokio::test]
async fn a_prepared_statement_casts_its_parameter() {
    let sessions = Sessions::new();
    for session in [&sessions.ours, &sessions.built_in] {
        session
            .sql("PREPARE p(TEXT) AS SELECT id FROM t WHERE clean::INT = $1::INT")
            .await
            .unwrap();
    }
    assert_eq!(sessions.calls("EXECUTE p('7')").await, 1);
}

#[tokio::test]
async fn parquet_is_filtered_and_its_partitions_are_pruned() {
    let (sessions, folder) = (Sessions::new(), tempfile::tempdir().unwrap());
    let path = folder.path().to_str().unwrap();
    let copy =
        format!("COPY (SELECT * FROM t) TO '{path}/' STORED AS PARQUET PARTITIONED BY (clean)");
    sessions.built_in.sql(&copy).await.unwrap().collect().await.unwrap();
    for session in [&sessions.ours, &sessions.built_in] {
        session.sql("SET datafusion.execution.parquet.pushdown_filters = true").await.unwrap();
        let options =
            ParquetReadOptions::new().table_partition_cols(vec![("clean".into(), DataType::Utf8)]);
        session.register_parquet("p", path, options).await.unwrap();
    }
    let sql = "SELECT id FROM p WHERE clean::INT = 7 AND TRY_CAST(view AS DOUBLE) > 0";
    let ((_, rows), plan) = sessions.compare(sql).await;
    assert!(rows.unwrap().num_rows() > 0);
    assert!(plan.contains("numparse_try_cast") && plan.matches("clean=").count() == 1, "{plan}");
}

#![doc = include_str!("../README.md")]

mod function;
mod rule;

use std::sync::Arc;

use datafusion::execution::context::SessionContext;

use crate::function::CastFunction;
use crate::rule::ReplaceCasts;

/// Makes a session's casts from text to numbers use numparse.
///
/// It adds an optimizer rule, and the two functions that the rule puts in place of `CAST` and `TRY_CAST`.
/// Call it after you have added rules of your own, so that those still see the casts.
///
/// ```
/// use datafusion::prelude::SessionContext;
///
/// # #[tokio::main]
/// # async fn main() -> datafusion::error::Result<()> {
/// let session = SessionContext::new();
/// numparse_datafusion::register(&session);
/// session.sql("CREATE TABLE t AS VALUES ('1.5')").await?;
/// let plan = session.sql("SELECT CAST(column1 AS DOUBLE) FROM t").await?.into_optimized_plan()?;
/// assert!(plan.to_string().contains("numparse_cast(t.column1, Float64(0))"));
/// # Ok(())
/// # }
/// ```
pub fn register(session: &SessionContext) {
    let rule = ReplaceCasts { cast: CastFunction::cast(), try_cast: CastFunction::try_cast() };
    // A plan that comes from another process has only their names.
    session.register_udf(rule.cast.clone());
    session.register_udf(rule.try_cast.clone());
    session.add_optimizer_rule(Arc::new(rule));
}

//! The optimizer rule. It comes last, so the others have folded, shared and pushed down the casts before it runs.

use datafusion::arrow::datatypes::Field;
use datafusion::common::tree_node::{Transformed, TreeNode, TreeNodeRecursion};
use datafusion::common::{DFSchema, Result, ScalarValue};
use datafusion::logical_expr::expr_rewriter::NamePreserver;
use datafusion::logical_expr::utils::merge_schema;
use datafusion::logical_expr::{
    Case, Cast, Expr, ExprSchemable, LogicalPlan, ScalarUDF, TryCast, lit,
};
use datafusion::optimizer::{ApplyOrder, OptimizerConfig, OptimizerRule};

use crate::function::serves;

#[derive(Debug)]
pub(crate) struct ReplaceCasts {
    pub(crate) cast: ScalarUDF,
    pub(crate) try_cast: ScalarUDF,
}

impl OptimizerRule for ReplaceCasts {
    fn name(&self) -> &str {
        "numparse_casts"
    }

    fn apply_order(&self) -> Option<ApplyOrder> {
        Some(ApplyOrder::BottomUp)
    }

    fn rewrite(
        &self,
        plan: LogicalPlan,
        _: &dyn OptimizerConfig,
    ) -> Result<Transformed<LogicalPlan>> {
        use LogicalPlan::{Aggregate, Filter, Join, Projection, Sort, Window};

        // A table that has agreed to apply a filter must get the one that it agreed to.
        if !matches!(plan, Projection(_) | Filter(_) | Aggregate(_) | Window(_) | Sort(_) | Join(_))
        {
            return Ok(Transformed::no(plan));
        }
        let (schema, names) = (merge_schema(&plan.inputs()), NamePreserver::new(&plan));
        let rewrite_column = |expr: Expr| {
            let name = names.save(&expr);
            let rewritten = expr.transform_down(|expr| self.replace(expr, &schema))?;
            Ok(rewritten.update_data(|expr| name.restore(expr)))
        };
        plan.map_expressions(|expr| match expr {
            // Each of a `ROLLUP`'s expressions is a column of its own.
            Expr::GroupingSet(_) => expr.map_children(rewrite_column),
            _ => rewrite_column(expr),
        })
    }
}

impl ReplaceCasts {
    fn replace(&self, expr: Expr, schema: &DFSchema) -> Result<Transformed<Expr>> {
        let (function, text, to) = match &expr {
            Expr::Cast(Cast { expr, field }) => (&self.cast, expr, field),
            Expr::TryCast(TryCast { expr, field }) => (&self.try_cast, expr, field),
            Expr::Case(case) if guards_a_cast(case, schema) => {
                return Ok(Transformed::new(expr, false, TreeNodeRecursion::Jump));
            }
            _ => return Ok(Transformed::no(expr)),
        };
        // A cast may also set a name or metadata, as for an extension type.
        let is_only_a_type = **to == Field::new("", to.data_type().clone(), true);
        if !is_only_a_type || !text.get_type(schema).is_ok_and(|from| serves(&from, to.data_type()))
        {
            return Ok(Transformed::no(expr));
        }
        let zero = ScalarValue::new_zero(to.data_type())?;
        Ok(Transformed::yes(function.call(vec![*text.clone(), lit(zero)])))
    }
}

/// DataFusion can tell that `CASE WHEN x <> '' THEN CAST(x AS INT) ELSE 0 END` is never null, since it looks
/// through a cast. It would not look through our function.
fn guards_a_cast(case: &Case, schema: &DFSchema) -> bool {
    case.else_expr.as_ref().is_some_and(|other| matches!(other.nullable(schema), Ok(false)))
        && case.when_then_expr.iter().any(|(when, then)| {
            matches!(**then, Expr::Cast(_) | Expr::Negative(_))
                && !when.column_refs().is_disjoint(&then.column_refs())
        })
}

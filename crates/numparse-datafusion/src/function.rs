//! A cast, as a scalar function.

use std::sync::{Arc, LazyLock};

use datafusion::arrow::array::{ArrayRef, RecordBatch};
use datafusion::arrow::compute::CastOptions;
use datafusion::arrow::datatypes::{DataType, Field, FieldRef, Schema};
use datafusion::common::utils::take_function_args;
use datafusion::common::{Result, ScalarValue};
use datafusion::logical_expr::{
    ColumnarValue, ReturnFieldArgs, ScalarFunctionArgs, ScalarUDF, ScalarUDFImpl, Signature,
    Volatility,
};
use datafusion::physical_expr::PhysicalExpr;
use datafusion::physical_expr::expressions::{CastExpr, Column};

/// `CAST(text AS INT)` is `numparse_cast(text, Int32(0))`.
///
/// The type is that of an argument, and no part of the function. So its name is all that another process needs,
/// and a plan can be sent without a codec of ours.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct CastFunction {
    /// Arrow's word: bad text gives a null, and not an error.
    safe: bool,
}

impl CastFunction {
    pub(crate) fn cast() -> ScalarUDF {
        Self { safe: false }.into()
    }

    pub(crate) fn try_cast() -> ScalarUDF {
        Self { safe: true }.into()
    }

    /// The built-in cast of a batch's only column.
    fn built_in(&self, text: &Field, to: &DataType) -> CastExpr {
        let options = CastOptions { safe: self.safe, ..CastOptions::default() };
        CastExpr::new(Arc::new(Column::new(text.name(), 0)), to.clone(), Some(options))
    }

    fn cast_array(&self, text: ArrayRef, field: &Field, to: &DataType) -> Result<ArrayRef> {
        let cast = if self.safe { numparse_arrow::cast } else { numparse_arrow::cast_strict };
        if serves(text.data_type(), to)
            && let Ok(numbers) = cast(&text, to)
        {
            return Ok(numbers);
        }
        // Each release of DataFusion words a failure in its own way, so it repeats the cast.
        let batch = RecordBatch::try_from_iter([(field.name(), text)])?;
        self.built_in(field, to).evaluate(&batch)?.into_array(batch.num_rows())
    }
}

/// Whether numparse casts between these types, and gives what DataFusion's own Arrow would.
pub(crate) fn serves(from: &DataType, to: &DataType) -> bool {
    match to {
        // Arrow rounds twice.
        DataType::Float16 => false,
        // numparse-arrow reads the decimals of Arrow 60, which may have an exponent.
        DataType::Decimal128(..) if datafusion::arrow::ARROW_VERSION.starts_with("59.") => false,
        _ => numparse_arrow::can_cast(from, to),
    }
}

impl ScalarUDFImpl for CastFunction {
    fn name(&self) -> &str {
        if self.safe { "numparse_try_cast" } else { "numparse_cast" }
    }

    fn signature(&self) -> &Signature {
        static ANY_TWO: LazyLock<Signature> =
            LazyLock::new(|| Signature::any(2, Volatility::Immutable));
        &ANY_TWO
    }

    /// A null gives a null. Knowing that, the optimizer can make an outer join an inner one.
    fn is_strict(&self) -> bool {
        true
    }

    fn return_type(&self, types: &[DataType]) -> Result<DataType> {
        let [_, to] = take_function_args(self.name(), types)?;
        Ok(to.clone())
    }

    /// The built-in cast says what becomes of the text's nullability and metadata.
    fn return_field_from_args(&self, args: ReturnFieldArgs<'_>) -> Result<FieldRef> {
        let [text, to] = take_function_args(self.name(), args.arg_fields)?;
        let cast = self.built_in(text, to.data_type());
        let field = Arc::unwrap_or_clone(cast.return_field(&Schema::new([Arc::clone(text)]))?);
        Ok(Arc::new(field.with_nullable(self.safe || text.is_nullable())))
    }

    fn invoke_with_args(&self, args: ScalarFunctionArgs) -> Result<ColumnarValue> {
        let [text, _] = take_function_args(self.name(), &args.args)?;
        let [field, _] = take_function_args(self.name(), &args.arg_fields)?;
        let numbers = self.cast_array(text.to_array(1)?, field, args.return_type())?;
        Ok(match text {
            ColumnarValue::Array(_) => numbers.into(),
            ColumnarValue::Scalar(_) => ScalarValue::try_from_array(&numbers, 0)?.into(),
        })
    }
}

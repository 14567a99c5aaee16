use crate::Span;

/// An error that points into the text it is about. Its `Display` form names the cause.
///
/// ```
/// use token_core::{Diagnostic, Position};
///
/// fn report(text: &str, error: &dyn Diagnostic) -> String {
///     format!("{}: {error}", Position::of(text, error.span().start))
/// }
/// ```
pub trait Diagnostic: core::error::Error {
    /// The code units at fault. It is empty where something is missing.
    fn span(&self) -> Span;
}

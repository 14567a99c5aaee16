//! The public names for the types that text converts to.
//!
//! What the crate needs of a type is in supertraits that are private to it. So nobody else can
//! implement these, call what is behind them, or find one of its names colliding with their own.
#![expect(private_bounds)]

use crate::describe::float::Width;
use crate::describe::int_or_float::IntOrFloat;
use crate::describe::integer::Bounded;
use crate::describe::patterns::{Bf16, F16, F128};
use crate::route::single::Paths;

/// A type that text converts to: every [`Float`], every [`Integer`], and [`IntOrFloat`]. It cannot be implemented
/// outside this crate, and has no methods.
///
/// ```
/// fn or_zero<T: numparse::Number>(text: &str) -> T {
///     numparse::parse(text).unwrap_or_default()
/// }
/// assert_eq!((or_zero::<u8>("7"), or_zero::<f32>("?")), (7, 0.0));
/// ```
pub trait Number: Copy + Default + 'static + Paths {}

/// A binary float type: `f32`, `f64`, [`F16`], [`Bf16`], [`F128`], and with the `half` feature,
/// that crate's `f16` and `bf16`. It cannot be implemented outside this crate.
pub trait Float: Number + Width {}

/// A primitive integer type. It cannot be implemented outside this crate.
pub trait Integer: Number + Bounded {}

macro_rules! numbers {
    ($kind:ident: $($type:ty),*) => {$(
        impl Number for $type {}
        impl $kind for $type {}
    )*};
}

numbers!(Float: f64, f32, F16, Bf16, F128);
#[cfg(feature = "half")]
numbers!(Float: half::f16, half::bf16);
numbers!(Integer: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
impl Number for IntOrFloat {}

/// The members behind [`Number`] stay out of reach.
///
/// ```compile_fail,E0624
/// fn peek<T: numparse::Number>() -> T {
///     T::from_lane(0)
/// }
/// ```
#[cfg(doctest)]
struct Sealing;

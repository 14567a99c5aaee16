//! Many numbers at once, several to a vector instruction.
//!
//! | The text is | Use | Needs |
//! |---|---|---|
//! | One buffer of delimited fields | [`parse_column`](crate::parse_column), or [`Delimited`] for options | `alloc` |
//! | Slices, or spans of a buffer, that someone else has split | [`Fields`] | nothing |
//! | Values and offsets, as in an Arrow string array | [`Strings`] | nothing |
//! | Delimited fields from an `io::Read` | [`Delimited::stream`] | `std` |
//!
//! Every shape gives each field the value that [`Format::parse`](crate::Format::parse) gives it,
//! once spaces and tabs around it are set aside. A short column is a plain loop, inlined into the
//! caller. A long one goes through a SIMD [`Kernel`], for every type but `F128` and `IntOrFloat`. A
//! field that the kernel cannot vouch for is converted alone, so it does not slow its neighbours. No
//! input needs padding.
//!
//! # In a debug build
//!
//! The kernels are compiled in this crate, so a long column is quick as soon as this crate is optimised:
//!
//! ```toml
//! [profile.dev.package.numparse]
//! opt-level = 3
//! ```
//!
//! Single numbers and short columns are inlined into your crate, and so follow its own `opt-level`.
//!
//! # Options
//!
//! All three types have `with_format`, `with_missing`, `invalid_as_missing`, `trim_blanks` and
//! `with_kernel`. [`Fields`] also has `blank_as_missing`, and writes Arrow's values and validity bitmap with
//! [`parse_into`](Fields::parse_into).
//!
//! ```
//! let (texts, fields) = (["1", "-999", " 2", "x"], numparse::column::Fields::new());
//! let fields = fields.with_missing(["NA", "-999"])?.invalid_as_missing(true);
//! let mut cells = [None::<i32>; 4];
//! fields.parse(texts, &mut cells)?;
//! assert_eq!(cells, [Some(1), None, Some(2), None]);
//!
//! fields.trim_blanks(false).parse(texts, &mut cells)?;
//! assert_eq!(cells, [Some(1), None, None, None]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cell;
#[cfg(feature = "alloc")]
pub(crate) mod delimited;
mod fields;
mod masked;
mod options;
mod output;
#[cfg(feature = "std")]
mod stream;
mod strings;

pub use cell::Cell;
#[cfg(feature = "alloc")]
pub use delimited::Delimited;
pub use fields::Fields;
pub use output::Output;
#[cfg(feature = "std")]
pub use stream::{MAX_FIELD_LEN, Stream, StreamError};
pub use strings::{Offset, Strings, StringsError};

pub use crate::describe::field_error::FieldError;
pub use crate::kernel::Kernel;

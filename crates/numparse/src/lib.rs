// The README links these to their source. The first definition wins, so here they lead to the items.
//! [`Format`]: Format
//! [`Format::parse_token`]: Format::parse_token
//! [`FormatBuilder::fixed_point`]: FormatBuilder::fixed_point
//! [`FormatBuilder::rounding`]: FormatBuilder::rounding
//! [`IntOrFloat`]: IntOrFloat
//! [`column`]: mod@column
//! [`column::Fields`]: column::Fields
//! [`parse`]: parse
//! [`parse_column`]: parse_column
//! [`parse_prefix`]: parse_prefix
//! [`parse_prefix_radix`]: parse_prefix_radix
//! [`parse_radix`]: parse_radix
//! [`record`]: record
//! [`record::from_parts`]: record::from_parts
//! [`strto_rounded`]: strto_rounded
//! [`strtod`]: strtod
#![doc = include_str!("../README.md")]
#![no_std]
// rustc inlines `arch::hint::call` early only if it can follow all the calls beneath it.
#![recursion_limit = "512"]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(
    not(all(
        target_endian = "little",
        any(
            all(target_arch = "x86_64", target_feature = "sse2"),
            all(target_arch = "aarch64", target_feature = "neon")
        )
    )),
    allow(dead_code, reason = "without a vector unit, nothing runs the vector algorithms")
)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// The layers, from the top. Each uses only those after it; `route` says which path reads what.
mod entry;

mod route;

mod kernel;
mod scan;

mod convert;

mod describe;

mod arch;

pub use describe::builder::{FormatBuilder, FormatError};
pub use describe::error::{Error, ErrorKind};
pub use describe::format::Format;
pub use describe::int_or_float::IntOrFloat;
pub use describe::patterns::{Bf16, F16, F128};
pub use describe::rounding::Rounding;
#[cfg(feature = "alloc")]
pub use entry::column::delimited::parse_column;
pub use entry::single::{parse, parse_prefix, parse_prefix_radix, parse_radix};
pub use entry::strtod::{Range, Strtod, strto, strto_rounded, strtod};
pub use entry::traits::{Float, Integer, Number};
pub use entry::{column, record};
pub use token_core::{Diagnostic, Input, Span};

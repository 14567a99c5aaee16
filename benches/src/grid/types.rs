//! The types that a content is read as. Every content is read as every type, so many cells are
//! mostly failures.

use std::rc::Rc;

use arrow_schema::DataType;
use numparse::{Error, Format, Number, Rounding};

#[cfg(feature = "peers")]
use super::peers::{Arrow, FastFloat, Lexical, Std};
use super::{Entry, Rows};
use crate::Entrant;
use crate::digest::Bits;

pub trait Type: 'static {
    type Value: Number + Bits;
    const NAME: &str;
    const ARROW: DataType;
    const FORMAT: Format = Format::STANDARD;
    /// `strtod` serves the floats, and `parse_radix` the plain integers.
    const FAMILY: Family;

    /// The loops that are set against `E`.
    fn peers<E: Entry>(rows: &Rc<Rows>) -> Vec<Option<Entrant>>;

    #[inline(always)]
    fn parse(text: &str) -> Result<Self::Value, Error> {
        numparse::parse(text)
    }

    /// The number at `start`, and its end.
    fn strtod(_text: &[u8], _start: usize) -> Option<(Self::Value, usize)> {
        None
    }

    fn hexadecimal(_text: &str) -> Option<Self::Value> {
        None
    }

    /// Whether the peers have this value too. If not, it counts as a failure when answers are compared.
    fn is_shared(_value: Self::Value) -> bool {
        true
    }
}

#[derive(PartialEq, Eq)]
pub enum Family {
    Float,
    Integer,
    Fixed,
}

/// Another library's way to read a `T`. What it lacks is left out.
pub trait Peer<T>: 'static {
    const NAME: &str;
    const HAS_PREFIX: bool = false;
    const HAS_HEXADECIMAL: bool = false;

    fn parse(text: &str) -> Option<T>;

    fn prefix(_text: &[u8]) -> Option<(T, usize)> {
        None
    }

    fn hexadecimal(_text: &str) -> Option<T> {
        None
    }
}

macro_rules! peers {
    ($($peer:ty),*) => {
        #[cfg_attr(not(feature = "peers"), expect(unused_variables))]
        fn peers<E: Entry>(rows: &Rc<Rows>) -> Vec<Option<Entrant>> {
            vec![$(#[cfg(feature = "peers")] E::theirs::<Self, $peer>(rows)),*]
        }
    };
}

macro_rules! floats {
    ($($type:ty: $arrow:ident),*) => {$(
        impl Type for $type {
            type Value = Self;
            const NAME: &str = stringify!($type);
            const ARROW: DataType = DataType::$arrow;
            const FAMILY: Family = Family::Float;
            peers!(Std, FastFloat, Lexical);

            #[inline(always)]
            fn strtod(text: &[u8], start: usize) -> Option<(Self, usize)> {
                let found = numparse::strto(text, start).ok()?;
                (found.end > start).then_some((found.value, found.end))
            }
        }
    )*};
}

macro_rules! integers {
    ($($type:ty: $arrow:ident),*) => {$(
        impl Type for $type {
            type Value = Self;
            const NAME: &str = stringify!($type);
            const ARROW: DataType = DataType::$arrow;
            const FAMILY: Family = Family::Integer;
            peers!(Std, Lexical);

            #[inline(always)]
            fn hexadecimal(text: &str) -> Option<Self> {
                numparse::parse_radix(text, 16).ok()
            }
        }
    )*};
}

macro_rules! fixed_point {
    ($($name:ident: $type:ty, $precision:literal, $scale:literal);*) => {$(
        pub struct $name;

        impl Type for $name {
            type Value = $type;
            const NAME: &str = concat!(stringify!($type), " at scale ", $scale);
            const ARROW: DataType = DataType::Decimal128($precision, $scale);
            const FAMILY: Family = Family::Fixed;
            const FORMAT: Format =
                match Format::builder().fixed_point($scale).rounding(Rounding::NearestAway).build() {
                    Ok(format) => format,
                    Err(_) => panic!("it has no marks"),
                };
            peers!(Arrow<$precision, $scale>);

            #[inline(always)]
            fn parse(text: &str) -> Result<$type, Error> {
                Self::FORMAT.parse(text)
            }

            fn is_shared(value: $type) -> bool {
                value.unsigned_abs().checked_ilog10() < Some($precision)
            }
        }
    )*};
}

floats!(f64: Float64, f32: Float32);
integers!(u8: UInt8, i32: Int32, i64: Int64);
fixed_point!(Cents: i64, 18, 2; Decimal: i128, 38, 18);

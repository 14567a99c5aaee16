//! The value of `--type`.

use std::ffi::OsStr;
use std::fmt;

use clap::ValueEnum;
use clap::builder::{EnumValueParser, PossibleValue, TypedValueParser};
use numparse::{Bf16, F16, F128, Float, Number};

use crate::print::Print;

/// An `i128` has room for this many places, and for a digit before them.
pub const MOST_PLACES: u8 = 38;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Type {
    Plain(Plain),
    /// Fixed point in an `i128`, with this many places.
    Decimal(u8),
}

/// Work to be compiled for each type.
pub trait Work: Sized {
    type Output;

    fn on_number<T: Number + Print>(self) -> Self::Output;

    /// For work that can do more with a float.
    fn on_float<F: Float + Print>(self) -> Self::Output {
        self.on_number::<F>()
    }
}

/// Declares the types that `--type` can name, and picks the code for each.
macro_rules! types {
    (floats: $($float:ident $float_type:ty),*; integers: $($integer:ident $integer_type:ty),*) => {
        #[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
        pub enum Plain {
            $($float,)*
            $($integer,)*
        }

        impl Type {
            pub fn run<W: Work>(self, work: W) -> W::Output {
                match self {
                    $(Self::Plain(Plain::$float) => work.on_float::<$float_type>(),)*
                    $(Self::Plain(Plain::$integer) => work.on_number::<$integer_type>(),)*
                    Self::Decimal(_) => work.on_number::<i128>(),
                }
            }
        }
    };
}

types! {
    floats: F64 f64, F32 f32, F16 F16, Bf16 Bf16, F128 F128;
    integers: I8 i8, I16 i16, I32 i32, I64 i64, I128 i128, Isize isize,
        U8 u8, U16 u16, U32 u32, U64 u64, U128 u128, Usize usize
}

impl Type {
    pub const F64: Self = Self::Plain(Plain::F64);

    pub fn scale(self) -> Option<u8> {
        if let Self::Decimal(scale) = self { Some(scale) } else { None }
    }

    /// Replaces `text` with `value`, which is of this type.
    pub fn show(self, value: impl Print, text: &mut String) {
        text.clear();
        value.push_text(text);
        if let Self::Decimal(places @ 1..) = self {
            let (start, places) = (usize::from(text.starts_with('-')), usize::from(places));
            while text.len() - start <= places {
                text.insert(start, '0');
            }
            text.insert(text.len() - places, '.');
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Plain(plain) => {
                f.write_str(plain.to_possible_value().expect("none is hidden").get_name())
            }
            Self::Decimal(scale) => write!(f, "decimal:{scale}"),
        }
    }
}

/// Reads a [`Type`], and lists the names for the help and for completion.
#[derive(Clone)]
pub struct TypeParser;

impl TypedValueParser for TypeParser {
    type Value = Type;

    fn parse_ref(
        &self,
        command: &clap::Command,
        argument: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<Type, clap::Error> {
        if !value.as_encoded_bytes().starts_with(b"decimal") {
            return EnumValueParser::new().parse_ref(command, argument, value).map(Type::Plain);
        }
        let decimal = |text: &str| {
            let scale = text.strip_prefix("decimal:").and_then(|scale| scale.parse().ok());
            let scale = scale.filter(|&scale| scale <= MOST_PLACES);
            scale
                .map(Type::Decimal)
                .ok_or(format!("give from 0 to {MOST_PLACES} places, as in decimal:2"))
        };
        decimal.parse_ref(command, argument, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        let plain = Plain::value_variants().iter().filter_map(Plain::to_possible_value);
        Some(Box::new(plain.chain([PossibleValue::new("decimal:S")])))
    }
}

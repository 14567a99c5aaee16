//! The libraries that a plain loop would call.

use arrow_array::types::{Decimal64Type, Decimal128Type};
use arrow_cast::parse::parse_decimal;

use super::Peer;

pub struct Std;
pub struct FastFloat;
pub struct Lexical;
/// The only one of them that reads decimals exactly.
pub struct Arrow<const PRECISION: u8, const SCALE: i8>;

macro_rules! std_peers {
    ($($type:ty $(, $from_radix:ident)?);*) => {$(
        impl Peer<$type> for Std {
            const NAME: &str = "std";

            #[inline(always)]
            fn parse(text: &str) -> Option<$type> {
                text.parse().ok()
            }

            $(
                const HAS_HEXADECIMAL: bool = true;

                #[inline(always)]
                fn hexadecimal(text: &str) -> Option<$type> {
                    <$type>::$from_radix(text, 16).ok()
                }
            )?
        }
    )*};
}

std_peers!(f64; f32; u8, from_str_radix; i32, from_str_radix; i64, from_str_radix);

impl<T: fast_float2::FastFloat> Peer<T> for FastFloat {
    const NAME: &str = "fast-float2";
    const HAS_PREFIX: bool = true;

    #[inline(always)]
    fn parse(text: &str) -> Option<T> {
        fast_float2::parse(text).ok()
    }

    #[inline(always)]
    fn prefix(text: &[u8]) -> Option<(T, usize)> {
        fast_float2::parse_partial(text).ok()
    }
}

impl<T: lexical_core::FromLexical> Peer<T> for Lexical {
    const NAME: &str = "lexical-core";
    const HAS_PREFIX: bool = true;

    #[inline(always)]
    fn parse(text: &str) -> Option<T> {
        lexical_core::parse(text.as_bytes()).ok()
    }

    #[inline(always)]
    fn prefix(text: &[u8]) -> Option<(T, usize)> {
        // It reads an integer that has no digits as zero.
        let has_digits = |len: usize| len > 1 || len == 1 && text[0].is_ascii_digit();
        match lexical_core::parse_partial(text) {
            // It refuses `12e`, where the others stop after the digits.
            Err(lexical_core::Error::EmptyExponent(at)) => {
                lexical_core::parse_partial(&text[..at - 1]).ok()
            }
            found => found.ok().filter(|&(_, len)| has_digits(len)),
        }
    }
}

macro_rules! decimal_peers {
    ($($type:ty: $arrow:ty),*) => {$(
        impl<const PRECISION: u8, const SCALE: i8> Peer<$type> for Arrow<PRECISION, SCALE> {
            const NAME: &str = "arrow-cast";

            #[inline(always)]
            fn parse(text: &str) -> Option<$type> {
                parse_decimal::<$arrow>(text, PRECISION, SCALE).ok()
            }
        }
    )*};
}

decimal_peers!(i64: Decimal64Type, i128: Decimal128Type);

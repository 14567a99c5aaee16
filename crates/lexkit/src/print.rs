//! Numbers as text and as bits.

use numparse::{Bf16, F16, F128};

use crate::shortest;

pub trait Print: Copy {
    /// Appends the shortest digits that read back as the same value.
    fn push_text(self, out: &mut String);

    /// The bits, which for an integer are two's complement.
    fn bits(self) -> u128;

    fn is_infinite(self) -> bool;

    /// An `f64` near the value.
    fn roughly(self) -> f64;

    fn text(self) -> String {
        let mut text = String::new();
        self.push_text(&mut text);
        text
    }

    /// The bits in upper-case hex, padded to the type's width.
    fn hex(self) -> String {
        format!("{:01$X}", self.bits(), 2 * size_of::<Self>())
    }
}

macro_rules! integers {
    ($($type:ty),*) => {$(
        impl Print for $type {
            fn push_text(self, out: &mut String) {
                out.push_str(itoa::Buffer::new().format(self));
            }

            fn bits(self) -> u128 {
                self as u128 & u128::MAX >> (128 - Self::BITS)
            }

            fn is_infinite(self) -> bool {
                false
            }

            fn roughly(self) -> f64 {
                self as f64
            }
        }
    )*};
}

integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

macro_rules! native_floats {
    ($($type:ty),*) => {$(
        impl Print for $type {
            /// `2.0` becomes `2`, and `1e+16` becomes `1e16`.
            fn push_text(self, out: &mut String) {
                let mut buffer = zmij::Buffer::new();
                let text = buffer.format(self);
                match text.bytes().rposition(|byte| byte == b'+') {
                    Some(plus) => out.extend([&text[..plus], &text[plus + 1..]]),
                    None => out.push_str(text.strip_suffix(".0").unwrap_or(text)),
                }
            }

            fn bits(self) -> u128 {
                self.to_bits().into()
            }

            fn is_infinite(self) -> bool {
                self.is_infinite()
            }

            fn roughly(self) -> f64 {
                self.into()
            }
        }
    )*};
}

native_floats!(f32, f64);

/// Each type comes with the widths of its exponent and its fraction.
macro_rules! other_floats {
    ($($type:ty: $exponent:literal, $fraction:literal);*) => {$(
        impl Print for $type {
            fn push_text(self, out: &mut String) {
                out.push_str(&shortest::text(self.bits(), $exponent, $fraction));
            }

            fn bits(self) -> u128 {
                self.to_bits().into()
            }

            fn is_infinite(self) -> bool {
                self.bits() % (1 << ($exponent + $fraction)) == ((1 << $exponent) - 1) << $fraction
            }

            fn roughly(self) -> f64 {
                let (rest, fraction) = (self.bits() >> $fraction, self.bits() % (1 << $fraction));
                let power = (rest % (1 << $exponent)) as i32 + 1 - (1 << ($exponent - 1));
                let magnitude = (1.0 + fraction as f64 * 0.5_f64.powi($fraction)) * 2_f64.powi(power);
                if rest >> $exponent == 0 { magnitude } else { -magnitude }
            }
        }
    )*};
}

other_floats!(F16: 5, 10; Bf16: 8, 7; F128: 15, 112);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floats_are_laid_out_as_the_manual_says() {
        for text in
            ["2", "-0", "0.00001", "1e-6", "1000000000000000", "1e16", "1.5e300", "-inf", "NaN"]
        {
            assert_eq!(text.parse::<f64>().unwrap().text(), text);
        }
    }

    #[test]
    fn every_width_has_its_rough_value() {
        assert_eq!(numparse::parse::<F16>("-2.5").unwrap().roughly(), -2.5);
        assert_eq!(numparse::parse::<Bf16>("0.75").unwrap().roughly(), 0.75);
        assert_eq!(numparse::parse::<F128>("1234.5").unwrap().roughly(), 1234.5);
    }
}

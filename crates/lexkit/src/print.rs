//! Numbers as text and as bits.

use numparse::{Bf16, F16, F128};

use crate::shortest;

pub trait Print: Copy {
    /// Appends the shortest digits that read back as the same value.
    fn push_text(self, out: &mut String);

    /// The bits, which for an integer are two's complement.
    fn bits(self) -> u128;

    fn is_infinite(self) -> bool;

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

macro_rules! print {
    ($($type:ty),* => |$value:ident, $out:ident| $text:expr, $bits:expr, $is_infinite:expr) => {$(
        impl Print for $type {
            fn push_text(self, $out: &mut String) {
                let $value = self;
                $out.push_str($text);
            }

            fn bits(self) -> u128 {
                let $value = self;
                $bits
            }

            fn is_infinite(self) -> bool {
                $is_infinite(self)
            }
        }
    )*};
}

print!(u8, u16, u32, u64, u128, usize => |value, out| itoa::Buffer::new().format(value), value as u128, |_| false);
print!(i8, i16, i32, i64, i128, isize => |value, out| itoa::Buffer::new().format(value), value as u128 & u128::MAX >> (128 - Self::BITS), |_| false);
print!(f32, f64 => |value, out| ryu::Buffer::new().format(value).trim_end_matches(".0"), value.to_bits().into(), Self::is_infinite);
print!(F16 => |value, out| &shortest::text(value.bits(), 5, 10), value.to_bits().into(), |value: Self| value.bits() & 0x7FFF == 0x7C00);
print!(Bf16 => |value, out| &shortest::text(value.bits(), 8, 7), value.to_bits().into(), |value: Self| value.bits() & 0x7FFF == 0x7F80);
print!(F128 => |value, out| &shortest::text(value.bits(), 15, 112), value.to_bits(), |value: Self| value.bits() << 1 == 0x7FFF << 113);

//! Boils answers down to one number, so that libraries can be compared and no work is optimised away.

use numparse::IntOrFloat;

/// Folds values into a digest that depends on their order, at the cost of two instructions each.
#[inline(always)]
pub fn digest(values: impl Iterator<Item = u64>) -> u64 {
    values.fold(0, |digest: u64, value| digest.rotate_left(1).wrapping_add(value))
}

/// What a contest's result is digested from.
pub trait Bits: Copy + 'static {
    fn bits(self) -> u64;
}

impl Bits for f64 {
    fn bits(self) -> u64 {
        self.to_bits()
    }
}

impl Bits for f32 {
    fn bits(self) -> u64 {
        self.to_bits().into()
    }
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Bits for $type {
            fn bits(self) -> u64 {
                self as u64
            }
        }
    )*};
}

integers!(u8 i32 i64);

impl Bits for i128 {
    fn bits(self) -> u64 {
        (self ^ self >> 64) as u64
    }
}

impl Bits for IntOrFloat {
    #[inline(always)]
    fn bits(self) -> u64 {
        match self {
            Self::I64(value) => value as u64,
            Self::U64(value) => value,
            Self::F64(value) => value.to_bits(),
        }
    }
}

/// Nothing is a value that no entrant gives otherwise, so that the check sees it.
impl<T: Bits> Bits for Option<T> {
    #[inline(always)]
    fn bits(self) -> u64 {
        self.map_or(u64::MAX - 1, T::bits)
    }
}

//! The integer types, described so that one scanner serves them all.

/// What the scanners need to know of an integer type.
pub(crate) trait Bounded: Copy {
    /// The largest value.
    const ABOVE_ZERO: u128;
    /// The magnitude of the smallest value.
    const BELOW_ZERO: u128;
    const SIGNED: bool = Self::BELOW_ZERO > 0;

    /// The low bits of a two's complement number.
    fn truncate(bits: u128) -> Self;

    /// The value with this sign and magnitude, if the type has it.
    #[inline(always)]
    fn from_magnitude(negative: bool, magnitude: u128) -> Option<Self> {
        let limit = Self::ABOVE_ZERO + u128::from(negative && Self::SIGNED);
        let flip = u128::from(negative).wrapping_neg();
        (magnitude <= limit).then(|| Self::truncate((magnitude ^ flip).wrapping_sub(flip)))
    }
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Bounded for $type {
            const ABOVE_ZERO: u128 = Self::MAX as u128;
            const BELOW_ZERO: u128 = (Self::MIN as i128).unsigned_abs();

            #[inline(always)]
            fn truncate(bits: u128) -> Self {
                bits as Self
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

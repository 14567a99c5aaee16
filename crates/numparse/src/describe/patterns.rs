//! The widths that stable Rust has no type for, as bit patterns.

use core::fmt;

use super::float::Width;

macro_rules! pattern {
    ($(#[$doc:meta])* $name:ident($bits:ty)) => {
        $(#[$doc])*
        ///
        /// It has no arithmetic, and equality compares the bits.
        #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
        #[repr(transparent)]
        pub struct $name($bits);

        impl $name {
            /// The float with these bits.
            #[must_use]
            pub const fn from_bits(bits: $bits) -> Self {
                Self(bits)
            }

            /// The float's bits.
            #[must_use]
            pub const fn to_bits(self) -> $bits {
                self.0
            }

            /// Whether the float is neither infinite nor NaN.
            #[must_use]
            pub const fn is_finite(self) -> bool {
                let infinity = Self::LAYOUT.infinity() as $bits;
                self.0 & infinity != infinity
            }
        }

        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}(0x{:02$X})", stringify!($name), self.0, 2 * size_of::<Self>())
            }
        }
    };
}

pattern! {
    /// An IEEE 754 binary16 value.
    ///
    /// ```
    /// // Through an f32, this would round twice and come out as 0x6800.
    /// assert_eq!(numparse::parse("2049.00001"), Ok(numparse::F16::from_bits(0x6801)));
    /// ```
    F16(u16)
}

pattern! {
    /// A bfloat16 value: the range of an `f32` with eight bits of precision.
    ///
    /// ```
    /// assert_eq!(numparse::parse("-1.5"), Ok(numparse::Bf16::from_bits(0xBFC0)));
    /// ```
    Bf16(u16)
}

pattern! {
    /// An IEEE 754 binary128 value.
    ///
    /// ```
    /// let tenth: numparse::F128 = numparse::parse("0.1")?;
    /// assert_eq!(tenth.to_bits(), 0x3FFB_9999_9999_9999_9999_9999_9999_999A);
    /// # Ok::<(), numparse::Error>(())
    /// ```
    F128(u128)
}

/// It is exact.
///
/// ```
/// assert_eq!(f32::from(numparse::parse::<numparse::F16>("0.1")?), 0.099_975_586);
/// # Ok::<(), numparse::Error>(())
/// ```
impl From<F16> for f32 {
    #[inline]
    fn from(half: F16) -> Self {
        // In an f32's places, the bits make a number 2^112 times too small, even if it is subnormal.
        let (sign, bits) = (u32::from(half.0 >> 15) << 31, u32::from(half.0 & 0x7FFF) << 13);
        match half.is_finite() {
            true => Self::from_bits(sign | bits) * (1_u128 << 112) as Self,
            false => Self::from_bits(sign | bits | Self::INFINITY.to_bits()),
        }
    }
}

/// It is exact.
impl From<Bf16> for f32 {
    #[inline]
    fn from(half: Bf16) -> Self {
        Self::from_bits(u32::from(half.0) << 16)
    }
}

/// The shape of an IEEE 754 binary format. Everything else about a width follows from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Layout {
    exponent_bits: u32,
    /// The bits in a significand, the hidden one included.
    pub(crate) precision: u32,
}

impl Layout {
    pub(crate) const fn new(exponent_bits: u32, precision: u32) -> Self {
        Self { exponent_bits, precision }
    }

    /// Whether every value is an f64 too, as the fast paths need: they round through one.
    #[inline(always)]
    pub(crate) const fn is_within_f64(self) -> bool {
        self.precision <= f64::MANTISSA_DIGITS
    }

    #[inline(always)]
    pub(crate) const fn sign_position(self) -> u32 {
        self.exponent_bits + self.precision - 1
    }

    /// The binary exponent of the largest finite value, which is also the bias.
    #[inline(always)]
    pub(crate) const fn max_exponent(self) -> i64 {
        (1 << (self.exponent_bits - 1)) - 1
    }

    /// The binary exponent of the smallest normal value.
    #[inline(always)]
    pub(crate) const fn min_exponent(self) -> i64 {
        1 - self.max_exponent()
    }

    /// The bits of the smallest normal value.
    #[inline(always)]
    pub(crate) const fn min_normal(self) -> u128 {
        1 << (self.precision - 1)
    }

    #[inline(always)]
    pub(crate) const fn infinity(self) -> u128 {
        (1 << self.sign_position()) - self.min_normal()
    }

    /// Whether the bits of a non-negative float are neither zero, subnormal, infinite nor NaN.
    #[inline(always)]
    pub(crate) const fn is_normal(self, bits: u128) -> bool {
        self.min_normal() <= bits && bits < self.infinity()
    }

    #[inline(always)]
    pub(crate) const fn quiet_nan(self) -> u128 {
        self.infinity() | self.min_normal() >> 1
    }

    /// What to take from an f64's bits, once its fraction is cut to this length, to give its exponent
    /// field this bias.
    #[inline(always)]
    pub(crate) const fn change_of_bias(self) -> u64 {
        ((1023 - self.max_exponent()) as u64) << (self.precision - 1)
    }

    /// Half of the smallest subnormal is 2 to the minus this.
    const fn depth(self) -> i64 {
        self.precision as i64 - self.min_exponent()
    }

    /// No value, and no midpoint between two, has more significant decimal digits than this. The
    /// longest is an odd number of `precision + 1` bits over `2^depth`, whose digits are those of
    /// that number times `5^depth`. The fractions are log10(2) and log10(5), rounded up.
    pub(crate) const fn max_digits(self) -> usize {
        (((self.precision as i64 + 1) * 30_103 + self.depth() * 69_898) / 100_000 + 1) as usize
    }

    /// Ten to this power or more rounds to infinity.
    pub(crate) const fn overflow_power(self) -> i64 {
        (self.max_exponent() + 1) * 30_103 / 100_000 + 1
    }

    /// Ten to this power or less rounds to zero.
    pub(crate) const fn underflow_power(self) -> i64 {
        -(self.depth() * 30_103 / 100_000 + 1)
    }
}

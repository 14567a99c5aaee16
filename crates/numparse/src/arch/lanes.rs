//! What the kernels ask of a processor.
//!
//! Everything generic over these traits is `#[inline(always)]`, closures with vector operations
//! included, so that it is compiled inside a function that enables the processor's features.
//!
//! A build without optimisation obeys that attribute too, and then gives every value of every
//! inlined call a stack slot of its own. Two things keep its frames small: an operation of one
//! instruction is only `#[inline]`, and each long step goes through [`Cpu::in_own_frame`].

/// Work to be compiled for each vector unit.
pub(crate) trait Job {
    type Output;

    fn run<C: Cpu>(self, cpu: C) -> Self::Output;
}

/// A vector unit. Holding the value proves that the processor has it.
pub(crate) trait Cpu: Copy {
    type Lanes: Lanes;
    /// How many 64-bit lanes a vector has: 2, 4 or 8.
    const LANES: usize;

    /// Does `work` in a function that has the features, and that an optimised build inlines.
    #[inline]
    fn in_own_frame<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }

    fn splat(self, value: u64) -> Self::Lanes;

    /// The first [`Self::LANES`] of `values`.
    fn load(self, values: &[u64]) -> Self::Lanes;

    /// The same, from narrower values.
    fn widen(self, values: &[u32]) -> Self::Lanes;

    /// Loads `row(lane)` for each lane, and returns the rows' first words and their second words.
    fn gather<'a>(self, row: impl Fn(usize) -> &'a [u8; 16]) -> [Self::Lanes; 2];

    /// `table[index % 16]` in each lane.
    fn look_up(self, table: &[u64; 16], index: Self::Lanes) -> Self::Lanes;

    /// [`gather`](Self::gather)s a row of `table` for each lane. Only the low half of an index
    /// counts, and one past the end gets the last row.
    fn look_up_rows<const N: usize>(
        self,
        table: &[[u8; 16]; N],
        index: Self::Lanes,
    ) -> [Self::Lanes; 2];

    /// One bit for each byte of `block` that is set in the mask which `test` makes of it.
    #[cfg(feature = "alloc")]
    fn bytes_where(self, block: &[u8; 64], test: impl Fn(Self::Lanes) -> Self::Lanes) -> u64;

    /// Writes `base` plus the index of each set bit to the start of `out`, and anything after them.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn positions(self, mut bits: u64, base: u32, out: &mut [u32; 64]) {
        // Four at a time, so that the number of rounds is much the same from block to block.
        for four in out.chunks_exact_mut(4) {
            for position in four {
                *position = base + bits.trailing_zeros();
                bits &= bits.wrapping_sub(1);
            }
            if bits == 0 {
                break;
            }
        }
    }
}

/// A vector of 64-bit lanes. A *mask* has all the bits of a lane, or of a byte, set or clear.
pub(crate) trait Lanes: Copy {
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    /// `self & !other`.
    fn and_not(self, other: Self) -> Self;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    /// The product of the lanes' low halves.
    fn mul_low(self, other: Self) -> Self;
    fn shl(self, bits: u32) -> Self;
    fn shr(self, bits: u32) -> Self;
    /// Shifts each lane by its own count, which is below 256. From 64 on, the result is zero.
    fn shl_each(self, bits: Self) -> Self;
    fn eq(self, other: Self) -> Self;
    /// Compares as signed.
    fn gt(self, other: Self) -> Self;

    fn eq_bytes(self, other: Self) -> Self;
    /// Compares as signed.
    fn gt_bytes(self, other: Self) -> Self;
    /// Copies each lane's lowest byte to all eight.
    fn spread(self) -> Self;
    fn saturating_sub_bytes(self, other: Self) -> Self;
    fn sum_bytes(self) -> Self;
    /// The number that each lane's eight digit values make, the lowest byte first.
    fn combine_digits(self) -> Self;

    /// Converts integers below 2^31.
    fn to_float(self) -> Self;
    fn float_add(self, other: Self) -> Self;
    #[allow(dead_code, reason = "only some units build their other operations on it")]
    fn float_sub(self, other: Self) -> Self;
    fn float_mul(self, other: Self) -> Self;
    fn float_div(self, other: Self) -> Self;
    /// `self × factor + addend`. The product may be rounded first.
    fn mul_add(self, factor: Self, addend: Self) -> Self;
    /// `self × factor − subtrahend`, with the product not rounded. The result must be an f64, and
    /// so must be what a rounded product would give.
    fn mul_sub(self, factor: Self, subtrahend: Self) -> Self;

    /// One bit for each lane of a mask.
    fn bits(self) -> u8;
    /// Writes the lanes to the start of `out`.
    fn store(self, out: &mut [u64]);
    /// The same for their low halves.
    fn store_halves(self, out: &mut [u32]);

    /// Takes each byte from `set` where the mask `self` has it set, and otherwise from `clear`.
    #[inline(always)]
    fn select(self, set: Self, clear: Self) -> Self {
        self.and(set).or(clear.and_not(self))
    }

    /// The lesser of each pair, as signed.
    #[inline(always)]
    fn min(self, other: Self) -> Self {
        self.gt(other).select(other, self)
    }

    /// Negates the lanes that `mask` selects.
    #[inline(always)]
    fn negate_where(self, mask: Self) -> Self {
        self.xor(mask).sub(mask)
    }
}

/// Defines methods of a vector type, each by one `unsafe` expression. An operand comes as whatever
/// type of its size an instruction wants, and so may the result. Any bits are valid in all of those.
#[allow(unused_macros, reason = "not every processor has a vector unit")]
macro_rules! instructions {
    ($($name:ident($this:ident $(, $operand:ident)* $(; $count:ident)?) = $result:expr;)*) => {$(
        #[inline]
        #[allow(clippy::missing_transmute_annotations, clippy::useless_transmute)]
        fn $name(self $(, $operand: Self)* $(, $count: u32)?) -> Self {
            use core::mem::transmute;
            // SAFETY: A value of the type proves that the processor has the instructions.
            unsafe {
                let ($this, $($operand,)*) = (transmute(self), $(transmute($operand),)*);
                transmute($result)
            }
        }
    )*};
}
#[allow(unused_imports, reason = "the same")]
pub(super) use instructions;

/// The greatest index that [`Cpu::look_up_rows`] lets through.
pub(super) const fn last_row<const N: usize>() -> u64 {
    const { assert!(0 < N && N < 1 << 16) };
    N as u64 - 1
}

/// A closure as a job.
pub(crate) struct Closure<F>(pub(crate) F);

impl<T, F: FnOnce() -> T> Job for Closure<F> {
    type Output = T;

    #[inline(always)]
    fn run<C: Cpu>(self, _: C) -> T {
        self.0()
    }
}

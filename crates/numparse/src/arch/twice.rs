//! Two narrow vectors that act as one. They share each round's scalar work, and the processor has a
//! second chain of instructions to run while the first waits.

use super::lanes::{Cpu, Job, Lanes};
use super::native::{NAME, TwoLanes};

/// The one vector unit of an architecture whose vectors have two lanes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct VectorUnit;

impl VectorUnit {
    pub(super) fn detect() -> impl Iterator<Item = Self> {
        core::iter::once(Self)
    }

    pub(crate) fn name(self) -> &'static str {
        NAME
    }

    #[inline]
    pub(crate) fn run<J: Job>(self, job: J) -> J::Output {
        assert!(const { token_core::allows_vector_unit(NAME) }, "the build leaves this unit out");
        job.run(Twice(TwoLanes))
    }
}

#[derive(Clone, Copy)]
struct Twice<C>(C);

/// The first half of the lanes, and the second.
#[derive(Clone, Copy)]
struct Pair<C: Cpu>(C::Lanes, C::Lanes);

impl<C: Cpu> Cpu for Twice<C> {
    type Lanes = Pair<C>;
    const LANES: usize = 2 * C::LANES;

    #[inline(always)]
    fn splat(self, value: u64) -> Pair<C> {
        Pair(self.0.splat(value), self.0.splat(value))
    }

    #[inline(always)]
    fn load(self, values: &[u64]) -> Pair<C> {
        Pair(self.0.load(values), self.0.load(&values[C::LANES..]))
    }

    #[inline(always)]
    fn widen(self, values: &[u32]) -> Pair<C> {
        Pair(self.0.widen(values), self.0.widen(&values[C::LANES..]))
    }

    #[inline(always)]
    fn gather<'a>(self, row: impl Fn(usize) -> &'a [u8; 16]) -> [Pair<C>; 2] {
        let ([a, b], [c, d]) = (self.0.gather(&row), self.0.gather(|lane| row(C::LANES + lane)));
        [Pair(a, c), Pair(b, d)]
    }

    #[inline(always)]
    fn look_up(self, table: &[u64; 16], index: Pair<C>) -> Pair<C> {
        Pair(self.0.look_up(table, index.0), self.0.look_up(table, index.1))
    }

    #[inline(always)]
    fn look_up_rows<const N: usize>(self, table: &[[u8; 16]; N], index: Pair<C>) -> [Pair<C>; 2] {
        let ([a, b], [c, d]) =
            (self.0.look_up_rows(table, index.0), self.0.look_up_rows(table, index.1));
        [Pair(a, c), Pair(b, d)]
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn bytes_where(self, block: &[u8; 64], test: impl Fn(Pair<C>) -> Pair<C>) -> u64 {
        self.0.bytes_where(
            block,
            #[inline(always)]
            |bytes| test(Pair(bytes, bytes)).0,
        )
    }
}

/// Defines methods that do the same to both halves.
macro_rules! in_both {
    ($($name:ident($($operand:ident),*);)*) => {$(
        #[inline(always)]
        fn $name(self, $($operand: Self),*) -> Self {
            Self(self.0.$name($($operand.0),*), self.1.$name($($operand.1),*))
        }
    )*};
}

impl<C: Cpu> Lanes for Pair<C> {
    in_both! {
        and(other); or(other); xor(other); and_not(other); select(set, clear);
        add(other); sub(other); mul_low(other); shl_each(bits); eq(other); gt(other);
        eq_bytes(other); gt_bytes(other); spread(); saturating_sub_bytes(other); sum_bytes();
        combine_digits(); to_float();
        float_add(other); float_sub(other); float_mul(other); float_div(other);
        mul_add(factor, addend); mul_sub(factor, subtrahend);
    }

    #[inline(always)]
    fn shl(self, bits: u32) -> Self {
        Self(self.0.shl(bits), self.1.shl(bits))
    }

    #[inline(always)]
    fn shr(self, bits: u32) -> Self {
        Self(self.0.shr(bits), self.1.shr(bits))
    }

    #[inline(always)]
    fn bits(self) -> u8 {
        self.0.bits() | self.1.bits() << C::LANES
    }

    #[inline(always)]
    fn store(self, out: &mut [u64]) {
        self.0.store(out);
        self.1.store(&mut out[C::LANES..]);
    }

    #[inline(always)]
    fn store_halves(self, out: &mut [u32]) {
        self.0.store_halves(out);
        self.1.store_halves(&mut out[C::LANES..]);
    }
}

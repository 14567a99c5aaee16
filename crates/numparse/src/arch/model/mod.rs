//! The definition of [`Cpu`] and [`Lanes`], in plain arrays, as wide as AVX-512.
//!
//! In tests it is one more vector unit, so every machine runs the kernels at that width. And each
//! real unit's operations are compared with it. Where the traits promise nothing, it gives [`JUNK`].

use core::array::from_fn;

use super::lanes::{Cpu, Job, Lanes};
use super::native;

const LANES: usize = 8;
const JUNK: u64 = 0xA5A5_A5A5_A5A5_A5A5;

/// What the crate calls a vector unit while it is tested.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum VectorUnit {
    Real(native::VectorUnit),
    Model,
}

impl VectorUnit {
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        native::VectorUnit::available().map(Self::Real).chain([Self::Model])
    }

    pub(crate) fn name(self) -> &'static str {
        if let Self::Real(unit) = self { unit.name() } else { "model" }
    }

    pub(crate) fn run<J: Job>(self, job: J) -> J::Output {
        if let Self::Real(unit) = self { unit.run(job) } else { job.run(Model) }
    }
}

#[derive(Clone, Copy)]
struct Model;

#[derive(Clone, Copy)]
struct Vector([u64; LANES]);

/// The word with this `index` in a row of bytes.
fn word(bytes: &[u8], index: usize) -> u64 {
    u64::from_le_bytes(from_fn(|byte| bytes[8 * index + byte]))
}

impl Cpu for Model {
    type Lanes = Vector;
    const LANES: usize = LANES;

    fn splat(self, value: u64) -> Vector {
        Vector([value; LANES])
    }

    fn load(self, values: &[u64]) -> Vector {
        Vector(from_fn(|lane| values[lane]))
    }

    fn widen(self, values: &[u32]) -> Vector {
        Vector(from_fn(|lane| values[lane].into()))
    }

    fn gather<'a>(self, row: impl Fn(usize) -> &'a [u8; 16]) -> [Vector; 2] {
        from_fn(|half| Vector(from_fn(|lane| word(row(lane), half))))
    }

    fn look_up(self, table: &[u64; 16], index: Vector) -> Vector {
        index.map(|index| table[index as usize % 16])
    }

    fn look_up_rows<const N: usize>(self, table: &[[u8; 16]; N], index: Vector) -> [Vector; 2] {
        self.gather(|lane| &table[(index.0[lane] as u32 as usize).min(N - 1)])
    }

    #[cfg(feature = "alloc")]
    fn bytes_where(self, block: &[u8; 64], test: impl Fn(Vector) -> Vector) -> u64 {
        let masks = test(Vector(from_fn(|lane| word(block, lane)))).0.map(u64::to_le_bytes);
        bits(masks.as_flattened().iter().map(|&mask| is_set(mask as i8 as u64)))
    }

    #[cfg(feature = "alloc")]
    fn positions(self, bits: u64, base: u32, out: &mut [u32; 64]) {
        let mut set = (0..64).filter(|index| bits >> index & 1 == 1);
        out.fill_with(|| set.next().map_or(JUNK as u32, |index| base + index));
    }
}

fn is_set(mask: u64) -> bool {
    assert!(mask == 0 || mask == u64::MAX, "{mask:X} is no mask");
    mask != 0
}

fn bits(flags: impl DoubleEndedIterator<Item = bool>) -> u64 {
    flags.rev().fold(0, |bits, flag| bits << 1 | u64::from(flag))
}

fn mask(is_set: bool) -> u64 {
    if is_set { u64::MAX } else { 0 }
}

impl Vector {
    fn map(self, change: impl Fn(u64) -> u64) -> Self {
        Self(self.0.map(change))
    }

    fn zip(self, other: Self, join: impl Fn(u64, u64) -> u64) -> Self {
        Self(from_fn(|lane| join(self.0[lane], other.0[lane])))
    }

    fn zip_bytes(self, other: Self, join: impl Fn(u8, u8) -> u8) -> Self {
        self.zip(other, |a, b| {
            u64::from_le_bytes(from_fn(|at| join(a.to_le_bytes()[at], b.to_le_bytes()[at])))
        })
    }

    fn floats<const N: usize>(vectors: [Self; N], join: impl Fn([f64; N]) -> f64) -> Self {
        Self(from_fn(|lane| join(vectors.map(|vector| f64::from_bits(vector.0[lane]))).to_bits()))
    }
}

/// Defines methods by their formulas.
macro_rules! formulas {
    ($($name:ident($($operand:ident: $type:ty),*) = |$this:ident| $formula:expr;)*) => {$(
        fn $name(self, $($operand: $type),*) -> Self {
            let $this = self;
            $formula
        }
    )*};
}

impl Lanes for Vector {
    formulas! {
        and(b: Self) = |a| a.zip(b, |a, b| a & b);
        or(b: Self) = |a| a.zip(b, |a, b| a | b);
        xor(b: Self) = |a| a.zip(b, |a, b| a ^ b);
        and_not(b: Self) = |a| a.zip(b, |a, b| a & !b);
        add(b: Self) = |a| a.zip(b, u64::wrapping_add);
        sub(b: Self) = |a| a.zip(b, u64::wrapping_sub);
        mul_low(b: Self) = |a| a.zip(b, |a, b| u64::from(a as u32) * u64::from(b as u32));
        shl(bits: u32) = |a| a.map(|a| a << bits);
        shr(bits: u32) = |a| a.map(|a| a >> bits);
        shl_each(bits: Self) = |a| a.zip(bits, |a, bits| match bits {
            0..64 => a << bits,
            64..256 => 0,
            _ => JUNK,
        });
        eq(b: Self) = |a| a.zip(b, |a, b| mask(a == b));
        gt(b: Self) = |a| a.zip(b, |a, b| mask(a as i64 > b as i64));

        eq_bytes(b: Self) = |a| a.zip_bytes(b, |a, b| mask(a == b) as u8);
        gt_bytes(b: Self) = |a| a.zip_bytes(b, |a, b| mask(a as i8 > b as i8) as u8);
        spread() = |a| a.map(|a| u64::from_le_bytes([a as u8; 8]));
        saturating_sub_bytes(b: Self) = |a| a.zip_bytes(b, u8::saturating_sub);
        sum_bytes() = |a| a.map(|a| a.to_le_bytes().map(u64::from).iter().sum());
        combine_digits() = |a| a.map(|a| {
            let append = |number, digit: u8| (digit <= 9).then(|| 10 * number + u64::from(digit));
            a.to_le_bytes().into_iter().try_fold(0, append).unwrap_or(JUNK)
        });

        to_float() = |a| a.map(|a| if a < 1 << 31 { (a as f64).to_bits() } else { JUNK });
        float_add(b: Self) = |a| Self::floats([a, b], |[a, b]| a + b);
        float_sub(b: Self) = |a| Self::floats([a, b], |[a, b]| a - b);
        float_mul(b: Self) = |a| Self::floats([a, b], |[a, b]| a * b);
        float_div(b: Self) = |a| Self::floats([a, b], |[a, b]| a / b);
        mul_add(b: Self, c: Self) = |a| Self::floats([a, b, c], |[a, b, c]| a.mul_add(b, c));
        mul_sub(b: Self, c: Self) = |a| Self::floats([a, b, c], |[a, b, c]| a.mul_add(b, -c));
    }

    fn bits(self) -> u8 {
        bits(self.0.into_iter().map(is_set)) as u8
    }

    fn store(self, out: &mut [u64]) {
        out[..LANES].copy_from_slice(&self.0);
    }

    fn store_halves(self, out: &mut [u32]) {
        out[..LANES].copy_from_slice(&self.0.map(|lane| lane as u32));
    }
}

#[cfg(feature = "alloc")]
mod tests;

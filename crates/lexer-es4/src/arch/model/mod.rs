//! The definition of [`Cpu`] and [`Shuffles`], in plain arrays.
//!
//! In tests it is one more vector unit, so every machine runs the algorithms that only AVX-512 runs
//! otherwise. And each real unit's operations are compared with it.

use core::array::from_fn;

use super::{AsciiSet, Cpu, Job, Marks, Packed, Shuffles, Table, Window, native};

/// What the model gives where the traits promise nothing.
const JUNK: u8 = 0xA5;

/// What the crate calls a vector unit while it is tested.
#[derive(Clone, Copy)]
pub(crate) enum VectorUnit {
    Real(native::VectorUnit),
    Model,
}

impl VectorUnit {
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        native::VectorUnit::available().map(Self::Real).chain([Self::Model])
    }

    pub(crate) fn run(self, job: impl Job) {
        if let Self::Real(unit) = self { unit.run(job) } else { job.run_with_shuffles(Model) }
    }
}

#[derive(Clone, Copy)]
struct Model;

fn mask(has_bit: impl Fn(usize) -> bool) -> u64 {
    (0..64).map(|place| u64::from(has_bit(place)) << place).sum()
}

impl Cpu for Model {
    fn members(self, window: &Window, set: AsciiSet) -> u64 {
        mask(|at| set.contains(window[at]))
    }

    fn matches(self, window: &Window, byte: u8) -> u64 {
        mask(|at| window[at] == byte)
    }

    fn table_bits(self, table: &Table, bytes: &Window, nths: &Window) -> u64 {
        let entry = |at: usize| table.0.get(usize::from(bytes[at])).copied().unwrap_or(0);
        mask(|at| nths[at] < 8 && entry(at) >> nths[at] & 1 == 1)
    }

    fn differences(self, a: &[u32; 64], b: &[u32; 64]) -> Window {
        from_fn(|at| a[at].wrapping_sub(b[at]).try_into().unwrap_or(JUNK))
    }

    fn pack<T: From<u8>>(self, window: &Window, marks: Marks, base: u32, out: Packed<'_, T>) {
        let (starts, ends) = (self.places(marks.starts), self.places(marks.ends));
        *out.firsts = self.pick(*window, starts).map(T::from);
        *out.starts = starts.map(|place| base.wrapping_add(place.into()));
        *out.ends = ends.map(|place| base.wrapping_add(place.into()));
    }

    fn running_parity(self, bits: u64) -> u64 {
        mask(|at| (bits << (63 - at)).count_ones() % 2 == 1)
    }
}

impl Shuffles for Model {
    type Bytes = Window;

    fn load(self, bytes: &Window) -> Window {
        *bytes
    }

    fn store(self, bytes: Window) -> Window {
        bytes
    }

    fn splat(self, byte: u8) -> Window {
        [byte; 64]
    }

    fn add(self, a: Window, b: Window) -> Window {
        from_fn(|at| a[at].wrapping_add(b[at]))
    }

    fn subtract(self, a: Window, b: Window) -> Window {
        from_fn(|at| a[at].wrapping_sub(b[at]))
    }

    fn differ(self, a: Window, b: Window, so_far: Window) -> Window {
        from_fn(|at| (a[at] ^ b[at]) | so_far[at])
    }

    fn select(self, mask: u64, a: Window, b: Window) -> Window {
        from_fn(|at| if mask >> at & 1 == 1 { a[at] } else { b[at] })
    }

    fn places_of(self, bytes: Window, byte: u8) -> u64 {
        self.matches(&bytes, byte)
    }

    fn places_from(self, bytes: Window, least: u8) -> u64 {
        mask(|at| bytes[at] >= least)
    }

    fn places(self, mask: u64) -> Window {
        let mut places = (0..64).filter(|place| mask >> place & 1 == 1);
        from_fn(|_| places.next().unwrap_or(JUNK))
    }

    fn pick(self, bytes: Window, places: Window) -> Window {
        places.map(|place| bytes[usize::from(place) % 64])
    }

    fn translate(self, bytes: Window, table: &Table) -> Window {
        bytes.map(|byte| table.0[usize::from(byte) % 128])
    }
}

mod tests;

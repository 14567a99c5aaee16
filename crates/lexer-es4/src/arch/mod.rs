//! Code for one kind of processor, behind safe functions. All of the crate's `unsafe` is here.
//!
//! Each architecture offers the [`VectorUnit`]s that run the kernel, and the scanner's two searches,
//! as `portable` defines them. `model` defines what a vector unit does. The names are those of numparse's `arch/`.

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod aarch64;
#[cfg(test)]
mod model;
mod pack;
#[allow(dead_code, reason = "where an architecture has its own, only the tests use it")]
mod portable;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod wasm32;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86_64;

cfg_select! {
    all(target_arch = "x86_64", target_feature = "sse2") => { use x86_64 as native; }
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little") => {
        use aarch64 as native;
    }
    all(target_arch = "wasm32", target_feature = "simd128") => { use wasm32 as native; }
    _ => { use portable as native; }
}
#[cfg(test)]
pub(crate) use model::VectorUnit;
#[cfg(not(test))]
pub(crate) use native::VectorUnit;
pub(crate) use native::{len_before, len_within};

#[allow(unused_qualifications, reason = "in tests, the short name is the model's")]
impl native::VectorUnit {
    /// The units that this processor has and this build allows, the fastest first.
    #[inline]
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        Self::detect().filter(|unit| token_core::allows_vector_unit(unit.name()))
    }
}

/// Work to be compiled for each vector unit.
pub(crate) trait Job: Sized {
    fn run(self, cpu: impl Cpu);

    /// The same work on a unit that can do more.
    #[inline(always)]
    fn run_with_shuffles(self, cpu: impl Shuffles) {
        self.run(cpu);
    }
}

/// As many bytes as a mask has bits.
pub(crate) type Window = [u8; 64];

/// A vector unit. Holding the value proves that the processor has it.
///
/// In a mask, the lowest bit is for the window's first byte.
pub(crate) trait Cpu: Copy {
    /// The mask of the bytes that are in `set`.
    fn members(self, window: &Window, set: AsciiSet) -> u64;

    /// The mask of the bytes that equal `byte`.
    fn matches(self, window: &Window, byte: u8) -> u64;

    /// The mask of the places where `table[bytes[place]]` has the bit `nths[place]`. A byte beyond
    /// ASCII has no bits. Each of the `nths` is below 8, or else above 127 and picks no bit.
    fn table_bits(self, table: &Table, bytes: &Window, nths: &Window) -> u64;

    /// `a[place] - b[place]` in each place where that is from 0 to 255, and any byte elsewhere.
    fn differences(self, a: &[u32; 64], b: &[u32; 64]) -> Window;

    /// For each bit, whether an odd number of `bits` are set up to and including it.
    #[inline(always)]
    fn running_parity(self, bits: u64) -> u64 {
        [1, 2, 4, 8, 16, 32].iter().fold(bits, |parity, shift| parity ^ parity << shift)
    }

    /// Lists some stretches of a window, in order: the first byte of each, and its start and its end,
    /// plus `base`. What comes after them in `out` may be overwritten.
    fn pack<T: From<u8>>(self, window: &Window, marks: Marks, base: u32, out: Packed<'_, T>);
}

/// A vector unit that can move any of 64 bytes to any place in one step.
pub(crate) trait Shuffles: Cpu {
    /// 64 bytes. Arithmetic wraps, byte by byte.
    type Bytes: Copy;

    fn load(self, bytes: &Window) -> Self::Bytes;
    fn store(self, bytes: Self::Bytes) -> Window;
    fn splat(self, byte: u8) -> Self::Bytes;
    fn add(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    fn subtract(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    /// `(a ^ b) | so_far`, which is zero only where all the pairs so far are equal.
    fn differ(self, a: Self::Bytes, b: Self::Bytes, so_far: Self::Bytes) -> Self::Bytes;
    /// The bytes of `a` where `mask` has a bit, and those of `b` elsewhere.
    fn select(self, mask: u64, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    /// A mask of the places that hold `byte`.
    fn places_of(self, bytes: Self::Bytes, byte: u8) -> u64;
    /// A mask of the places that hold `least` or more.
    fn places_from(self, bytes: Self::Bytes, least: u8) -> u64;
    /// The indices of the bits of `mask` in order, and then any bytes: `0b10110` gives 1, 2, 4, …
    fn places(self, mask: u64) -> Self::Bytes;
    /// `bytes[place % 64]` for each of the `places`.
    fn pick(self, bytes: Self::Bytes, places: Self::Bytes) -> Self::Bytes;
    /// `table[byte % 128]` for each of the `bytes`.
    fn translate(self, bytes: Self::Bytes, table: &Table) -> Self::Bytes;
}

/// Where some stretches of a window are.
#[derive(Clone, Copy)]
pub(crate) struct Marks {
    /// The mask of their first bytes.
    pub(crate) starts: u64,
    /// The mask of the byte after each. It may have more bits after those.
    pub(crate) ends: u64,
}

/// Room for as many stretches as a window can have.
pub(crate) struct Packed<'a, T> {
    pub(crate) firsts: &'a mut [T; 64],
    pub(crate) starts: &'a mut [u32; 64],
    pub(crate) ends: &'a mut [u32; 64],
}

/// A byte for each ASCII one.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(crate) struct Table(pub(crate) [u8; 128]);

/// A set of ASCII bytes in the shape that a byte shuffle can look up: the low four bits of a byte
/// pick a row, and the high four pick a bit in it.
#[derive(Clone, Copy)]
pub(crate) struct AsciiSet([u8; 16]);

impl AsciiSet {
    pub(crate) const ALL: Self = Self([u8::MAX; 16]);

    pub(crate) const fn new(members: &[u8]) -> Self {
        Self([0; 16]).with(members)
    }

    pub(crate) const fn with(mut self, mut members: &[u8]) -> Self {
        while let [byte, rest @ ..] = members {
            self.0[*byte as usize % 16] |= 1 << (*byte / 16);
            members = rest;
        }
        self
    }

    pub(crate) const fn without(self, others: &[u8]) -> Self {
        Self(
            (u128::from_ne_bytes(self.0) & !u128::from_ne_bytes(Self::new(others).0)).to_ne_bytes(),
        )
    }

    #[inline(always)]
    pub(crate) const fn contains(&self, byte: u8) -> bool {
        self.0[byte as usize % 16] as u32 >> (byte / 16) & 1 == 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn every_byte_in_every_place() -> impl Iterator<Item = ([u8; 64], usize, u8)> {
        let cases = (0..64).flat_map(|place| (0..=255).map(move |byte| (place, byte)));
        cases.map(|(place, byte)| {
            (core::array::from_fn(|at| if at == place { byte } else { b'-' }), place, byte)
        })
    }

    #[test]
    #[allow(unused_qualifications, reason = "without a vector unit, both are the portable one")]
    fn a_search_finds_every_stop() {
        for (window, place, byte) in every_byte_in_every_place() {
            let (block, stops) = (window.first_chunk().unwrap(), [b'a', 0xE2]);
            let expected = if stops.contains(&byte) { place.min(block.len()) } else { block.len() };
            assert_eq!(
                [len_before(block, stops), portable::len_before(block, stops)],
                [expected; 2]
            );

            let (block, ranges) = (window.first_chunk().unwrap(), || [b'-'..=b'9', b'_'..=b'_']);
            let is_within = ranges().iter().any(|range| range.contains(&byte));
            let expected = if is_within { block.len() } else { place.min(block.len()) };
            let found = [len_within(block, ranges()), portable::len_within(block, ranges())];
            assert_eq!(found, [expected; 2]);
        }
    }
}

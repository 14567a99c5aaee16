//! Code for one kind of processor, behind safe functions. All of the crate's `unsafe` is here.
//!
//! Each architecture offers the `VectorUnit` that runs the fast lane, and `len_before`, as
//! `portable` defines it.

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
#[allow(dead_code, reason = "where an architecture has its own, only the tests use it")]
mod portable;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86_64;

cfg_select! {
    all(target_arch = "x86_64", target_feature = "sse2") => {
        pub(crate) use x86_64::{VectorUnit, len_before};
    }
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little") => {
        pub(crate) use neon::{VectorUnit, len_before};
    }
    _ => {
        pub(crate) use portable::{VectorUnit, len_before};
    }
}

/// Work to be compiled for each vector unit.
pub(crate) trait Job {
    fn run(self, classifier: impl Classifier);
}

/// A vector unit. Holding the value proves that the processor has it.
pub(crate) trait Classifier: Copy {
    /// For each of the `sets`, one bit for each byte of `window` that is in it.
    fn members<const N: usize>(self, window: &[u8; 64], sets: &[AsciiSet; N]) -> [u64; N];

    /// For each bit, whether an odd number of `bits` are set up to and including it.
    #[inline(always)]
    fn running_parity(self, bits: u64) -> u64 {
        [1, 2, 4, 8, 16, 32].iter().fold(bits, |parity, shift| parity ^ parity << shift)
    }
}

/// A set of ASCII bytes in the shape that a byte shuffle can look up: the low four bits of a byte
/// pick a row, and the high four pick a bit in it.
#[derive(Clone, Copy)]
pub(crate) struct AsciiSet([u8; 16]);

impl AsciiSet {
    pub(crate) const fn new(mut members: &[u8]) -> Self {
        let mut rows = [0; 16];
        while let [byte, rest @ ..] = members {
            rows[*byte as usize % 16] |= 1 << (*byte / 16);
            members = rest;
        }
        Self(rows)
    }

    pub(crate) const fn all_but(others: &[u8]) -> Self {
        Self((!u128::from_ne_bytes(Self::new(others).0)).to_ne_bytes())
    }
}

#[cfg(test)]
mod tests {
    use super::portable::len_before as defined;
    use super::*;

    fn every_byte_in_every_place() -> impl Iterator<Item = ([u8; 64], usize, u8)> {
        let cases = (0..64).flat_map(|place| (0..=255).map(move |byte| (place, byte)));
        cases.map(|(place, byte)| {
            (core::array::from_fn(|at| if at == place { byte } else { b'-' }), place, byte)
        })
    }

    #[test]
    fn the_vector_unit_classifies_every_byte() {
        struct Compare;
        impl Job for Compare {
            fn run(self, classifier: impl Classifier) {
                let members = b"\0\n $AZ_az\x7F";
                for (window, place, byte) in every_byte_in_every_place() {
                    let expected = [u64::from(members.contains(&byte)) << place];
                    assert_eq!(classifier.members(&window, &[AsciiSet::new(members)]), expected);
                    assert_eq!(classifier.running_parity(1 ^ 1 << place), (1 << place) - 1);
                }
            }
        }
        VectorUnit::detect().inspect(|unit| unit.run(Compare));
    }

    #[test]
    fn a_search_finds_every_stop() {
        for (window, place, byte) in every_byte_in_every_place() {
            let (block, stops) = (window.first_chunk().unwrap(), [b'a', 0xE2]);
            let expected = if stops.contains(&byte) { place.min(block.len()) } else { block.len() };
            assert_eq!([len_before(block, stops), defined(block, stops)], [expected; 2]);
        }
    }
}

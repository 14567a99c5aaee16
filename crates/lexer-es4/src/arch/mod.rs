//! Code for one kind of processor, behind safe functions. All of the crate's `unsafe` is here.
//!
//! Each architecture offers `run`, which does a [`Job`] with the best [`Classifier`] that the
//! processor has, and `len_before`, as `portable` defines it.

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
#[allow(dead_code, reason = "where an architecture has its own, only the tests use it")]
mod portable;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86_64;

cfg_select! {
    all(target_arch = "x86_64", target_feature = "sse2") => {
        pub(crate) use x86_64::{len_before, run};
    }
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little") => {
        pub(crate) use neon::{len_before, run};
    }
    _ => {
        pub(crate) use portable::{len_before, run};
    }
}

/// Work to be compiled for each vector unit, and once for none.
pub(crate) trait Job {
    fn run(self, classifier: Option<impl Classifier>);
}

/// A vector unit. Holding the value proves that the processor has it.
pub(crate) trait Classifier: Copy {
    /// For each of the `sets`, one bit for each byte of `window` that is in it.
    fn members<const N: usize>(self, window: &[u8; 64], sets: &[AsciiSet; N]) -> [u64; N];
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
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_in_every_place_is_classified() {
        struct Compare;
        impl Job for Compare {
            fn run(self, classifier: Option<impl Classifier>) {
                let members = b"\0\n $AZ_az\x7F";
                for (place, byte) in
                    (0..64).flat_map(|place| (0..=255).map(move |byte| (place, byte)))
                {
                    let mut window = [b'-'; 64];
                    window[place] = byte;
                    let expected = [u64::from(members.contains(&byte)) << place];
                    let found =
                        classifier.map(|cpu| cpu.members(&window, &[AsciiSet::new(members)]));
                    assert!(found.is_none_or(|found| found == expected), "{byte} at {place}");

                    let block = window.first_chunk().unwrap();
                    let stops = [b'a', 0xE2];
                    let expected =
                        if stops.contains(&byte) { place.min(block.len()) } else { block.len() };
                    assert_eq!(len_before(block, stops), expected);
                    assert_eq!(portable::len_before(block, stops), expected);
                }
            }
        }
        run(Compare);
    }
}

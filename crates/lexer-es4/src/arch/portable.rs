//! For any processor. Without a vector unit the scanner reads every token.

use super::{AsciiSet, Classifier, Job};

#[derive(Clone, Copy)]
enum Absent {}

impl Classifier for Absent {
    fn members<const N: usize>(self, _: &[u8; 64], _: &[AsciiSet; N]) -> [u64; N] {
        match self {}
    }
}

#[inline]
pub(crate) fn run(job: impl Job) {
    job.run(None::<Absent>);
}

/// How many bytes of `block` come before the first that is one of the `stops`.
#[inline(always)]
pub(crate) fn len_before<const N: usize>(block: &[u8; 32], stops: [u8; N]) -> usize {
    block.iter().take_while(|byte| !stops.contains(byte)).count()
}

//! What a kernel works on: a few hundred fields, small enough to stay in the first-level cache.

/// How many fields a batch aims for.
pub(crate) const FIELDS: usize = 256;

/// Room for those, for one more block's worth, and for a vector store that starts at the last.
const SLOTS: usize = FIELDS + 128;

/// Entries from `len` on are stale. Kernels may read and write them, so that a last vector needs no
/// special case.
#[repr(C, align(64))]
pub(crate) struct Batch {
    /// Where each field starts and ends in the text that goes with the batch.
    pub(crate) starts: [u32; SLOTS],
    pub(crate) ends: [u32; SLOTS],
    /// Each field's value, unless it is declined.
    pub(crate) lanes: [u64; SLOTS],
    /// One bit for each field that is left to the scalar parser.
    pub(crate) declined: [u64; SLOTS / 64],
    pub(crate) len: usize,
}

impl Batch {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self {
            starts: [0; SLOTS],
            ends: [0; SLOTS],
            lanes: [0; SLOTS],
            declined: [0; SLOTS / 64],
            len: 0,
        }
    }

    /// Takes the index of the first field that is still declined.
    #[inline]
    pub(crate) fn next_declined(&mut self) -> Option<usize> {
        let (word, bits) = self.declined.iter_mut().enumerate().find(|(_, bits)| **bits != 0)?;
        let index = 64 * word + bits.trailing_zeros() as usize;
        *bits &= *bits - 1;
        (index < self.len).then_some(index)
    }
}

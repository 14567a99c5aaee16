//! Loads around many offsets, for the price of one bounds check.
#![allow(unsafe_code)]

/// How far before or after its offset a load may reach.
pub(crate) const REACH: usize = 24;

/// Offsets into a text, each at least [`REACH`] bytes from both of its ends.
#[derive(Clone, Copy)]
pub(crate) struct Rows<'a> {
    text: &'a [u8],
    offsets: &'a [u32],
}

impl<'a> Rows<'a> {
    /// Checks all the offsets at once, which compiles to one vector comparison.
    #[inline(always)]
    pub(crate) fn new(text: &'a [u8], offsets: &'a [u32]) -> Option<Self> {
        let slack = text.len().min(u32::MAX as usize).checked_sub(2 * REACH)? as u32;
        let is_outside = |offset: &u32| offset.wrapping_sub(REACH as u32) > slack;
        (!offsets.iter().fold(false, |any, offset| any | is_outside(offset)))
            .then_some(Self { text, offsets })
    }

    /// The sixteen bytes that start `SHIFT` bytes from the offset of `lane`.
    #[inline(always)]
    pub(crate) fn get<const SHIFT: isize>(self, lane: usize) -> &'a [u8; 16] {
        const { assert!(-(REACH as isize) <= SHIFT && SHIFT + 16 <= REACH as isize) };
        let at = (self.offsets[lane] as usize).wrapping_add_signed(SHIFT);
        debug_assert!(at + 16 <= self.text.len());
        // SAFETY: `new` found `REACH` bytes on each side of this offset, and `SHIFT` keeps all
        // sixteen among them. An array of bytes needs no alignment.
        unsafe { &*self.text.as_ptr().add(at).cast() }
    }
}

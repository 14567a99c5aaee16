//! Loads around many offsets, for the price of one bounds check.
#![allow(unsafe_code)]

/// Offsets into a text, each with at least `BEFORE` bytes before it and `AFTER` from it on.
#[derive(Clone, Copy)]
pub(crate) struct Rows<'a, const BEFORE: usize, const AFTER: usize> {
    text: &'a [u8],
    offsets: &'a [u32],
}

impl<'a, const BEFORE: usize, const AFTER: usize> Rows<'a, BEFORE, AFTER> {
    /// Checks all the offsets at once, which compiles to one vector comparison.
    #[inline(always)]
    pub(crate) fn new(text: &'a [u8], offsets: &'a [u32]) -> Option<Self> {
        let len = u32::try_from(text.len()).unwrap_or(u32::MAX);
        let slack = len.checked_sub((BEFORE + AFTER) as u32)?;
        let is_outside = |offset: &u32| offset.wrapping_sub(BEFORE as u32) > slack;
        (!offsets.iter().fold(false, |any, offset| any | is_outside(offset)))
            .then_some(Self { text, offsets })
    }

    /// The sixteen bytes that start `SHIFT` bytes from the offset of `lane`.
    #[inline]
    pub(crate) fn get<const SHIFT: isize>(self, lane: usize) -> &'a [u8; 16] {
        const { assert!(-(BEFORE as isize) <= SHIFT && SHIFT + 16 <= AFTER as isize) };
        // The compiler would rather pick the offset out of the vector that `new` compared, which
        // takes longer than loading it again.
        // SAFETY: It is read through a reference.
        let offset = unsafe { core::ptr::read_volatile(&self.offsets[lane]) };
        let at = (offset as usize).wrapping_add_signed(SHIFT);
        debug_assert!(at + 16 <= self.text.len());
        // SAFETY: `new` found `BEFORE` and `AFTER` bytes around this offset, and `SHIFT` keeps all
        // sixteen among them. An array of bytes needs no alignment.
        unsafe { &*self.text.as_ptr().add(at).cast() }
    }
}

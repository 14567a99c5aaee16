//! The stack of open constructs: inline at first, and on the heap only if there is one.

/// The floor, and then the items.
#[cfg(feature = "alloc")]
type Slots<T> = smallvec::SmallVec<[T; 1 + 256]>;
#[cfg(not(feature = "alloc"))]
type Slots<T> = [T; 1 + 1024];

/// A stack's items without its spare room.
#[cfg(feature = "alloc")]
pub(crate) type Saved<T> = smallvec::SmallVec<[T; 16]>;

/// The stack is full, which happens only without an allocator.
pub(crate) struct TooDeep;

/// Under its items lies a *floor*, which an empty stack gives for its top. So unbalanced input needs
/// no case of its own.
#[derive(Clone)]
pub(crate) struct Stack<T: Copy> {
    slots: Slots<T>,
    len: usize,
}

impl<T: Copy> Stack<T> {
    #[inline]
    pub(crate) fn new(floor: T) -> Self {
        Self { slots: Slots::from([floor; _]), len: 0 }
    }

    #[inline]
    pub(crate) const fn is_empty(&self) -> bool {
        self.len == 0
    }

    #[inline]
    pub(crate) fn top(&self) -> T {
        self.slots[self.len]
    }

    pub(crate) const fn len(&self) -> usize {
        self.len
    }

    /// The item under `depth` others, of which there are fewer than [`len`](Self::len).
    pub(crate) fn below_top(&self, depth: usize) -> T {
        self.slots[self.len - depth]
    }

    #[inline]
    pub(crate) fn push(&mut self, item: T) -> Result<(), TooDeep> {
        #[cfg(feature = "alloc")]
        if self.len + 1 == self.slots.len() {
            self.slots.push(item);
        }
        *self.slots.get_mut(self.len + 1).ok_or(TooDeep)? = item;
        self.len += 1;
        Ok(())
    }

    #[inline]
    pub(crate) fn pop(&mut self) -> T {
        let top = self.top();
        self.len = self.len.saturating_sub(1);
        top
    }

    /// The stack as it is now, for many shifts in a row, unless it has more than 255 items.
    #[inline(always)]
    pub(crate) fn borrow(&mut self) -> Option<Shallow<'_, T>> {
        let (slots, len) = (self.slots.first_chunk_mut()?, self.len.try_into().ok()?);
        Some(Shallow { slots, len, home: &mut self.len })
    }

    #[cfg(feature = "alloc")]
    pub(crate) const fn clear(&mut self) {
        self.len = 0;
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn save(&self) -> Saved<T> {
        Saved::from_slice(&self.slots[1..=self.len])
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn restore(&mut self, saved: &Saved<T>) {
        self.clear();
        // With an allocator, nothing is too deep.
        saved.iter().for_each(|&item| _ = self.push(item));
    }
}

/// A [`Stack`] whose length is a byte, so that no index needs a check. That stays in a register until it is dropped.
pub(crate) struct Shallow<'a, T> {
    slots: &'a mut [T; 1 + 256],
    len: u8,
    home: &'a mut usize,
}

impl<T: Copy> Shallow<'_, T> {
    /// Pushes `item`, does nothing or pops, as `change` is 1, 0 or -1, with no branch on which. It
    /// returns what was the top, or else does nothing because the length would not be a byte.
    #[inline(always)]
    pub(crate) fn try_shift(&mut self, item: T, change: i8) -> Option<T> {
        let top = usize::from(self.len);
        self.len = (isize::from(self.len) + isize::from(change)).try_into().ok()?;
        self.slots[top + 1] = item;
        Some(self.slots[top])
    }
}

impl<T> Drop for Shallow<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        *self.home = self.len.into();
    }
}

//! From offsets in UTF-8 bytes to offsets in UTF-16 units, in any order.

use alloc::vec::Vec;

const BLOCK: usize = 32;

/// A character's *excess* is how many more bytes it has than units, and an offset loses that of all before it.
///
/// In `aé😀b` the excesses are 0, 1, 2 and 0. So `b`, at byte 7, is at unit 7 − 3 = 4.
pub(crate) struct Offsets<'a> {
    text: &'a [u8],
    /// The excess before each block, and that of the whole text.
    before: Vec<u32>,
}

/// It is counted at a character's first byte: one from `C0` on, and two from `E0` on.
fn excess(bytes: &[u8]) -> u32 {
    bytes.iter().map(|&byte| u32::from(byte >= 0xC0) + u32::from(byte >= 0xE0)).sum()
}

impl<'a> Offsets<'a> {
    /// For a `text` of so many `units`. If it is ASCII, there is nothing to convert.
    pub(crate) fn new(text: &'a [u8], units: usize) -> Option<Self> {
        if text.len() == units {
            return None;
        }
        let (blocks, rest) = text.as_chunks::<BLOCK>();
        let (mut before, mut total) = (Vec::with_capacity(blocks.len() + 2), 0);
        for block in blocks {
            before.push(total);
            if !block.is_ascii() {
                total += excess(block);
            }
        }
        before.extend([total, total + excess(rest)]);
        Some(Self { text, before })
    }

    /// `offset` is between two characters.
    #[inline]
    pub(crate) fn in_units(&self, offset: u32) -> u32 {
        let block = offset as usize / BLOCK;
        let (before, after) = (self.before[block], self.before[block + 1]);
        let within =
            if before == after { 0 } else { excess(&self.text[block * BLOCK..offset as usize]) };
        offset - before - within
    }
}

#[cfg(test)]
mod tests {
    use super::{BLOCK, Offsets};

    #[test]
    fn every_offset_counts_as_utf16_does_wherever_the_blocks_are_cut() {
        for padding in 0..=2 * BLOCK {
            let text = " ".repeat(padding) + "é€😀" + &"a".repeat(2 * BLOCK) + "😀";
            let offsets = Offsets::new(text.as_bytes(), text.encode_utf16().count()).unwrap();
            for offset in (0..=text.len()).filter(|&offset| text.is_char_boundary(offset)) {
                let expected = text[..offset].encode_utf16().count();
                assert_eq!(offsets.in_units(offset as u32), expected as u32, "{padding} {offset}");
            }
        }
    }
}

//! How a fuzzer's bytes become a target's input.

use arbitrary::{Arbitrary, Unstructured};
use oracle::Dice;

/// The first byte decides how the others are used.
#[derive(Debug)]
pub enum Source<'a> {
    /// As they are.
    Raw(&'a [u8]),
    /// As the choices of a generator, which reaches what random bytes rarely do.
    Choices(Dice<'a>),
}

impl<'a> Arbitrary<'a> for Source<'a> {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        let is_raw = bytes.arbitrary()?;
        let rest = bytes.bytes(bytes.len())?;
        Ok(if is_raw { Self::Raw(rest) } else { Self::Choices(Dice::new(rest)) })
    }
}

impl Source<'_> {
    /// Some bits for the target's own choices, and a text: the other bytes, or what `generate`
    /// makes of them.
    pub fn split(self, generate: impl FnOnce(&mut Dice<'_>) -> String) -> (u64, Vec<u8>) {
        let (is_raw, mut dice) = match self {
            Self::Raw(bytes) => (true, Dice::new(bytes)),
            Self::Choices(dice) => (false, dice),
        };
        let choices = dice.within(0..=u32::MAX.into()) as u64;
        (choices, if is_raw { dice.rest().to_vec() } else { generate(&mut dice).into_bytes() })
    }
}

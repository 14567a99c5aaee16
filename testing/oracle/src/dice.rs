use std::ops::RangeInclusive;

use arbitrary::Unstructured;

/// The choices that a generator makes. They come from bytes, so a fuzzer can steer them; when the
/// bytes run out, every choice is the first, which a generator makes its simplest.
#[derive(Debug)]
pub struct Dice<'a>(Unstructured<'a>);

impl<'a> Dice<'a> {
    /// Dice that fall as `bytes` say.
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(Unstructured::new(bytes))
    }

    /// The bytes that no choice has used.
    pub fn rest(self) -> &'a [u8] {
        self.0.take_rest()
    }

    /// A number in `range`.
    pub fn within(&mut self, range: RangeInclusive<i64>) -> i64 {
        self.0.int_in_range(range).expect("choosing from a range cannot fail")
    }

    /// A number below `limit`.
    pub fn below(&mut self, limit: usize) -> usize {
        self.within(0..=limit as i64 - 1) as usize
    }

    /// True about once in `odds` times.
    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == odds - 1
    }

    /// One of `options`.
    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    /// Any 128 bits.
    pub fn bits(&mut self) -> u128 {
        self.0.arbitrary().unwrap_or(0)
    }

    /// Up to `most` of `pieces`, joined.
    pub fn soup(&mut self, pieces: &[&str], most: usize) -> String {
        (0..self.below(most + 1)).map(|_| self.pick(pieces)).collect()
    }
}

/// Runs `case` with the same `count` sets of dice each time. `LEXKIT_SEED` picks other sets, and
/// `LEXKIT_PERCENT` scales the count.
pub fn seeded(count: u64, mut case: impl FnMut(&mut Dice<'_>)) {
    let setting = |name| std::env::var(name).ok().map(|text| text.parse::<u64>().expect(name));
    let mut rng = fastrand::Rng::with_seed(setting("LEXKIT_SEED").unwrap_or(0));
    let mut bytes = vec![0; 16 << 10];
    let mut used = bytes.len();
    for _ in 0..count * setting("LEXKIT_PERCENT").unwrap_or(100) / 100 {
        rng.fill(&mut bytes[..used]);
        let mut dice = Dice::new(&bytes);
        case(&mut dice);
        used = bytes.len() - dice.0.len();
    }
}

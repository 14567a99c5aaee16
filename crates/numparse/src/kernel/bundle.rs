//! The converting pass, which takes a batch one *bundle* at a time: the fields that share a vector.

use super::batch::{Batch, Bits, FIELDS, Offsets};
use crate::arch::hint::cold_path;
use crate::arch::lanes::{Cpu, Job, Lanes};
use crate::arch::word::each;
use crate::arch::{Rows, VectorUnit};

/// A bundle may be declined if a field ends nearer than this to the start of the text.
pub(crate) const MARGIN_BEFORE: usize = 24;
/// The same for a field that starts nearer than this to the end of the text.
pub(crate) const MARGIN_AFTER: usize = 32;

/// No converter reads more bytes of a field, an exponent aside.
const LONGEST: usize = 31;

/// A value for each lane, which counts only where `faults` is zero.
#[derive(Clone, Copy)]
pub(super) struct Checked<L> {
    pub(super) value: L,
    pub(super) faults: L,
}

/// The fields that share a vector.
#[derive(Clone, Copy)]
pub(super) struct Bundle<'a, C: Cpu> {
    pub(super) cpu: C,
    /// The length of each field, less its exponent.
    pub(super) lengths: C::Lanes,
    pub(super) starts: Rows<'a, 0, MARGIN_AFTER>,
    text: &'a [u8],
    ends: &'a Offsets,
    first: usize,
}

impl<'a, C: Cpu> Bundle<'a, C> {
    #[inline(always)]
    pub(super) fn ends(&self) -> Option<Rows<'a, MARGIN_BEFORE, 0>> {
        self.ends.rows::<C, MARGIN_BEFORE, 0>(self.text, self.first)
    }
}

/// A bundle half way to its values.
#[derive(Clone, Copy)]
pub(super) struct Halfway<L, const WORDS: usize> {
    /// Eight bytes each, the most significant first. A digit is its value, and any other byte is above 9.
    pub(super) words: [L; WORDS],
    /// How many of the bytes come before the point, a sign's zero included. An exponent moves the point.
    pub(super) whole_len: L,
    /// How many bytes of the field come after the whole part, the point included.
    pub(super) fraction_len: L,
    pub(super) signs: Signs<L>,
    pub(super) faults: L,
}

/// Turns a bundle into values, in two steps.
pub(super) trait Converter: Sized {
    /// How many bytes of a field it can read in one word, in two, and so on.
    const CAPACITIES: &[u32];

    /// A field that is too long for `WORDS` words may get any result.
    fn load<C: Cpu, const WORDS: usize>(
        &self,
        bundle: Bundle<'_, C>,
    ) -> Option<Halfway<C::Lanes, WORDS>>;

    /// Does between the steps what only some formats need.
    #[inline(always)]
    fn amend<C: Cpu, const WORDS: usize>(&self, _: C, _: &mut [Halfway<C::Lanes, WORDS>]) {}

    fn finish<C: Cpu, const WORDS: usize>(
        &self,
        cpu: C,
        digits: &Halfway<C::Lanes, WORDS>,
    ) -> Checked<C::Lanes>;

    /// Converts a batch in the fewest words that hold `bytes`.
    fn run(self, vector: VectorUnit, job: Convert<'_>, bytes: u32) {
        match Self::CAPACITIES.iter().position(|&capacity| bytes <= capacity) {
            Some(0) => vector.run(Pass::<Self, 1>(job, self)),
            Some(1) => vector.run(Pass::<Self, 2>(job, self)),
            Some(3) | None if const { Self::CAPACITIES.len() > 3 } => {
                vector.run(Pass::<Self, 4>(job, self));
            }
            _ => vector.run(Pass::<Self, 3>(job, self)),
        }
    }
}

/// A batch that is ready to be converted.
pub(crate) struct Convert<'a> {
    pub(super) text: &'a [u8],
    pub(super) batch: &'a mut Batch,
    pub(super) has_exponents: bool,
}

impl Convert<'_> {
    #[inline(always)]
    fn ends(&self) -> &Offsets {
        if self.has_exponents { &self.batch.mantissa_ends } else { &self.batch.ends }
    }

    /// The length of the longest field that has any hope.
    #[inline(always)]
    pub(super) fn longest(&self) -> u32 {
        let spans = self.batch.starts.0[..self.batch.len].iter().zip(&self.ends().0);
        let lengths = spans.map(|(start, end)| end.wrapping_sub(*start));
        // The addition takes `LONGEST` to the top of the range, and any more round to its bottom.
        let raise = u32::MAX - LONGEST as u32;
        lengths.map(|len| len.wrapping_add(raise)).fold(raise, u32::max) - raise
    }
}

struct Pass<'a, R, const WORDS: usize>(Convert<'a>, R);

impl<R: Converter, const WORDS: usize> Job for Pass<'_, R, WORDS> {
    type Output = ();

    #[inline(always)]
    fn run<C: Cpu>(self, cpu: C) {
        // One bundle's instructions form a chain too long for the processor to see past. So several
        // bundles are read, and then all are finished, in two loops whose rounds can overlap.
        const AT_ONCE: usize = 8;

        let Self(job, converter) = self;
        let (zero, capacity) = (cpu.splat(0), cpu.splat(R::CAPACITIES[WORDS - 1].into()));
        let signs = Signs { negative: zero, signed: zero };
        let unread = Halfway {
            words: [zero; WORDS],
            whole_len: zero,
            fraction_len: zero,
            signs,
            faults: capacity,
        };
        let (mut halfway, mut answered) = ([unread; AT_ONCE], Bits::NONE);
        let stride = AT_ONCE * C::LANES;
        for round in 0..job.batch.len.div_ceil(stride) {
            // The remainder changes nothing, but shows the compiler that no index is out of bounds.
            let start = round * stride % FIELDS;
            let firsts = (0..AT_ONCE).map(|bundle| start + bundle * C::LANES);
            for (digits, first) in halfway.iter_mut().zip(firsts.clone()) {
                let (Convert { text, batch, .. }, ends) = (&job, job.ends());
                let lengths = ends.load(cpu, first).sub(batch.starts.load(cpu, first));
                let read = match batch.starts.rows::<C, 0, MARGIN_AFTER>(text, first) {
                    Some(starts) => {
                        let bundle = Bundle { cpu, lengths, starts, text, ends, first };
                        cpu.in_own_frame(
                            #[inline(always)]
                            || converter.load::<C, WORDS>(bundle),
                        )
                    }
                    None => None,
                };
                match read {
                    Some(read) => {
                        *digits = Halfway { faults: read.faults.or(lengths.gt(capacity)), ..read };
                    }
                    None => {
                        cold_path();
                        *digits = unread;
                    }
                }
            }
            cpu.in_own_frame(
                #[inline(always)]
                || converter.amend(cpu, &mut halfway),
            );
            if job.has_exponents {
                for (digits, first) in halfway.iter_mut().zip(firsts.clone()) {
                    digits.whole_len = digits.whole_len.add(cpu.load(&job.batch.lanes[first..]));
                }
            }
            let mut sound = 0;
            for (digits, first) in halfway.iter().zip(firsts) {
                let Checked { value, faults } = cpu.in_own_frame(
                    #[inline(always)]
                    || converter.finish(cpu, digits),
                );
                let is_sound = faults.or(digits.faults).eq(zero);
                sound |= u64::from(is_sound.bits()) << (first - start);
                value.and(is_sound).store(&mut job.batch.lanes[first..]);
            }
            answered.insert(start, sound);
        }
        job.batch.declined = Bits::first(job.batch.len).without(answered);
    }
}

/// How each field starts.
#[derive(Clone, Copy)]
pub(super) struct Signs<L> {
    /// A mask of the lanes that start with a minus.
    pub(super) negative: L,
    /// The same for either sign. As a number a mask is −1, so adding it takes the sign off a length.
    pub(super) signed: L,
}

impl<L: Lanes> Signs<L> {
    #[inline(always)]
    pub(super) fn of(cpu: impl Cpu<Lanes = L>, first_word: L) -> Self {
        let first = first_word.and(cpu.splat(0xFF));
        let negative = first.eq(cpu.splat(b'-'.into()));
        let signed = negative.or(first.eq(cpu.splat(b'+'.into())));
        Self { negative, signed }
    }

    /// The byte of `first_word` that comes after the sign.
    #[inline(always)]
    pub(super) fn first_digit(self, cpu: impl Cpu<Lanes = L>, first_word: L) -> L {
        self.signed.select(first_word.shr(8), first_word).and(cpu.splat(0xFF))
    }

    /// A mask of the lanes whose whole part, with this many `digits`, JSON does not allow: it has a
    /// plus sign, no digit, or a leading zero. `values` are those of the first eight bytes.
    #[inline(always)]
    pub(super) fn not_json(self, cpu: impl Cpu<Lanes = L>, values: L, digits: L) -> L {
        let one = cpu.splat(1);
        let leading_zero = self.first_digit(cpu, values).eq(cpu.splat(0)).and(digits.gt(one));
        self.signed.and_not(self.negative).or(one.gt(digits)).or(leading_zero)
    }
}

/// Makes each digit its value, and any other byte more than 9.
#[inline(always)]
pub(super) fn values<C: Cpu>(cpu: C, word: C::Lanes) -> C::Lanes {
    word.xor(cpu.splat(each(b'0')))
}

/// Each byte's place in a row of words, for the word with the index `at`: 8 to 15 for the second.
#[inline(always)]
pub(super) fn places<C: Cpu>(cpu: C, at: usize) -> C::Lanes {
    cpu.splat(u64::from_le_bytes([0, 1, 2, 3, 4, 5, 6, 7]) + each(8 * at as u8))
}

/// The digit values of a field's last `count` bytes that lie in `word`, behind zeros. The word ends
/// `skip` bytes before the field does. A count above 127 may lose any of them.
#[inline(always)]
pub(super) fn last_values<C: Cpu>(cpu: C, word: C::Lanes, count: C::Lanes, skip: u8) -> C::Lanes {
    let from_end = cpu.splat(u64::from_le_bytes([7, 6, 5, 4, 3, 2, 1, 0]) + each(skip));
    values(cpu, word).and(count.spread().gt_bytes(from_end))
}

/// The number that eight digit values make, with a fault wherever one is not a digit.
#[inline(always)]
pub(super) fn combine<C: Cpu>(cpu: C, values: C::Lanes) -> Checked<C::Lanes> {
    Checked {
        value: values.combine_digits(),
        faults: values.saturating_sub_bytes(cpu.splat(each(9))),
    }
}

/// How many bytes of each lane all of `masks` cover.
#[inline(always)]
pub(super) fn count_bytes<C: Cpu, const WORDS: usize>(
    cpu: C,
    masks: [C::Lanes; WORDS],
) -> C::Lanes {
    let mut counts = cpu.splat(0);
    for mask in masks {
        counts = counts.add(mask.and(cpu.splat(each(1))));
    }
    counts.sum_bytes()
}

/// `factor × lanes`, for a factor below 2^32.
#[inline(always)]
pub(super) fn multiply<L: Lanes>(lanes: L, factor: L) -> L {
    lanes.mul_low(factor).add(lanes.shr(32).mul_low(factor).shl(32))
}

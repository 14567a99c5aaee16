//! The kernel: the common tokens, with no branch on which kind each one is.
//!
//! Code is mostly short tokens of unpredictable kinds, so a lexer that branches on each one spends
//! its time on mispredictions. Here, bit masks cut 64 bytes at a time into [`runs`], and the runs
//! are looked up in the [`Vocabulary`]: one by one, or all at once if the processor can shuffle.
//!
//! Every pair of bytes inside a punctuator joins a run, so a run that *is* a punctuator is also the
//! longest match. At anything else the kernel stops, and the scanner decides. So this module can
//! change the speed, but not the tokens.

mod alphabet;
pub(crate) mod batch;
mod look_up;
mod runs;

pub(crate) use self::alphabet::Alphabet;
use self::look_up::{AllAtOnce, LookUp, OneByOne};
use self::runs::{Runs, plain_string_len};
use crate::Kind;
use crate::arch::{Cpu, Job, Shuffles, Window};
use crate::describe::kind_id::KindId;
use crate::kernel::batch::{BURST, Batch};
use crate::vocabulary::Vocabulary;

const WINDOW: usize = size_of::<Window>();
const _: () = assert!(WINDOW <= BURST, "each byte may be a token");

/// So few runs are looked up faster one by one.
const FEW_RUNS: usize = 3;

/// A window and eight bytes more, so that a key can be loaded from any place in it.
type Padded = [u8; WINDOW + 8];

/// Adds the plain tokens from `offset` on to a batch, and moves `offset` past them. It leaves room
/// for one more, and a line break that it ends on may be incomplete.
pub(crate) struct Kernel<'a, const TRIVIA: bool> {
    pub(crate) vocabulary: &'static Vocabulary,
    pub(crate) alphabet: &'static Alphabet,
    /// Valid UTF-8. Its last token is left to the scanner.
    pub(crate) text: &'a [u8],
    pub(crate) offset: &'a mut usize,
    pub(crate) batch: &'a mut Batch,
}

impl<const TRIVIA: bool> Job for Kernel<'_, TRIVIA> {
    #[inline(always)]
    fn run(self, cpu: impl Cpu) {
        self.run_with(cpu, OneByOne);
    }

    #[inline(always)]
    fn run_with_shuffles(self, cpu: impl Shuffles) {
        self.run_with(cpu, AllAtOnce(cpu));
    }
}

impl<const TRIVIA: bool> Kernel<'_, TRIVIA> {
    #[inline(always)]
    fn run_with(self, cpu: impl Cpu, method: impl LookUp) {
        let Self { vocabulary, alphabet, text, batch, .. } = self;
        let (mut offset, mut count) = (*self.offset, batch.len());
        let mut copy: Padded;
        while let Some(mut room) = batch.room_after(count)
            && let Some(rest @ [_, ..]) = text.get(offset..)
        {
            let (bytes @ [window @ .., _, _, _, _, _, _, _, _], len) = match rest.first_chunk() {
                Some(bytes) => (bytes, WINDOW),
                None => {
                    core::hint::cold_path();
                    copy = padded(rest);
                    (&copy, rest.len().min(WINDOW))
                }
            };
            let Runs { cuts, next, is_stuck } =
                Runs::of::<TRIVIA>(window, 1 << (len - 1), alphabet, cpu);
            let runs = cuts.starts.count_ones() as usize;
            let unsettled = if runs <= FEW_RUNS {
                OneByOne.look_up(vocabulary, bytes, cuts, offset as u32, &mut room)
            } else {
                method.look_up(vocabulary, bytes, cuts, offset as u32, &mut room)
            };

            // A run that the masks have not settled ends the window: after `nth` tokens, this one.
            let (nth, last) = if let Some(nth) = unsettled {
                core::hint::cold_path();
                let [start, end] = room.spans[nth % BURST];
                offset = start as usize;
                (nth, second_look(&text[offset..], (end - start) as usize, vocabulary))
            } else if is_stuck {
                offset += next;
                let len = plain_string_len(&rest[next..], alphabet, cpu);
                (runs, len.map(|len| (KindId::of(Kind::String), len)))
            } else {
                (offset, count) = (offset + next, count + runs);
                continue;
            };
            count += nth;
            let Some((id, len)) = last else { break };
            room.ids[nth % BURST] = id;
            room.spans[nth % BURST] = [offset as u32, (offset + len) as u32];
            (offset, count) = (offset + len, count + 1);
        }
        *self.offset = offset;
        batch.set_len(count);
    }
}

#[inline(never)]
fn padded(rest: &[u8]) -> Padded {
    let mut copy = [0; _];
    copy[..rest.len()].copy_from_slice(rest);
    copy
}

/// The id and the length of the first token in a run of `len` bytes that a look-up has not settled,
/// unless it takes the scanner. `text` starts with the run.
#[inline(never)]
fn second_look(text: &[u8], len: usize, vocabulary: &Vocabulary) -> Option<(KindId, usize)> {
    match text {
        // This may start a comment.
        [b'-', b'-', b'>', ..] => None,
        [b'.', b'0'..=b'9', ..] => Some((KindId::NUMBER, len)),
        [first, ..] if first.is_ascii_alphabetic() || b"$_".contains(first) => {
            Some((vocabulary.word(text, len), len))
        }
        // Several punctuators side by side, as in `x=-1`.
        _ => {
            let first = vocabulary.punctuator(text)?;
            Some((KindId::of(Kind::Punctuator(first)), first.as_str().len()))
        }
    }
}

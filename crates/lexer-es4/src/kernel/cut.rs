//! The kernel's first step: adds the runs of one window after another to a batch.

use core::cell::OnceCell;

use super::alphabet::Alphabet;
use super::batch::{BURST, Batch, Room};
use super::long::{self, Long};
use super::runs::Runs;
use crate::arch::{Cpu, Job, Marks, Shuffles, Window};
use crate::describe::kind_id::KindId;
use crate::vocabulary::Vocabulary;

const WINDOW: usize = size_of::<Window>();
const _: () = assert!(WINDOW <= BURST, "each byte may be a token");

/// Adds the runs from `offset` on to a batch, and moves `offset` past them. It leaves room for one
/// more token, and a line break that it ends on may be incomplete.
pub(crate) struct Cut<'a, const TRIVIA: bool> {
    pub(crate) vocabulary: &'static Vocabulary,
    pub(crate) alphabet: &'static Alphabet,
    /// Valid UTF-8, which does not end inside a punctuator.
    pub(crate) text: &'a [u8],
    pub(crate) offset: &'a mut usize,
    pub(crate) batch: &'a mut Batch,
}

impl<const TRIVIA: bool> Job for Cut<'_, TRIVIA> {
    #[inline(always)]
    fn run(self, cpu: impl Cpu) {
        self.run_with(cpu, |_, _| None);
    }

    #[inline(always)]
    fn run_with_shuffles(self, cpu: impl Shuffles) {
        let columns = &self.vocabulary.columns;
        self.run_with(
            cpu,
            #[inline(always)]
            |window, runs| Some(columns.look_up(cpu, window, runs)),
        );
    }
}

impl<const TRIVIA: bool> Cut<'_, TRIVIA> {
    /// `better_ids` may know more of a window's runs than their first bytes.
    #[inline(always)]
    fn run_with(self, cpu: impl Cpu, better_ids: impl Fn(&Window, Marks) -> Option<Window>) {
        let Self { alphabet, text, batch, .. } = self;
        let windows = Windows { text, tail: OnceCell::new() };
        let mut offset = *self.offset;
        let mut window = windows.at(offset);
        let mut planes = alphabet.planes(window, cpu);
        let mut goes_on = true;
        while goes_on
            && batch.has_room()
            && let Some(room) = batch.room_at(batch.len())
        {
            let Runs { marks, splits, next, is_stuck } =
                Runs::of::<TRIVIA>(alphabet.masks(planes), cpu);
            let (cut, base, mut extra) = (window, offset as u32, None);
            offset += next;
            if is_stuck {
                match long::at::<TRIVIA>(text, offset, alphabet, cpu) {
                    Some(Long { token, resume }) => (extra, offset) = (token, resume),
                    None => goes_on = false,
                }
            }
            // Each window starts where the last was cut, so its masks are slow to arrive. They are asked
            // for first, and the packing fills the wait.
            if goes_on {
                window = windows.at(offset);
                planes = alphabet.planes(window, cpu);
            }
            cpu.pack(cut, marks, base, Room { firsts: &mut *room.firsts, ..room });
            if let Some(ids) = better_ids(cut, marks) {
                *room.firsts = ids.map(KindId::from);
            }
            batch.add_runs(marks.starts.count_ones() as usize, splits);
            match extra {
                Some((KindId::LINE_BREAK, span)) if batch.extend_line_break(span.end) => {}
                Some((id, span)) => batch.push(id, span),
                None => {}
            }
        }
        *self.offset = offset;
    }
}

/// A window for each offset in a text. Past its end they have zeros, which are trouble.
struct Windows<'a> {
    text: &'a [u8],
    /// The last bytes of the text, and the zeros.
    tail: OnceCell<[u8; 2 * WINDOW]>,
}

impl Windows<'_> {
    #[inline(always)]
    fn at(&self, offset: usize) -> &Window {
        let bytes = self.text.get(offset..offset + WINDOW);
        bytes.and_then(<[u8]>::first_chunk).unwrap_or_else(|| self.in_tail(offset))
    }

    #[cold]
    #[inline(never)]
    fn in_tail(&self, offset: usize) -> &Window {
        let tail = self.tail.get_or_init(|| {
            let (mut tail, len) = ([0; _], self.text.len().min(WINDOW));
            tail[WINDOW - len..WINDOW].copy_from_slice(&self.text[self.text.len() - len..]);
            tail
        });
        tail[offset + WINDOW - self.text.len()..].first_chunk().expect("the offset is in the text")
    }
}

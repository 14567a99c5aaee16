//! Finds fields 64 bytes at a time, by the rules of [`Splitter`].

use super::lanes::{Cpu, Job};
use crate::column::batch::{Batch, FIELDS};
use crate::column::split::Splitter;

/// How many blocks one batch may span, which keeps its offsets small.
const MAX_BLOCKS: usize = 1024;

pub(super) struct Index<'a> {
    pub(super) text: &'a [u8],
    pub(super) splitter: Splitter,
    pub(super) batch: &'a mut Batch,
}

impl Job for Index<'_> {
    #[inline(always)]
    fn run<C: Cpu>(self, cpu: C) {
        let Self { text, splitter, batch } = self;
        let lenient = if splitter.is_lenient() { u64::MAX } else { 0 };
        let mut after_delimiter = Follower { pending: splitter.owed };
        let mut after_line_end = Follower { pending: !splitter.owed };
        let (mut started, mut ended) = (0, 0);

        for (index, block) in text.as_chunks().0.iter().take(MAX_BLOCKS).enumerate() {
            let marks = cpu.matches(block, splitter.delimiter);
            let delimiters = marks & !lenient;
            let line_ends = cpu.matches(block, b'\n') | cpu.matches(block, b'\r') | marks & lenient;
            let blanks = (cpu.matches(block, b' ') | cpu.matches(block, b'\t')) & !marks;

            // A field starts at the first non-blank after a separator, and ends at the next
            // separator. A line end that comes first on its line does neither.
            let line_starts = after_line_end.next(line_ends, blanks);
            let blank_lines = line_starts & line_ends;
            let starts = (line_starts | after_delimiter.next(delimiters, blanks)) & !blank_lines;
            let ends = (line_ends | delimiters) & !blank_lines;

            let (Some(start_slots), Some(end_slots)) =
                (batch.starts[started..].first_chunk_mut(), batch.ends[ended..].first_chunk_mut())
            else {
                break;
            };
            cpu.positions(starts, 64 * index as u32, start_slots);
            cpu.positions(ends, 64 * index as u32, end_slots);
            started += starts.count_ones() as usize;
            ended += ends.count_ones() as usize;
            if ended >= FIELDS {
                break;
            }
        }
        // Leave a part-filled vector to the next batch.
        batch.len = ended.min(FIELDS);
    }
}

/// Finds the first non-blank byte after each marked byte, across blocks.
struct Follower {
    /// Whether an earlier block's last mark has had only blanks after it.
    pending: bool,
}

impl Follower {
    /// Adding a bit to a run of blanks carries it to the end of the run.
    #[inline(always)]
    fn next(&mut self, marks: u64, blanks: u64) -> u64 {
        let (sum, carry) = (marks << 1 | u64::from(self.pending)).overflowing_add(blanks);
        self.pending = carry | (marks >> 63 != 0);
        sum & !blanks
    }
}

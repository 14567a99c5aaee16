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
        // While each field starts right after the last one's end, only the ends need finding.
        let (mut is_tight, mut after_end) = (true, 1);

        for (index, block) in
            text[splitter.offset..].as_chunks().0.iter().take(MAX_BLOCKS).enumerate()
        {
            let marks = cpu.matches(block, [splitter.delimiter; 2]);
            let delimiters = marks & !lenient;
            let line_ends = cpu.matches(block, *b"\n\r") | marks & lenient;
            let blanks = cpu.matches(block, *b" \t") & !marks;

            // A field starts at the first non-blank after a separator, and ends at the next
            // separator. A line end that comes first on its line does neither.
            let line_starts = after_line_end.next(line_ends, blanks);
            let blank_lines = line_starts & line_ends;
            let starts = (line_starts | after_delimiter.next(delimiters, blanks)) & !blank_lines;
            let ends = (line_ends | delimiters) & !blank_lines;

            if is_tight && starts != ends << 1 | after_end {
                is_tight = false;
                start_after_ends(batch, splitter.offset, ended);
            }
            after_end = ends >> 63;

            let base = (splitter.offset + 64 * index) as u32;
            if !is_tight && let Some(slots) = batch.starts[started..].first_chunk_mut() {
                cpu.positions(starts, base, slots);
            }
            if let Some(slots) = batch.ends[ended..].first_chunk_mut() {
                cpu.positions(ends, base, slots);
            }
            started += starts.count_ones() as usize;
            ended += ends.count_ones() as usize;
            if ended >= FIELDS {
                break;
            }
        }
        if is_tight {
            start_after_ends(batch, splitter.offset, ended);
        }
        // Leave a part-filled vector to the next batch.
        batch.len = ended.min(FIELDS);
    }
}

/// Starts the first field at `offset`, and one more after each of the first `count` ends.
#[inline(always)]
fn start_after_ends(batch: &mut Batch, offset: usize, count: usize) {
    batch.starts[0] = offset as u32;
    for (start, end) in batch.starts[1..].iter_mut().zip(&batch.ends[..count]) {
        *start = end + 1;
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

//! Finds fields 64 bytes at a time, by the rules of [`Splitter`].
//!
//! A field starts at the first byte after a separator that is not a blank, and ends at the next
//! separator. A line end that comes first on its line does neither. With `_` for a blank and `$`
//! for a line end:
//!
//! ```text
//! text                          1 2 , _ 3 $ $ , 4 $
//! first after a line end        1 0 0 0 0 0 1 1 0 0
//! first after a delimiter       0 0 0 0 1 0 0 0 1 0
//! blank lines                   0 0 0 0 0 0 1 0 0 0
//! starts                        1 0 0 0 1 0 0 1 1 0
//! ends                          0 0 1 0 0 1 0 1 0 1     the third field is empty
//! ```
//!
//! Most texts need none of that, because each field starts right after the last one's end. So only
//! the ends are found, up to the first block that shows otherwise.

use super::batch::{Batch, FIELDS};
use crate::arch::lanes::{Cpu, Job, Lanes};
use crate::arch::word::each;
use crate::scan::split::{After, Splitter};

/// How many blocks one batch may span, which keeps its offsets small.
const MAX_BLOCKS: usize = 1024;

pub(super) struct Index<'a> {
    pub(super) text: &'a [u8],
    pub(super) splitter: Splitter,
    pub(super) batch: &'a mut Batch,
}

impl Job for Index<'_> {
    type Output = ();

    #[inline(always)]
    fn run<C: Cpu>(mut self, cpu: C) {
        if self.find_touching(cpu) {
            return;
        }
        // With these known, the loop keeps all its state in registers.
        match (self.splitter.rules.merges_runs(), self.splitter.rules.keeps_blank_lines) {
            (false, false) => self.find::<C, false, false>(cpu),
            (true, false) => self.find::<C, true, false>(cpu),
            (false, true) => self.find::<C, false, true>(cpu),
            (true, true) => self.find::<C, true, true>(cpu),
        }
    }
}

impl Index<'_> {
    /// Moves past the fields that touch. Returns whether the batch needs no others.
    #[inline(always)]
    fn find_touching<C: Cpu>(&mut self, cpu: C) -> bool {
        let Self { text, splitter, batch } = self;
        let (offset, mut ended, mut after_end, mut is_done) = (splitter.offset, 0, 1, true);
        for (index, block) in crate::arch::chunks(&text[offset..]).take(MAX_BLOCKS).enumerate() {
            let ends = matches(cpu, block, [splitter.rules.delimiters[0], b'\n']);
            // Blanks, line ends and any second delimiter are all among these.
            let low = cpu.bytes_where(
                block,
                #[inline(always)]
                |bytes| cpu.splat(each(b' ' + 1)).gt_bytes(bytes),
            );
            if low & (!ends | ends << 1 | after_end) != 0 {
                is_done = false;
                break;
            }
            if let Some(slots) = batch.ends.0[ended..].first_chunk_mut() {
                cpu.positions(ends, (offset + 64 * index) as u32, slots);
            }
            (ended, after_end) = (ended + ends.count_ones() as usize, ends >> 63);
            if ended >= FIELDS {
                break;
            }
        }
        batch.len = ended.min(FIELDS);
        let ends = &batch.ends.0[..batch.len];
        batch.starts.0[0] = offset as u32;
        for (start, end) in batch.starts.0[1..].iter_mut().zip(ends) {
            *start = end + 1;
        }
        if let Some(&last) = ends.last() {
            splitter.pass_separator(text, last as usize, false);
        }
        is_done
    }

    /// Adds fields of any kind.
    #[inline(always)]
    fn find<C: Cpu, const MERGES_RUNS: bool, const KEEPS_BLANK_LINES: bool>(self, cpu: C) {
        let Self { text, splitter: splitter @ Splitter { rules, offset, after }, batch } = self;
        let mut after_delimiter =
            Follower { pending: !MERGES_RUNS && splitter.is_after_firm_delimiter() };
        let mut after_line_end = Follower { pending: !after_delimiter.pending };
        let mut kept_lines = BlankLines::new(after);
        // A delimiter is never a blank, so the second choice finds none.
        let blank_bytes = if rules.trims_blanks { *b" \t" } else { rules.delimiters };
        let (mut started, mut ended) = (batch.len, batch.len);

        for (index, block) in crate::arch::chunks(&text[offset..]).take(MAX_BLOCKS).enumerate() {
            let (marks, breaks) =
                (matches(cpu, block, rules.delimiters), matches(cpu, block, *b"\n\r"));
            // Delimiters whose runs count as one behave just as line ends do.
            let (delimiters, line_ends) =
                if MERGES_RUNS { (0, breaks | marks) } else { (marks, breaks) };
            let blanks = matches(cpu, block, blank_bytes) & !marks;

            let line_starts = after_line_end.next(line_ends, blanks);
            let mut passed_over = line_starts & line_ends;
            if KEEPS_BLANK_LINES {
                let returns = matches(cpu, block, *b"\r\r");
                passed_over &= !kept_lines.next(breaks, returns, blanks | line_ends & !breaks);
            }
            let starts = (line_starts | after_delimiter.next(delimiters, blanks)) & !passed_over;
            let ends = (line_ends | delimiters) & !passed_over;

            let base = (offset + 64 * index) as u32;
            if let Some(slots) = batch.starts.0[started..].first_chunk_mut() {
                cpu.positions(starts, base, slots);
            }
            if let Some(slots) = batch.ends.0[ended..].first_chunk_mut() {
                cpu.positions(ends, base, slots);
            }
            started += starts.count_ones() as usize;
            ended += ends.count_ones() as usize;
            if ended >= FIELDS {
                break;
            }
        }
        batch.len = ended.min(FIELDS);
    }
}

/// Finds the ends of the lines that hold only blanks, across blocks.
struct BlankLines {
    after_break: Follower,
    after_return: bool,
}

impl BlankLines {
    #[inline(always)]
    fn new(after: After) -> Self {
        let after_break = Follower { pending: after != After::Delimiter };
        Self { after_break, after_return: after == After::CarriageReturn }
    }

    #[inline(always)]
    fn next(&mut self, breaks: u64, returns: u64, blanks: u64) -> u64 {
        let second_of_crlf = (returns << 1 | u64::from(self.after_return)) & !returns;
        self.after_return = returns >> 63 != 0;
        self.after_break.next(breaks, blanks) & breaks & !second_of_crlf
    }
}

/// One bit for each byte of `block` that is one of these two.
#[inline(always)]
fn matches<C: Cpu>(cpu: C, block: &[u8; 64], [one, other]: [u8; 2]) -> u64 {
    cpu.bytes_where(
        block,
        #[inline(always)]
        |bytes| bytes.eq_bytes(cpu.splat(each(one))).or(bytes.eq_bytes(cpu.splat(each(other)))),
    )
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

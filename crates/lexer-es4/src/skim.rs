//! The fast lane: the common tokens, with no branch on which kind each one is.
//!
//! Code is mostly short tokens of unpredictable kinds, so a lexer that branches on each one spends
//! its time on mispredictions. Here, 64 bytes at a time are classified into bit masks, which cut them
//! into *runs*: a plain string, name characters, line terminators, operator characters, or one other
//! byte. A run is looked up in the [`Vocabulary`], and the goal follows by one more look-up.
//!
//! Every pair of bytes inside a punctuator joins a run, so a run that *is* a punctuator is also the
//! longest match. Where a run is not listed, or its entry has doubts about the next byte, the lane
//! stops and the scanner decides. So this module can change the speed, but not the tokens.

use core::hint::select_unpredictable;

use token_core::Span;

use crate::arch::{AsciiSet, Classifier, Job};
use crate::goal::{Role, Tracker, Transitions};
use crate::queue::{BURST, Queue};
use crate::vocabulary::Vocabulary;
use crate::{Kind, Number, Token};

/// Each byte may be a token.
const WINDOW: usize = BURST;

const BLANK: AsciiSet = AsciiSet::new(b" \t");
const TERMINATOR: AsciiSet = AsciiSet::new(b"\n\r");
const LINE_FEED: AsciiSet = AsciiSet::new(b"\n");
const NAME: AsciiSet =
    AsciiSet::new(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789$_");
/// The bytes that can come before another in a punctuator, and those that can come after.
const JOINS_NEXT: AsciiSet = AsciiSet::new(b"!%&*+-.:<=>?^|");
const JOINS_PREVIOUS: AsciiSet = AsciiSet::new(b"&*+-.:<=>?^|");
const DOUBLE_QUOTE: AsciiSet = AsciiSet::new(b"\"");
const SINGLE_QUOTE: AsciiSet = AsciiSet::new(b"'");
/// The bytes that stand for themselves in any string. Beyond ASCII, the scanner must look.
const PLAIN: AsciiSet = AsciiSet::all_but(b"\\\n\r");

/// The first and the last bytes of a window's runs.
struct Runs {
    starts: u64,
    lasts: u64,
}

impl Runs {
    /// `window` starts between tokens. From its first slash or odd string on, the runs may be
    /// wrong, but the lane stops there anyway.
    ///
    /// A byte is *joined* if it goes on with the run of the byte before it:
    ///
    /// ```text
    /// window       a b   + =   ' x   ' ;
    /// blank        0 0 1 0 0 1 0 0 1 0 0
    /// in_string    0 0 0 0 0 0 1 1 1 0 0
    /// joined       0 1 0 0 1 0 0 1 1 1 0
    /// starts       1 0 0 1 0 0 1 0 0 0 1
    /// lasts        0 1 0 0 1 0 0 0 0 1 1
    /// ```
    #[inline(always)]
    fn of<const TRIVIA: bool>(window: &[u8; WINDOW], classifier: impl Classifier) -> Self {
        let sets = const {
            &[
                BLANK,
                if TRIVIA { LINE_FEED } else { TERMINATOR },
                NAME,
                JOINS_NEXT,
                JOINS_PREVIOUS,
                DOUBLE_QUOTE,
                SINGLE_QUOTE,
                PLAIN,
            ]
        };
        let [blank, terminator, name, joins_next, joins_previous, double, single, plain] =
            classifier.members(window, sets);

        // Strings with the kind of quote that comes first: from an opening quote up to its mate.
        let quotes =
            select_unpredictable(double.trailing_zeros() < single.trailing_zeros(), double, single);
        let in_string = classifier.running_parity(quotes);
        // No run starts after an odd byte in a string, which makes that string the last run.
        let odd = in_string & !plain;

        // As trivia, each line end is a token, so only the CR of a CRLF joins the next byte. This
        // takes a backslash for a CR, but the lane stops at that.
        let joins_terminator = if TRIVIA { !plain & !terminator } else { terminator };
        let joined = name & name << 1
            | terminator & joins_terminator << 1
            | joins_previous & joins_next << 1
            | in_string << 1;
        let solid = !blank | in_string;
        Self {
            starts: solid & !joined & (odd ^ odd.wrapping_sub(1)),
            lasts: solid & !(joined >> 1),
        }
    }
}

/// Queues the plain tokens from `offset` on, and moves that past them. With `TRIVIA`, the blanks
/// between runs are tokens too.
pub(crate) struct Skim<'a, const TRIVIA: bool> {
    pub(crate) vocabulary: &'static Vocabulary,
    pub(crate) text: &'a [u8],
    pub(crate) offset: &'a mut usize,
    pub(crate) tracker: &'a mut Tracker,
    pub(crate) queue: &'a mut Queue,
}

impl<const TRIVIA: bool> Job for Skim<'_, TRIVIA> {
    #[inline(always)]
    fn run(self, classifier: impl Classifier) {
        let Self { vocabulary, text, queue, .. } = self;
        let (mut offset, mut tracker, mut len) =
            (*self.offset, self.tracker.in_registers(), queue.len());
        // Eight bytes more, so that a key can be loaded from any place in the window.
        'windows: while Queue::has_room_after(len)
            && let Some(bytes) = text.get(offset..).and_then(<[u8]>::first_chunk::<{ WINDOW + 8 }>)
            && let Some(window) = bytes.first_chunk()
        {
            let Runs { starts, mut lasts } = Runs::of::<TRIVIA>(window, classifier);
            // The last run may go on, so it waits for the next window.
            let mut successors = starts & starts.wrapping_sub(1);
            let mut start = starts.trailing_zeros() as usize % WINDOW;
            // Where the last token ended.
            let mut end = 0;
            if successors == 0 {
                offset += if TRIVIA { end } else { start };
                break;
            }
            while successors != 0 {
                let (next, last) =
                    (successors.trailing_zeros() as usize, lasts.trailing_zeros() as usize);
                let Some(&word) = bytes[start..].first_chunk() else { break };
                if TRIVIA {
                    // Written in any case, and kept if it is not empty.
                    let span = Span::new((offset + end) as u32, (offset + start) as u32);
                    *queue.slot(len) = Token { kind: Kind::WhiteSpace, span };
                    len += usize::from(end < start);
                }
                let entry = vocabulary.entry(u64::from_le_bytes(word), last - start);
                let span = Span::new((offset + start) as u32, (offset + last + 1) as u32);
                let slot = queue.slot(len);
                *slot = Token { kind: entry.kind(), span };
                let mut transitions = entry.transitions();
                if !entry.is_certain_before(window[next]) {
                    core::hint::cold_path();
                    if let Some(integer) = plain_integer(&bytes[start..=last], window[next]) {
                        (slot.kind, transitions) =
                            (Kind::Number(integer), Transitions::on(Role::Literal));
                    } else if !(TRIVIA && slot.kind == Kind::LineBreak) {
                        // White space of a rarer kind would go on from the blanks.
                        if TRIVIA && end < start && !window[start].is_ascii_graphic() {
                            (len, start) = (len - 1, end);
                        }
                        offset += start;
                        break 'windows;
                    }
                }
                if !tracker.try_advance(transitions) {
                    offset += start;
                    break 'windows;
                }
                len += 1;
                (start, end) = (next, last + 1);
                successors &= successors - 1;
                lasts &= lasts.wrapping_sub(1);
            }
            offset += if TRIVIA { end } else { start };
        }
        *self.offset = offset;
        queue.set_len(len);
    }
}

/// The token that `run` is, if that is a short decimal integer which `next` cannot extend.
#[inline(always)]
fn plain_integer(run: &[u8], next: u8) -> Option<Number> {
    if run.len() > 9 || !matches!(run, [b'1'..=b'9', ..]) || matches!(next, b'.' | b'\\' | 0x80..) {
        return None;
    }
    let digit = |value: u32, byte: &u8| Some(10 * value + char::from(*byte).to_digit(10)?);
    Some(Number::F64(run.iter().try_fold(0, digit)?.into()))
}
